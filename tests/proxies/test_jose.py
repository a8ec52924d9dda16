"""The front channel against joserfc, a JOSE library that shares no code with ours."""

import json
import secrets
import time
from urllib.parse import urlencode

import pytest
import requests
from joserfc import jwt
from joserfc.jwk import ECKey, KeySet, OKPKey, RSAKey
from rig.browser import Browser
from rig.noticeboard import WISE, Noticeboard
from rig.routes import COMMUNITY, PURPOSE
from rig.servers import REPOSITORY
from rig.services import AGREEMENT_CLAIM

# RFC 9864 prefers the name Ed25519, but deployed libraries send EdDSA.
pytestmark = pytest.mark.filterwarnings("ignore:EdDSA is deprecated")


def new_key(algorithm, kid):
    kind, size = {"RS256": (RSAKey, 2048), "ES256": (ECKey, "P-256"), "EdDSA": (OKPKey, "Ed25519")}[algorithm]
    return kind.generate_key(size, {"kid": kid})


KEYS = {algorithm: new_key(algorithm, algorithm) for algorithm in ("RS256", "ES256", "EdDSA")}


class KeyedProxy:
    def __init__(self, folder, site):
        self.return_url, self.arrivals = site.new_endpoint()
        self.noticeboard = Noticeboard(folder, REPOSITORY / "examples/proxy/noticeboard.toml", "http://127.0.0.1:8080")
        self.noticeboard.fill_in(
            {
                'request_secret_file = "proxy.secret"': 'request_keys = "jwks.json"',
                "http://127.0.0.1:5000/return": self.return_url,
            }
        )
        self.noticeboard.publish(PURPOSE, "Purpose of seismic imaging", "purpose")
        self.noticeboard.add("proxy.community", id=COMMUNITY, name="Seismic imaging", notices=[PURPOSE])
        self.start_url = f"{self.noticeboard.url}/start"
        self.publish(KEYS.values())

    def publish(self, keys):
        (self.noticeboard.folder / "jwks.json").write_text(json.dumps(KeySet(list(keys)).as_dict(private=False)))

    def request(self, algorithm="ES256", key=None, **changes):
        now, key = int(time.time()), key or KEYS[algorithm]
        claims = {
            "iss": "example",
            "aud": self.noticeboard.url,
            "iat": now,
            "exp": now + 120,
            "jti": secrets.token_hex(8),
            "sub": secrets.token_hex(4),
            "service": "wiki",
            "return_url": self.return_url,
            "contact": {"email": "user@example.org"},
        } | changes
        token = jwt.encode({"alg": algorithm, "kid": key.kid}, claims, key, algorithms=[algorithm])
        return claims, {"request": token, "state": claims["jti"]}

    def url(self, parameters):
        return f"{self.start_url}?{urlencode(parameters)}"

    def response_to(self, request):
        """The claims of the one response, after every check that a proxy must make."""
        [arrival] = [arrival for arrival in self.arrivals if arrival["state"] == request["jti"]]
        keys = requests.get(f"{self.noticeboard.url}/.well-known/jwks.json", timeout=10).json()
        assert not any("d" in key for key in keys["keys"])
        token = jwt.decode(arrival["response"], KeySet.import_key_set(keys), algorithms=["ES256"])
        jwt.JWTClaimsRegistry(
            iss={"essential": True, "value": self.noticeboard.url},
            aud={"essential": True, "value": "example"},
            sub={"essential": True, "value": request["sub"]},
            in_response_to={"essential": True, "value": request["jti"]},
        ).validate(token.claims)
        assert token.claims["exp"] - token.claims["iat"] == 120
        return token.claims


@pytest.fixture(scope="module")
def proxy(new_folder, site):
    proxy = KeyedProxy(new_folder("noticeboard"), site)
    with proxy.noticeboard:
        yield proxy


@pytest.mark.parametrize("algorithm", KEYS)
def test_a_signed_request_gets_an_es256_response(proxy, algorithm):
    browser, (request, parameters) = Browser(), proxy.request(algorithm)

    browser.accept(browser.open(proxy.url(parameters)))

    response = proxy.response_to(request)
    assert (response["status"], response[AGREEMENT_CLAIM]) == ("ok", [WISE])


@pytest.mark.parametrize("algorithm", KEYS)
def test_a_request_signed_with_another_key_is_refused(proxy, algorithm):
    _, parameters = proxy.request(algorithm, new_key(algorithm, kid=algorithm))
    browser = Browser()

    assert browser.open(proxy.url(parameters)).status // 100 == 4
    assert len(browser.visited) == 1


def test_a_decline_is_signed_too_and_releases_nothing(proxy):
    browser, (request, parameters) = Browser(), proxy.request()

    browser.decline(browser.open(proxy.url(parameters)), proxy.return_url)

    response = proxy.response_to(request)
    assert response["status"] == "declined"
    assert AGREEMENT_CLAIM not in response


def test_a_login_under_way_outlives_the_key_that_began_it(proxy):
    browser, (request, parameters) = Browser(), proxy.request()
    page, successor = browser.open(proxy.url(parameters)), new_key("ES256", "successor")

    with proxy.noticeboard.down():
        proxy.publish([successor])
    try:
        browser.accept(page)
        assert proxy.response_to(request)["status"] == "ok"
        assert Browser().open(proxy.url(proxy.request(key=successor)[1])).status == 200
        assert Browser().open(proxy.url(proxy.request()[1])).status // 100 == 4
    finally:
        with proxy.noticeboard.down():
            proxy.publish(KEYS.values())


def test_logins_finish_across_a_rotation_of_noticeboards_key(proxy):
    browser, (before, first), (during, second) = Browser(), proxy.request(), proxy.request()
    browser.accept(browser.open(proxy.url(first)))
    page = browser.open(proxy.url(second))

    with proxy.noticeboard.down():
        proxy.noticeboard.run("keys", "rotate", "--now")
    browser.accept(page)

    assert proxy.response_to(before)["status"] == proxy.response_to(during)["status"] == "ok"
    old_header, new_header = (arrival["response"].split(".")[0] for arrival in proxy.arrivals[-2:])
    assert old_header != new_header


def test_chromium_posts_500_entitlements_and_gets_a_form_post_back(proxy, tab, site):
    entitlements = [f"{COMMUNITY}:team{number}:role=member#aai.example.org" for number in range(500)]
    request, parameters = proxy.request(entitlements=entitlements, response_mode="form_post")
    fields = "".join(f"<input type=hidden name={name} value='{value}'>" for name, value in parameters.items())
    tab.goto(site.url)
    tab.set_content(f"<form method=post action='{proxy.start_url}'>{fields}<button>Log in</button></form>")

    tab.click("button")
    tab.click("button[name=decision][value=accept]")
    tab.wait_for_url(proxy.return_url)

    assert proxy.response_to(request)[AGREEMENT_CLAIM] == [PURPOSE, WISE]
