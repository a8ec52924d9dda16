//! Roles, limited tokens, and the record of reads.

use super::*;

const OTHER_PROXY: &str = "token-of-the-other-proxy-0123456789abcdef";
const BY_PROXY: &str = "token-limited-to-a-proxy-0123456789abcdef";
const BY_NOTICE: &str = "token-limited-to-a-notice-0123456789abcdef";

/// At `hub`, ada accepts `aup` (events 0, 1), then `terms` (2, 3), and bob both at once (4, 5).
/// At `other`, cy withdraws `aup` (6).
async fn two_proxies() -> App {
    let yearly = || json!({"notice_refresh_period": 365 * DAY});
    let hub = json!({"notices": ids(&["aup"]), "service": [{"id": "store", "notices": ids(&["terms"])}]});
    let site = Site::new(&[notice("aup", yearly()), notice("terms", yearly())], hub);
    site.configure(|config| {
        let other = json!({"id": "other", "name": "Other", "token": OTHER_PROXY, "return_urls": [RETURN]});
        config["proxy"].as_array_mut().unwrap().push(other);
        config["access"].as_array_mut().unwrap().extend([
            json!({"name": "By proxy", "token": BY_PROXY, "role": "operator", "proxies": ["other"]}),
            json!({"name": "By notice", "token": BY_NOTICE, "role": "operator", "notices": ids(&["terms"])}),
        ]);
    });
    let app = site.start().await;
    for (subject, service) in [("ada", "wiki"), ("ada", "store"), ("bob", "store")] {
        app.login(json!({"subject": subject, "service": service})).await;
    }
    app.api(Method::POST, "withdraw", OTHER_PROXY, json!({"subject": "cy", "notice": id("aup")})).await.expect(204);
    app
}

async fn snapshot_route(app: &App, position: usize) -> String {
    format!("snapshots/{}", events(app, "").await[position]["snapshot"].as_str().unwrap())
}

async fn erase(app: &App, token: &str, proxy: &str) -> Reply {
    app.api(Method::POST, "audit/erase", token, json!({"proxy": proxy, "subject": "ada"})).await
}

#[tokio::test]
async fn every_route_needs_an_access_token_and_erasing_an_operator() {
    let app = Site::simple(json!({})).start().await;
    let routes = noticeboard::route_table();
    let routes: Vec<_> = routes.iter().filter(|(_, path)| path.starts_with("/api/v1/audit/")).collect();
    assert!(routes.len() > 10);
    for (method, path) in routes {
        for token in ["", PROXY_TOKEN] {
            app.api(method.parse().unwrap(), &path["/api/v1/".len()..], token, Value::Null).await.expect(401);
        }
    }
    erase(&app, AUDITOR_TOKEN, "hub").await.expect(403);
    ask(&app, OPERATOR_TOKEN, "events").await.expect(200);
}

#[tokio::test]
async fn a_token_limited_to_a_proxy_sees_nothing_of_another() {
    let app = two_proxies().await;
    let get = async |route: &str| ask(&app, BY_PROXY, route).await;
    assert_eq!(each(&get("events").await.json()["events"], "subject"), json!(["cy"]));
    assert_eq!(get("events?subject=ada").await.json()["events"], json!([]));
    assert_eq!(get("export").await.json()["subject"], "cy", "one line, and no snapshots");
    assert_eq!(get("export?format=csv").await.body.lines().count(), 2);
    assert_eq!(each(&get("counts").await.json()["notices"], "accepted"), json!([0]));
    assert_eq!(each(&get("days?days=2").await.json()["days"], "accepted"), json!([0, 0]));
    assert_eq!(get("lapsing?before=2100-01-01").await.json()["lapsing"], json!([]));
    get("receipts/6").await.expect(200);
    get("receipts/1").await.expect(404);
    get(&snapshot_route(&app, 1).await).await.expect(404);
    for route in ["events?", "export?", "counts?", "days?", "standing?subject=ada&", "lapsing?before=2100-01-01&"] {
        get(&format!("{route}proxy=hub")).await.expect(403);
    }
    erase(&app, BY_PROXY, "hub").await.expect(403);
    assert_eq!(erase(&app, BY_PROXY, "other").await.json(), json!({"erased": 0}));
}

#[tokio::test]
async fn a_token_limited_to_a_notice_sees_nothing_of_another() {
    let app = two_proxies().await;
    let get = async |route: &str| ask(&app, BY_NOTICE, route).await;
    assert_eq!(each(&get("events").await.json()["events"], "position"), json!([2, 3, 4, 5]));
    assert_eq!(each(&get("events?subject=ada").await.json()["events"], "position"), json!([2, 3]));
    let standing = "standing?proxy=hub&subject=bob";
    for route in
        ["events", "export", "export?format=csv", "counts", "lapsing?before=2100-01-01", standing, "receipts/3"]
    {
        let body = get(route).await.expect(200).body;
        assert!(body.contains(&id("terms")) && !body.contains(&id("aup")), "{route}: {body}");
    }
    get(&snapshot_route(&app, 3).await).await.expect(200);
    get(&snapshot_route(&app, 1).await).await.expect(404);
    get("receipts/1").await.expect(404);
    get("receipts/5").await.expect(403);
    get(&format!("events?notice={}", id("aup"))).await.expect(403);
    erase(&app, BY_NOTICE, "hub").await.expect(403);
}

#[tokio::test]
async fn reads_of_personal_data_are_recorded() {
    let app = two_proxies().await;
    for route in
        ["events?subject=ada&kind=accepted", "standing?proxy=hub&subject=bob", "receipts/1", "counts", "status"]
    {
        audit(&app, route).await;
    }
    ask(&app, BY_NOTICE, "lapsing?before=2100-01-01").await.expect(200);
    succeeds(&app.site, &["audit", "export", "--email", "ada@example.org"]).await;
    let reads = audit(&app, "reads").await.json()["reads"].take();
    assert_eq!(each(&reads, "action"), json!(["events", "standing", "receipt", "lapsing", "export"]));
    assert_eq!(each(&reads, "reader"), json!(["Auditor", "Auditor", "Auditor", "By notice", "command line"]));
    assert_eq!(each(&reads, "subject"), json!(["ada", "bob", "ada", null, null]));
    assert_eq!(reads[0]["parameters"], json!({"kind": "accepted", "count": 2}));
    assert_eq!(each(&ask(&app, BY_NOTICE, "reads").await.json()["reads"], "action"), json!(["lapsing"]));
}

#[tokio::test]
async fn a_read_that_cannot_be_recorded_does_not_happen() {
    let app = Site::simple(json!({})).start().await;
    app.login(json!({})).await;
    app.site.sql().await.run("DROP TABLE audit_reads").await;
    for route in ["events", "export", "standing?proxy=hub&subject=ada", "receipts/1", "lapsing?before=2100-01-01"] {
        ask(&app, AUDITOR_TOKEN, route).await.expect(503);
    }
}
