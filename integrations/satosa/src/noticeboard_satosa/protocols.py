"""What differs between SATOSA's frontends: where the service's request and metadata are, and how to say no."""

import re
from collections.abc import Iterable, Mapping
from enum import Enum
from typing import Any

from oic.oic.message import AuthorizationErrorResponse, AuthorizationRequest
from pyop.util import should_fragment_encode
from saml2 import BINDING_HTTP_POST, samlp
from saml2.entity import Entity
from saml2.mdstore import classnames
from satosa.context import Context
from satosa.exception import SATOSAAuthenticationError
from satosa.frontends.base import FrontendModule
from satosa.frontends.openid_connect import OpenIDConnectFrontend
from satosa.frontends.saml2 import SAMLFrontend
from satosa.response import Response, SeeOther
from satosa.state import State

from .settings import Settings


class Refusal(Enum):
    DECLINED = ("access_denied", samlp.STATUS_REQUEST_DENIED, "The user did not accept the notices.")
    NEEDS_PAGE = ("interaction_required", samlp.STATUS_NO_PASSIVE, "The user has notices to accept.")
    FAILED = ("temporarily_unavailable", samlp.STATUS_AUTHN_FAILED, "The notices could not be checked.")

    def __init__(self, oidc_error: str, saml_status: str, description: str) -> None:
        self.oidc_error = oidc_error
        self.saml_status = saml_status
        self.description = description


class Protocol:
    """A frontend of unknown kind: it gives no details, and refuses with its own general error."""

    def __init__(self, frontend: FrontendModule, state: State) -> None:
        self._frontend = frontend
        self._state = state

    def describe(self, service: str, settings: Settings) -> dict[str, Any]:
        """The fields of a check that come from the service's request and metadata."""
        return {}

    def refuse(self, refusal: Refusal) -> Response:
        # Not raised, because SATOSA would then log the whole state.
        return self._frontend.handle_backend_error(SATOSAAuthenticationError(self._state, refusal.description))


class Oidc(Protocol):
    def describe(self, service: str, settings: Settings) -> dict[str, Any]:
        request = self._request()
        client = self._frontend.provider.clients[service]
        return {
            "scope": request["scope"],
            "ui_locales": request.get("ui_locales", []),
            "passive": "none" in request.get("prompt", []),
            "service_info": _service_info(client.get("client_name"), client.get("tos_uri"), client.get("policy_uri")),
        }

    def refuse(self, refusal: Refusal) -> Response:
        request = self._request()
        error = AuthorizationErrorResponse(error=refusal.oidc_error, error_description=refusal.description)
        if "state" in request:
            error["state"] = request["state"]
        return SeeOther(error.request(request["redirect_uri"], should_fragment_encode(request)))

    def _request(self) -> Any:
        return AuthorizationRequest().deserialize(self._state[self._frontend.name]["oidc_request"])


class Saml(Protocol):
    def describe(self, service: str, settings: Settings) -> dict[str, Any]:
        metadata = self._frontend.idp.metadata
        ui_info: Mapping[str, Any] = next(metadata.mdui_uiinfo(service), {})
        terms = _english_or_first(_entity_attribute(metadata[service], settings.terms_entity_attribute))
        name = _english_or_first(ui_info.get("display_name", []))
        privacy_url = _english_or_first(ui_info.get("privacy_statement_url", []))
        return {"service_info": _service_info(name, terms, privacy_url)}

    def refuse(self, refusal: Refusal) -> Response:
        return self._frontend.handle_backend_error(_SamlStatusError(self._state, refusal))


class _SamlStatusError(SATOSAAuthenticationError):
    """The frontend hands `message` to pysaml2, which takes a status code from it if it is a mapping."""

    def __init__(self, state: State, refusal: Refusal) -> None:
        super().__init__(state, refusal.description)
        self._refusal = refusal

    @property
    def message(self) -> dict[str, str]:
        return {
            "status_code_status_code_value": self._refusal.saml_status,
            "status_message_text": self._refusal.description,
        }


def protocol_of(frontend: FrontendModule, state: State) -> Protocol:
    if isinstance(frontend, OpenIDConnectFrontend):
        return Oidc(frontend, state)
    if isinstance(frontend, SAMLFrontend):
        return Saml(frontend, state)
    return Protocol(frontend, state)


def is_passive_saml_request(context: Context) -> bool:
    encoded = (context.request or {}).get("SAMLRequest")
    if not encoded or "oidc_request" in context.state.get(context.target_frontend, {}):
        return False
    # pysaml2 reads the POST binding with or without compression, which covers redirects too.
    request = samlp.authn_request_from_string(Entity.unravel(encoded, BINDING_HTTP_POST))
    return request.is_passive in ("true", "1")


def _service_info(name: str | None, terms_url: str | None, privacy_url: str | None) -> dict[str, str | None]:
    # Noticeboard refuses a malformed link. That is right for terms, but a privacy link must not stop logins.
    if not re.fullmatch(r"https?://\S+", privacy_url or ""):
        privacy_url = None
    return {"name": name, "terms_url": terms_url, "privacy_url": privacy_url}


def _entity_attribute(entity: Mapping[str, Any], name: str) -> list[Mapping[str, str]]:
    """pysaml2's own `entity_attributes` raises if any attribute of the entity has an empty value."""
    return [
        value
        for extension in entity.get("extensions", {}).get("extension_elements", [])
        if extension.get("__class__") == classnames["mdattr_entityattributes"]
        for attribute in extension.get("attribute", [])
        if attribute.get("name") == name
        for value in attribute.get("attribute_value", [])
    ]


def _english_or_first(elements: Iterable[Mapping[str, str]]) -> str | None:
    """Never the user's language: a URL becomes a notice's id, which must be the same for everyone."""
    english_first = sorted(elements, key=lambda element: element.get("lang") != "en")
    return next(filter(None, (element.get("text", "").strip() for element in english_first)), None)
