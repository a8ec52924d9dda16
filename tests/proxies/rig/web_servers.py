"""Real web servers with the gate's samples, in front of an application."""

import json
import os
import secrets
import shutil
import sys
import zlib
from contextlib import ExitStack, suppress
from pathlib import Path

import requests

from .browser import Browser
from .noticeboard import Noticeboard
from .provider import Provider
from .routes import COMMUNITY, PURPOSE
from .servers import REPOSITORY, TOOLS, Server, program, replace_in, write_key_pair

SAMPLES = REPOSITORY / "integrations/gate"
PROGRAMS = Path(sys.executable).parent
OTHER_GROUPS = [f"urn:geant:example.org:group:project{number}:role=member#login.example.org" for number in range(300)]
MEMBER = {"name": "Zoë Łukasz", "email": "zoe@example.org", "entitlements": [*OTHER_GROUPS, COMMUNITY]}
ACCOUNTS = {f"member{number}": MEMBER for number in range(30)} | {f"nameless{number}": {} for number in range(10)}


class Lab(Server):
    def command(self):
        return [sys.executable, Path(__file__).with_name("lab.py"), self.host, str(self.port)]


class JupyterHub(Server):
    """With a login of its own, and nothing that concerns Noticeboard."""

    def command(self):
        hub, routes = Server(self.folder), Server(self.folder)
        self.environment = {"PATH": f"{PROGRAMS}:{TOOLS}/node_modules/.bin:{os.environ['PATH']}"}
        settings = {
            "JupyterHub": {"bind_url": self.url, "hub_bind_url": hub.url, "authenticator_class": "dummy"}
            | {"spawner_class": "simple"},
            "ConfigurableHTTPProxy": {"api_url": routes.url},
            "Authenticator": {"allow_all": True},
            "Spawner": {"ip": "127.0.0.1", "args": ["--allow-root"], "http_timeout": 90},
            "SimpleLocalProcessSpawner": {"home_dir_template": f"{self.folder}/{{username}}"},
        }
        (self.folder / "hub.json").write_text(json.dumps(settings))
        return [PROGRAMS / "jupyterhub", "--config", "hub.json"]

    def stop(self):
        # Its proxy and the users' servers are in sessions of their own, so the hub must end them.
        self.process.terminate()
        self.process.wait(60)


class WebServer(Server):
    scheme = "https"

    def __init__(self, folder, lab, application):
        super().__init__(folder)
        write_key_pair(folder, "lab", self.host)
        self.noticeboard = Noticeboard(folder / "noticeboard", SAMPLES / "noticeboard.toml")
        self.noticeboard.fill_in({"lab.example.org": self.listen})
        self.noticeboard.publish(PURPOSE, "Purpose of seismic imaging", "purpose")
        self.noticeboard.add("proxy.community", id=COMMUNITY, name="Seismic imaging", notices=[PURPOSE])
        self.login = {"127.0.0.1:9091": lab.listen}
        self.behind = {"127.0.0.1:8080": self.noticeboard.listen, "127.0.0.1:8000": application.listen}
        self.keys = {"/etc/ssl/certs/lab.pem": f"{folder}/lab.crt", "/etc/ssl/private/lab.key": f"{folder}/lab.key"}
        self.others, self._unused = ExitStack(), list(ACCOUNTS)

    def sample(self, name, replacements):
        replace_in(Path(shutil.copy(SAMPLES / name, self.folder)), replacements)

    def __enter__(self):
        with ExitStack() as self.others:
            self.others.enter_context(self.noticeboard)
            self.configure()
            self.start()
            self.others = self.others.pop_all()
        return self

    def __exit__(self, *_):
        self.stop()
        self.others.close()

    def new_browser(self, kind="member"):
        """Of someone who has signed in. Its `user` is their subject."""
        browser = Browser(next(subject for subject in self._unused if subject.startswith(kind)))
        self._unused.remove(browser.user)
        self.sign_in(browser)
        return browser

    def sign_in(self, browser):
        claims = ACCOUNTS[browser.user]
        headers = {"Remote-User": browser.user, "Remote-Name": claims.get("name"), "Remote-Email": claims.get("email")}
        headers["Remote-Groups"] = ",".join(claims.get("entitlements", []))
        session = zlib.compress(json.dumps({name: value for name, value in headers.items() if value}).encode()).hex()
        browser.session.cookies.set("session", session, domain=self.host)

    def flows_started(self):
        return self.noticeboard.log().count('"outcome":"interact"')

    def nginx_gate(self):
        gate = NginxGate(self.folder)
        token = self.folder / "noticeboard-token.conf"
        token.write_text(f"proxy_set_header Noticeboard-Token {self.noticeboard.token};\n")
        own = {"127.0.0.1:8180": gate.listen, "lab.example.org": self.listen, "/etc/nginx": str(self.folder)}
        self.sample("nginx-gate.conf", own | self.behind)
        return gate


def nginx(folder, *files):
    temporary = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    included = "".join(f"include {folder / name};" for name in files)
    top = "daemon off; master_process off; pid nginx.pid; events {}"
    (folder / "nginx.conf").write_text(f"{top} http {{ access_log off; {temporary} {included} }}")
    return [program("nginx"), "-e", "stderr", "-p", folder, "-c", "nginx.conf"]


class NginxGate(Server):
    def command(self):
        return nginx(self.folder, "nginx-gate.conf")


class Nginx(WebServer):
    def configure(self):
        own = {"listen 443": f"listen {self.listen}", "127.0.0.1:8180": self.nginx_gate().listen}
        self.sample("nginx-login.conf", own | self.login | self.keys)

    def command(self):
        return nginx(self.folder, "nginx-gate.conf", "nginx-login.conf")


class Caddy(WebServer):
    def configure(self):
        options = f"{{\nadmin off\nauto_https off\ndefault_sni {self.host}\nservers {{\nprotocols h1 h2\n}}\n}}"
        site = f"{options}\n{self.url} {{\nbind {self.host}\ntls lab.crt lab.key"
        own = {"lab.example.org {": site, "/etc/caddy": str(self.noticeboard.folder)}
        self.sample("Caddyfile", own | self.login | self.behind)
        self.environment = {"XDG_CONFIG_HOME": str(self.folder), "XDG_DATA_HOME": str(self.folder)}

    def command(self):
        return [PROGRAMS / "caddy", "run"]


class Traefik(WebServer):
    def configure(self):
        certificate = "tls: {stores: {default: {defaultCertificate: {certFile: lab.crt, keyFile: lab.key}}}}"
        own = {"lab.example.org": self.host, "\nhttp:\n": f"\n{certificate}\nhttp:\n"}
        self.sample("traefik-routes.yaml", own | self.login | self.behind)
        self.environment = {"NOTICEBOARD_TOKEN": self.noticeboard.token}

    def command(self):
        quiet = ["--global.checkNewVersion=false", "--global.sendAnonymousUsage=false"]
        listening = [f"--entryPoints.websecure.address={self.listen}", "--providers.file.filename=traefik-routes.yaml"]
        return [PROGRAMS / "traefik", *quiet, *listening]

    def is_listening(self):
        # It listens before it has read its routes.
        with suppress(requests.ConnectionError):
            return Browser().fetch(self.url).status_code != 404


class Apache(WebServer):
    MODULES = "mpm_event authn_core authz_core authz_user ssl headers proxy proxy_http auth_openidc"

    def configure(self):
        self.provider = self.others.enter_context(Provider(self.folder, ACCOUNTS))
        self.provider.serve("lab", f"{self.url}/.oidc-return")
        gate = self.others.enter_context(self.nginx_gate())
        own = {"*:443": self.listen, "lab.example.org": self.listen, "127.0.0.1:8180": gate.listen}
        own |= {"https://login.example.org": self.provider.url, "/etc/apache2": str(self.folder)}
        self.sample("apache.conf", own | self.keys)
        (self.folder / "oidc-secrets.conf").write_text(
            f"OIDCClientSecret {self.provider.secret}\nOIDCCryptoPassphrase {secrets.token_hex(16)}\n"
        )
        lines = [f"LoadModule {name}_module /usr/lib/apache2/modules/mod_{name}.so" for name in self.MODULES.split()]
        lines += [f"Listen {self.listen}", f"ServerName {self.host}", "User nobody", "Group nogroup"]
        lines += ["PidFile apache.pid", "ErrorLog log", "DefaultRuntimeDir .", "Include apache.conf"]
        (self.folder / "httpd.conf").write_text("\n".join(lines) + "\n")

    def command(self):
        return [program("apache2"), "-d", self.folder, "-f", "httpd.conf", "-DFOREGROUND"]

    def stop(self):
        # Killed, it would leave its semaphores behind.
        self.process.terminate()
        self.process.wait(60)

    def sign_in(self, browser):
        self.provider.log_in(browser, f"{self.url}/signed-in", browser.user, stop_at=f"{self.url}/signed-in")
