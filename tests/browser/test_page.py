"""The ways through the page, as a person takes them: from a proxy on one site, and back to a service on another."""

from urllib.parse import urlsplit

import pytest
import scenes
from playwright.sync_api import expect
from rig import assert_usable, notice
from scenes import press


@pytest.fixture
def board(noticeboard):
    return noticeboard(notice("aup"), prefix="/notices")


def arrives(page, proxy, status):
    expect(page).to_have_url(f"{proxy.service_url}/{status}")


def heading(page):
    return page.locator("h1")


def test_the_return_goes_through_the_proxy_to_a_third_origin(board, proxy, page):
    page.goto(f"{proxy.url}/login")
    assert page.url.startswith(board.url)
    press(page, "accept")
    arrives(page, proxy, "ok")
    (back,) = proxy.returns
    assert (back["method"], back["headers"]["Referer"]) == ("GET", None)
    assert back["headers"]["Cookie"] == "login=1"
    page.goto(f"{proxy.url}/login")
    arrives(page, proxy, "ok")


def test_accepting_by_keyboard_alone_skips_the_text_and_recovers_from_a_mistake(noticeboard, proxy, page):
    board = noticeboard(notice("aup"), proxy={"contact": "required"})
    page.goto(board.check(contact=None)["url"])
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_label("Your e-mail address")).to_be_focused()
    page.keyboard.type("ada@example\n")
    expect(page.get_by_role("alert")).to_be_focused()
    for key in ("Tab", "Enter", "End"):
        page.keyboard.press(key)
    page.keyboard.type(".org")
    page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="Agree and continue")).to_be_focused()
    page.keyboard.press("Space")
    arrives(page, proxy, "ok")


def test_back_after_a_refused_address_shows_the_page(noticeboard, proxy, page):
    page.goto(noticeboard(notice("aup")).check(contact=None)["url"])
    page.get_by_label("Your e-mail address").fill("ada")
    press(page, "accept")
    expect(page.get_by_label("Your e-mail address")).to_have_value("ada")
    page.get_by_role("link", name="Privacy notices").last.click()
    page.go_back()
    page.get_by_label("Your e-mail address").fill("ada@example.org")
    press(page, "accept")
    arrives(page, proxy, "ok")
    page.go_back()
    expect(heading(page)).to_have_text("You have already answered")


def test_a_prefetch_and_a_frame_leave_the_page_to_a_window(board, proxy, page):
    url = board.check()["url"]
    page.goto(f"{proxy.service_url}/ok")
    with page.expect_response(url) as prefetched:
        page.set_content(f'<link rel="prefetch" href="{url}">')
    assert prefetched.value.status == 403
    page.set_content(f'<iframe src="{url}" width="600" height="500"></iframe>')
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("link", name="Continue").click()
    press(opened.value, "accept")
    arrives(opened.value, proxy, "ok")


def test_the_skip_links_fragment_does_not_travel_on(board, proxy, page):
    page.goto(board.check()["url"] + "#decision")
    press(page, "accept")
    arrives(page, proxy, "ok")


def test_declining_leaving_and_reconsidering(board, proxy, page):
    page.goto(f"{proxy.url}/login")
    press(page, "decline")
    page.get_by_role("link", name="Leave without agreeing").click()
    arrives(page, proxy, "declined")
    page.go_back()
    page.reload()
    expect(heading(page)).to_have_text("You have declined")
    page.get_by_role("link", name="Read it again").click()
    press(page, "accept")
    arrives(page, proxy, "ok")


def test_back_and_reload_show_the_outcome_and_a_way_on(board, proxy, page):
    page.goto(f"{proxy.url}/login")
    page.reload()
    press(page, "accept")
    arrives(page, proxy, "ok")
    page.go_back()
    expect(heading(page)).to_have_text("You have already answered")
    page.reload()
    page.get_by_role("link", name="Continue").click()
    arrives(page, proxy, "ok")


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize("then", ["reload", "accept"])
def test_two_tabs_finish_in_either_order(board, proxy, page, first, then):
    tabs = [page, page.context.new_page()]
    for tab in tabs:
        tab.goto(f"{proxy.url}/login")
    press(tabs[first], "accept")
    if then == "reload":
        tabs[1 - first].reload()
    else:
        press(tabs[1 - first], "accept")
    for tab in tabs:
        arrives(tab, proxy, "ok")
    assert len(page.context.cookies(board.url)) == 1


@pytest.mark.parametrize("scripts", [True, False])
def test_switching_language_keeps_the_flow(board, proxy, new_page, scripts):
    page = new_page(locale="nl-BE", java_script_enabled=scripts)
    page.goto(f"{proxy.url}/login")
    page.locator("summary", has_text="Nederlands").click()
    page.get_by_role("link", name="Deutsch").click()
    page.get_by_role("button", name="Ablehnen").click()
    page.get_by_role("link", name="Noch einmal lesen").click()
    page.get_by_role("button", name="Zustimmen und weiter").click()
    arrives(page, proxy, "ok")


@pytest.mark.parametrize("scripts", [True, False])
def test_a_response_by_form_arrives_with_or_without_javascript(board, proxy, new_page, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto(board.start_url(response_mode="form_post"))
    page.get_by_role("button", name="Decline").click()
    page.get_by_role("button", name="Leave without agreeing").click()
    arrives(page, proxy, "declined")
    page.goto(board.start_url(response_mode="form_post"))
    page.get_by_role("button", name="Agree and continue").click()
    if not scripts:
        page.get_by_role("button", name="Continue", exact=True).click()
    arrives(page, proxy, "ok")
    assert [back["method"] for back in proxy.returns] == ["POST", "POST"]


def test_leaving_fetches_a_new_signed_response(board, proxy, page):
    page.goto(board.start_url())
    press(page, "decline")
    with page.expect_request(f"{board.url}/n/*/return"):
        page.get_by_role("link", name="Leave without agreeing").click()
    arrives(page, proxy, "declined")


def test_a_link_in_a_notice_does_not_give_the_ticket_away(noticeboard, proxy, page):
    board = noticeboard(notice("aup", policy_uri=f"{proxy.service_url}/terms"))
    page.goto(board.check()["url"])
    page.get_by_role("link", name="Full text").click()
    arrives(page, proxy, "terms")
    assert page.evaluate("document.referrer") == ""


def test_a_typical_page_is_under_50_kb_and_asks_nobody_else(noticeboard, page):
    board, responses, complaints = scenes.start(noticeboard), [], []
    page.on("response", lambda response: responses.append(response))
    page.on("requestfailed", lambda request: complaints.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.goto(board.check(service="storage", entitlements=[scenes.SEISMIC])["url"])
    assert sum(len(response.body()) for response in responses) < 50_000
    expect(page.locator(".primary")).to_have_css("background-color", "rgb(11, 107, 99)")
    assert page.locator(".brand img").evaluate("logo => logo.naturalWidth") > 0
    page.goto(board.check(service="archive")["url"])
    assert {urlsplit(response.url).netloc for response in responses} == {urlsplit(board.url).netloc}
    assert complaints == []


def test_with_a_hundred_services_ahead_the_page_is_short_and_prints_whole(noticeboard, page):
    page.goto(scenes.start(noticeboard).check(entitlements=[scenes.CROWD])["url"])
    assert page.locator("button[value=accept]").bounding_box()["y"] < 3 * page.viewport_size["height"]
    last = page.get_by_text("Cite institute 99 in papers.")
    expect(last).to_be_hidden()
    page.emulate_media(media="print", color_scheme="dark")
    assert last.evaluate("words => words.checkVisibility()")
    expect(last).to_have_css("color", "rgb(0, 0, 0)")
    expect(page.locator("button[value=accept]")).to_be_hidden()


def test_a_link_from_a_terminal_is_usable_from_its_button_to_its_end(board, page):
    page.goto(board.check(detached=True, return_url=None)["url"])
    assert_usable(page)
    page.get_by_role("button", name="Continue").click()
    press(page, "accept")
    expect(heading(page)).to_have_text("Go back to your terminal")
    assert_usable(page)


def test_the_outline_of_a_long_page_leads_to_the_buttons(noticeboard, page):
    board = noticeboard(notice("aup", description="Keep your keys and passwords to yourself.\n" * 150))
    page.goto(board.check()["url"])
    assert_usable(page)
    page.get_by_role("navigation", name="On this page").get_by_text("Skip to your decision").click()
    expect(page.locator(".primary")).to_be_in_viewport()


def test_the_demos_longest_first_visit_fits_three_screens_in_four_sizes_of_type(demo, page):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(demo)
    page.get_by_label("Sample geophysicist").check()
    page.locator("form .primary").first.click()
    expect(page.locator("[data-notice]")).to_have_count(9)
    assert page.locator("details [data-notice], details .prose").count() == 0
    assert page.evaluate("document.documentElement.scrollHeight") <= 3 * 800
    sizes = "[...document.querySelectorAll('main :not(input)')].map(element => getComputedStyle(element).fontSize)"
    assert len(set(page.evaluate(sizes))) <= 4
