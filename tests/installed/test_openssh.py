"""Logins through real sshd on loopback, set up by the guide's own commands."""

import itertools
import json
import re
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from commands import run, steps_of
from rig.browser import Browser
from rig.noticeboard import WISE, Noticeboard
from rig.servers import REPOSITORY, Server, program, replace_in

SAMPLES = REPOSITORY / "integrations/openssh"
SETTINGS = Path("/etc/noticeboard-ssh/settings")
SSHD_CONFIG = Path("/etc/ssh/sshd_config")
NAMES = (f"researcher{number}" for number in itertools.count())
PURPOSE = "https://seismic.example.org/purpose"


class Sshd(Server):
    def command(self):
        Path("/run/sshd").mkdir(exist_ok=True)
        own = [f"ListenAddress {self.listen}", f"HostKey {self.folder}/host", "PidFile none", "UsePAM no"]
        own += [
            "PasswordAuthentication no",
            "Subsystem sftp internal-sftp",
            f"TrustedUserCAKeys {self.folder}/host.pub",
        ]
        (self.folder / "config").write_text("\n".join([*own, SSHD_CONFIG.read_text()]))
        return [program("sshd"), "-D", "-e", "-f", self.folder / "config"]


class User:
    def __init__(self, sshd, *groups):
        self.name, self.sshd = next(NAMES), sshd
        self.home, self.key = Path("/run", self.name), sshd.folder / self.name
        account = ["--shell", "/bin/bash", "--password", "*", "--groups", ",".join(["researchers", *groups])]
        run("useradd", "--create-home", "--home-dir", self.home, *account, self.name)
        run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", self.key)
        (self.home / ".ssh").mkdir()
        self.authorize("")
        options = [f"Port={sshd.port}", f"IdentityFile={self.key}", "BatchMode=yes", "LogLevel=ERROR"]
        options += ["StrictHostKeyChecking=no", "UserKnownHostsFile=/dev/null", "IdentityAgent=none"]
        self.options, self.at = ["-F", "none", *(f"-o{one}" for one in options)], f"{self.name}@{sshd.host}"

    def authorize(self, options):
        (self.home / ".ssh/authorized_keys").write_text(options + self.key.with_suffix(".pub").read_text())

    def job(self, *command, tool="ssh", typed=""):
        words = [tool, *self.options, *([self.at] if tool == "ssh" else []), *command]
        return subprocess.run(words, input=typed, capture_output=True, text=True, timeout=60)

    def terminal(self, *command):
        return Terminal(["timeout", "60", "ssh", "-tt", *self.options, self.at, *command])

    def agree(self):
        with self.terminal("true") as terminal:
            terminal.answer("accept")
            assert terminal.wait() == 0
        return self


class Terminal(subprocess.Popen):
    def __init__(self, command):
        super().__init__(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    def link(self):
        before = ""
        for line in self.stdout:
            if found := re.search(r"http://\S+/n/\S+", line):
                return found[0]
            before += line
        raise AssertionError(f"no link in: {before}")

    def answer(self, decision):
        browser = Browser()
        self.page = browser.open(browser.open(self.link()).form.action, {})
        return browser.submit(self.page, decision)

    def end(self, typed=""):
        shown = self.communicate(typed)[0]
        return self.returncode, shown


@pytest.fixture(scope="module")
def noticeboard(tmp_path_factory):
    service = Noticeboard(tmp_path_factory.mktemp("noticeboard"), SAMPLES / "noticeboard.toml")
    service.publish(PURPOSE, "Purpose of seismic imaging", "purpose")
    service.add("proxy.community", id="urn:geant:example.org:group:seismic", notices=[PURPOSE])
    with service:
        yield service


@pytest.fixture(scope="module")
def sshd(noticeboard):
    for group in ("researchers", "seismic", "uploaders"):
        run("groupadd", group)
    SSHD_CONFIG.write_text("Include /etc/ssh/sshd_config.d/*.conf\nMatch Group uploaders\nForceCommand internal-sftp\n")
    shutil.copytree(SAMPLES, noticeboard.folder / "integrations/openssh")
    run("bash", "-ec", next(step for step in steps_of("terminals.md") if "useradd" in step), cwd=noticeboard.folder)
    replace_in(SETTINGS, {"https://notices.example.org": noticeboard.url})
    server = Sshd(Path("/run/sshd-test"))
    run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", server.folder / "host")
    with server:
        yield server


def test_the_session_goes_on_after_accepting_and_the_next_one_has_no_link(sshd, noticeboard):
    user = User(sshd, "seismic")
    with user.terminal() as terminal:
        assert "Go back to your terminal" in terminal.answer("accept").text
        assert "seismic imaging" in terminal.page.text
        status, shown = terminal.end("shopt -q login_shell && echo $((6 * 7))$USER; exit 3\n")
    assert (status, f"42{user.name}" in shown) == (3, True), shown
    assert [event["service"] for event in noticeboard.events(user.name, "accepted")] == ["login-node"]
    assert user.terminal("echo 'a  b'").end() == (0, "a  b\n")


def test_declining_an_interrupt_or_the_time_limit_ends_the_session(sshd):
    user = User(sshd)
    with user.terminal("touch in") as terminal:
        terminal.answer("decline")
        assert "You have declined" in terminal.end()[1]
    with user.terminal("touch in") as terminal:
        terminal.link()
        assert terminal.end("\x03")[0] not in (0, 124)
    replace_in(SETTINGS, {"wait_seconds=300": "wait_seconds=2"})
    status, shown = user.terminal("touch in").end()
    replace_in(SETTINGS, {"wait_seconds=2": "wait_seconds=300"})
    assert (status, "No answer came in time" in shown, (user.home / "in").exists()) == (1, True, False)


def test_without_a_terminal_the_reason_is_printed_and_after_agreeing_data_arrives_whole(sshd, noticeboard, tmp_path):
    user, sent = User(sshd), tmp_path / "sent"
    sent.write_bytes(bytes(range(256)) * 4000)
    rsync = ["rsync", "--rsh", " ".join(["ssh", *user.options]), sent, f"{user.at}:by-rsync"]
    transfers = [
        lambda: user.job(sent, f"{user.at}:by-sftp", tool="scp"),
        lambda: user.job("-O", sent, f"{user.at}:by-scp", tool="scp"),
        lambda: subprocess.run(rsync, capture_output=True, text=True, timeout=60),
    ]
    by_sftp = transfers[0]()
    assert (by_sftp.returncode, "Permission denied" in by_sftp.stderr) == (1, True), by_sftp.stderr
    for refused in [user.job("echo in"), user.job("-q", user.at, tool="sftp"), transfers[1](), transfers[2]()]:
        assert (refused.returncode != 0, refused.stdout, WISE in refused.stderr) == (True, "", True), refused.stderr
    assert noticeboard.events(user.name, "presented") == []
    user.agree()
    assert [transfer().returncode for transfer in transfers] == [0, 0, 0]
    assert [path.read_bytes() for path in user.home.glob("by-*")] == [sent.read_bytes()] * 3
    assert user.job("cat", typed="all of it").stdout == "all of it"


def test_nobody_gets_in_while_noticeboard_is_down_and_a_waiting_login_outlives_a_restart(sshd, noticeboard):
    user = User(sshd)
    with user.terminal("echo welcome") as terminal:
        link = terminal.link()
        with noticeboard.down():
            time.sleep(1.5)
        browser = Browser()
        browser.accept(browser.open(browser.open(link).form.action, {}))
        assert terminal.end()[1].endswith("welcome\n")
    with noticeboard.down():
        job, (status, shown) = user.job("echo welcome"), user.terminal("echo welcome").end()
    assert (job.returncode, job.stdout, status, "welcome" in shown) == (1, "", 1, False)
    assert "cannot be checked" in job.stderr and "cannot be checked" in shown


def test_a_user_cannot_read_the_token_or_open_a_tunnel(sshd, noticeboard):
    user = User(sshd).agree()
    assert "Permission denied" in user.job("cat /etc/noticeboard-ssh/proxy.token").stderr
    assert noticeboard.token not in user.job("env").stdout
    assert "prohibited" in user.job("-v", "-W", noticeboard.listen, user.at, tool=program("ssh")).stderr


def test_a_key_or_a_certificate_for_one_command_stays_limited_to_it(sshd):
    user = User(sshd).agree()
    user.authorize('restrict,Command="echo \\"only  $SSH_ORIGINAL_COMMAND\\"",from="127.*" ')
    assert user.job("id").stdout == "only  id\n"
    (user.home / ".ssh/authorized_keys").unlink()
    signing = ["-s", sshd.folder / "host", "-I", "job", "-n", user.name, "-O", "force-command=echo certified"]
    run("ssh-keygen", *signing, user.key.with_suffix(".pub"))
    assert user.job("id").stdout == "certified\n"

    run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", authority := sshd.folder / "authority")
    line = 'cert-authority,command="echo by authority" ' + authority.with_suffix(".pub").read_text()
    (user.home / ".ssh/authorized_keys").write_text(line)
    run("ssh-keygen", "-s", authority, *signing[2:6], user.key.with_suffix(".pub"))
    assert user.job("id").stdout == "by authority\n"


def test_an_account_for_sftp_alone_gets_no_shell_and_another_keys_limit_binds_nobody(sshd):
    assert "sftp connections only" in User(sshd, "uploaders").job("id").stdout
    user = User(sshd).agree()
    user.authorize('command="echo other" ' + (sshd.folder / "host.pub").read_text())
    assert user.job("echo own").stdout == "own\n"
    user.authorize('command="echo broken" ssh-ed25519 AAAAC3\ncommand="" ')
    assert user.job("echo own").stdout == ""


def test_a_second_terminal_goes_on_when_the_first_link_is_answered_whatever_the_groups_are_called(sshd):
    user = User(sshd)
    with Path("/etc/group").open("a") as groups:
        groups.write(f"seismic users:x:61000:{user.name}\n")
    accounts = Path("/etc/passwd")
    accounts.write_text(re.sub(rf"({user.name}:x:\d+):\d+", r"\1:61001", accounts.read_text()))
    with user.terminal("echo first") as first, user.terminal("echo second") as second:
        second.link()
        first.answer("accept")
        assert "seismic" not in first.page.text
        assert first.end()[1].endswith("first\n") and second.end()[1].endswith("second\n")


def test_a_coming_change_is_a_note_and_stops_nobody(sshd, noticeboard):
    user = User(sshd, "seismic").agree()
    [old] = (noticeboard.folder / "notices").iterdir()
    coming = {"id": f"{PURPOSE}/2", "replaces_policy_uris": [PURPOSE], "valid_from": int(time.time()) + 10 * 86_400}
    with noticeboard.down():
        old.with_name("coming.json").write_text(json.dumps(json.loads(old.read_text()) | coming))
    status, shown = user.terminal("echo welcome").end()
    assert status == 0 and re.fullmatch(r"A policy changes on \d{4}-\d\d-\d\d\..*/n/.*welcome\n", shown, re.S), shown
    assert (user.job("echo welcome").stdout, user.job("true").stderr) == ("welcome\n", "")
