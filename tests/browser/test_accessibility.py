"""Every page that a login can lead to, against WCAG 2.2 AA and a 320 px screen."""

import pytest
import scenes
from rig import PHONE, assert_usable, axe_violations, notice, sideways_overflow


@pytest.mark.parametrize("locale", ["en-GB", "de-DE"])
def test_every_page_is_usable(noticeboard, new_page, locale):
    page, titles = new_page(locale=locale), set()
    for _ in scenes.tour(scenes.start(noticeboard), page):
        page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
        assert_usable(page)
        titles.add(page.title())
    assert len(titles) == 17


@pytest.mark.parametrize("branding", [{}, {"accent": "#ff0"}, {"accent": "#002"}])
def test_any_accent_is_legible_and_long_names_fit(noticeboard, page, branding):
    board = noticeboard(notice("aup", policy_uri="https://terms.example.org/"), proxy={"branding": branding})
    page.goto(
        board.check(service="https://sp.example.org/" + "shibboleth" * 12, subject="0af" * 40, contact=None)["url"]
    )
    assert_usable(page)


def test_the_checks_can_fail(page):
    page.set_viewport_size(PHONE)
    page.set_content("<p style='color: #ccc; width: 400px'>Faint and wide</p>")
    assert any(violation.startswith("color-contrast") for violation in axe_violations(page))
    assert sideways_overflow(page) > 0


def test_the_page_and_its_switcher_are_usable_in_every_language(noticeboard, page):
    services = [{"id": "jobs", "name": "Jobs", "offline_access": True, "everyone": True}]
    board = noticeboard(notice("data", policy_class="privacy#eea"), proxy={"service": services})
    page.goto(url := board.check()["url"])
    tags = [link.get_attribute("lang") for link in page.locator(".languages a").all()]
    assert len(tags) == 28
    for tag in tags:
        page.goto(f"{url}?lang={tag}")
        assert_usable(page)
    page.set_viewport_size({"width": 320, "height": 640})
    page.click(".languages summary")
    box = page.locator(".languages ul").bounding_box()
    assert box["x"] >= 0 and box["x"] + box["width"] <= 320 and box["y"] + box["height"] <= 640
    assert axe_violations(page) == []
