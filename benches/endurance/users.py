"""Mixed load. Each user accepts, and then withdraws, gets a new identifier, or only comes back."""

import http.client
import itertools
import json
import random
import re
import threading
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any

from .service import Service

LANGUAGES = ["en", "de", "el", "fi", "ar", "pl", "uk", "is, nl;q=0.5"]
NUMBERS = itertools.count()


class RefusedError(Exception):
    pass


class Load:
    def __init__(self, service: Service) -> None:
        self.service = service
        # The kind and the subject of each event that the service has confirmed.
        self.acknowledged: list[tuple[str, str]] = []
        self.failures: Counter[str] = Counter()

    @contextmanager
    def running(self, users: int, pause: float = 0) -> Iterator[threading.Event]:
        """Setting the event keeps further users from starting."""
        stop = threading.Event()
        threads = [threading.Thread(target=self.keep_visiting, args=[stop, pause]) for _ in range(users)]
        for thread in threads:
            thread.start()
        try:
            yield stop
        finally:
            stop.set()
            for thread in threads:
                thread.join()

    def keep_visiting(self, stop: threading.Event, pause: float) -> None:
        while not stop.wait(pause):
            try:
                with closing(Client(self.service)) as client:
                    self.visit(client, next(NUMBERS))
            except (OSError, http.client.HTTPException, RefusedError) as error:
                self.failures[type(error).__name__] += 1

    def visit(self, client: "Client", number: int) -> None:
        subject, chance = f"user{number}", random.Random(number)
        client.accept(subject, chance.choice(LANGUAGES))
        self.acknowledged.append(("accepted", subject))
        for _ in range(3):
            client.pass_gate(subject)
        match chance.randrange(3):
            case 0:
                client.call("withdraw", subject=subject, notice=self.service.proxy["notices"][0])
                self.acknowledged.append(("withdrawn", subject))
            case 1:
                client.call("link", subject=f"new-{subject}", previous=subject)
                self.acknowledged.append(("linked", f"new-{subject}"))
            case _:
                client.call("check", subject=subject, service="wiki", passive=True)


class Client(http.client.HTTPConnection):
    def __init__(self, service: Service) -> None:
        super().__init__(service.address, timeout=30)
        self.proxy = service.proxy

    def ask(self, path: str, headers: Mapping[str, str], body: str | None = None) -> tuple[str, str]:
        """Gives the body and the cookie."""
        self.request("GET" if body is None else "POST", path, body, dict(headers))
        reply = self.getresponse()
        text = reply.read().decode()
        if reply.status >= 400 or "alert=" in reply.getheader("Location", ""):
            raise RefusedError(f"{reply.status} {text}")
        return text, reply.getheader("Set-Cookie", "").split(";")[0]

    def call(self, route: str, **fields: object) -> dict[str, Any]:
        text, _ = self.ask(f"/api/v1/{route}", {"Authorization": f"Bearer {self.proxy['token']}"}, json.dumps(fields))
        return dict(json.loads(text or "{}"))

    def accept(self, subject: str, language: str) -> None:
        contact = {"name": subject.title(), "email": f"{subject}@example.org"}
        flow = self.call(
            "check", subject=subject, service="wiki", contact=contact, return_url=self.proxy["return_urls"][0]
        )
        page, cookie = self.ask(path := f"/n/{flow['ticket']}", {"Accept-Language": language})
        [shown] = re.findall(r'name="shown" value="(\w+)"', page)
        self.ask(path, {"Cookie": cookie}, f"decision=accept&shown={shown}")

    def pass_gate(self, subject: str) -> None:
        request = {"Method": "GET", "Proto": "https", "Host": "lab.example.org", "Uri": "/"}
        headers = {f"X-Forwarded-{name}": value for name, value in request.items()}
        self.ask("/api/v1/gate", headers | {"Noticeboard-Token": self.proxy["token"], "Remote-User": subject})
