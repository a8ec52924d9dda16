"""Tests of what an operator deploys. They need NOTICEBOARD_BINARY and .ci/install's tools."""

import os
import socket
import subprocess
import time
import tomllib
from contextlib import ExitStack
from pathlib import Path

import pytest


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@pytest.fixture
def ports():
    return free_port(), free_port()


@pytest.fixture
def serve(tmp_path):
    """Starts a command, waits for its port, and stops it after the test."""

    def start(command, port, **environment):
        log = stack.enter_context((tmp_path / f"{port}.log").open("w"))
        process = subprocess.Popen(command, cwd=tmp_path, env=os.environ | environment, stdout=log, stderr=log)
        stack.callback(process.wait)
        stack.callback(process.terminate)
        deadline = time.monotonic() + 30
        while process.poll() is None and time.monotonic() < deadline:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    return
            time.sleep(0.05)
        raise AssertionError(f"{command[0]} never listened: {Path(log.name).read_text()}")

    with ExitStack() as stack:
        yield start


@pytest.fixture
def noticeboard(tmp_path, serve):
    """Runs `init` and then `serve`, and gives the configuration."""

    def start(port, public_url):
        binary = Path(os.environ["NOTICEBOARD_BINARY"]).resolve()
        subprocess.run([binary, "init", "."], cwd=tmp_path, check=True, capture_output=True)
        serve([binary, "serve"], port, NOTICEBOARD_LISTEN=f"127.0.0.1:{port}", NOTICEBOARD_PUBLIC_URL=public_url)
        return tomllib.loads((tmp_path / "noticeboard.toml").read_text())

    return start
