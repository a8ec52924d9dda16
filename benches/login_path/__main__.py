"""Measures each side of every ratio in turn, for several rounds, and prints the medians."""

import argparse
import secrets
import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from .board import Board
from .load import Measured, wrk
from .peer import REMEMBERED, WITH_OUR_FILTER, Peer

SESSIONS = 64


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("benches/run", formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--binary", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--postgres", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--users", type=int, default=1_000_000, help="the large federation; the small one has a tenth")
    parser.add_argument("--seconds", type=int, default=4, help="of one measurement")
    parser.add_argument("--rounds", type=int, default=3, help="of each measurement")
    return parser.parse_args()


def measurements(large: Board, small: Board, peer: Peer, users: int, seconds: int) -> dict[str, Callable[[], Measured]]:
    def returning(board: Board, among: int) -> Measured:
        asked = board.decisions("interact")
        measured = wrk("returning", board.url, seconds, board.token, board.return_url, among)
        if board.decisions("interact") != asked:
            raise RuntimeError("a returning user was sent to the page")
        return measured

    browser = f"noticeboard={secrets.token_urlsafe(32)}"
    our_pages = [part for number in range(SESSIONS) for part in (large.start_flow(number), browser)]
    their_pages = [part for _ in range(SESSIONS) for part in peer.open_consent_page()]
    return {
        "healthz": lambda: wrk("plain", f"{large.url}/healthz", seconds),
        "check": lambda: returning(large, users),
        "check, a tenth of the users": lambda: returning(small, users // 10),
        "notice page": lambda: wrk("pages", large.url, seconds, *our_pages),
        "consent page": lambda: wrk("pages", peer.url, seconds, *their_pages),
        "first visit": lambda: wrk(
            "first_visit", large.url, seconds, large.token, large.return_url, browser, secrets.token_hex(4)
        ),
        # Fewer connections, because the consent module's writes would time out on each other's locks.
        "login with our filter": lambda: wrk("plain", peer.login_url(WITH_OUR_FILTER), seconds, connections=4),
        "login with consent": lambda: wrk("plain", peer.login_url(REMEMBERED), seconds, connections=4),
    }


def report(results: dict[str, list[Measured]], large: Board) -> None:
    rate = {name: statistics.median(one.per_second for one in rounds) for name, rounds in results.items()}
    for name, rounds in results.items():
        p99 = statistics.median(one.p99_ms for one in rounds)
        each = ", ".join(f"{one.per_second:.0f}" for one in rounds)
        print(f"{name:30} {rate[name]:8.0f} a second, p99 {p99:6.1f} ms   ({each})")
    for ours, other, target in [
        ("check", "healthz", 0.25),
        ("check", "check, a tenth of the users", 0.8),
        ("notice page", "consent page", 5),
        ("first visit", "consent page", 1),
        ("login with our filter", "login with consent", 1),
    ]:
        print(f"{f'{ours} / {other}':46} {rate[ours] / rate[other]:6.2f}   (target {target})")
    print(f"peak resident memory {large.peak_megabytes():.0f} MB; start to ready {large.start_seconds:.2f} s")


def main() -> None:
    arguments = read_arguments()
    print(f"\n{'PostgreSQL' if arguments.postgres else 'SQLite'}, {arguments.users:,} users", flush=True)
    # Not in /tmp, which may be in memory and so make a flush free.
    with tempfile.TemporaryDirectory(dir="/var/tmp") as folder:
        peer = Peer(Path(folder, "peer"))
        large, small = (
            Board(arguments.binary.resolve(), Path(folder, name), arguments.postgres, peer.return_url)
            for name in ("large", "small")
        )
        large.populate(arguments.users)
        small.populate(arguments.users // 10)
        peer.install(large)
        with large.running(), small.running(), peer.running():
            runs = measurements(large, small, peer, arguments.users, arguments.seconds)
            results: dict[str, list[Measured]] = {name: [] for name in runs}
            for number in range(arguments.rounds):
                print(f"round {number + 1} of {arguments.rounds}", file=sys.stderr)
                for name, run in runs.items():
                    results[name].append(run())
            report(results, large)


main()
