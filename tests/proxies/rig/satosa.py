"""Real SATOSA under gunicorn, configured from the guide's sample."""

import json
import secrets
import shutil
import subprocess
import sys

from .metadata import IdentityProviderMetadata, ServiceMetadata, federation_xml
from .servers import REPOSITORY, Server, replace_in, write_key_pair

INTEGRATION = REPOSITORY / "integrations/satosa"
SAMPLE = INTEGRATION / "example"


def install(folder):
    """Builds and installs our package with pip, so that the tests run what an operator gets."""
    options = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--target", folder]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, INTEGRATION], check=True, timeout=120)
    return folder


class Satosa(Server):
    scheme = "https"

    def __init__(self, folder, installation):
        super().__init__(folder)
        shutil.copytree(SAMPLE, folder, dirs_exist_ok=True)
        self.fill_in("proxy_conf.yaml", {"https://proxy.example.org": self.url})
        self.environment = {
            "PYTHONPATH": str(installation),
            "SATOSA_STATE_ENCRYPTION_KEY": secrets.token_hex(16),
            "NOTICEBOARD_TOKEN_FILE": "proxy.token",
        }
        self.certificate_file = str(folder / "proxy.crt")
        certificate = write_key_pair(folder, "proxy", self.host)
        self.metadata = IdentityProviderMetadata(
            f"{self.url}/saml/metadata", f"{self.url}/upstream/sso/redirect", certificate
        )
        self._services, self._clients = [], {}
        (folder / "clients.json").write_text("{}")
        # pysaml2 refuses metadata without an entity.
        self.serve(ServiceMetadata("https://unused.example.org/sp", f"{self.url}/unused"))

    def command(self):
        # One worker, because the OIDC frontend keeps its codes in memory. Threads, for Chromium's idle connections.
        options = f"--bind {self.listen} --workers 1 --threads 4 --preload --no-control-socket"
        tls = "--keyfile proxy.key --certfile proxy.crt"
        return [sys.executable, "-m", "gunicorn", *options.split(), *tls.split(), "satosa.wsgi:app"]

    def fill_in(self, name, replacements):
        replace_in(self.folder / name, replacements)

    def connect(self, noticeboard, url=None):
        noticeboard.fill_in({"https://proxy.example.org": self.url})
        shutil.copy(noticeboard.folder / "proxy.token", self.folder)
        self.fill_in("proxy_conf.yaml", {"https://notices.example.org": url or noticeboard.url})

    def log_in_at(self, *identity_providers):
        (self.folder / "identity-providers.xml").write_text(federation_xml(idp.metadata for idp in identity_providers))
        for identity_provider in identity_providers:
            identity_provider.serve(ServiceMetadata(f"{self.url}/upstream/metadata", f"{self.url}/upstream/acs"))

    def serve(self, service):
        self._services.append(service)
        (self.folder / "services.xml").write_text(federation_xml(self._services))

    def register(self, client_id, client_metadata):
        self._clients[client_id] = client_metadata
        (self.folder / "clients.json").write_text(json.dumps(self._clients))
