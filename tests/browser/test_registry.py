"""The registry in a real browser."""

import json

import pytest
from rig import assert_usable, notice, uri

RULES = notice(
    "rules",
    name="Rules of the Example Research Hub",
    aut="https://hub.example.org/",
    aut_name="Example Research Hub",
    policy_class="acceptable-use",
    description="How the hub's storage and compute may be used.",
    valid_from="2025-03-01",
    notice_refresh_period=31536000,
    security_contacts=["abuse@example.org"],
    policy_uri="https://hub.example.org/" + "long" * 30,
    includes_policy_uris=[uri("privacy"), "urn:example:" + "long" * 30],
    augments_policy_uris=["https://wise-community.org/wise-baseline-aup/v1/"],
    **{"name#nl": "Regels van de hub", "description#ar": "قواعد الاستخدام"},
)
FILES = {
    "notices/rules.json": json.dumps(RULES),
    "notices/rules.md": "# Fair use\n\n1. Keep to your quota.\n2. Name the hub in your papers.",
    "notices/rules.nl.md": "# Eerlijk gebruik\n\n1. Blijf binnen uw quotum.\n2. Noem de hub in uw artikelen.",
}


@pytest.mark.parametrize("width", [320, 1280])
def test_a_notice_is_found_and_read_in_another_language(noticeboard, new_page, width):
    board = noticeboard(notice("privacy", policy_class="privacy#eea"), files=FILES, prefix="/under")
    page = new_page(viewport={"width": width, "height": 800})
    page.goto(f"{board.url}/notices")
    assert_usable(page)
    page.get_by_role("searchbox").fill("regels")
    page.get_by_role("button", name="Search").click()
    assert page.get_by_role("heading", level=2).inner_text() == "1 notice"
    page.get_by_role("link", name="Rules of the Example Research Hub").click()
    page.locator("main summary", has_text="Nederlands").click()
    assert page.get_by_text("Blijf binnen uw quotum.").is_visible()
    assert_usable(page)
