//! Notices that are published into the database, and what a manager may do.

use std::sync::Arc;

use chrono::TimeDelta;

use super::*;

const MANAGER: &str = "manager-token-for-tests-0123456789abcdef";

async fn managed(notices: &[Value], proxy: Value, more: Value) -> App {
    let manager = json!({"name": "Geo", "token": MANAGER, "role": "manager", "communities": [group("geo")],
        "services": ["lab"], "speaks_for": [id("geo/"), group("geo")]});
    let site = Site::new(notices, proxy);
    site.configure(|config| config["access"].as_array_mut().unwrap().push(merged(manager, more)));
    site.start().await
}

impl App {
    async fn publish(&self, token: &str, document: Value, text: &str) -> Reply {
        let path = format!("notices/{}", encoded(document["id"].as_str().unwrap()));
        self.api(Method::PUT, &path, token, json!({"document": document, "texts": {"": text}})).await
    }

    async fn published(&self, method: Method, name: &str) -> Reply {
        self.api(method, &format!("notices/{}", encoded(&id(name))), OPERATOR_TOKEN, Value::Null).await
    }

    async fn as_manager(&self, method: Method, path: &str, keys: Value) -> Reply {
        self.api(method, &format!("proxies/hub/{path}"), MANAGER, keys).await
    }

    async fn changes(&self, token: &str) -> Vec<Value> {
        self.api(Method::GET, "changes", token, Value::Null).await.expect(200).json()["changes"]
            .as_array()
            .unwrap()
            .clone()
    }

    async fn act(&self, token: &str, number: i64, action: &str) -> Reply {
        self.api(Method::POST, &format!("changes/{number}"), token, json!({"action": action})).await
    }
}

fn geo() -> String {
    format!("communities/{}", encoded(&group("geo")))
}

#[tokio::test]
async fn a_published_notice_reaches_every_replica_and_can_be_named_in_the_configuration() {
    let one = Site::new(&[notice("aup", json!({}))], json!({})).start().await;
    let other = App::start(Arc::clone(&one.site), "", one.clock.clone()).await;
    for status in [201, 200] {
        one.publish(OPERATOR_TOKEN, notice("terms", json!({})), "1. Keep it safe.").await.expect(status);
    }
    one.publish(OPERATOR_TOKEN, notice("aup", json!({})), "Other words").await.expect(409);
    one.published(Method::DELETE, "aup").await.expect(409);
    assert_eq!(one.changes(AUDITOR_TOKEN).await.len(), 1, "a repeat is no change");
    other.member(Method::PUT, "services/wiki", json!({"notices": ids(&["terms"])})).await.expect(201);
    one.settles_on(json!({}), &["terms"]).await;
    assert!(other.open(json!({})).await.2.text().contains("Keep it safe."));

    one.published(Method::DELETE, "terms").await.expect(409);
    one.member(Method::DELETE, "services/wiki", Value::Null).await.expect(204);
    one.site.configure(|config| config["proxy"][0]["notices"] = ids(&["terms"]));
    assert!(one.site.cli(&["check"]).await.ok);
    let one = one.restart().await;
    assert_eq!(one.pending(json!({})).await, ids(&["terms"]));
    one.published(Method::DELETE, "terms").await.expect(409);
    one.site.configure(|config| config["proxy"][0]["notices"] = ids(&["trems"]));
    assert!(!one.site.cli(&["check"]).await.ok);
}

#[tokio::test]
async fn an_export_is_a_folder_with_the_same_revisions() {
    let app = Site::new(&[], json!({})).start().await;
    let texts = json!({"": "# Rules\r\n\r\n1. Be *kind*.\r\n", "nl-NL": "1. Wees aardig.", "de": "Nett sein.\nImmer."});
    let given = json!({"document": notice("a/b", json!({"valid_from": 1_700_000_000})), "texts": texts, "formats": {"de": "plain"}});
    let path = format!("notices/{}", encoded(&id("a/b")));
    app.api(Method::PUT, &path, OPERATOR_TOKEN, given).await.expect(201);
    app.api(Method::PUT, &path, OPERATOR_TOKEN, app.published(Method::GET, "a/b").await.json()).await.expect(200);
    let folder = app.site.path("notices/exported");
    let export = ["notices", "export", folder.to_str().unwrap()];
    assert!(app.site.cli(&export).await.stdout.contains("Wrote 1 notice"));
    assert!(app.site.cli(&export).await.stderr.contains("is not empty"));
    app.reload().await;
    app.api(Method::PUT, &path, OPERATOR_TOKEN, json!({"document": notice("a/b", json!({}))})).await.expect(409);
    assert_eq!(app.revisions_of("a/b").await.len(), 1);
}

#[tokio::test]
async fn what_cannot_be_read_is_refused_with_its_place() {
    let app = Site::new(&[], json!({})).start().await;
    let document = notice("terms", json!({}));
    let wrong = [
        (json!({"document": notice("other", json!({}))}), "document.id"),
        (json!({"document": {"aut_name": "X"}}), "policy_class"),
        (json!({"document": document, "texts": {"draft": "x"}}), "no language"),
        (json!({"document": document, "texts": {"": "> ".repeat(50) + "x"}}), "nests deeper"),
        (json!({"document": document, "text": "x"}), "text"),
        (json!({"document": document, "pdfs": {"": "0".repeat(64)}}), "pdfs"),
    ];
    for (body, cause) in wrong {
        let reply = app.api(Method::PUT, &format!("notices/{}", encoded(&id("terms"))), OPERATOR_TOKEN, body).await;
        assert!(reply.status == 400 && reply.body.contains(cause), "{cause}: {}", reply.body);
    }
    app.published(Method::GET, "terms").await.expect(404);
}

#[tokio::test]
async fn a_manager_can_excuse_nobody_from_the_terms_of_others() {
    let base = notice("geo/base", json!({"includes_policy_uris": ids(&["aup"])}));
    let heir = notice("geo/heir", json!({"replaces_policy_uris": ids(&["old"])}));
    let app = managed(&[notice("aup", json!({})), base, heir], json!({"notices": ids(&["aup"])}), json!({})).await;
    let foreign = [
        notice("geology", json!({})),
        notice("geo/a", json!({"includes_policy_uris": ids(&["aup"])})),
        notice("geo/b", json!({"includes_policy_uris": ids(&["geo/base"])})),
        notice("geo/c", json!({"replaces_policy_uris": ids(&["aup"])})),
        notice("geo/d", json!({"replaces_policy_uris": ids(&["geo/heir"])})),
        notice("x", json!({"id": group("geology")})),
    ];
    for document in foreign {
        assert_eq!(app.publish(MANAGER, document.clone(), "Words").await.status, 403, "{document}");
    }
    app.publish(MANAGER, notice("geo/goal", json!({"augments_policy_uris": ids(&["aup"])})), "Words").await.expect(201);

    let set = json!({"everyone": true, "offline_access": true, "communities": [group("bio")]});
    app.member(Method::PUT, "services/lab", set).await.expect(201);
    let kept =
        app.as_manager(Method::PUT, "services/lab", json!({"notices": ids(&["geo/goal"])})).await.expect(200).json();
    assert_eq!([&kept["everyone"], &kept["offline_access"]], [true, true]);
    let reserved = [
        json!({"everyone": false}),
        json!({"offline_access": false}),
        json!({"confidential": true}),
        json!({"communities": []}),
        json!({"speaks_for": ["*"]}),
        json!({"notices_url": id("geo/list")}),
    ];
    for keys in reserved {
        assert_eq!(app.as_manager(Method::PUT, "services/lab", keys.clone()).await.status, 403, "{keys}");
    }
    app.as_manager(Method::DELETE, "services/lab", Value::Null).await.expect(403);
    app.as_manager(Method::PUT, "services/wiki", json!({})).await.expect(403);
    app.as_manager(Method::PUT, &format!("{}logy", geo()), json!({})).await.expect(403);
    app.as_manager(Method::PUT, &format!("{}:north", geo()), json!({})).await.expect(201);
}

#[tokio::test]
async fn a_manager_sees_the_counts_members_and_changes_that_are_theirs() {
    let app =
        managed(&[notice("aup", json!({}))], json!({"notices": ids(&["aup"]), "service": [{"id": "wiki"}]}), json!({}))
            .await;
    app.publish(OPERATOR_TOKEN, notice("other", json!({})), "Words").await.expect(201);
    app.publish(MANAGER, notice("geo/goal", json!({})), "Words").await.expect(201);
    app.as_manager(Method::PUT, "services/lab", json!({"notices": ids(&["geo/goal"])})).await.expect(201);
    app.login(json!({"service": "lab"})).await;
    let counts = app.api(Method::GET, "audit/counts", MANAGER, Value::Null).await.expect(200).json()["notices"].take();
    assert_eq!(
        (counts.as_array().unwrap().len(), &counts[0]["id"], &counts[0]["in_force"]),
        (1, &json!(id("geo/goal")), &json!(1))
    );
    let own = app.as_manager(Method::GET, "services", Value::Null).await.json();
    assert_eq!((own["services"].as_array().unwrap().len(), &own["services"][0]["id"]), (1, &json!("lab")));
    assert_eq!((app.changes(MANAGER).await.len(), app.changes(OPERATOR_TOKEN).await.len()), (2, 3));
    app.act(MANAGER, 1, "roll_back").await.expect(404);

    let first = app.member(Method::GET, "services?limit=1", Value::Null).await.json();
    let path = format!("services?limit=1&cursor={}", first["next"].as_str().unwrap());
    let second = app.member(Method::GET, &path, Value::Null).await.json();
    assert_eq!(
        [&first["services"][0]["id"], &second["services"][0]["id"], &second["next"]],
        [&json!("lab"), &json!("wiki"), &Value::Null]
    );
}

#[tokio::test]
async fn changes_under_review_wait_and_are_decided_once() {
    let app = managed(&[], json!({}), json!({"review": true})).await;
    let (member, now) = (json!({"entitlements": [group("geo")]}), app.clock.now().timestamp());
    app.publish(MANAGER, notice("geo/goal", json!({})), "First try").await.expect(202);
    for _ in 0..2 {
        let waiting =
            app.publish(MANAGER, notice("geo/goal", json!({"valid_from": now})), "Second try").await.expect(202);
        assert_eq!(waiting.json()["number"], 2);
    }
    app.as_manager(Method::PUT, &geo(), json!({"notices": ids(&["geo/goal"])})).await.expect(202);
    app.document("geo/goal").await.expect(404);
    app.act(MANAGER, 2, "approve").await.expect(403);
    app.act(OPERATOR_TOKEN, 3, "approve").await.expect(400);
    app.act(OPERATOR_TOKEN, 1, "approve").await.expect(409);

    app.clock.advance(TimeDelta::days(3));
    for number in [2, 3] {
        app.act(OPERATOR_TOKEN, number, "approve").await.expect(200);
        app.act(OPERATOR_TOKEN, number, "refuse").await.expect(409);
    }
    assert!(app.open(member).await.2.text().contains("Second try"));
    assert!(app.document("geo/goal").await.json()["valid_from"].as_i64().unwrap() >= now + 3 * DAY);
    let record: Vec<_> =
        app.changes(AUDITOR_TOKEN).await.iter().map(|it| json!([it["state"], it["author"], it["reviewer"]])).collect();
    assert_eq!(record[1..], [json!(["applied", "Geo", "Operator"]), json!(["withdrawn", "Geo", null])]);

    app.publish(MANAGER, notice("geo/goal", json!({})), "Third try").await.expect(202);
    app.publish(OPERATOR_TOKEN, notice("geo/goal", json!({})), "The operator’s").await.expect(200);
    app.act(OPERATOR_TOKEN, 4, "approve").await.expect(409);
}

#[tokio::test]
async fn a_removal_is_not_approved_once_its_version_is_the_one_in_force() {
    let app = managed(&[], json!({}), json!({"review": true})).await;
    let replacing = json!({"replaces_policy_uris": ids(&["geo/v1"])});
    app.publish(OPERATOR_TOKEN, notice("geo/v1", json!({})), "Old").await.expect(201);
    app.publish(OPERATOR_TOKEN, notice("geo/v2", replacing), "New").await.expect(201);
    let path = format!("notices/{}", encoded(&id("geo/v2")));
    app.api(Method::DELETE, &path, MANAGER, Value::Null).await.expect(202);
    app.member(Method::PUT, "services/lab", json!({"notices": ids(&["geo/v1"])})).await.expect(201);
    assert!(app.act(OPERATOR_TOKEN, 3, "approve").await.expect(409).body.contains("still required"));
}

#[tokio::test]
async fn corrections_and_versions_are_rolled_back_in_turn() {
    let app = Site::new(&[], json!({})).start().await;
    let now = app.clock.now().timestamp();
    app.publish(OPERATOR_TOKEN, notice("v1", json!({"valid_from": now - 20})), "Right words").await.expect(201);
    app.member(Method::PUT, "services/wiki", json!({"notices": ids(&["v1"])})).await.expect(201);
    app.login(json!({})).await;
    app.publish(OPERATOR_TOKEN, notice("v1", json!({"valid_from": now - 10})), "Wrong words").await.expect(200);
    app.act(OPERATOR_TOKEN, 1, "roll_back").await.expect(409);
    app.act(OPERATOR_TOKEN, 3, "roll_back").await.expect(200);
    assert!(app.open(json!({"subject": "bob"})).await.2.text().contains("Right words"));
    assert!(app.document("v1").await.json()["valid_from"].as_i64().unwrap() >= now, "followers refuse an earlier date");

    app.publish(OPERATOR_TOKEN, notice("v2", json!({"replaces_policy_uris": ids(&["v1"])})), "Too soon")
        .await
        .expect(201);
    assert_eq!(app.pending(json!({})).await, ids(&["v2"]));
    app.published(Method::DELETE, "v2").await.expect(409);
    app.act(OPERATOR_TOKEN, 5, "roll_back").await.expect(200);
    assert_eq!(app.check(json!({})).await["status"], "ok");
    for number in [2, 1] {
        app.act(OPERATOR_TOKEN, number, "roll_back").await.expect(200);
    }
    app.document("v1").await.expect(404);
}

#[tokio::test]
async fn a_manager_cannot_lay_open_what_is_confidential() {
    let vault = json!({"id": "vault", "notices": ids(&["vault"]), "confidential": true});
    let app = managed(&[notice("vault", json!({}))], json!({"service": [vault]}), json!({})).await;
    app.publish(MANAGER, notice("geo/a", json!({"augments_policy_uris": ids(&["vault"])})), "Words").await.expect(201);
    for name in ["vault", "geo/a"] {
        app.as_manager(Method::PUT, &geo(), json!({"notices": ids(&[name])})).await.expect(403);
    }
    app.publish(MANAGER, notice("geo/b", json!({})), "Words").await.expect(201);
    app.member(Method::PUT, "services/lab", json!({"notices": ids(&["geo/b"]), "confidential": true}))
        .await
        .expect(201);
    app.as_manager(Method::PUT, "services/lab", json!({"notices": []})).await.expect(403);
    app.publish(MANAGER, notice("geo/c", json!({"replaces_policy_uris": ids(&["geo/b"])})), "Words").await.expect(201);
    app.document("geo/c").await.expect(404);
}

#[tokio::test]
async fn a_manager_removes_only_their_own_demands_and_makes_none_of_everyone() {
    let notices =
        [notice("dpa", json!({})), notice("extra", json!({})), notice("purpose", json!({"id": group("geo")}))];
    let app = managed(&notices, json!({"model": "common", "discover_communities": ["urn:geant:"]}), json!({})).await;
    app.as_manager(Method::PUT, &geo(), json!({"services": []})).await.expect(201);
    assert_eq!(app.pending(json!({"entitlements": [group("geo")]})).await, json!([group("geo")]));

    app.member(Method::PUT, &geo(), json!({"notices": ids(&["dpa"])})).await.expect(200);
    for keys in [json!({}), json!({"notices": ids(&["dpa"]), "services": ["lab"]})] {
        app.as_manager(Method::PUT, &geo(), keys).await.expect(403);
    }
    for names in [&["dpa", "extra"][..], &["dpa"]] {
        app.as_manager(Method::PUT, &geo(), json!({"notices": ids(names)})).await.expect(200);
    }
    app.as_manager(Method::PUT, "services/lab", json!({"notices": ids(&["extra"])})).await.expect(202);
}

#[tokio::test]
async fn notices_that_wait_for_one_entry_are_merged() {
    let app = managed(&[notice("geo/a", json!({})), notice("b", json!({}))], json!({}), json!({"review": true})).await;
    let member = json!({"entitlements": [group("geo")]});
    app.as_manager(Method::PUT, &geo(), json!({"notices": ids(&["geo/a"])})).await.expect(202);
    app.member(Method::PUT, &geo(), json!({"notices": ids(&["b"])})).await.expect(201);
    app.act(OPERATOR_TOKEN, 1, "approve").await.expect(200);
    assert_eq!(app.pending(member.clone()).await, ids(&["b", "geo/a"]));
    assert_eq!(app.act(OPERATOR_TOKEN, 2, "roll_back").await.expect(200).json()["undoes"], 2);
    assert_eq!(app.pending(member).await, ids(&["geo/a"]));
}
