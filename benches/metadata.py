"""Loads a SAML aggregate of 100 MB, and changes it while checks are made. Usage: metadata.py BINARY"""

import base64
import json
import random
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path
from typing import Any

SIZE = 100_000_000
TOKEN = "benchmark-token-0123456789abcdef0123"
CONFIGURATION = """public_url = "http://127.0.0.1:{port}"
listen = "127.0.0.1:{port}"
access = [{{name = "Operator", token = "operator-{token}", role = "operator"}}]
proxy = [{{id = "hub", token = "{token}", return_urls = ["https://hub.example.org/"], metadata = ["sps.xml"]}}]
"""
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def entity(number: int, edition: str, certificate: str) -> str:
    """Every entity is a service, where about a third are in a real federation."""
    site = f"https://sp{number}.example.org"
    info = "".join(
        f'<ui:DisplayName xml:lang="{tag}">Service {number}, {edition} ({tag})</ui:DisplayName>'
        f'<ui:PrivacyStatementURL xml:lang="{tag}">{site}/{tag}/privacy</ui:PrivacyStatementURL>'
        for tag in ("en", "de")
    )
    ends = "".join(f'<AssertionConsumerService Location="{site}/saml/acs/{n}" index="{n}"/>' for n in range(30))
    return (
        f'<EntityDescriptor entityID="sp{number}"><SPSSODescriptor>'
        f"<Extensions><ui:UIInfo>{info}</ui:UIInfo></Extensions>"
        f"<KeyDescriptor>{certificate}</KeyDescriptor>{ends}</SPSSODescriptor>"
        f'<ContactPerson contactType="support"><EmailAddress>mailto:help{number}@example.org</EmailAddress>'
        "</ContactPerson></EntityDescriptor>\n"
    )


def write_aggregate(path: Path, edition: str) -> int:
    """Gives the number of services."""
    certificate, count = base64.encodebytes(random.Random(1).randbytes(5_000)).decode(), 0
    with path.open("w") as file:
        file.write('<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata"')
        written = file.write(' xmlns:ui="urn:oasis:names:tc:SAML:metadata:ui">')
        while written < SIZE:
            written, count = written + file.write(entity(count, edition, certificate)), count + 1
        file.write("</EntitiesDescriptor>")
    return count


def call(port: int, path: str, token: str, body: dict[str, Any] | None = None) -> str:
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    data = None if body is None else json.dumps(body).encode()
    with direct.open(
        urllib.request.Request(f"http://127.0.0.1:{port}/api/v1/{path}", data, headers), timeout=60
    ) as reply:
        return str(reply.read().decode())


def has(port: int, edition: str) -> bool:
    try:
        return edition in call(port, "proxies/hub/services/sp1", f"operator-{TOKEN}")
    except OSError:
        return False


def measure(binary: Path, folder: Path) -> None:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    (folder / "noticeboard.toml").write_text(CONFIGURATION.format(port=port, token=TOKEN))
    count = write_aggregate(folder / "sps.xml", "first")
    write_aggregate(folder / "next", "second")
    checks: list[float] = []
    started = time.monotonic()
    with subprocess.Popen([binary, "serve"], cwd=folder, stderr=subprocess.DEVNULL) as service:
        try:
            while not has(port, "first"):
                if service.poll() is not None or time.monotonic() > started + 120:
                    sys.exit("the service did not start")
                time.sleep(0.05)
            print(f"{count:,} services, ready in {time.monotonic() - started:.1f} s")
            (folder / "next").rename(folder / "sps.xml")
            deadline = time.monotonic() + 120
            while len(checks) % 100 or not has(port, "second"):
                before = time.monotonic()
                if before > deadline:
                    sys.exit("the changed file was not read")
                call(port, "check", TOKEN, {"subject": "ada", "service": "sp1", "passive": True})
                checks.append((time.monotonic() - before) * 1000)
            median, slowest = statistics.median(checks), max(checks)
            print(f"{len(checks):,} checks meanwhile: median {median:.1f} ms, slowest {slowest:.0f} ms")
            peak = re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{service.pid}/status").read_text())[0]
            print(f"peak resident memory {int(peak) * 1024 / 1e6:.0f} MB")
        finally:
            service.terminate()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(sys.argv[1]).resolve(), Path(scratch))
