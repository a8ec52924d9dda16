"""Running commands as an operator does."""

import os
import re
import subprocess

from rig.servers import REPOSITORY


def run(*command, cwd=REPOSITORY, **environment):
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, f"{command}: {done.stdout[-2000:]}{done.stderr[-2000:]}"
    return done.stdout


def steps_of(guide):
    """The shell commands that a guide shows."""
    return re.findall(r"```sh\n(.*?)```", (REPOSITORY / "docs" / guide).read_text(), re.DOTALL)
