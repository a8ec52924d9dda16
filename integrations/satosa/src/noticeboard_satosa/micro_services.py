"""The two steps that Noticeboard adds to a login."""

import logging
import re
from collections.abc import Callable, Mapping
from typing import Any

from satosa.backends.saml2 import SAMLBackend
from satosa.base import SATOSABase
from satosa.context import Context
from satosa.exception import SATOSABadRequestError
from satosa.internal import InternalData
from satosa.logging_util import LOG_FMT, get_session_id
from satosa.micro_services.base import RequestMicroService, ResponseMicroService
from satosa.response import Response, SeeOther
from satosa.routing import ModuleRouter
from satosa.state import State

from .attributes import UserAttributes
from .client import Answer, Client, NoticeboardError
from .parking import ParkedLogin, keep_keys, park, unpark, waiting_keys
from .protocols import Protocol, Refusal, is_passive_saml_request, protocol_of
from .settings import Settings

logger = logging.getLogger(__name__)

PASSIVE_KEY = "noticeboard_passive"
BACKEND_KEY = "noticeboard_backend"
START_AGAIN = "This login has ended, or began in another browser. Go back to the service and log in again."
TRY_AGAIN = "Your answer to the notices could not be fetched. Reload this page in a moment."


class RememberPassive(RequestMicroService):
    """Keeps SAML's IsPassive, which SATOSA forgets on the way to the identity provider."""

    def process(self, context: Context, data: InternalData) -> Response:
        context.state[PASSIVE_KEY] = is_passive_saml_request(context)
        return super().process(context, data)


class RequireNotices(ResponseMicroService):
    """Lets a login go on only with Noticeboard's answer, which replaces the agreements from upstream."""

    def __init__(self, config: Mapping[str, Any] | None, internal_attributes: Mapping[str, Any], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self._settings = Settings.parse(config)
        self._client = Client(self._settings)
        self._user = UserAttributes(internal_attributes, self._settings.subject_attribute)

    def register_endpoints(self) -> list[tuple[str, Callable[[Context], Response]]]:
        return [(f"^{re.escape(self.name)}/return$", self._resume)]

    def process(self, context: Context, data: InternalData) -> Response:
        try:
            login = self._describe(context, data)
            context.state[BACKEND_KEY] = context.target_backend
            parked = park(context.state, data)
            answer = self._client.check(login if login["passive"] else login | {"stash": parked.stash})
        except NoticeboardError as error:
            return self._fail(context, error)
        if answer["status"] == "interact":
            keep_keys(context.state, waiting_keys(context.state) | {answer["ticket"]: parked.key})
            return SeeOther(answer["url"])
        return self._conclude(context, data, answer)

    def _describe(self, context: Context, data: InternalData) -> dict[str, Any]:
        if PASSIVE_KEY not in context.state:
            raise NoticeboardError("add noticeboard_satosa.RememberPassive at the start of MICRO_SERVICES")
        subject = self._user.subject(data)
        if subject is None:
            raise NoticeboardError(
                "the user has no identifier, or several; check `subject_attribute` "
                f"and the scopes in the metadata of {data.auth_info.issuer}"
            )
        user = self._user.describe(data)
        request = self._protocol(context).describe(data.requester, self._settings)
        return {
            "subject": subject,
            "service": data.requester,
            "return_url": f"{self.base_url}/{self.name}/return",
            "passive": context.state[PASSIVE_KEY],
            **user,
            **request,
            "ui_locales": request.get("ui_locales", []) + user["ui_locales"],
        }

    def _resume(self, context: Context) -> Response:
        ticket = context.qs_params.get("ticket", "")
        keys = waiting_keys(context.state)
        if ticket not in keys:
            raise SATOSABadRequestError(START_AGAIN)
        try:
            answer = self._client.result(ticket)
            context.state, data = unpark(ParkedLogin(keys.pop(ticket), answer.get("stash") or ""))
        except NoticeboardError as error:
            if error.http_status == 404:
                raise SATOSABadRequestError(START_AGAIN) from error
            # The service's request is in the stash, so only the user can be told.
            _log_failure(context, error)
            return Response(TRY_AGAIN, status="503 Service Unavailable", content="text/plain")
        keep_keys(context.state, keys)
        self._restore_backend(context)
        return self._conclude(context, data, answer)

    def _restore_backend(self, context: Context) -> None:
        """Without the backend's metadata, a later scope filter would drop every value after a page."""
        context.target_backend = context.state[BACKEND_KEY]
        backend = self._router().backends.get(context.target_backend, {}).get("instance")
        if isinstance(backend, SAMLBackend):
            context.decorate(Context.KEY_METADATA_STORE, backend.sp.metadata)

    def _conclude(self, context: Context, data: InternalData, answer: Answer) -> Response:
        if answer["status"] == "interaction_required":
            return self._refuse(context, Refusal.NEEDS_PAGE)
        if answer.get("subject") != self._user.subject(data):
            return self._fail(context, NoticeboardError("the answer is about another user; check `url`"))
        if answer["status"] != "ok":
            return self._refuse(context, Refusal.DECLINED)

        self._user.replace_agreements(data, answer["agreements"])
        other_tabs = waiting_keys(context.state)
        response = super().process(context, data)
        if other_tabs and context.state.delete:
            # SATOSA is about to clear its cookie, and with it the keys that those tabs need.
            context.state = State()
            keep_keys(context.state, other_tabs)
        return response

    def _fail(self, context: Context, error: NoticeboardError) -> Response:
        _log_failure(context, error)
        return self._refuse(context, Refusal.FAILED)

    def _refuse(self, context: Context, refusal: Refusal) -> Response:
        return self._protocol(context).refuse(refusal)

    def _protocol(self, context: Context) -> Protocol:
        return protocol_of(self._router().frontend_routing(context), context.state)

    def _router(self) -> ModuleRouter:
        # A micro-service gets no handle on the other modules, but its chain ends in a method of the proxy.
        link = self
        while not isinstance(link, SATOSABase):
            link = link.next.__self__
        return link.module_router


def _log_failure(context: Context, error: NoticeboardError) -> None:
    logger.error(LOG_FMT.format(id=get_session_id(context.state), message=f"Noticeboard: login stopped: {error}"))
