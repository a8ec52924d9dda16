"""The Debian package, the image, the wheel and the Composer package, each made by its one command."""

import json
import os
import pwd
import re
import shutil
import sys
import tomllib
from pathlib import Path

import pytest
import requests
from commands import run
from rig.browser import Browser
from rig.servers import REPOSITORY, Server

AUP = "https://hub.example.org/aup/v1"
CONFIG, DATA = Path("/etc/noticeboard/noticeboard.toml"), Path("/var/lib/noticeboard")
UNIT = Path("/lib/systemd/system/noticeboard.service")


class Service(Server):
    def __init__(self, folder, config):
        super().__init__(folder)
        self.environment = {"NOTICEBOARD_LISTEN": self.listen, "NOTICEBOARD_PUBLIC_URL": self.url}
        self.proxy = tomllib.loads(config)["proxy"][0]

    def check(self):
        login = {"subject": "ada", "service": "wiki", "return_url": self.proxy["return_urls"][0]}
        token = {"Authorization": f"Bearer {self.proxy['token']}"}
        return requests.post(f"{self.url}/api/v1/check", json=login, headers=token, timeout=30).json()

    def log_in(self):
        browser = Browser()
        browser.accept(browser.open(self.check()["url"]), stop_at=self.proxy["return_urls"][0])
        assert self.check()["agreements"] == [AUP]


class Unit(Service):
    """Runs the unit's command as the unit's user. There is no systemd here."""

    def command(self):
        user, command = (re.search(rf"^{key}=(.*)", UNIT.read_text(), re.M)[1] for key in ("User", "ExecStart"))
        return ["setpriv", "--reuid", user, "--regid", user, "--init-groups", "--no-new-privs", *command.split()]


class Container(Service):
    def command(self):
        settings = [f"--env={name}={value}" for name, value in self.environment.items()]
        return ["buildah", "run", *settings, self.container, "noticeboard", "serve"]


def test_the_debian_package_runs_a_login_and_keeps_its_data_through_upgrade_and_purge(tmp_path):
    for revision in "12":
        quickly = {"DIST": str(tmp_path), "DPKG_DEB_COMPRESSOR_TYPE": "none"}
        run("deploy/build-deb", os.environ["NOTICEBOARD_BINARY"], revision, **quickly)
    first, second = sorted(tmp_path.glob("*.deb"))
    # Images of Debian leave documentation out.
    run("dpkg", "--path-include=*", "--install", first)
    assert pwd.getpwnam("noticeboard").pw_uid < 1000
    assert (CONFIG.stat().st_mode & 0o777, CONFIG.owner(), DATA.stat().st_mode & 0o777) == (0o640, "root", 0o700)
    assert Path("/etc/systemd/system/multi-user.target.wants/noticeboard.service").resolve() == UNIT.resolve()
    assert "Print one notice document" in run("zcat", run("man", "--where", "noticeboard", "lint").strip())
    complete = "COMP_WORDS=(noticeboard data); COMP_CWORD=1; _noticeboard noticeboard data noticeboard"
    script = f"source /usr/share/bash-completion/completions/noticeboard; {complete}; echo $COMPREPLY"
    assert run("bash", "-c", script) == "database\n"

    CONFIG.write_text(own := CONFIG.read_text().replace("Example Research Hub", "Our Hub"))
    with Unit(tmp_path, own) as service:
        service.log_in()
    for change in [("--install", second), ("--remove", "noticeboard"), ("--purge", "noticeboard")]:
        run("dpkg", *change)
        assert Path("/usr/bin/noticeboard").exists() == (change[0] == "--install")
        run("dpkg", "--install", second)
        with service:
            assert (service.check()["agreements"], CONFIG.read_text()) == ([AUP], own)
    run("noticeboard", "audit", "verify", "--config", CONFIG)
    assert {path.owner() for path in DATA.rglob("*")} == {"noticeboard"}


def test_the_image_runs_a_login_without_privileges(tmp_path, monkeypatch):
    (tmp_path / "storage.conf").write_text(
        '[storage]\ndriver = "vfs"\ngraphroot = "/run/images"\nrunroot = "/run/containers"\n'
    )
    monkeypatch.setenv("CONTAINERS_STORAGE_CONF", str(tmp_path / "storage.conf"))
    monkeypatch.setenv("BUILDAH_ISOLATION", "chroot")
    run("deploy/build-image", os.environ["NOTICEBOARD_BINARY"])
    image = json.loads(run("buildah", "inspect", "--type=image", "noticeboard"))["OCIv1"]["config"]
    assert image["Entrypoint"] + image["Cmd"] == ["noticeboard", "serve"]

    container = run("buildah", "from", "--pull-never", "noticeboard").strip()
    root = Path(run("buildah", "mount", container).strip())
    assert sum(path.is_file() for path in root.rglob("*")) < 12
    run("buildah", "run", container, "noticeboard", "init", ".")
    [config] = Path("/run/images").rglob("buildah-volumes/*/noticeboard.toml")
    service = Container(tmp_path, config.read_text())
    service.container = container
    with service:
        service.log_in()
    assert {path.stat().st_uid for path in config.parent.rglob("*")} == {10001}


def test_the_wheel_installs_and_holds_the_micro_services(tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    run(*pip, "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path, "./integrations/satosa")
    run(*pip, "install", "--no-deps", "--no-index", "--target", tmp_path / "site", *tmp_path.glob("*.whl"))
    script = "import noticeboard_satosa as it; print(it.RequireNotices.__name__, it.__file__)"
    assert run(sys.executable, "-c", script, PYTHONPATH=f"{tmp_path}/site").startswith(f"RequireNotices {tmp_path}")


@pytest.fixture
def simplesamlphp(tmp_path):
    """An empty SimpleSAMLphp for Composer, which finds the real module installer on this disk and asks no server."""
    installer = shutil.copytree(
        "/usr/share/simplesamlphp/vendor/simplesamlphp/composer-module-installer", tmp_path / "i"
    )
    versions = {"versions": {"simplesamlphp/composer-module-installer": "1.1.8"}}
    sources = {"packagist.org": False, "installer": {"type": "path", "url": str(installer), "options": versions}}
    project = {"name": "simplesamlphp/simplesamlphp", "version": "1.19.7", "config": {"allow-plugins": True}}
    (folder := tmp_path / "simplesamlphp").mkdir()
    (folder / "composer.json").write_text(json.dumps(project | {"repositories": sources}))
    return folder


def test_composer_installs_the_module_where_simplesamlphp_looks(simplesamlphp, tmp_path):
    offline = {"COMPOSER_DISABLE_NETWORK": "1", "COMPOSER_ALLOW_SUPERUSER": "1", "COMPOSER_HOME": str(tmp_path)}
    module = REPOSITORY / "integrations/simplesamlphp/noticeboard"
    source = json.dumps({"type": "path", "url": str(module), "options": {"symlink": False}})
    run("composer", "config", "repositories.noticeboard", source, cwd=simplesamlphp, **offline)
    run(
        "composer",
        "require",
        "--no-audit",
        "noticeboard/simplesamlphp-module-noticeboard",
        cwd=simplesamlphp,
        **offline,
    )
    for name in ("public/return.php", "src/Auth/Process/RequireNotices.php"):
        assert (simplesamlphp / "modules/noticeboard" / name).read_text() == (module / name).read_text()
    script = 'require "vendor/autoload.php"; echo class_exists("SimpleSAML\\\\Module\\\\noticeboard\\\\Client");'
    assert run("php", "-r", script, cwd=simplesamlphp) == "1"
