"""A manager and an operator in the console, without a shell."""

import sqlite3
import subprocess
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
import test_people
from playwright.sync_api import expect
from rig import OPERATOR_TOKEN, assert_usable
from test_people import GEO, accept, follow, heading, press, sign_in

provider, board = test_people.provider, test_people.board
PDF = {"name": "rules.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.4 rules" + bytes(3_000_000)}


@pytest.fixture(autouse=True)
def told_ahead(monkeypatch):
    monkeypatch.setitem(test_people.HUB, "warn_days", 45)


def answer_the_questions(page):
    page.get_by_label("Title").first.fill("Rules of the geo community")
    page.get_by_label("Rules of use").check()
    page.get_by_label("Who sets it?").fill("The geo community")
    page.get_by_label("Whom can readers contact?").fill("geo@example.org")


def approve(page, board):
    sign_in(page, f"{board.url}/console/notices", "both")
    follow(page, "Rules of the geo community")
    press(page, "Approve")
    expect(page.locator(".badge")).to_have_text("done")


def test_a_word_file_is_scheduled_approved_and_seen_coming(board, new_page, tmp_path):
    source, word = Path(__file__).parent / "texts/rules.md", tmp_path / "Rules (final).docx"
    subprocess.run(["pandoc", "--from=markdown-smart", source, "--output", word], check=True)
    accept(new_page(), board)
    manager = new_page(java_script_enabled=False)
    sign_in(manager, f"{board.url}/console", "manager")
    follow(manager, "Write a new notice")
    answer_the_questions(manager)
    manager.get_by_label("Upload the text").set_input_files(word)
    manager.get_by_label("From when?").fill(f"{datetime.now(UTC) + timedelta(days=31):%F}")
    press(manager, "Save and preview")
    follow(manager, "Go on editing")
    manager.get_by_label("Replace these words").fill("a file's last use")
    manager.get_by_label("With these").fill("R&D <only>")
    press(manager, "Save and preview")
    expect(manager.locator(".sheet")).to_contain_text("R&D <only>")
    press(manager, "Send for review")
    expect(manager.locator(".badge")).to_have_text("waits for review")
    assert board.check(entitlements=GEO)["status"] == "ok"

    approve(new_page(java_script_enabled=False), board)
    answer = board.check(entitlements=GEO)
    assert (answer["pending"], len(answer["coming"])) == ([], 1)
    member = new_page()
    member.goto(answer["url"])
    expect(member.locator("main")).to_contain_text("Rules of the geo community")
    expect(member.locator("main")).to_contain_text("Thirty days after R&D <only>")


def test_a_pdf_is_private_until_approved_and_a_refusal_loses_nothing(board, new_page):
    manager, operator = new_page(), new_page()
    sign_in(manager, f"{board.url}/console/draft", "manager")
    answer_the_questions(manager)
    manager.get_by_label("Upload the text").set_input_files(PDF | {"name": "rules.doc"})
    press(manager, "Save and preview")
    expect(manager.locator(".error").first).to_contain_text("save it as .docx")
    expect(manager.get_by_label("Who sets it?")).to_have_value("The geo community")
    manager.get_by_label("Upload the text").set_input_files(PDF)
    press(manager, "Save and preview")
    link = manager.locator(".sheet a[type='application/pdf']").get_attribute("href")
    public = link.replace("/console/uploads/", "/texts/") + ".pdf"
    assert (manager.request.get(link).body(), manager.request.get(public).status) == (PDF["buffer"], 404)
    press(manager, "Send for review")

    sign_in(operator, manager.url, "both")
    operator.get_by_label("A remark for the author").fill("Name the board.")
    press(operator, "Refuse")
    manager.reload()
    expect(manager.locator("main")).to_contain_text("Name the board.")
    expect(manager.locator("main")).not_to_contain_text("both@example.org")
    press(manager, "Make a draft of it")
    press(manager, "Save and preview")
    press(manager, "Send for review")
    approve(new_page(), board)
    assert manager.request.get(public).body() == PDF["buffer"]


def test_the_managers_pages_are_accessible_and_erasure_reaches_them(board, new_page):
    page = new_page()
    sign_in(page, f"{board.url}/console/draft", "manager")
    page.get_by_label("Add a translation").select_option("nl")
    press(page, "Add")
    press(page, "Save and preview")
    expect(page.get_by_role("alert")).to_contain_text("Give the notice a title.")
    assert_usable(page)
    answer_the_questions(page)
    page.get_by_label("Or type or paste it").first.fill("1. Be kind.\n2. Cite us.")
    press(page, "Save and preview")
    assert_usable(page)
    press(page, "Send for review")
    assert_usable(page)
    approve(new_page(), board)
    follow(page, "Write and change")
    follow(page.locator("main"), "Change")
    page.get_by_label("A new version").check()
    page.get_by_label("Or type or paste it").fill("1. Be kind.\n2. Pay us.")
    assert_usable(page)
    press(page, "Save and preview")
    expect(page.locator("ins")).to_contain_text("Pay")
    assert_usable(page)
    for link in ["Write and change", "Changes", "Counts", "Services and communities", "Change The geo"]:
        follow(page, link)
        assert_usable(page)
    expect(heading(page)).to_have_text("Members of The geo community")

    kept = board.api("audit/person?subject=lead@example.org", token=OPERATOR_TOKEN)
    assert "Pay us." in str(kept)
    board.api("audit/erase", {"proxy": "hub", "subject": "lead@example.org"}, OPERATOR_TOKEN)
    with closing(sqlite3.connect(board.folder / "noticeboard.db")) as database:
        assert [line for line in database.iterdump() if "lead@example.org" in line or "Pay us." in line] == []
    assert board.api("changes", token=OPERATOR_TOKEN)["changes"][0]["author"] == "Geo"


def test_what_was_typed_outlives_the_session(board, new_page):
    page = new_page()
    sign_in(page, f"{board.url}/console/draft", "manager")
    answer_the_questions(page)
    page.get_by_label("Or type or paste it").fill("Fees are marked **.\nAn hour of work.\n# of users is limited")
    page.context.clear_cookies()
    press(page, "Save and preview")
    expect(heading(page)).to_have_text("Your text is not saved yet")
    assert_usable(page)
    sign_in(page.context.new_page(), f"{board.url}/console", "manager")
    expect(heading(page.context.pages[-1])).to_have_text("Notices")
    press(page, "I have signed in")
    press(page, "Save it now")
    expect(page.locator(".sheet")).to_contain_text("# of users is limited")
