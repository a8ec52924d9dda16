"""Real SATOSA under gunicorn, configured from the guide's sample."""

import json
import secrets
import shutil
import subprocess
import sys
import time
from pathlib import Path

from .metadata import IdentityProviderMetadata, ServiceMetadata, federation_xml
from .routes import noticeboard_for
from .servers import REPOSITORY, Server, program, replace_in, write_key_pair

INTEGRATION = REPOSITORY / "integrations/satosa"
SAMPLE = INTEGRATION / "example"


def install(folder, integration=INTEGRATION):
    """Builds and installs our package with pip, so that the tests run what an operator gets."""
    options = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--target", folder]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, integration], check=True, timeout=120)
    return folder


class Satosa(Server):
    scheme = "https"
    sample_url = "https://proxy.example.org"

    def __init__(self, folder, installation, sample=SAMPLE):
        super().__init__(folder)
        shutil.copytree(sample, folder, dirs_exist_ok=True)
        shutil.copy(Path(__file__).with_name("satosa_stores.py"), folder)
        self.fill_in("proxy_conf.yaml", {self.sample_url: self.url})
        self.environment = {
            "PYTHONPATH": str(installation),
            "SATOSA_STATE_ENCRYPTION_KEY": secrets.token_hex(16),
            "NOTICEBOARD_TOKEN_FILE": "proxy.token",
            "SUBJECT_SECRET_FILE": "subject.secret",
        }
        (folder / "subject.secret").write_text(f"{secrets.token_hex(32)}\n")
        certificate = write_key_pair(folder, "proxy", self.host)
        self.certificate_file = str(folder / "tls.crt")
        # Noticeboard takes no authority's certificate for a server's.
        request = f"req -x509 -key proxy.key -out tls.crt -days 2 -subj /CN={self.host}"
        extensions = f"-addext subjectAltName=IP:{self.host} -addext basicConstraints=CA:FALSE"
        subprocess.run([program("openssl"), *request.split(), *extensions.split()], cwd=folder, check=True, timeout=60)
        self.metadata = IdentityProviderMetadata(
            f"{self.url}/saml/metadata", f"{self.url}/upstream/sso/redirect", certificate
        )
        self._services, self.clients = [], {}
        (folder / "clients.json").write_text("{}")
        # pysaml2 refuses metadata without an entity.
        self.serve(ServiceMetadata("https://unused.example.org/sp", f"{self.url}/unused"))

    def command(self):
        # One worker, because the OIDC frontend keeps its codes in memory. Threads, for Chromium's idle connections.
        options = f"--bind {self.listen} --workers 1 --threads 4 --preload --no-control-socket"
        tls = "--keyfile proxy.key --certfile tls.crt"
        return [sys.executable, "-m", "gunicorn", *options.split(), *tls.split(), "satosa.wsgi:app"]

    def stop(self):
        super().stop()
        # The worker can outlive gunicorn by a moment, and would pass for the next start.
        for _ in range(500):
            if not self.is_listening():
                return
            time.sleep(0.02)

    def fill_in(self, name, replacements):
        replace_in(self.folder / name, replacements)

    def add_micro_service(self, module, config, before):
        entry = {"module": module, "name": secrets.token_hex(4), "config": config}
        following = f"  - module: noticeboard_satosa.{before}\n"
        self.fill_in("proxy_conf.yaml", {following: f"  - {json.dumps(entry)}\n{following}"})

    def connect(self, noticeboard, url=None):
        noticeboard.fill_in({self.sample_url: self.url})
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
        self.clients[client_id] = client_metadata
        (self.folder / "clients.json").write_text(json.dumps(self.clients))


def with_noticeboard(new_folder, installation, home, kind=Satosa):
    """A Noticeboard and its proxy, as the guide leaves them. Neither runs yet."""
    noticeboard = noticeboard_for(new_folder("noticeboard"), SAMPLE, home.metadata.entity_id)
    proxy = kind(new_folder("satosa"), installation)
    proxy.log_in_at(home)
    proxy.connect(noticeboard)
    return noticeboard, proxy
