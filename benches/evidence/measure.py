"""Times import, export and verification at two sizes, and notes each command's peak memory.

usage: measure.py BINARY [SIZE...]

Uses SQLite, or the server in NOTICEBOARD_TEST_POSTGRES (see .ci/with-postgres). Needs GNU time.
"""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

STEPS = {
    "import": "import --proxy hub old.csv",
    "import again": "import --proxy hub old.csv",
    "export CSV": "audit export --format csv",
    "export JSON Lines": "audit export --format jsonl",
    "verify the export": "audit verify --file output",
    "verify the database": "audit verify",
}


def write_rows(path: Path, size: int) -> None:
    """Subjects and times are in no order, which is the hard case for the indexes."""
    chance = random.Random(size)
    with path.open("w") as rows:
        rows.write("subject,notice,time,name,email\n")
        for number in range(size):
            user, time = f"{chance.getrandbits(128):032x}", chance.randrange(1_500_000_000, 1_700_000_000)
            rows.write(
                f"{user}@example.org,https://hub.example.org/aup/v1,{time},User {number},{user[:12]}@example.org\n"
            )


def fresh_database(size: int) -> dict[str, str]:
    server = os.environ.get("NOTICEBOARD_TEST_POSTGRES")
    if not server:
        return {}
    subprocess.run(["psql", "--quiet", server, "--command", f"CREATE DATABASE evidence_{size}"], check=True)
    return {"NOTICEBOARD_DATABASE": f"{server.rpartition('/')[0]}/evidence_{size}"}


def measure(binary: Path, size: int) -> dict[str, tuple[float, float, int]]:
    """Gives each step's seconds on the clock, its own seconds of CPU, and its megabytes."""
    found = {}
    with tempfile.TemporaryDirectory() as name:
        folder, environment = Path(name), os.environ | fresh_database(size)
        subprocess.run([binary, "init", folder], check=True, stdout=subprocess.DEVNULL)
        write_rows(folder / "old.csv", size)
        for step, words in STEPS.items():
            with (folder / ("output" if step.startswith("export") else "said")).open("w") as output:
                timed = ["/usr/bin/time", "--format=%e %U %S %M", "--output=cost", str(binary), *words.split()]
                subprocess.run(timed, cwd=folder, env=environment, stdout=output, check=True)
            seconds, in_user, in_kernel, kilobytes = map(float, (folder / "cost").read_text().split())
            found[step] = seconds, in_user + in_kernel, int(kilobytes) // 1024
    return found


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sizes = [int(size) for size in sys.argv[2:]] or [100_000, 1_000_000]
    results = [measure(Path(sys.argv[1]).resolve(), size) for size in sizes]
    print("| Step |", " | ".join(f"{size:,}" for size in sizes), "| Ratio |")
    for step in STEPS:
        cells = " | ".join("{:.1f} s ({:.1f} s), {} MB".format(*result[step]) for result in results)
        clock, cpu = (results[-1][step][kind] / max(results[0][step][kind], 0.01) for kind in (0, 1))
        print(f"| {step} | {cells} | {clock:.1f} ({cpu:.1f}) |")
