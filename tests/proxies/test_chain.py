"""The case that AARC-G083 exists for.

home organisation -> SimpleSAMLphp with one Noticeboard -> SATOSA with another -> OIDC client
"""

from types import SimpleNamespace

import pytest
from rig import satosa, simplesamlphp
from rig.browser import Browser
from rig.chromium import arrive, decide, log_in, read_page
from rig.noticeboard import WISE, Noticeboard
from rig.services import AGREEMENT_CLAIM, OidcClient

BASELINE = "https://federation.example.org/baseline"
HUB_POLICY = "https://hub.example.org/aup/v1"
WIKI_CONDITIONS = "https://wiki.example.org/conditions"
EVERYTHING = [BASELINE, HUB_POLICY, WIKI_CONDITIONS]


@pytest.fixture(scope="module")
def chain(new_folder, simplesamlphp_installation, satosa_installation, home, site):
    first = Noticeboard(new_folder("first"), simplesamlphp.SAMPLE / "noticeboard.toml")
    first.publish(HUB_POLICY, "Rules of the hub", "acceptable-use", includes=[BASELINE])
    first.fill_in({WISE: HUB_POLICY})
    hub = simplesamlphp.SimpleSamlProxy(new_folder("hub"), simplesamlphp_installation, home)
    hub.connect(first)

    # The second has never heard of the hub's policy.
    second = Noticeboard(new_folder("second"), satosa.SAMPLE / "noticeboard.toml")
    second.publish(BASELINE, "Federation baseline", "acceptable-use")
    second.publish(WIKI_CONDITIONS, "Conditions of the wiki")
    second.fill_in({WISE: BASELINE, "https://upstream.example.org/idp": hub.metadata.entity_id})
    second.add("proxy.service", id="wiki", name="Wiki", notices=[WIKI_CONDITIONS])
    proxy = satosa.Satosa(new_folder("satosa"), satosa_installation)
    proxy.log_in_at(hub)
    proxy.connect(second)
    client = OidcClient("wiki", site, proxy)

    with first, hub, second, proxy:
        yield SimpleNamespace(first=first, hub=hub, second=second, client=client)


def test_a_policy_accepted_upstream_is_not_shown_again(chain, tab, site, user):
    login = chain.client.login()
    log_in(tab, login, user)

    assert "Rules of the hub" in read_page(tab, chain.first)
    decide(tab, "accept")
    second_page = read_page(tab, chain.second)
    decide(tab, "accept")
    answer = arrive(tab, site, login)

    assert "The text of Conditions of the wiki" in second_page
    assert "The text of Federation baseline" not in second_page
    [accepted] = chain.second.events(user.subject, "accepted")
    assert [notice["id"] for notice in accepted["notices"]] == [WIKI_CONDITIONS]
    assert answer.id_token[AGREEMENT_CLAIM] == answer.userinfo[AGREEMENT_CLAIM] == EVERYTHING

    browser, again = Browser(user), chain.client.login()
    browser.open(again.url)
    assert again.answer().agreements == EVERYTHING
    assert not browser.has_been_at(chain.first)
    assert not browser.has_been_at(chain.second)


def test_without_trust_the_second_asks_for_its_policy_itself(chain, user):
    browser, login = Browser(user), chain.client.login()

    with chain.second.reconfigured({chain.hub.metadata.entity_id: "https://other.example.org/idp"}):
        second_page = browser.accept(browser.open(login.url))
        browser.accept(second_page)

    assert "The text of Federation baseline" in second_page.text
    assert login.answer().agreements == [BASELINE, WIKI_CONDITIONS]


def test_a_decline_upstream_reaches_the_client(chain, user):
    browser, login = Browser(user), chain.client.login()

    browser.decline(browser.open(login.url), chain.hub.url)

    assert login.answer().error == "access_denied"
