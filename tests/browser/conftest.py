"""Fixtures for tests in a real browser. They need NOTICEBOARD_BINARY, Chromium on PATH and .ci/install's tools."""

import os
import shutil
import socket
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright
from rig import Noticeboard, Proxy

# Generous, because a test machine may be busy. No test waits for a time-out to pass.
PATIENCE_MS = 30_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "Chromium is not on PATH; run .ci/install"
    # Names under .test are sites of their own, all on loopback. No other name resolves.
    rules = "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=[rules, "--no-proxy-server"])
        yield browser
        browser.close()


@pytest.fixture
def new_page(chromium):
    """Opens a tab in a fresh browser. Takes Playwright's context options, such as `locale`."""
    contexts = []

    def open_page(**options):
        contexts.append(chromium.new_context(**{"locale": "en-GB", **options}))
        contexts[-1].set_default_timeout(PATIENCE_MS)
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def proxy():
    with Proxy() as running:
        yield running


@pytest.fixture
def noticeboard(tmp_path_factory, proxy):
    """Starts a Noticeboard behind `proxy`. Takes the arguments of `rig.Noticeboard`."""
    started = []

    def start(*notices, **settings):
        proxy.board = Noticeboard(tmp_path_factory.mktemp("noticeboard"), proxy.return_url, *notices, **settings)
        started.append(proxy.board)
        return proxy.board.start()

    yield start
    for board in started:
        board.stop()


@pytest.fixture
def demo():
    """The address of a running demo."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        listen = f"127.0.0.1:{probe.getsockname()[1]}"
    command = [os.environ["NOTICEBOARD_BINARY"], "demo", "--listen", listen]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        yield next(word for line in process.stdout for word in line.split() if word.endswith("/demo"))
        process.terminate()
