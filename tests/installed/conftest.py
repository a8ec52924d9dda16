"""These tests change the machine, so they run only under .ci/throwaway."""

import os

import pytest


@pytest.fixture(scope="session", autouse=True)
def throwaway():
    assert os.environ.get("NOTICEBOARD_THROWAWAY"), "run these tests under .ci/throwaway"
