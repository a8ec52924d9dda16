"""The gate's samples under real nginx, Caddy, Traefik and Apache."""

import json

import pytest
from rig.browser import Browser
from rig.chromium import decide, read_page
from rig.noticeboard import WISE
from rig.routes import PURPOSE
from rig.web_servers import Apache, Caddy, JupyterHub, Lab, Nginx, Traefik

ECHO_BY_SOCKET = """() => new Promise(done => {
    const socket = new WebSocket(`wss://${location.host}/socket`);
    socket.onopen = () => socket.send("echo");
    socket.onmessage = event => done(event.data);
    socket.onerror = () => done("refused");
})"""
LOAD_IMAGES_AGAIN = """() => Promise.all([...document.images].map(image => new Promise(done => {
    image.onload = () => done("loaded");
    image.onerror = () => done("refused");
    image.src += "?again";
})))"""
ASK_A_TERMINAL = """async () => {
    const token = document.cookie.match(/_xsrf=([^;]+)/)[1];
    const made = await fetch("/user/ada/api/terminals", {method: "POST", headers: {"X-XSRFToken": token}});
    if (!made.ok) return made.status;
    const socket = new WebSocket(`wss://${location.host}/user/ada/terminals/websocket/${(await made.json()).name}`);
    socket.onopen = () => socket.send(JSON.stringify(["stdin", "echo $((6 * 700))\\r"]));
    return new Promise(done => {
        socket.onmessage = event => event.data.includes("4200") && done(4200);
        socket.onerror = () => done("refused");
        setTimeout(done, 20000, "silent");
    });
}"""


@pytest.fixture(scope="module")
def lab(new_folder):
    with Lab(new_folder("lab")) as running:
        yield running


@pytest.fixture(scope="module", params=[Nginx, Caddy, Traefik, Apache])
def server(request, new_folder, lab):
    with request.param(new_folder("web-server"), lab, lab) as running:
        yield running


def agreed(server, kind="member"):
    browser = server.new_browser(kind)
    assert browser.accept(browser.open(server.url)).status == 200
    return browser


def received(response, name):
    """The values of a header at the application, where an underscore may pass for a hyphen."""
    assert response.status_code == 200, response.text
    return [value for given, value in response.json()["headers"] if given.replace("_", "-") == name and value]


def hand_over(browser, tab, server):
    cookies = [cookie for cookie in browser.session.cookies if cookie.domain == server.host]
    tab.context.add_cookies([{"name": one.name, "value": one.value, "url": server.url} for one in cookies])


def test_accepting_leads_to_the_address_asked_for_and_there_is_no_second_page(server):
    browser, target = server.new_browser(), "/tree/a%20b%2Fc?path=x%26y&redirect=401&z=%C3%A9"
    page = browser.open(server.url + target)
    assert page.url.startswith(f"{server.noticeboard.url}/n/")
    assert "Zoë Łukasz (zoe@example.org)" in page.text and "seismic imaging" in page.text
    assert json.loads(browser.accept(page).text)["uri"] == target

    again = browser.fetch(f"{server.url}/other")
    assert received(again, "noticeboard-agreements") == [f"{PURPOSE} {WISE}"]
    assert received(again, "remote-user") == [browser.user]
    assert server.noticeboard.token not in again.text + str(again.headers)
    assert browser.fetch(f"{server.url}/upload", b"x" * 3_000_000).json()["bytes"] == 3_000_000
    assert [event["service"] for event in server.noticeboard.events(browser.user, "accepted")] == ["lab"]


def test_after_declining_nothing_reaches_the_application(server):
    browser = server.new_browser()
    assert "You have declined" in browser.submit(browser.open(server.url), "decline").text
    assert browser.fetch(server.url).headers["Location"].startswith(f"{server.noticeboard.url}/n/")
    assert browser.fetch(server.url, {"a": "b"}).status_code == 403
    assert browser.fetch(server.url, headers={"Accept": "application/json"}).status_code == 403


def test_nobody_passes_while_noticeboard_is_down(server):
    browser = agreed(server)
    with server.noticeboard.down():
        assert browser.fetch(server.url).status_code in (500, 502)
    assert browser.fetch(server.url).status_code == 200


def test_a_browsers_own_headers_count_for_nothing(server):
    other = agreed(server).user
    forged = {"Remote-User": other, "Remote-Name": "Forged", "Remote-Groups": "forged", "Remote-Email": "a@forged.org"}
    forged |= {"Noticeboard-Agreements": "urn:forged"}
    forged |= {name.replace("-", "_"): value for name, value in forged.items()}
    forged |= {"Noticeboard-Token": "forged", "X-Forwarded-Uri": "/forged", "X-Forwarded-Host": "forged.example.org"}

    stranger = Browser().fetch(server.url, headers=forged | {"Noticeboard-Token": server.noticeboard.token})
    assert stranger.is_redirect and not stranger.headers["Location"].startswith(server.noticeboard.url)

    browser = server.new_browser("nameless")
    page = browser.open(browser.fetch(f"{server.url}/own", headers=forged).headers["Location"])
    assert f"Signed in as {browser.user}" in page.text
    assert json.loads(browser.accept(page).text)["uri"] == "/own"
    passed = browser.fetch(server.url, headers=forged)
    assert [received(passed, name) for name in ("remote-user", "noticeboard-agreements")] == [[browser.user], [WISE]]
    for name in ("remote-name", "remote-email", "remote-groups", "noticeboard-token"):
        assert received(passed, name) == []


def test_a_browser_cannot_have_its_groups_dropped(server):
    browser = agreed(server)
    server.noticeboard.withdraw(browser.user, PURPOSE)
    response = browser.fetch(server.url, headers={"Connection": "keep-alive, remote-groups"})
    assert response.headers["Location"].startswith(f"{server.noticeboard.url}/n/")


def test_fifty_images_start_one_flow_and_a_socket_passes_only_with_agreement(server, tab):
    browser, before = server.new_browser(), server.flows_started()
    hand_over(browser, tab, server)
    tab.goto(f"{server.url}/gallery#/room/7")
    read_page(tab, server.noticeboard)
    decide(tab, "accept")
    tab.wait_for_url(f"{server.url}/gallery#/room/7")
    assert tab.evaluate("[...document.images].filter(image => image.naturalWidth).length") == 50
    assert tab.evaluate(ECHO_BY_SOCKET) == "echo"

    server.noticeboard.withdraw(browser.user, WISE)
    assert tab.evaluate(LOAD_IMAGES_AGAIN) == ["refused"] * 50
    assert tab.evaluate(ECHO_BY_SOCKET) == "refused"
    assert server.flows_started() == before + 1


def test_jupyterhub_runs_a_terminal_behind_nginx(new_folder, lab, tab):
    with JupyterHub(new_folder("jupyterhub")) as hub, Nginx(new_folder("web-server"), lab, hub) as server:
        browser = server.new_browser("nameless")
        hand_over(browser, tab, server)
        tab.goto(f"{server.url}/hub/login")
        read_page(tab, server.noticeboard)
        decide(tab, "accept")
        tab.fill("input[name=username]", "ada")
        tab.press("input[name=password]", "Enter")
        tab.wait_for_url(f"{server.url}/user/ada/**", timeout=120_000)
        # The server's front page is public; this one signs in to it through the hub.
        tab.goto(f"{server.url}/user/ada/files/none")
        tab.goto(f"{server.url}/user/ada/")
        assert tab.evaluate(ASK_A_TERMINAL) == 4200
        assert server.flows_started() == 1

        server.noticeboard.withdraw(browser.user, WISE)
        assert tab.evaluate(ASK_A_TERMINAL) == 403
