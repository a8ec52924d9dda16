"""A user's steps in a real browser tab."""


def log_in(tab, login, user):
    tab.goto(login.url)
    tab.fill("input[name=username]", user.username)
    tab.fill("input[name=password]", user.password)
    tab.press("input[name=password]", "Enter")


def read_page(tab, noticeboard):
    tab.wait_for_url(f"{noticeboard.url}/n/*")
    return tab.inner_text("body")


def decide(tab, decision):
    tab.click(f"button[name=decision][value={decision}]")


def arrive(tab, site, login):
    tab.wait_for_url(lambda url: url.startswith(site.url))
    return login.answer()
