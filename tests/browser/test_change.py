"""A new version of a policy, as a returning user, a newcomer and an auditor meet it."""

import json
import time

import pytest
from playwright.sync_api import expect
from rig import AUDITOR_TOKEN, assert_usable, notice, uri
from scenes import press

OLD = """1. Use the services for your research only.
2. Scratch space is purged every month, without notice.
3. Keep your password to yourself.
4. Cite the hub in whatever you publish.
"""
NEW = OLD.replace("month, without notice", "week, after a warning by e-mail").replace(
    "4. ", "4. Accounts that are unused for a year are closed.\n5. "
)


def rules(name, **keys):
    return notice(name, name="Rules of the hub", aut_name="Example Research Hub", description=None, **keys)


@pytest.fixture
def board(noticeboard, page):
    """Ada has agreed to v1, and v2 is announced."""
    files = {"notices/v1.json": json.dumps(rules("v1")), "notices/v1.md": OLD}
    board = noticeboard(notice("other"), proxy={"notices": [uri("v1")], "warn_days": 30}, files=files)
    page.goto(board.check()["url"])
    press(page, "accept")
    board.stop()
    change = {"replaces_policy_uris": [uri("v1")], "valid_from": int(time.time()) + 20 * 86_400}
    change["change_summary"] = "Scratch space is purged sooner, and unused accounts are closed."
    (board.folder / "notices/v2.json").write_text(json.dumps(rules("v2", **change)))
    (board.folder / "notices/v2.md").write_text(NEW)
    return board.start()


def decoration(locator):
    return locator.evaluate("element => getComputedStyle(element).textDecorationLine")


def test_a_difference_is_clear_without_colour_and_to_a_screen_reader(board, page, proxy):
    page.goto(board.check()["url"])
    assert_usable(page)
    assert (decoration(page.locator("del").first), decoration(page.locator("ins").first)) == (
        "line-through",
        "underline",
    )
    spoken = page.locator(".difference").aria_snapshot()
    assert "removed: month" in spoken and "added: week" in spoken
    unchanged = page.get_by_text("Keep your password to yourself")
    expect(unchanged).to_be_hidden()
    page.click(".change summary")
    expect(unchanged).to_be_visible()
    press(page, "later")
    assert proxy.returns[-1]["result"]["agreements"] == [uri("v1")]


def test_a_newcomer_reads_one_policy_and_a_note(board, new_page):
    page = new_page()
    page.goto(board.check(subject="bob")["url"])
    assert_usable(page)
    expect(page.get_by_text("Keep your password to yourself").filter(visible=True)).to_have_count(1)
    expect(page.get_by_text("Scratch space is purged sooner")).to_be_visible()


def test_a_user_agrees_early_at_me(board, page):
    page.goto(board.api("me/link", {"subject": "ada"})["url"])
    assert_usable(page)
    page.get_by_role("button", name="Read and confirm").click()
    press(page, "accept")
    assert board.check()["agreements"] == [uri("v1"), uri("v2")]


def test_the_registry_and_the_console_show_the_change(board, page):
    page.goto(f"{board.url}/notices")
    page.locator("main a[href*='v2']").first.click()
    page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
    expect(page.locator("ins").first).to_be_visible()
    assert_usable(page)
    page.goto(f"{board.url}/console")
    page.fill("[name=token]", AUDITOR_TOKEN)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Notices", exact=True).click()
    page.get_by_role("link", name="Roll-outs").click()
    assert_usable(page)
    page.click("main a[href*='rollout?']")
    expect(page.get_by_text("ada@example.org")).to_be_visible()
    assert_usable(page)
