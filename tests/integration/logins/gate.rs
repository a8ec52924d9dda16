//! The question that a web server asks. Real web servers ask it in `tests/proxies`.

use reqwest::header::{HeaderMap, HeaderName, HeaderValue};

use super::*;

const LAB: &str = "https://lab.example.org";

fn site(more: Value) -> Site {
    let names = ["aup", "lab", "wiki", "geo"];
    let headers =
        json!({"name_header": "Remote-Name", "email_header": "Remote-Email", "entitlements_header": "Remote-Groups"});
    let proxy = json!({
        "notices": ids(&["aup"]),
        "service": [{"id": "lab", "notices": ids(&["lab"])}, {"id": "wiki", "notices": ids(&["wiki"])}],
        "community": [{"id": group("geo"), "notices": ids(&["geo"])}],
        "gate": [merged(json!({"service": "lab", "url": LAB}), headers), {"service": "wiki", "url": format!("{LAB}/wiki")}],
    });
    Site::new(&names.map(|name| notice(name, json!({}))), merged(proxy, more))
}

/// Ada's navigation to the lab, unless `changes` says otherwise. A list repeats a header.
async fn ask(app: &App, changes: Value) -> Reply {
    ask_with(app, changes, HeaderMap::new()).await
}

async fn ask_with(app: &App, changes: Value, mut headers: HeaderMap) -> Reply {
    let usual = json!({"noticeboard-token": PROXY_TOKEN, "remote-user": "ada", "x-forwarded-method": "GET",
        "x-forwarded-proto": "https", "x-forwarded-host": "lab.example.org", "x-forwarded-uri": "/",
        "sec-fetch-mode": "navigate", "accept": "text/html"});
    for (name, given) in merged(usual, changes).as_object().unwrap() {
        for value in given.as_array().cloned().unwrap_or_else(|| vec![given.clone()]) {
            let value = HeaderValue::from_bytes(value.as_str().unwrap().as_bytes()).unwrap();
            headers.append(HeaderName::try_from(name).unwrap(), value);
        }
    }
    Reply::to(client().get(format!("{}/api/v1/gate", app.url)).headers(headers)).await
}

async fn answer(stopped: Reply, decision: &str) -> Reply {
    let browser = Browser::new();
    browser.submit(&browser.get(stopped.expect(303).header("location")).await, &[("decision", decision)]).await
}

async fn flows(app: &App) -> usize {
    app.site.sql().await.rows("SELECT ticket FROM flows").await.len()
}

fn agreements(names: &[&str]) -> String {
    names.iter().map(|name| id(name)).collect::<Vec<_>>().join(" ")
}

#[tokio::test]
async fn accepting_returns_to_the_address_as_it_was_spelled() {
    let app = site(json!({})).start().await;
    let same = ["/a/./b/../c?q='x'&y={1}|^%zz+%2F", "//elsewhere.example.org/", "/?", "/?ticket=1&state=2"];
    for (uri, expected) in same.map(|uri| (uri, uri)).into_iter().chain([("/é a", "/%C3%A9%20a")]) {
        let stopped = ask(&app, json!({"remote-user": uri, "x-forwarded-uri": uri})).await;
        assert_eq!(answer(stopped, "accept").await.header("location"), format!("{LAB}{expected}"));
    }
}

#[tokio::test]
async fn an_application_learns_only_of_what_it_needs_and_each_path_has_its_own_service() {
    let app = site(json!({})).start().await;
    let at = |uri: &str| ask(&app, json!({"x-forwarded-uri": uri}));
    answer(at("/wiki/Home").await, "accept").await;
    for uri in ["/wiki", "/wiki?x", "/wiki/", "/w%69ki/a%2Fb", "/wiki//a/../b;c"] {
        assert_eq!(at(uri).await.expect(200).header("noticeboard-agreements"), agreements(&["aup", "wiki"]), "{uri}");
    }
    at("/wikipedia").await.expect(303);
    answer(at("/?/wiki/").await, "accept").await;
    assert_eq!(at("/").await.header("noticeboard-agreements"), agreements(&["aup", "lab"]));
    for uri in [
        "/wiki/../x",
        "/x/../wiki/",
        "/wiki/%2e%2e/x",
        "/x/..%2Fwiki/",
        "//wiki/",
        "/wiki;a/",
        "/WIKI/x",
        "/wiki/..;/x",
        "/x/..\\wiki",
    ] {
        assert!(at(uri).await.expect(403).body.contains("no [[proxy.gate]]"), "{uri}");
    }
}

#[tokio::test]
async fn only_a_navigation_that_a_person_sees_starts_a_flow() {
    let app = site(json!({})).start().await;
    let others = [
        json!({"x-forwarded-method": "POST"}),
        json!({"x-forwarded-method": "HEAD"}),
        json!({"x-forwarded-method": null}),
        json!({"sec-fetch-mode": "cors"}),
        json!({"sec-fetch-dest": "iframe"}),
        json!({"sec-purpose": "prefetch"}),
        json!({"sec-fetch-mode": null, "accept": "image/*,*/*"}),
        json!({"sec-fetch-mode": null, "x-requested-with": "XMLHttpRequest"}),
        json!({"sec-fetch-mode": null, "sec-websocket-key": "a", "x-forwarded-proto": "wss"}),
    ];
    for changes in &others {
        assert!(ask(&app, changes.clone()).await.expect(403).body.contains(LAB), "{changes}");
    }
    assert_eq!(flows(&app).await, 0);
    answer(ask(&app, json!({"sec-fetch-mode": null})).await, "accept").await;
    for changes in others {
        ask(&app, changes).await.expect(200);
    }
    assert_eq!(flows(&app).await, 1);
}

#[tokio::test]
async fn a_doubtful_token_user_or_address_is_refused_even_for_someone_who_has_agreed() {
    let app = site(json!({})).start().await;
    answer(ask(&app, json!({})).await, "accept").await;
    ask(&app, json!({"x-forwarded-host": "LAB.example.org:443"})).await.expect(200);
    for (header, values, named) in [
        ("noticeboard-token", json!([null, "", OPERATOR_TOKEN, [PROXY_TOKEN, "x"]]), "Noticeboard-Token"),
        (
            "remote-user",
            json!([null, "", "(null)", "{http.auth.user.id}", ["ada", "bob"], "a".repeat(513)]),
            "remote-user",
        ),
        ("x-forwarded-proto", json!([null, "http", "ftp"]), "gate"),
        (
            "x-forwarded-host",
            json!([null, "lab.example.org:8443", "x@lab.example.org", "lab.example.org, inner"]),
            "gate",
        ),
        ("x-forwarded-uri", json!([null, "x", "https://lab.example.org/", ["/", "/wiki"]]), "gate"),
    ] {
        for value in values.as_array().unwrap() {
            assert!(ask(&app, json!({header: value})).await.expect(403).body.contains(named), "{header}: {value}");
        }
    }
    assert_eq!(flows(&app).await, 1);
}

#[tokio::test]
async fn names_addresses_and_groups_are_read_as_each_web_server_sends_them() {
    let app = site(json!({})).start().await;
    let (other, geo) = (group("other"), group("geo:sub#idp"));
    let lists = [
        json!(format!("{other};{geo}")),
        json!(format!("{other}, {geo}")),
        json!(format!("{other} {geo}")),
        json!([other, geo]),
    ];
    for (groups, name) in lists.into_iter().zip(["Zoë, PhD".as_bytes(), b"Zo\xeb, PhD"].into_iter().cycle()) {
        let name = HeaderMap::from_iter([("remote-name".try_into().unwrap(), HeaderValue::from_bytes(name).unwrap())]);
        let stopped =
            ask_with(&app, json!({"remote-groups": groups, "remote-email": "z@example.org;b@example.org"}), name).await;
        let page = Browser::new().get(stopped.header("location")).await.text();
        assert!(page.contains("Words of geo") && page.contains("Zoë, PhD (z@example.org)"), "{page}");
    }
    let spaced =
        ask(&app, json!({"remote-groups": format!("{} {}", group("geo physics:role=a"), group("other"))})).await;
    assert!(!Browser::new().get(spaced.header("location")).await.text().contains("Words of geo"));
    let unnamed =
        ask(&app, json!({"x-forwarded-uri": "/wiki", "remote-name": "Mallory", "remote-groups": group("geo")})).await;
    let page = Browser::new().get(unnamed.header("location")).await.text();
    assert!(!page.contains("Mallory") && !page.contains("Words of geo"));
}

#[tokio::test]
async fn a_refusal_does_not_lead_round_in_a_circle_and_a_proxy_gets_no_result() {
    let app = site(json!({})).start().await;
    let stopped = ask(&app, json!({})).await;
    let ticket = json!({"ticket": stopped.header("location").rsplit('/').next()});
    let refused = answer(stopped, "decline").await.expect(200);
    assert!(refused.text().contains("You have declined") && !refused.body.contains(LAB));
    app.result(&ticket).await.expect(404);
    ask(&app, json!({})).await.expect(303);
}

#[tokio::test]
async fn a_coming_change_is_offered_once_and_grace_spares_what_is_running() {
    let site = site(json!({"warn_days": 30, "grace_days": 5}));
    let from = chrono::DateTime::<chrono::Utc>::from(std::time::SystemTime::now()).timestamp() + 10 * DAY;
    let app = site.start().await;
    answer(ask(&app, json!({})).await, "accept").await;
    app.site.put(&notice("lab2", json!({"replaces_policy_uris": ids(&["lab"]), "valid_from": from})));
    app.reload().await;
    let running = || ask(&app, json!({"x-forwarded-method": "POST"}));
    running().await.expect(200);
    assert_eq!(answer(ask(&app, json!({})).await, "later").await.header("location"), format!("{LAB}/"));
    ask(&app, json!({})).await.expect(200);

    app.clock.advance(TimeDelta::days(11));
    ask(&app, json!({})).await.expect(303);
    assert_eq!(running().await.expect(200).header("noticeboard-agreements"), id("aup"));
    app.clock.advance(TimeDelta::days(5));
    running().await.expect(403);
}

#[tokio::test]
async fn nobody_passes_when_we_cannot_decide_and_a_person_reads_why() {
    let unreachable = json!({"id": "lab", "notices_url": format!("http://127.0.0.1:{}/", free_port())});
    let app = site(json!({"service": [unreachable]})).with(json!({"allow_private_fetch": true})).start().await;
    let seen = ask(&app, json!({"accept-language": "de"})).await.expect(503);
    assert!(seen.header("content-type").starts_with("text/plain") && seen.body.contains("Minuten"), "{}", seen.body);
    ask(&app, json!({"x-forwarded-method": "PUT"})).await.expect(503);
}
