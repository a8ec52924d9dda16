"""What only the SimpleSAMLphp filter does."""

import pytest
from rig import simplesamlphp
from rig.browser import Browser
from rig.noticeboard import OFFLINE, WISE
from rig.routes import ARCHIVE, Route, noticeboard_for
from rig.services import AGREEMENT_OID, SamlService
from rig.simplesamlphp import PRINCIPAL_NAME, php

SETTINGS = "module_noticeboard.php"
DIRECTORY = "https://directory.example.org"
ELSEWHERE = "https://elsewhere.example.org/aup"


@pytest.fixture
def route(simplesamlphp_saml):
    return simplesamlphp_saml


@pytest.mark.parametrize("name", ["voPersonPolicyAgreement", "vo_person_policy_agreement", "voperson_policy_agreement"])
def test_agreements_are_read_under_their_names_too(route, home, name):
    user = home.new_user({name: [WISE]})

    answer = route.without_page(Browser(user))

    assert answer.agreements == [WISE]
    assert name not in answer.attributes


def test_the_answer_can_be_released_under_other_names(route, user):
    names = ["voPersonPolicyAgreement", "voperson_policy_agreement"]

    with route.proxy.amended(SETTINGS, f"$config['release_as'] = {php(names)};"):
        answer = route.accept(Browser(user))

    assert [answer.attributes.get(name) for name in [*names, AGREEMENT_OID]] == [[WISE], [WISE], None]


def test_later_filters_still_run_after_the_page(route, site, user):
    limited = SamlService("limited", site, route.proxy, attributes=[AGREEMENT_OID])

    answer = Route(route.noticeboard, route.proxy, limited).accept(Browser(user))

    assert answer.attributes == {AGREEMENT_OID: [WISE]}


def test_links_are_read_from_a_php_array_and_an_empty_ui_info_hides_none(route, site, user):
    metadata = {
        "EntityAttributes": {"tos_uri": [ARCHIVE.terms_url]},
        "UIInfo": {"DisplayName": [], "PrivacyStatementURL": []},
        "name": {"en": ARCHIVE.name},
        "privacypolicy": ARCHIVE.privacy_url,
    }
    service = SamlService("array", site, route.proxy)
    entry = f"$metadata[{php(service.id)}] += {php(metadata)};"

    with route.proxy.amended("saml20-sp-remote.php", entry):
        _, page = Route(route.noticeboard, route.proxy, service).begin(Browser(user))

    assert ARCHIVE.name in page.text
    assert {ARCHIVE.terms_url, ARCHIVE.privacy_url} <= set(page.links)


def test_the_language_chosen_at_the_proxy_is_passed_on(route, user):
    browser = Browser(user)
    browser.session.cookies.set("language", "nl", domain=route.proxy.host)

    _, page = route.begin(browser)

    assert page.language == "nl"


def test_a_long_relay_state_survives_the_page(route, user):
    assert route.accept(Browser(user), state="x" * 3000).agreements == [WISE]


def test_a_login_whose_session_is_gone_starts_again_and_shows_no_second_page(route, user):
    browser = Browser(user)
    login, page = route.begin(browser)
    browser.session.cookies.clear(route.proxy.host)

    browser.accept(page)

    assert login.answers == 1
    assert route.without_page(browser).agreements == [WISE]


def test_the_scope_is_read_from_where_the_oidc_module_leaves_it(route, user):
    code = "$state['Oidc']['AuthorizationRequestParameters']['scope'] = 'openid offline_access';"

    with route.proxy.amended(
        "config.php", f"$config['authproc.idp'][10] = {php({'class': 'core:PHP', 'code': code})};"
    ):
        assert route.accept(Browser(user)).agreements == [WISE, OFFLINE]


@pytest.mark.parametrize(
    ("key", "value"),
    [("url", "notices.example.org"), ("token", False), ("timeout", 0), ("release_as", "one"), ("time_out", 5)],
)
def test_a_bad_setting_stops_the_login_and_is_named_in_the_log(route, user, key, value):
    with route.proxy.amended(SETTINGS, f"$config['{key}'] = {php(value)};"):
        assert route.without_page(Browser(user)).error == "AuthnFailed"

    assert f"{SETTINGS}: '{key}' " in route.proxy.log()


def test_the_token_stays_out_of_sessions(route, user):
    route.begin(Browser(user))

    sessions = b"".join(path.read_bytes() for path in (route.proxy.folder / "sessions").iterdir())
    assert user.subject.encode() in sessions
    assert route.noticeboard.token.encode() not in sessions


@pytest.fixture(scope="module")
def local(new_folder, simplesamlphp_installation, site):
    """The filter in an identity provider that has its own users, so that no upstream issuer is known."""
    noticeboard = noticeboard_for(new_folder("noticeboard"), simplesamlphp.SAMPLE, DIRECTORY)
    provider = simplesamlphp.HomeOrganisation(new_folder("simplesamlphp"), simplesamlphp_installation)
    provider.connect(noticeboard)
    route = Route(noticeboard, provider, SamlService("wiki", site, provider))
    with noticeboard, provider:
        yield route


def test_agreements_without_an_issuer_are_neither_sent_nor_released(local):
    user = local.proxy.new_user({AGREEMENT_OID: [WISE, ELSEWHERE]})

    # With nobody trusted, Noticeboard would count agreements that came without an issuer.
    with local.noticeboard.reconfigured({f'"{DIRECTORY}"': ""}):
        answer = local.accept(Browser(user))

    assert answer.agreements == [WISE]
    assert answer.attributes[PRINCIPAL_NAME] == [user.subject]


def test_a_directorys_agreements_count_under_the_local_issuer_with_their_time(local):
    recent = local.proxy.new_user({"voPersonPolicyAgreement;time-1700000000": [WISE]})
    old = local.proxy.new_user({"voPersonPolicyAgreement;time-1500000000": [WISE]})
    reaccept = f'[[reaccept]]\nnotice = "{WISE}"\nbefore = "2020-01-01T00:00:00Z"\n\n[[access]]'

    with (
        local.noticeboard.reconfigured({"[[access]]": reaccept}),
        local.proxy.amended(SETTINGS, f"$config['local_issuer'] = '{DIRECTORY}';"),
    ):
        assert local.without_page(Browser(recent)).agreements == [WISE]
        assert local.accept(Browser(old)).agreements == [WISE]
