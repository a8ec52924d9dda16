"""A Noticeboard with a large invented federation behind it."""

import json
import os
import re
import secrets
import subprocess
import time
import urllib.request
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from .load import direct, free_address, get, serving

SERVICES, COMMUNITIES = 2000, 500
AUP, PRIVACY = "https://hub.example.org/aup/v1", "https://hub.example.org/privacy"


def group(number: int) -> str:
    return f"urn:geant:example.org:group:c{number}"


def purpose(number: int) -> str:
    return f"https://c{number}.example.org/purpose"


def service(number: int) -> str:
    return f"https://s{number}.example.org/sp"


def terms(number: int) -> str:
    return f"https://s{number}.example.org/terms"


def notice(uri: str, policy_class: str) -> dict[str, object]:
    host = uri.split("/")[2]
    words = "Use this for the research that it was set up for, and tell us at once if something goes wrong."
    keys = {"aut_name": host, "contacts": [f"help@{host}"], "policy_uri": uri, "description": words}
    return {"id": uri, "policy_class": policy_class, **keys}


class Board:
    """User n is in community n mod 500, which has four services. wrk/logins.lua relies on that."""

    def __init__(self, binary: Path, folder: Path, postgres: bool, return_url: str) -> None:
        self.binary, self.folder, self.token = binary, folder, secrets.token_hex(24)
        self.url, self.metrics_url = f"http://{free_address()}", f"http://{free_address()}"
        self.return_url, self.pid, self.start_seconds = return_url, 0, 0.0
        self.database = "sqlite://noticeboard.db"
        if postgres:
            server = os.environ["NOTICEBOARD_TEST_POSTGRES"]
            subprocess.run(["psql", "-qX", server, "-c", f"CREATE DATABASE {folder.name}"], check=True)
            self.database = f"{server.rsplit('/', 1)[0]}/{folder.name}"
        folder.mkdir()
        self.run("init", ".")
        self.write_federation()

    def run(self, *words: str) -> None:
        subprocess.run([self.binary, *words], cwd=self.folder, check=True, stdout=subprocess.DEVNULL)

    def write_federation(self) -> None:
        documents = [notice(PRIVACY, "privacy#eea")]
        documents += [notice(purpose(number), "purpose") for number in range(COMMUNITIES)]
        documents += [notice(terms(number), "conditions") for number in range(SERVICES)]
        (self.folder / "notices/federation.json").write_text(json.dumps(documents))
        listeners = {"listen": self.url, "metrics_listen": self.metrics_url}
        top = {"public_url": self.url, "database": self.database}
        proxy = {"id": "hub", "token": self.token, "return_urls": [self.return_url], "notices": [AUP, PRIVACY]}
        text = table("", top | {key: url.removeprefix("http://") for key, url in listeners.items()})
        text += table("[[proxy]]", proxy)
        for number in range(COMMUNITIES):
            own = [service(4 * number + offset) for offset in range(4)]
            text += table("[[proxy.community]]", {"id": group(number), "notices": [purpose(number)], "services": own})
        for number in range(SERVICES):
            text += table(
                "[[proxy.service]]", {"id": service(number), "name": f"S{number}", "notices": [terms(number)]}
            )
        (self.folder / "noticeboard.toml").write_text(text)

    def populate(self, users: int) -> None:
        """Imports five agreements for each user, and seals them."""
        path = self.folder / "agreements.csv"
        with path.open("w") as file:
            file.write("subject,notice,time\n")
            for user in range(users):
                community = user % COMMUNITIES
                agreed = [AUP, PRIVACY, purpose(community), terms(4 * community), terms(4 * community + 1)]
                file.writelines(f"user{user}@example.org,{uri},{1_700_000_000 + user}\n" for uri in agreed)
        self.run("import", "--proxy", "hub", path.name)
        path.unlink()
        # An export seals first, and this one then has nothing to write.
        self.run("audit", "export", "--format", "csv", "--subject", "nobody")
        if self.database.startswith("postgres"):
            subprocess.run(["psql", "-qX", self.database, "-c", "VACUUM ANALYZE", "-c", "CHECKPOINT"], check=True)
        with self.running():
            os.sync()

    @contextmanager
    def running(self) -> Iterator[None]:
        started = time.monotonic()
        with serving([str(self.binary), "serve"], self.folder, f"{self.url}/readyz", {}) as self.pid:
            self.start_seconds = time.monotonic() - started
            yield

    def start_flow(self, number: int) -> str:
        """Gives the path of a newcomer's page."""
        login = {"subject": f"reader{number}", "service": service(4 * number), "entitlements": [group(number)]}
        body = json.dumps(login | {"return_url": self.return_url, "contact": {"email": "reader@example.org"}})
        request = urllib.request.Request(f"{self.url}/api/v1/check", body.encode())
        request.add_header("Authorization", f"Bearer {self.token}")
        with direct.open(request, timeout=30) as reply:
            return f"/n/{json.load(reply)['ticket']}"

    def decisions(self, status: str) -> int:
        found = re.search(rf'decisions_total{{status="{status}"}} (\d+)', get(f"{self.metrics_url}/metrics"))
        return int(found[1]) if found else 0

    def peak_megabytes(self) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6


def table(heading: str, keys: Mapping[str, object]) -> str:
    return heading + "\n" + "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
