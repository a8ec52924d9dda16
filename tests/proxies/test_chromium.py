"""Logins in a real browser, where cookie rules and the page's content security policy apply across four sites."""

from rig.chromium import arrive, decide, log_in, read_page
from rig.noticeboard import WISE


def test_accept_and_come_again(route, tab, site, user):
    first = route.service.login()
    log_in(tab, first, user)
    assert "WISE" in read_page(tab, route.noticeboard)
    decide(tab, "accept")
    assert arrive(tab, site, first).agreements == [WISE]

    visited, second = [], route.service.login()
    tab.on("request", lambda request: visited.append(request.url))
    tab.goto(second.url, wait_until="commit")
    assert arrive(tab, site, second).agreements == [WISE]
    assert not any(url.startswith(route.noticeboard.url) for url in visited)


def test_decline(route, tab, site, user):
    login = route.service.login()
    log_in(tab, login, user)
    read_page(tab, route.noticeboard)

    decide(tab, "decline")
    tab.click(f"a[href^='{route.proxy.url}']")

    assert arrive(tab, site, login).error == route.service.denied
