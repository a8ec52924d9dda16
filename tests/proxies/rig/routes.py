"""A service, its proxy and that proxy's Noticeboard, with the policies that the tests use."""

from dataclasses import dataclass, field, replace

from .browser import Browser
from .metadata import Links, entity_attribute
from .noticeboard import Noticeboard
from .servers import Server
from .services import OidcClient, SamlService

ENTITLEMENT = "urn:oid:1.3.6.1.4.1.5923.1.1.1.7"
COMMUNITY = "urn:geant:example.org:group:seismic"
PURPOSE = "https://seismic.example.org/purpose"
ARCHIVE = Links("Tape Archive", "https://archive.example.org/terms", "https://archive.example.org/privacy")
# Ways in which SAML metadata may give the same terms.
TERMS_ATTRIBUTES = {
    "uri-format": entity_attribute("tos_uri", ARCHIVE.terms_url, name_format="uri"),
    "basic-format": entity_attribute("tos_uri", ARCHIVE.terms_url, name_format="basic"),
    "untidy": entity_attribute("empty", "")
    + entity_attribute("valueless")
    + entity_attribute("old_tos_uri", "https://archive.example.org/old-terms")
    + entity_attribute("tos_uri", "", " ", f"\n  {ARCHIVE.terms_url}\n", "https://archive.example.org/more-terms"),
}
# Noticeboard knows these only from the proxy's metadata.
LINKED_SERVICES = {
    "archive": ARCHIVE,
    "bad-privacy-link": replace(ARCHIVE, privacy_url="www.example.org/privacy"),
    "bad-terms-link": replace(ARCHIVE, terms_url="see our site"),
    "empty-terms-link": replace(ARCHIVE, terms_url=""),
    **{name: replace(ARCHIVE, entity_attributes=xml) for name, xml in TERMS_ATTRIBUTES.items()},
}


@dataclass
class Route:
    noticeboard: Noticeboard
    proxy: Server
    service: SamlService | OidcClient
    linked_services: dict = field(default_factory=dict)

    @classmethod
    def with_services(cls, kind, noticeboard, proxy, site):
        linked = {name: kind(name, site, proxy, links) for name, links in LINKED_SERVICES.items()}
        return cls(noticeboard, proxy, kind("wiki", site, proxy), linked)

    def to(self, name):
        return replace(self, service=self.linked_services[name])

    def begin(self, browser, **request):
        """Starts a login that must stop at Noticeboard's page."""
        login = self.service.login(**request)
        page = browser.open(login.url)
        assert page.url.startswith(f"{self.noticeboard.url}/n/"), f"{page.url}: {page.text}\n{self.proxy.log()[-2000:]}"
        assert (page.status, login.answers) == (200, 0)
        return login, page

    def accept(self, browser, **request):
        login, page = self.begin(browser, **request)
        browser.accept(page)
        return login.answer()

    def without_page(self, browser, **request):
        """Goes through a login that must not send the browser to Noticeboard."""
        browser.visited.clear()
        login = self.service.login(**request)
        browser.open(login.url)
        assert not browser.has_been_at(self.noticeboard)
        return login.answer()

    def returning_browser(self, user):
        browser = Browser(user)
        self.accept(browser)
        return browser


def noticeboard_for(folder, sample, upstream_issuer):
    """A guide's sample that trusts this issuer, with one community added."""
    noticeboard = Noticeboard(folder, sample / "noticeboard.toml")
    noticeboard.fill_in({"https://upstream.example.org/idp": upstream_issuer})
    noticeboard.publish(PURPOSE, "Purpose of seismic imaging", "purpose")
    noticeboard.add("proxy.community", id=COMMUNITY, name="Seismic imaging", notices=[PURPOSE])
    return noticeboard
