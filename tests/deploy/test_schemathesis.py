"""Schemathesis against the OpenAPI document: no 5xx, and answers that fit their description."""

import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize("table", ["proxy", "access"])
def test_no_request_gets_a_server_error(tmp_path, ports, noticeboard, table):
    url = f"http://127.0.0.1:{ports[0]}"
    config = noticeboard(ports[0], url)
    # So that generated requests get past the checks that come first.
    (tmp_path / "schemathesis.toml").write_text('[parameters]\n"path.proxy" = "hub"\n')
    command = [
        Path(sys.executable).with_name("schemathesis"),
        *("run", f"{url}/api/v1/openapi.json", "--header", f"Authorization: Bearer {config[table][0]['token']}"),
        *("--checks", "not_a_server_error,response_schema_conformance", "--phases", "examples,coverage,fuzzing"),
        *("--seed", "83", "--max-examples", "50", "--max-redirects", "0", "--suppress-health-check", "all"),
    ]
    hooks = {"SCHEMATHESIS_HOOKS": str(Path(__file__).with_name("loopback_only.py"))}
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | hooks, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-2000:]
