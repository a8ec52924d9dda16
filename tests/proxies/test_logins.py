"""What a service receives, through each proxy and protocol."""

import base64
import secrets
import uuid

import pytest
from rig.browser import Browser
from rig.noticeboard import WISE
from rig.routes import ARCHIVE, COMMUNITY, ENTITLEMENT, PURPOSE, TERMS_ATTRIBUTES
from rig.services import AGREEMENT_OID, OidcAnswer
from rig.simplesamlphp import PRINCIPAL_NAME

OLD_AGREEMENT_OID = "urn:oid:1.3.6.1.4.1.34998.3.3.1.7"
PREFERRED_LANGUAGE = "urn:oid:2.16.840.1.113730.3.1.39"
SSH_KEY = "urn:oid:1.3.6.1.4.1.24552.500.1.1.1.13"
ELSEWHERE = "https://elsewhere.example.org/aup"


def received(answer, saml_name, claim):
    return answer.userinfo[claim] if isinstance(answer, OidcAnswer) else answer.attributes[saml_name]


def test_accepting_releases_the_agreement_and_records_who_agreed_where(route, user):
    answer = route.accept(Browser(user))

    assert answer.agreements == [WISE]
    assert received(answer, PRINCIPAL_NAME, "eduperson_principal_name") == [user.subject]
    [event] = route.noticeboard.events(user.subject, "accepted")
    assert event["service"] == route.service.id
    assert event["contact"] == {"name": "Test User", "email": user.email}


def test_a_returning_user_sees_no_page(route, user):
    with_session = route.returning_browser(user)

    assert route.without_page(with_session).agreements == [WISE]
    assert route.without_page(Browser(user)).agreements == [WISE]


def test_declining_is_a_denial_and_the_next_login_asks_again(route, user):
    browser = Browser(user)
    login, page = route.begin(browser)

    browser.decline(page, route.proxy.url)

    assert login.answer().error == route.service.denied
    assert route.accept(browser).agreements == [WISE]


def test_a_passive_request_gets_an_error_in_place_of_a_page(route, user):
    browser = Browser(user)
    route.begin(browser)

    assert route.without_page(browser, passive=True).error == route.service.needs_page
    assert route.accept(browser).agreements == [WISE]
    assert route.without_page(browser, passive=True).agreements == [WISE]


def test_nobody_passes_while_noticeboard_is_down(route, user):
    with_session = route.returning_browser(user)

    with route.noticeboard.down():
        assert route.without_page(with_session).error == route.service.failed
        assert route.without_page(Browser(user)).error == route.service.failed

    assert f"no answer from {route.noticeboard.url}/api/v1/check" in route.proxy.log()
    assert route.without_page(with_session).agreements == [WISE]


@pytest.mark.parametrize(
    "identifiers",
    [[], ["ada@example.org", "bob@example.org"], ["ada@elsewhere.example"], ["ada"], ["ada@"]],
    ids=["none", "two", "another provider's scope", "no scope", "empty scope"],
)
def test_a_user_without_one_identifier_in_the_providers_scope_is_refused(route, home, identifiers):
    user = home.new_user({PRINCIPAL_NAME: identifiers, AGREEMENT_OID: [WISE]})
    logged_before = len(route.proxy.log())

    assert route.without_page(Browser(user)).error == route.service.failed
    assert "subject_attribute" in route.proxy.log()[logged_before:]
    assert [event for subject in identifiers for event in route.noticeboard.events(subject, "asserted")] == []


def test_a_wrong_token_stops_the_login_and_stays_out_of_the_log(route, user):
    with route.noticeboard.reconfigured({'token_file = "proxy.token"': f'token = "{secrets.token_hex(24)}"'}):
        assert route.without_page(Browser(user)).error == route.service.failed

    log = route.proxy.log()
    assert "/api/v1/check answered 401" in log
    assert route.noticeboard.token not in log
    assert user.username not in log


@pytest.mark.parametrize("oid", [AGREEMENT_OID, OLD_AGREEMENT_OID])
def test_agreements_from_a_trusted_issuer_spare_the_page(route, home, oid):
    user = home.new_user({oid: [WISE, ELSEWHERE]})

    assert route.without_page(Browser(user)).agreements == [ELSEWHERE, WISE]
    [event] = route.noticeboard.events(user.subject, "asserted")
    assert event["issuer"] == home.metadata.entity_id


@pytest.mark.parametrize("trusted", ['"https://other.example.org/idp"', ""], ids=["another is trusted", "nobody is"])
def test_agreements_from_an_untrusted_issuer_never_pass(route, home, trusted):
    names = [AGREEMENT_OID, AGREEMENT_OID.upper(), OLD_AGREEMENT_OID, "voPersonPolicyAgreement"]
    names += ["vo_person_policy_agreement", "voperson_policy_agreement"]
    user = home.new_user({name: [WISE, ELSEWHERE] for name in names})

    with route.noticeboard.reconfigured({f'"{home.metadata.entity_id}"': trusted}):
        answer = route.accept(Browser(user))

    assert answer.agreements == [WISE]
    assert ELSEWHERE not in repr(answer)


def test_an_empty_answer_also_replaces_the_upstream_value(route, home):
    user = home.new_user({AGREEMENT_OID: [ELSEWHERE]})

    with route.noticeboard.reconfigured({f'"{home.metadata.entity_id}"': "", f'"{WISE}"': ""}):
        answer = route.without_page(Browser(user))

    assert answer.agreements == []
    assert ELSEWHERE not in repr(answer)


def test_the_services_name_and_links_come_from_the_proxys_metadata(route, user):
    browser = Browser(user)

    login, page = route.to("archive").begin(browser)
    browser.accept(page)

    assert ARCHIVE.name in page.text
    assert {ARCHIVE.terms_url, ARCHIVE.privacy_url} <= set(page.links)
    assert login.answer().agreements == [ARCHIVE.privacy_url, ARCHIVE.terms_url, WISE]


@pytest.mark.parametrize("route", ["simplesamlphp_saml", "satosa_saml"], indirect=True)
@pytest.mark.parametrize("service", TERMS_ATTRIBUTES)
def test_the_terms_are_found_however_the_xml_gives_them(route, user, service):
    assert route.to(service).accept(Browser(user)).agreements == [ARCHIVE.privacy_url, ARCHIVE.terms_url, WISE]


def test_an_empty_terms_link_means_no_terms(route, user):
    assert route.to("empty-terms-link").accept(Browser(user)).agreements == [ARCHIVE.privacy_url, WISE]


def test_a_malformed_privacy_link_is_left_out(route, user):
    assert route.to("bad-privacy-link").accept(Browser(user)).agreements == [ARCHIVE.terms_url, WISE]


def test_terms_that_cannot_be_shown_stop_the_login(route, user):
    assert route.to("bad-terms-link").without_page(Browser(user)).error == route.service.failed
    assert "terms_url" in route.proxy.log()


def test_the_page_is_in_the_users_preferred_language(route, home):
    user = home.new_user({PREFERRED_LANGUAGE: ["nl, en;q=0.5"]})

    _, page = route.begin(Browser(user))

    assert page.language == "nl"


def test_a_user_with_500_entitlements_and_several_ssh_keys(route, home):
    entitlements = [f"urn:geant:example.org:group:{uuid.uuid4()}:role=member#aai.example.org" for _ in range(499)]
    entitlements.append(f"{COMMUNITY}:role=member#aai.example.org")
    keys = [f"ssh-rsa {base64.b64encode(secrets.token_bytes(535)).decode()}" for _ in range(8)]
    user = home.new_user({ENTITLEMENT: entitlements, SSH_KEY: keys})

    answer = route.accept(Browser(user))

    assert answer.agreements == [PURPOSE, WISE]
    assert sorted(received(answer, ENTITLEMENT, "entitlements")) == sorted(entitlements)
    if isinstance(answer, OidcAnswer):
        assert answer.userinfo["ssh_public_key"] == keys
