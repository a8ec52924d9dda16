"""The services downstream of a proxy. They verify what they receive, as real ones do."""

import base64
import secrets
import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import requests
from joserfc import jwt
from joserfc.jwk import KeySet
from saml2 import BINDING_HTTP_POST, samlp
from saml2.client import Saml2Client
from saml2.config import SPConfig

from .metadata import ServiceMetadata, federation_xml
from .servers import new_address

AGREEMENT_OID = "urn:oid:1.3.6.1.4.1.25178.4.1.7"
AGREEMENT_CLAIM = "vo_person_policy_agreement"


class Site:
    """Where logins end: keeps the parameters of every request, by path."""

    def __init__(self):
        arrivals = self.arrivals = {}

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                address = urlsplit(self.path)
                body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
                arrivals.setdefault(address.path, []).append(dict(parse_qsl(body or address.query)))
                self.send_response(200)
                self.send_header("Content-Type", "text/html")
                self.end_headers()
                self.wfile.write(b"<h1 id=service>The service</h1>")

            def do_POST(self):
                self.do_GET()

            def log_message(self, *_):
                pass

        host, port = new_address()
        self.url = f"http://{host}:{port}"
        self._server = ThreadingHTTPServer((host, port), Handler)

    def new_endpoint(self):
        """A URL, and the list of what arrives there."""
        path = f"/{secrets.token_hex(4)}"
        return self.url + path, self.arrivals.setdefault(path, [])

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.05], daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()


@dataclass
class SamlAnswer:
    error: str | None = None
    attributes: dict = field(default_factory=dict)
    xml: str = ""

    @property
    def agreements(self):
        assert self.error is None
        return self.attributes.get(AGREEMENT_OID, [])


@dataclass
class OidcAnswer:
    error: str | None = None
    id_token: dict = field(default_factory=dict)
    userinfo: dict = field(default_factory=dict)

    @property
    def agreements(self):
        assert self.error is None
        return self.userinfo.get(AGREEMENT_CLAIM, [])


class Login:
    """One request of a service. A browser opens `url`; then `answer` says what the service got."""

    def __init__(self, url, arrivals, state_parameter, state, read):
        self.url = url
        self._own = lambda: [arrival for arrival in arrivals if arrival.get(state_parameter) == state]
        self._read = read

    @property
    def answers(self):
        return len(self._own())

    def answer(self):
        assert self.answers == 1, f"the service got {self.answers} answers to this request"
        return self._read(self._own()[0])


class SamlService:
    denied, needs_page, failed = "RequestDenied", "NoPassive", "AuthnFailed"

    def __init__(self, name, site, proxy, links=None, **options):
        acs_url, self._arrivals = site.new_endpoint()
        self.id = f"https://{name}.example.org/sp"
        proxy.serve(ServiceMetadata(self.id, acs_url, links), **options)
        endpoints = {"assertion_consumer_service": [(acs_url, BINDING_HTTP_POST)]}
        config = {
            "entityid": self.id,
            "metadata": {"inline": [federation_xml([proxy.metadata])]},
            "service": {"sp": {"endpoints": endpoints, "want_response_signed": True}},
        }
        self._client = Saml2Client(SPConfig().load(config))

    def login(self, passive=False, state=None):
        state = state or secrets.token_hex(8)
        options = {"is_passive": "true"} if passive else {}
        request_id, request = self._client.prepare_for_authenticate(relay_state=state, **options)
        url = dict(request["headers"])["Location"]
        return Login(url, self._arrivals, "RelayState", state, lambda form: self._read(form, request_id))

    def _read(self, form, request_id):
        xml = base64.b64decode(form["SAMLResponse"]).decode()
        unverified = samlp.response_from_string(xml)
        assert unverified.in_response_to == request_id
        status = unverified.status.status_code
        if status.value != samlp.STATUS_SUCCESS:
            assert status.value == samlp.STATUS_RESPONDER
            assert not unverified.assertion
            return SamlAnswer(error=status.status_code.value.rpartition(":")[2], xml=xml)
        response = self._client.parse_authn_request_response(form["SAMLResponse"], BINDING_HTTP_POST, {request_id: "/"})
        attributes = {
            attribute.name: [value.text for value in attribute.attribute_value]
            for statement in response.assertion.attribute_statement
            for attribute in statement.attribute
        }
        return SamlAnswer(attributes=attributes, xml=xml)


class OidcClient:
    denied, needs_page, failed = "access_denied", "interaction_required", "temporarily_unavailable"

    def __init__(self, client_id, site, proxy, links=None):
        self.id, self._secret, self._proxy = client_id, secrets.token_hex(16), proxy
        self._redirect_uri, self._arrivals = site.new_endpoint()
        client_metadata = {
            "client_secret": self._secret,
            "redirect_uris": [self._redirect_uri],
            "response_types": ["code", "id_token"],
            "subject_type": "public",
        }
        if links:
            client_metadata |= {"client_name": links.name, "tos_uri": links.terms_url, "policy_uri": links.privacy_url}
        proxy.register(client_id, client_metadata)

    def login(self, passive=False, scope="", usual_scope="research policy_agreement", **parameters):
        provider = self._call("GET", f"{self._proxy.url}/.well-known/openid-configuration")
        state, nonce = secrets.token_hex(8), secrets.token_hex(8)
        query = {
            "client_id": self.id,
            "redirect_uri": self._redirect_uri,
            "response_type": "code",
            "scope": f"openid {usual_scope} {scope}".strip(),
            "state": state,
            "nonce": nonce,
            **({"prompt": "none"} if passive else {}),
            **parameters,
        }
        url = f"{provider['authorization_endpoint']}?{urlencode(query)}"
        return Login(url, self._arrivals, "state", state, lambda query: self._read(query, provider, nonce))

    def _read(self, query, provider, nonce):
        if "error" in query:
            assert "code" not in query
            return OidcAnswer(error=query["error"])
        grant = {"grant_type": "authorization_code", "code": query["code"], "redirect_uri": self._redirect_uri}
        tokens = self._call("POST", provider["token_endpoint"], data=grant, auth=(self.id, self._secret))
        keys = KeySet.import_key_set(self._call("GET", provider["jwks_uri"]))
        id_token = jwt.decode(tokens["id_token"], keys, ["RS256"]).claims
        assert (id_token["iss"], id_token["aud"], id_token["nonce"]) == (self._proxy.url, [self.id], nonce)
        bearer = {"Authorization": f"Bearer {tokens['access_token']}"}
        return OidcAnswer(id_token=id_token, userinfo=self._call("GET", provider["userinfo_endpoint"], headers=bearer))

    def _call(self, method, url, **options):
        response = requests.request(method, url, verify=self._proxy.certificate_file, timeout=30, **options)
        response.raise_for_status()
        return response.json()
