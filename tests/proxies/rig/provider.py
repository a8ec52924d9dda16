"""The real OpenID provider of the browser tests, with one client and many accounts."""

import json
import secrets
import subprocess
from contextlib import ExitStack

from .servers import REPOSITORY, TOOLS, program


class Provider(ExitStack):
    def __init__(self, folder, accounts):
        super().__init__()
        command = [program("node"), REPOSITORY / "tests/browser/provider/provider.mjs", TOOLS]
        log = self.enter_context((folder / "provider.log").open("w"))
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        self._process = self.enter_context(subprocess.Popen(command, stderr=log, text=True, **pipes))
        self.callback(self._process.kill)
        self.url, self.secret, self._accounts = self._process.stdout.readline().strip(), secrets.token_hex(16), accounts

    def serve(self, client_id, redirect_uri):
        client = {"client_id": client_id, "client_secret": self.secret, "redirect_uris": [redirect_uri]}
        settings = {"needsPkce": False, "scopes": {"email": ["email", "email_verified"]}}
        json.dump(settings | {"client": client, "accounts": self._accounts}, self._process.stdin)
        self._process.stdin.close()
        assert "ready\n" in self._process.stdout, "the provider did not start; run .ci/install"

    def log_in(self, browser, url, subject, stop_at=None):
        """Opens an address that leads here, signs in, and goes on."""
        form = browser.open(url, stop_at=f"{self.url}/interaction/")
        assert isinstance(form, str), f"no login at {form.url}: {form.text}"
        return browser.open(f"{form}?account={subject}", stop_at=stop_at)
