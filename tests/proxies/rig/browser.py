"""A quick stand-in for a browser, for the many logins that need no Chromium."""

import ipaddress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

import requests

LARGEST_COOKIE = 4096


@dataclass
class Form:
    action: str
    fields: dict = field(default_factory=dict)


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        self.url, self.status, self.headers = response.url, response.status_code, response.headers
        self.form, self.links, self.language = None, [], None
        self._words, self._in_form = [], False
        self.feed(response.text)
        self.text = " ".join("".join(self._words).replace("\u2068", "").replace("\u2069", "").split())

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        if tag == "html":
            self.language = attributes.get("lang")
        elif tag == "a" and "href" in attributes:
            self.links.append(urljoin(self.url, attributes["href"]))
        elif tag == "form":
            self._in_form = self.form is None and attributes.get("method", "").lower() == "post"
            if self._in_form:
                self.form = Form(urljoin(self.url, attributes.get("action") or ""))
        elif tag == "input" and self._in_form and "name" in attributes:
            self.form.fields[attributes["name"]] = attributes.get("value") or ""

    def handle_data(self, data):
        self._words.append(data)

    def has_field(self, *names):
        return self.form is not None and any(name in self.form.fields for name in names)


class Browser:
    """Follows redirects and self-submitting forms, and logs in as `user` when asked for a password."""

    def __init__(self, user=None):
        self.user, self.session, self.visited = user, requests.Session(), []
        self.session.trust_env = False
        self.session.headers["Accept"] = "text/html"

    def open(self, url, form=None, stop_at=None):
        """Returns the page on which the browser rests, or the first address that begins with `stop_at`."""
        for _ in range(30):
            if stop_at and url.startswith(stop_at):
                return url
            response = self.fetch(url, form)
            page = Page(response)
            if response.is_redirect:
                url, form = urljoin(url, response.headers["Location"]), None
            elif page.has_field("SAMLResponse", "response"):
                url, form = page.form.action, page.form.fields
            elif page.has_field("password") and form is None:
                credentials = {"username": self.user.username, "password": self.user.password}
                url, form = page.form.action, page.form.fields | credentials
            else:
                return page
        raise AssertionError(f"redirect loop: {self.visited[-5:]}")

    def fetch(self, url, form=None, headers=None):
        address = urlsplit(url)
        assert ipaddress.ip_address(address.hostname).is_loopback, f"not on loopback: {url}"
        self.visited.append(url)
        method = "GET" if form is None else "POST"
        options = {"allow_redirects": False, "verify": False, "timeout": 30}
        response = self.session.request(method, url, data=form, headers=headers, **options)
        for cookie in response.cookies:
            assert len(cookie.name + cookie.value) <= LARGEST_COOKIE, f"a browser would drop {cookie.name}"
        return response

    def submit(self, page, decision, stop_at=None):
        assert page.form, f"no form at {page.url} ({page.status}): {page.text[:1500]}"
        fields = page.form.fields | {"decision": decision}
        if fields.get("email") == "":
            fields["email"] = "typed@example.org"
        return self.open(page.form.action, fields, stop_at)

    def accept(self, page, stop_at=None):
        return self.submit(page, "accept", stop_at)

    def decline(self, page, proxy_url):
        """Declines, and follows the link back to the proxy."""
        consequences = self.submit(page, "decline")
        ways_back = [link for link in consequences.links if link.startswith(proxy_url)]
        assert len(ways_back) == 1, consequences.links
        return self.open(ways_back[0])

    def has_been_at(self, server):
        return any(url.startswith(server.url) for url in self.visited)
