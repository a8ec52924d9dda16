"""Keeps a login while its user is at Noticeboard.

SATOSA's only store is a cookie, which browsers drop past 4,096 bytes. So the login travels in the flow's
stash, encrypted with a key of its own, and the cookie holds just that key. Noticeboard can neither read nor
forge the login, and only the browser that began it can resume it.
"""

import json
import zlib
from dataclasses import dataclass

from cryptography.fernet import Fernet, InvalidToken
from satosa.internal import InternalData
from satosa.state import State

from .client import NoticeboardError

STATE_KEY = "noticeboard_keys"
MOST_WAITING_LOGINS = 4


@dataclass(frozen=True)
class ParkedLogin:
    key: str
    stash: str


def park(state: State, data: InternalData) -> ParkedLogin:
    # The state goes along because a login in another tab overwrites the cookie's copy.
    own_state = {name: value for name, value in state.items() if name != STATE_KEY}
    login = json.dumps({"state": own_state, "data": data.to_dict()})
    key = Fernet.generate_key()
    return ParkedLogin(key.decode(), Fernet(key).encrypt(zlib.compress(login.encode())).decode())


def unpark(parked: ParkedLogin) -> tuple[State, InternalData]:
    try:
        login = json.loads(zlib.decompress(Fernet(parked.key).decrypt(parked.stash)))
    except InvalidToken as error:
        raise NoticeboardError("the result holds another login's stash; check that `url` is Noticeboard's") from error
    state = State()
    state.update(login["state"])
    return state, InternalData.from_dict(login["data"])


def waiting_keys(state: State) -> dict[str, str]:
    """The keys of this browser's parked logins by ticket, oldest first."""
    return dict(state.get(STATE_KEY, {}))


def keep_keys(state: State, keys: dict[str, str]) -> None:
    if keys:
        state[STATE_KEY] = dict(list(keys.items())[-MOST_WAITING_LOGINS:])
