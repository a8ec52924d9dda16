"""The guides show only samples that the other tests run."""

import re

import pytest
from rig.servers import REPOSITORY

SAMPLES = {
    "satosa.md": "integrations/satosa/example",
    "simplesamlphp.md": "integrations/simplesamlphp/example",
    "other-proxies.md": "examples/proxy",
    "broker.md": "integrations/satosa/broker",
    "gate.md": "integrations/gate",
    "terminals.md": "integrations/openssh",
}


@pytest.mark.parametrize("guide", SAMPLES)
def test_every_sample_in_a_guide_is_part_of_a_sample_file(guide):
    folder, text = REPOSITORY / SAMPLES[guide], (REPOSITORY / "docs" / guide).read_text()
    files = [path.read_text() for path in folder.iterdir() if path.is_file()]

    blocks = re.findall(r"```(?:toml|yaml|php|python|nginx|caddy|apache)\n(.*?)```", text, re.DOTALL)

    assert blocks
    assert [block for block in blocks if not any(block in file for file in files)] == []
