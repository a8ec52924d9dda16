//! The top of the page: where to, as whom, why, and what is settled.

use super::*;

const UPSTREAM: &str = "https://upstream.example.org/idp";

async fn why(app: &App, fields: Value) -> String {
    page_of(app, fields).await.texts(".occasion .lead").concat()
}

#[tokio::test]
async fn the_top_names_the_service_and_the_user() {
    let app = Site::simple(json!({"service": [service("wiki", &[], json!({}))]})).start().await;
    let metadata = json!({"name": "From metadata"});
    for (fields, heading, who) in [
        (json!({"service_info": metadata}), "Service wiki", "Ada Example (ada@example.org)"),
        (json!({"service": "new", "service_info": metadata, "contact": {"name": "Ada"}}), "From metadata", "Ada"),
        (json!({"service": "new", "contact": null}), "new", "ada"),
    ] {
        let page = page_of(&app, fields).await;
        assert_eq!(page.texts("h1"), [format!("Before you continue to {heading}")]);
        assert_eq!(page.texts(".who"), [format!("Signed in as {who}")]);
    }
}

#[tokio::test]
async fn the_page_says_why_it_appears() {
    let documents = [
        notice("aup", json!({"notice_refresh_period": 30 * DAY})),
        notice("disk", json!({})),
        of_class("goal", "purpose"),
    ];
    let proxy = json!({
        "notices": ids(&["aup"]),
        "service": [service("store", &["disk"], json!({}))],
        "community": [{"id": group("g"), "notices": ids(&["goal"])}],
    });
    let app = Site::new(&documents, proxy).start().await;
    assert!(why(&app, json!({})).await.contains("first visit"));
    app.login(json!({})).await;
    assert!(why(&app, json!({"service": "store"})).await.starts_with("This service has a notice"));
    assert!(why(&app, json!({"entitlements": group("g")})).await.starts_with("A community"));
    assert!(why(&app, json!({"scope": "offline_access"})).await.contains("while you are away"));

    let accepted_on = app.clock.now().format("%-d %B %Y").to_string();
    app.clock.advance(TimeDelta::days(31));
    assert_in_order(&why(&app, json!({})).await, &["time to renew", &accepted_on]);
    app.login(json!({})).await;
    app.clock.advance(TimeDelta::days(1));
    let reaccept = json!([{"notice": id("aup"), "before": app.clock.now().to_rfc3339()}]);
    app.site.configure(|config| config["reaccept"] = reaccept);
    app.reload().await;
    assert!(why(&app, json!({})).await.starts_with("Example Hub is asking everyone"));
    app.login(json!({})).await;
    app.withdraw("ada", "aup").await;
    assert!(why(&app, json!({})).await.starts_with("You withdrew"));
}

#[tokio::test]
async fn a_returning_user_sees_one_new_condition_and_a_line_about_the_rest() {
    let documents = [
        notice("aup", json!({"name": "House rules", "policy_class": "acceptable-use"})),
        notice("theirs", json!({})),
        notice("disk", json!({"augments_policy_uris": [id("aup")]})),
    ];
    let services = [service("store", &["disk", "theirs"], json!({}))];
    let proxy = json!({"notices": ids(&["aup"]), "service": services, "trusted_issuers": [UPSTREAM]});
    let app = Site::new(&documents, proxy).start().await;
    app.login(json!({})).await;
    let page = page_of(&app, json!({"service": "store", "issuer": UPSTREAM, "agreements": id("theirs")})).await;
    let settled = [
        "Already confirmed, so not shown again: House rules.",
        "Already confirmed elsewhere, so not shown again: Conditions of Authority of theirs.",
    ];
    assert_eq!(page.texts(".settled"), settled);
    assert_eq!(page.texts(".description"), ["Words of disk"]);
    assert_eq!(page.texts(".notice h2")[0], "Additional condition");
    assert_eq!(page.texts("p.source"), ["Set by Authority of disk · For Service store · Adds to: House rules"]);
    assert!(page.texts(".preamble, .notice ol").is_empty());
}
