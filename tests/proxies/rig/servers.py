"""What every server of the rig shares: an address, a folder, a process and a log."""

import itertools
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[3]
TOOLS = Path(os.environ.get("NOTICEBOARD_TOOLS", Path.home() / ".cache/noticeboard-tools"))

_hosts = (f"127.0.0.{number}" for number in itertools.cycle(range(2, 250)))


def new_address():
    """Each party gets a loopback host of its own, so that a browser treats them as different sites."""
    host = next(_hosts)
    with socket.socket() as probe:
        probe.bind((host, 0))
        return host, probe.getsockname()[1]


def program(name):
    path = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    assert path, f"{name} is not on PATH: run .ci/install"
    return path


def replace_in(path, replacements):
    """Fills in a sample, and fails if it no longer holds what is to be replaced."""
    text = path.read_text()
    for old, new in replacements.items():
        assert old in text, f"{path.name} lacks {old!r}"
        text = text.replace(old, new)
    path.write_text(text)


def write_key_pair(folder, name, host):
    """Writes name.key and a self-signed name.crt, and returns the certificate as metadata holds it."""
    command = f"req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN={host} -keyout {name}.key -out {name}.crt"
    arguments = [program("openssl"), *command.split(), "-addext", f"subjectAltName=IP:{host}"]
    subprocess.run(arguments, cwd=folder, check=True, capture_output=True, timeout=60)
    return "".join((folder / f"{name}.crt").read_text().splitlines()[1:-1])


class Server:
    """Has its address from the start, so that peers can be configured before any of them runs."""

    scheme = "http"

    def __init__(self, folder):
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        self.host, self.port = new_address()
        self.listen = f"{self.host}:{self.port}"
        self.url = f"{self.scheme}://{self.listen}"
        self.environment = {}
        self.process = None

    def command(self):
        raise NotImplementedError

    def start(self):
        with open(self.folder / "log", "ab") as log:
            self.process = subprocess.Popen(
                self.command(),
                cwd=self.folder,
                env=os.environ | self.environment,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        try:
            self._wait_until_listening()
        except BaseException:
            self.stop()
            raise
        return self

    def _wait_until_listening(self):
        deadline = time.monotonic() + 60
        while not self.is_listening():
            assert self.process.poll() is None, f"{self.folder.name} ended:\n{self.log()[-3000:]}"
            assert time.monotonic() < deadline, f"{self.folder.name} never listened:\n{self.log()[-3000:]}"
            time.sleep(0.02)

    def is_listening(self):
        with socket.socket() as probe:
            return probe.connect_ex((self.host, self.port)) == 0

    def stop(self):
        if self.process and self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def log(self):
        return (self.folder / "log").read_text(errors="replace")

    @contextmanager
    def down(self):
        self.stop()
        try:
            yield
        finally:
            self.start()

    @contextmanager
    def frozen(self):
        """Takes connections and never answers."""
        self.process.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.process.send_signal(signal.SIGCONT)

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()
