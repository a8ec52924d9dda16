"""A user's steps in a real browser tab."""


def log_in(tab, login, user):
    tab.goto(login.url)
    tab.fill("input[name=username]", user.username)
    tab.fill("input[name=password]", user.password)
    tab.press("input[name=password]", "Enter")


def read_page(tab, noticeboard):
    tab.wait_for_url(lambda url: url.startswith(f"{noticeboard.url}/n/"))
    return tab.inner_text("body")


def decide(tab, decision):
    tab.click(f"button[name=decision][value={decision}]")


def arrive(tab, site, login):
    tab.wait_for_url(lambda url: url.startswith(site.url))
    return login.answer()


def watch_for_error_pages(context):
    """Gives a list that grows with each page, in any tab or frame, that is an error or fails to load."""
    errors = []

    def on_response(response):
        if response.request.is_navigation_request() and response.status >= 400:
            errors.append(f"{response.status} {response.url}")

    def on_failure(request):
        # A navigation is aborted when another takes its place.
        if request.is_navigation_request() and request.failure != "net::ERR_ABORTED":
            errors.append(f"{request.failure} {request.url}")

    context.on("response", on_response)
    context.on("requestfailed", on_failure)
    return errors


def open_together(context, urls):
    """As a restored window does: no tab waits for another's first response."""
    opener = context.new_page()
    tabs = []
    for _ in urls:
        with opener.expect_popup() as popup:
            opener.evaluate("(window.tabs ??= []).push(open())")
        tabs.append(popup.value)
    opener.evaluate("urls => urls.forEach((url, index) => tabs[index].location = url)", urls)
    return tabs


def go_back_to(tab, server):
    """Presses Back, again if a page on the way has sent the browser forward or rests elsewhere."""
    for _ in range(3):
        tab.go_back()
        if tab.url.startswith(server.url):
            return
    raise AssertionError(f"Back ends at {tab.url}")
