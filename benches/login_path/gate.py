"""Requests through nginx with the guide's gate and without it. nginx itself plays the application."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from .board import Board
from .federation import service, table
from .load import free_address, serving, wrk
from .measurements import Runs

SAMPLE = Path(__file__).resolve().parents[2] / "integrations/gate/nginx-gate.conf"
GATE = {"service": service(0), "url": "https://lab.example.org/", "entitlements_header": "Remote-Groups"}


@contextmanager
def nginx(board: Board, with_gate: bool) -> Iterator[str]:
    folder, front, application = board.folder / "nginx", free_address(), free_address()
    folder.mkdir(exist_ok=True)
    site = SAMPLE.read_text()
    for old, new in {
        "127.0.0.1:8080": board.url.removeprefix("http://"),
        "127.0.0.1:8180": front,
        "127.0.0.1:8000": "application",
        "include /etc/nginx/noticeboard-token.conf": f"proxy_set_header Noticeboard-Token {board.tokens['hub']}",
        "auth_request /.noticeboard": f"auth_request {'/.noticeboard' if with_gate else 'off'}",
    }.items():
        if old not in site:
            raise RuntimeError(f"{SAMPLE.name} lacks {old}")
        site = site.replace(old, new)
    site += f"upstream application {{ server {application}; keepalive 32; }}"
    site += f"server {{ listen {application}; return 200 hello; }}"
    site += "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    top = "daemon off; master_process off; pid nginx.pid; events {}"
    (folder / "nginx.conf").write_text(f"{top} http {{ access_log off; {site} }}")
    with serving(["nginx", "-e", "stderr", "-p", str(folder), "-c", "nginx.conf"], folder, f"http://{application}", {}):
        yield f"http://{front}/"


def pass_gate(board: Board, users: int, seconds: int, rounds: int) -> dict[str, float]:
    """The release has no gate, so only this tree is measured."""
    config, token = board.folder / "noticeboard.toml", board.tokens["hub"]
    config.write_text(config.read_text() + table("[[proxy.gate]]", GATE))
    with board.running(), nginx(board, with_gate=True) as gated, nginx(board, with_gate=False) as ungated:
        board.settle()
        runs: Runs = {
            "nginx with the gate": lambda: wrk("gate", gated, seconds, users, ""),
            "nginx without it": lambda: wrk("gate", ungated, seconds, users, ""),
            "the gate alone": lambda: wrk("gate", f"{board.url}/api/v1/gate", seconds, users, token),
            "a check beside it": lambda: wrk("returning", board.url, seconds, token, board.return_url, "user", users),
        }
        measured = [{name: run().per_second for name, run in runs.items()} for _ in range(rounds)]
    rates = {name: median(one[name] for one in measured) for name in runs}
    return {
        "nginx with the gate / without it": rates["nginx with the gate"] / rates["nginx without it"],
        "the gate alone / a check": rates["the gate alone"] / rates["a check beside it"],
    } | {f"{name}, a second": rate for name, rate in rates.items()}
