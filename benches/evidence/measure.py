"""Times import, export, verification and linking at two sizes, and notes each command's peak memory.

While a command writes, the service runs too, and five newcomers a second go through its page.

usage: measure.py BINARY [SIZE...]

Uses SQLite, or the server in NOTICEBOARD_TEST_POSTGRES (see .ci/with-postgres). Needs GNU time and requests.
"""

import os
import random
import re
import socket
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic, sleep
from typing import Any

import requests

STEPS = {
    "import": "import --proxy hub old.csv",
    "import again": "import --proxy hub old.csv",
    "export CSV": "audit export --format csv",
    "export JSON Lines": "audit export --format jsonl",
    "verify the export": "audit verify --file output",
    "verify the database": "audit verify",
    "link": "link --proxy hub pairs.csv",
}
WRITING = ("import", "link")


def write_rows(path: Path, size: int) -> None:
    """Subjects and times are in no order, which is the hard case for the indexes."""
    chance = random.Random(size)
    with path.open("w") as rows, path.with_name("pairs.csv").open("w") as pairs:
        pairs.write("previous,subject\n")
        rows.write("subject,notice,time,name,email\n")
        for number in range(size):
            user, time = f"{chance.getrandbits(128):032x}", chance.randrange(1_500_000_000, 1_700_000_000)
            pairs.write(f"{user}@example.org,{chance.getrandbits(128):032x}@example.org\n")
            rows.write(
                f"{user}@example.org,https://hub.example.org/aup/v1,{time},User {number},{user[:12]}@example.org\n"
            )


def fresh_database(size: int) -> dict[str, str]:
    server = os.environ.get("NOTICEBOARD_TEST_POSTGRES")
    if not server:
        return {}
    subprocess.run(["psql", "--quiet", server, "--command", f"CREATE DATABASE evidence_{size}"], check=True)
    return {"NOTICEBOARD_DATABASE": f"{server.rpartition('/')[0]}/evidence_{size}"}


def first_visit(url: str, proxy: dict[str, Any]) -> bool:
    login = {"subject": os.urandom(8).hex(), "service": "wiki", "return_url": proxy["return_urls"][0]}
    check = requests.post(f"{url}/api/v1/check", json=login, headers={"Authorization": f"Bearer {proxy['token']}"})
    if not check.ok:
        return False
    browser, page = requests.Session(), check.json()["url"]
    form = dict(re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', browser.get(page).text))
    return browser.post(page, form | {"decision": "accept"}, allow_redirects=False).status_code == 303


def beside_logins(command: subprocess.Popen[bytes], folder: Path, url: str) -> str:
    """Says how the first visits went until the command ended."""
    proxy, seconds, failed = tomllib.loads((folder / "noticeboard.toml").read_text())["proxy"][0], [], 0
    while command.poll() is None:
        began = monotonic()
        failed += not first_visit(url, proxy)
        seconds.append(monotonic() - began)
        sleep(0.2)
    return f"{len(seconds)} first visits, {failed} failed, the slowest in {max(seconds, default=0):.1f} s"


@contextmanager
def serving(binary: Path, folder: Path, environment: dict[str, str]) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = probe.getsockname()
    url = f"http://127.0.0.1:{address[1]}"
    own = environment | {"NOTICEBOARD_LISTEN": url.removeprefix("http://"), "NOTICEBOARD_PUBLIC_URL": url}
    with subprocess.Popen([binary, "serve"], cwd=folder, env=own, stderr=subprocess.DEVNULL) as service:
        try:
            while service.poll() is None and socket.socket().connect_ex(address) != 0:
                sleep(0.1)
            yield url
        finally:
            service.terminate()


def measure(binary: Path, size: int) -> dict[str, tuple[float, float, int]]:
    """Gives each step's seconds on the clock, its own seconds of CPU, and its megabytes."""
    found = {}
    with tempfile.TemporaryDirectory() as name:
        folder, environment = Path(name), os.environ | fresh_database(size)
        subprocess.run([binary, "init", folder], check=True, stdout=subprocess.DEVNULL)
        write_rows(folder / "old.csv", size)
        for step, words in STEPS.items():
            with (folder / ("output" if step.startswith("export") else "said")).open("w") as output:
                timed = ["/usr/bin/time", "--format=%e %U %S %M", "--output=cost", str(binary), *words.split()]
                if step in WRITING:
                    with serving(binary, folder, environment) as url:
                        command = subprocess.Popen(timed, cwd=folder, env=environment, stdout=output)
                        print(f"{step}, {size:,}:", beside_logins(command, folder, url), flush=True)
                    if command.returncode != 0:
                        sys.exit(f"{step} failed")
                else:
                    subprocess.run(timed, cwd=folder, env=environment, stdout=output, check=True)
            seconds, in_user, in_kernel, kilobytes = map(float, (folder / "cost").read_text().split())
            found[step] = seconds, in_user + in_kernel, int(kilobytes) // 1024
    return found


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sizes = [int(size) for size in sys.argv[2:]] or [100_000, 1_000_000]
    results = [measure(Path(sys.argv[1]).resolve(), size) for size in sizes]
    print("| Step |", " | ".join(f"{size:,}" for size in sizes), "| Ratio |")
    for step in STEPS:
        cells = " | ".join("{:.1f} s ({:.1f} s), {} MB".format(*result[step]) for result in results)
        clock, cpu = (results[-1][step][kind] / max(results[0][step][kind], 0.01) for kind in (0, 1))
        print(f"| {step} | {cells} | {clock:.1f} ({cpu:.1f}) |")
