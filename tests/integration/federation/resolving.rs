//! Ids that are looked up at resolvers.

use super::*;

async fn resolving(origin: &Origin, notices: &[Value], proxy: Value) -> App {
    follower(notices, proxy).with(json!({"resolvers": [origin.at("/one/"), origin.at("/two")]})).start().await
}

fn register(origin: &Origin, resolver: &str, document: Value) {
    origin.serve(&format!("/{resolver}/{}", document["id"].as_str().unwrap()), document);
}

#[tokio::test]
async fn named_listed_and_augmented_ids_are_looked_up_at_each_resolver_in_turn() {
    let origin = Origin::start().await;
    origin.serve(&format!("/one/{}", id("named")), notice("impostor", json!({})));
    register(&origin, "two", notice("named", json!({"augments_policy_uris": [id("base")]})));
    register(&origin, "one", notice("base", json!({})));
    origin.serve(&format!("/two/{}", id("listed")), Page::Redirect("/moved".into()));
    origin.serve("/moved", notice("listed", json!({})));
    origin.serve("/wiki", json!([id("listed")]));
    let app =
        resolving(&origin, &[], json!({"notices": ids(&["named"]), "service": [publishing(&origin, "wiki")]})).await;
    app.settles_on(json!({}), &["base", "listed", "named"]).await;
    app.document("impostor").await.expect(404);
    assert!(origin.answers(&format!("/two/{}", id("base"))).is_empty());
}

#[tokio::test]
async fn an_outage_of_the_first_resolver_does_not_hand_its_notice_to_the_second() {
    let origin = Origin::start().await;
    register(&origin, "one", notice("aup", json!({"aut_name": "one", "valid_from": 1_700_000_000})));
    register(&origin, "two", notice("aup", json!({"aut_name": "two"})));
    let app = resolving(&origin, &[], json!({"notices": ids(&["aup"])})).await;
    app.settles_on(json!({}), &["aup"]).await;
    origin.serve(&format!("/one/{}", id("aup")), Page::Status(502));
    app.reload().await;
    assert_eq!(app.source_saying("502").await["state"], "failing");
    assert_eq!(app.document("aup").await.json()["aut_name"], "one");

    app.site.configure(|config| config["resolvers"] = json!([origin.at("/two/")]));
    app.reload().await;
    assert_ne!(app.document("aup").await.json()["aut_name"], "one", "a resolver that was removed has no say");
    eventually("the second's copy", async || app.document("aup").await.json()["aut_name"] == "two").await;
}

#[tokio::test]
async fn an_asserted_id_is_looked_up_so_that_its_includes_count_and_misses_are_remembered() {
    let origin = Origin::start().await;
    register(&origin, "one", notice("upstream", json!({"includes_policy_uris": [id("between")]})));
    register(&origin, "one", notice("between", json!({"includes_policy_uris": [id("aup")]})));
    let proxy = json!({"notices": ids(&["aup"]), "trusted_issuers": ["trusted"]});
    let app = resolving(&origin, &[notice("aup", json!({}))], proxy).await;
    app.pending(json!({"issuer": "stranger", "agreements": [id("untrusted")]})).await;
    let asserted = json!({"issuer": "trusted", "agreements": [id("upstream"), origin.at("/direct")]});
    app.settles_on(asserted.clone(), &[]).await;

    let app = app.restart().await;
    assert_eq!(app.pending(asserted).await, json!([]));
    register(&origin, "one", notice("later", json!({"includes_policy_uris": [id("aup")]})));
    app.settles_on(json!({"subject": "bo", "issuer": "trusted", "agreements": [id("later")]}), &[]).await;
    assert_eq!(origin.answers(&format!("/one/{}", origin.at("/direct"))), [404]);
    assert!(origin.answers("/direct").is_empty() && origin.answers(&format!("/one/{}", id("untrusted"))).is_empty());
}

#[tokio::test]
async fn a_remembered_miss_is_tried_at_once_when_a_service_needs_it() {
    let origin = Origin::start().await;
    let app = resolving(&origin, &[], json!({})).await;
    app.pending(json!({"agreements": [id("terms")]})).await;
    let mut sql = app.site.sql().await;
    eventually("the miss is stored", async || sql.rows("SELECT hash FROM sources").await.len() == 1).await;
    register(&origin, "two", notice("terms", json!({})));
    app.member(Method::PUT, "services/wiki", json!({"notices": [id("terms")]})).await.expect(201);
    app.settles_on(json!({"subject": "bo"}), &["terms"]).await;
}
