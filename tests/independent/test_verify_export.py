"""An independent Merkle library must agree with Noticeboard. Needs NOTICEBOARD_BINARY and .ci/install's tools."""

import base64
import json
import os
import re
import runpy
import socket
import subprocess
import sys
import time
import tomllib
from html import unescape
from pathlib import Path

import pytest
import requests
from pymerkle import InmemoryTree

ROOT = Path(__file__).parents[2]
SCRIPT = ROOT / "examples/verify/verify_export.py"
RELEASE = "e54de64"
BINARY = Path(os.environ["NOTICEBOARD_BINARY"]).resolve()
AUP = "https://hub.example.org/aup/v1"
# Each character is one that JSON writers can disagree about.
AWKWARD = 'Zoë "\\/\t\x1f\x7f\u2028😀'
script = runpy.run_path(str(SCRIPT))


def noticeboard(folder, *words):
    return subprocess.run([BINARY, *words], cwd=folder, check=True, capture_output=True).stdout.decode()


def log_in_and_withdraw(url, proxy, operator_token):
    """Leaves events of each kind that the API can cause."""
    api = requests.Session()
    api.headers["Authorization"] = f"Bearer {proxy['token']}"
    for subject, decision in [(AWKWARD, "accept"), ("bob", "decline"), ("gone", "accept")]:
        login = {
            "subject": subject,
            "service": AWKWARD,
            "return_url": proxy["return_urls"][0],
            "contact": {"name": AWKWARD, "email": "someone@example.org"},
            "agreements": {"uri": "urn:example:elsewhere", "time": "2024-03-01T09:00:00.120Z"},
        }
        flow, browser = api.post(f"{url}/api/v1/check", json=login).json(), requests.Session()
        hidden = re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', browser.get(flow["url"]).text)
        form = {name: unescape(value) for name, value in hidden} | {"decision": decision}
        browser.post(flow["url"], form, allow_redirects=False).raise_for_status()
    api.post(f"{url}/api/v1/withdraw", json={"subject": AWKWARD, "notice": AUP}).raise_for_status()
    for route, subject in [("link", AWKWARD), ("link", "gone-too"), ("unlink", AWKWARD)]:
        previous = "gone" if subject == "gone-too" else "bob"
        api.post(f"{url}/api/v1/{route}", json={"subject": subject, "previous": previous}).raise_for_status()
    api.headers["Authorization"] = f"Bearer {operator_token}"
    for subject in ["bob", "gone"]:
        paper = {"proxy": "hub", "subject": subject, "notice": AUP, "date": "2024-03-01", "reference": 'Zoë "7"'}
        api.post(f"{url}/api/v1/audit/papers", json=paper).raise_for_status()


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    noticeboard(folder, "init", ".")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = probe.getsockname()
    listen = f"127.0.0.1:{address[1]}"
    environment = os.environ | {"NOTICEBOARD_LISTEN": listen, "NOTICEBOARD_PUBLIC_URL": f"http://{listen}"}
    with subprocess.Popen([BINARY, "serve"], cwd=folder, env=environment) as service:
        try:
            deadline = time.monotonic() + 30
            while socket.socket().connect_ex(address) != 0:
                assert service.poll() is None and time.monotonic() < deadline, "the service never listened"
                time.sleep(0.05)
            config = tomllib.loads((folder / "noticeboard.toml").read_text())
            operator = next(access for access in config["access"] if access["role"] == "operator")
            log_in_and_withdraw(f"http://{listen}", config["proxy"][0], operator["token"])
        finally:
            service.terminate()
    # More than the sealer takes in one step.
    rows = "".join(f"user{number},{AUP},{1709283600 + number}\n" for number in range(2100))
    (folder / "old.csv").write_text(f"subject,notice,time\n{rows}")
    noticeboard(folder, "import", "--proxy", "hub", "old.csv")
    noticeboard(folder, "erase", "--proxy", "hub", "--subject", "gone")
    return folder


@pytest.fixture(scope="module")
def export(site):
    return noticeboard(site, "audit", "export")


@pytest.fixture(scope="module")
def events(export):
    return [item for item in map(json.loads, export.split("\n")[:-1]) if "type" not in item]


def run_script(site, export, file=SCRIPT):
    (site / "export.jsonl").write_text(export, encoding="utf-8")
    words = [sys.executable, "-B", file, "export.jsonl", noticeboard(site, "audit", "public-key")]
    return subprocess.run(words, cwd=site, capture_output=True, text=True)


def test_the_script_gets_the_same_root_and_verifies_the_signature(site, export, events):
    kinds = {"presented", "accepted", "declined", "withdrawn", "asserted", "imported", "erased"}
    kinds |= {"recorded", "linked", "unlinked"}
    assert {event["kind"] for event in events} == kinds
    result = run_script(site, export)
    _, size, root, *_ = noticeboard(site, "audit", "checkpoint").split("\n")
    assert result.stdout == f"Verified {size} events.\nRoot: {root}\n", result.stderr


def test_the_script_of_the_first_release_verifies_links_papers_and_erasures(site, export):
    released = subprocess.run(["git", "show", f"{RELEASE}:{SCRIPT.relative_to(ROOT)}"], cwd=ROOT, capture_output=True)
    if released.returncode:
        pytest.skip(f"this checkout lacks commit {RELEASE}")
    (site / "released.py").write_bytes(released.stdout)
    assert run_script(site, export, "released.py").stdout.startswith("Verified 21")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"subject":"bob"', '"subject":"eve"', "names another person"),
        ('"kind":"declined"', '"kind":"accepted"', "size and root"),
        ('"entered_by":"Operations"', '"entered_by":"Eve"', "paper was changed"),
        ('"body":"', '"body":"More words', "snapshot was changed"),
        ("\\n21", "\\n20", "signature is wrong"),
    ],
)
def test_the_script_refuses_a_changed_export(site, export, old, new, cause):
    result = run_script(site, export.replace(old, new))
    assert result.returncode == 1 and cause in result.stderr


@pytest.mark.parametrize("position", [0, 2, 2047, 2048, 2110])
def test_a_receipt_holds_the_proof_that_the_library_makes(site, events, position):
    tree = InmemoryTree(algorithm="sha256")
    for event in events:
        tree.append_entry(script["leaf"](event))
    receipt = json.loads(noticeboard(site, "audit", "receipt", str(position)))
    # The library counts from one, and has the leaf itself in its path.
    path = tree.prove_inclusion(position + 1).path
    path.remove(tree.get_leaf(position + 1))
    assert [base64.b64decode(step) for step in receipt["proof"]] == path


def test_the_worked_example_of_the_documentation_is_what_noticeboard_verifies(tmp_path):
    blocks = re.findall(r"```\w*\n(.*?)```", (ROOT / "docs/evidence-format.md").read_text(encoding="utf-8"), re.S)
    sample = next(block for block in blocks if '"type":"checkpoint"' in block)
    event, last = map(json.loads, sample.splitlines())
    assert f"{script['leaf'](event).decode()}\n" in blocks and last["checkpoint"] in blocks
    script["verify"](sample.splitlines(), last["public_key"])
    (tmp_path / "sample.jsonl").write_text(sample, encoding="utf-8")
    assert noticeboard(tmp_path, "audit", "verify", "--file", "sample.jsonl").startswith("Verified 1 event")
