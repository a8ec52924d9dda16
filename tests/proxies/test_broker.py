"""The guide's SATOSA between a client and a real OpenID provider."""

import json
from types import SimpleNamespace

import pytest
from rig import satosa
from rig.browser import Browser
from rig.noticeboard import WISE, Noticeboard
from rig.provider import Provider
from rig.routes import COMMUNITY, PURPOSE
from rig.services import OidcClient

SAMPLE = satosa.INTEGRATION / "broker"
CLAIMS = {"name": "Zoë Łukasz", "email": "zoe@example.org", "email_verified": True}
GROUPS = {"ada": ["urn:x:group:other", COMMUNITY], "bo": [COMMUNITY], "cy": [], "di": []}


class Broker(satosa.Satosa):
    sample_url = "https://broker.example.org"


@pytest.fixture(scope="module")
def rig(new_folder, satosa_installation, site):
    noticeboard = Noticeboard(new_folder("noticeboard"), SAMPLE / "noticeboard.toml")
    noticeboard.publish(PURPOSE, "Purpose of seismic imaging", "purpose")
    noticeboard.add("proxy.community", id=COMMUNITY, name="Seismic imaging", notices=[PURPOSE])
    broker = Broker(new_folder("broker"), satosa_installation, SAMPLE)
    broker.connect(noticeboard)
    client = OidcClient("wiki", site, broker)
    own = {key: broker.clients["wiki"][key] for key in ("client_secret", "redirect_uris")}
    broker.register("wiki", json.loads((SAMPLE / "clients.json").read_text())["wiki"] | own)
    with Provider(broker.folder, {name: CLAIMS | {"entitlements": held} for name, held in GROUPS.items()}) as provider:
        provider.serve("broker", f"{broker.url}/provider/callback")
        broker.fill_in("provider.yaml", {"https://login.example.org": provider.url})
        broker.environment["PROVIDER_CLIENT_SECRET"] = provider.secret
        with noticeboard, broker:
            yield SimpleNamespace(noticeboard=noticeboard, broker=broker, provider=provider, client=client)


def login_at(rig):
    return rig.client.login(scope="profile email entitlements", usual_scope="policy_agreement")


def begin(rig, subject):
    browser, login = Browser(), login_at(rig)
    return browser, login, rig.provider.log_in(browser, login.url, subject)


@pytest.mark.parametrize("subject", ["ada", "bo"])
def test_the_client_gets_subject_entitlements_and_agreements_and_there_is_no_second_page(rig, subject):
    browser, login, page = begin(rig, subject)
    assert "Zoë Łukasz" in page.text and "seismic imaging" in page.text and "The Wiki" in page.text
    browser.accept(page)
    answer = login.answer()
    assert answer.id_token["sub"] == subject
    passed_on = {"sub": subject, "entitlements": GROUPS[subject], "vo_person_policy_agreement": [PURPOSE, WISE]}
    assert answer.userinfo == CLAIMS | passed_on
    assert len(rig.noticeboard.events(subject, "accepted")) == 1

    browser.visited.clear()
    browser.open((again := login_at(rig)).url)
    assert again.answer().userinfo == answer.userinfo and not browser.has_been_at(rig.noticeboard)


def test_a_refusal_reaches_the_client(rig):
    browser, login, page = begin(rig, "cy")
    browser.decline(page, rig.broker.url)
    assert login.answer().error == "access_denied"


def test_nobody_passes_while_noticeboard_is_down(rig):
    browser, _, page = begin(rig, "di")
    browser.accept(page)
    with rig.noticeboard.down():
        browser.open((login := login_at(rig)).url)
    assert login.answer().error == "temporarily_unavailable"
