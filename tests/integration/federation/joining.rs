//! Services and communities that join by API.

use std::sync::Arc;

use super::*;

#[tokio::test]
async fn a_member_of_twenty_services_sees_one_page_and_a_sensitive_newcomer_asks_only_its_visitors() {
    let origin = Origin::start().await;
    let names: Vec<_> = (1..=20).map(|number| format!("lab{number:02}")).collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    names.iter().chain(&["vault"]).for_each(|name| origin.serve(&format!("/{name}"), notice(name, json!({}))));
    let services: Vec<_> = names.iter().map(|name| publishing(&origin, name)).collect();
    let community = json!({"id": group("geo"), "services": names});
    let app = follower(&[], json!({"service": services, "community": [community]})).start().await;
    eventually("all are fetched", async || app.sources().await.iter().all(|source| source["state"] == "ok")).await;
    let member =
        |subject: &str, service: &str| json!({"subject": subject, "service": service, "entitlements": [group("geo")]});
    let passes_everywhere = async |subject| {
        for name in &names {
            assert_eq!(app.check(member(subject, name)).await["status"], "ok", "{subject} at {name}");
        }
    };

    let (_, browser, page) = app.open(member("ada", "lab07")).await;
    assert!(names.iter().all(|name| page.text().contains(&format!("Words of {name}"))));
    browser.submit(&page, &[("decision", "accept")]).await.expect(303);
    passes_everywhere("ada").await;

    let vault = merged(publishing(&origin, "vault"), json!({"sensitive": true, "communities": [group("geo")]}));
    app.member(Method::PUT, "services/vault", vault).await.expect(201);
    app.settles_on(member("ada", "vault"), &["vault"]).await;
    assert_eq!(app.check(member("ada", "vault")).await["ahead"], json!([]));
    passes_everywhere("ada").await;
    assert_eq!(app.login(member("bo", "lab01")).await["agreements"], ids(&names));
    passes_everywhere("bo").await;
}

#[tokio::test]
async fn members_join_change_and_leave_on_every_replica_and_outlive_a_restart() {
    let one = Site::new(&["a", "b", "c"].map(|name| notice(name, json!({}))), json!({})).start().await;
    let other = App::start(Arc::clone(&one.site), "", one.clock.clone()).await;
    let entity = "https://new.example.org/sp?a=%41+b";
    let [service, community] =
        [("services", entity), ("communities", &group("geo"))].map(|(kind, id)| format!("{kind}/{}", encoded(id)));
    let visit = json!({"service": entity, "entitlements": [group("geo")]});

    let keys = json!({"name": {"en": "New", "nl": "Nieuw"}, "notices": [id("a")], "everyone": true});
    let joined = one.member(Method::PUT, &service, keys.clone()).await.expect(201).json();
    assert_eq!(merged(joined.clone(), merged(keys, json!({"id": entity}))), joined);
    assert_eq!(one.pending(visit.clone()).await, ids(&["a"]));
    other.settles_on(visit.clone(), &["a"]).await;
    assert_eq!(other.member(Method::GET, &service, Value::Null).await.expect(200).json(), joined);

    other.member(Method::PUT, &service, merged(joined, json!({"notices": [id("b")]}))).await.expect(200);
    other.member(Method::PUT, &community, json!({"notices": [id("c")]})).await.expect(201);
    one.settles_on(visit.clone(), &["b", "c"]).await;
    let one = one.restart().await;
    assert_eq!(one.pending(visit.clone()).await, ids(&["b", "c"]));

    one.member(Method::DELETE, &community.replace("geant", "GEANT"), Value::Null).await.expect(204);
    other.settles_on(visit, &["b"]).await;
    for method in [Method::GET, Method::DELETE] {
        other.member(method, &community, Value::Null).await.expect(404);
    }
}

#[tokio::test]
async fn an_entry_in_the_file_cannot_be_replaced_and_replaces_one_that_joined() {
    let app = Site::new(&[notice("a", json!({}))], json!({})).start().await;
    app.member(Method::PUT, "services/wiki", json!({"notices": [id("a")]})).await.expect(201);
    app.site.configure(|config| config["proxy"][0]["service"] = json!([{"id": "wiki", "name": "Filed"}]));
    app.reload().await;
    assert_eq!(app.pending(json!({})).await, json!([]));
    assert_eq!(app.member(Method::GET, "services/wiki", Value::Null).await.json()["name"], "Filed");
    app.member(Method::PUT, "services/wiki", json!({})).await.expect(409);
    app.member(Method::DELETE, "services/wiki", Value::Null).await.expect(409);
}

#[tokio::test]
async fn a_bad_entry_is_refused_with_its_key_and_remedy() {
    let app = Site::simple(json!({})).start().await;
    for (path, keys, words) in [
        ("new", json!({"notics": []}), "notics: unknown key; the nearest known one is `notices`"),
        ("new", json!({"id": "other"}), "id: differs"),
        ("new", json!({"notices_url": "ftp://example.org"}), "notices_url: "),
        ("new", json!({"notices": [id("typo")]}), "notices: no document has the id"),
        ("new", json!({"name": "a\u{0}b"}), "name: "),
        ("new", json!([]), "body: not a JSON object"),
        ("a%00b", json!({}), "id: "),
        (&"x".repeat(2049), json!({}), "limit of 2048 bytes"),
    ] {
        let problem = app.member(Method::PUT, &format!("services/{path}"), keys).await.expect(400).json();
        assert!(problem["detail"].as_str().unwrap().contains(words), "{problem}");
    }
    let legacy =
        client().put(format!("{}/api/v1/proxies/hub/services/new", app.url)).body(&b"{\"name\": \"\xe9\"}"[..]);
    assert!(Reply::to(legacy.bearer_auth(OPERATOR_TOKEN)).await.expect(400).body.contains("not UTF-8"));
    app.member(Method::GET, "services/new", Value::Null).await.expect(404);
    app.api(Method::PUT, "proxies/none/services/new", OPERATOR_TOKEN, json!({})).await.expect(404);
}

#[tokio::test]
async fn a_token_reaches_only_its_own_proxies_and_notices() {
    let origin = Origin::start().await;
    ["wiki", "theirs"].iter().for_each(|name| origin.serve(&format!("/{name}"), notice(name, json!({}))));
    let site = follower(&[], json!({"service": [publishing(&origin, "wiki")]}));
    let [of_hub, of_notice] = ["hub", "notice"].map(|name| format!("{name}-{OPERATOR_TOKEN}"));
    site.configure(|config| {
        let other = json!({"id": "other", "token": "x".repeat(32), "service": [publishing(&origin, "theirs")]});
        config["proxy"].as_array_mut().unwrap().push(other);
        config["access"].as_array_mut().unwrap().extend([
            json!({"name": "Hub", "role": "operator", "token": of_hub, "proxies": ["hub"]}),
            json!({"name": "Notice", "role": "operator", "token": of_notice, "notices": [id("theirs")]}),
        ]);
    });
    let app = site.start().await;
    eventually("both are fetched", async || app.sources().await.iter().all(|source| source["state"] == "ok")).await;
    for (token, method, path, keys, status) in [
        (&*of_hub, Method::PUT, "hub/services/new", json!({}), 201),
        (&of_hub, Method::PUT, "hub/services/new", json!({"speaks_for": ["*"]}), 403),
        (&of_hub, Method::PUT, "other/services/new", json!({}), 403),
        (&of_hub, Method::GET, "other/services/theirs", Value::Null, 403),
        (&of_hub, Method::DELETE, "other/communities/new", Value::Null, 403),
        (&of_notice, Method::GET, "other/services/theirs", Value::Null, 200),
        (&of_notice, Method::GET, "hub/services/wiki", Value::Null, 404),
        (&of_notice, Method::PUT, "hub/services/new", json!({}), 403),
        (&of_notice, Method::DELETE, "hub/services/new", Value::Null, 403),
        (AUDITOR_TOKEN, Method::PUT, "hub/services/new", json!({}), 403),
        (PROXY_TOKEN, Method::PUT, "hub/services/new", json!({}), 401),
    ] {
        app.api(method, &format!("proxies/{path}"), token, keys).await.expect(status);
    }
    for (token, path) in [(&of_hub, "/wiki"), (&of_notice, "/theirs")] {
        let sources = app.api(Method::GET, "sources", token, Value::Null).await.json()["sources"].take();
        assert!(sources[0]["source"] == origin.at(path) && sources[1].is_null(), "{sources}");
    }
    let paths = app.get("/api/v1/openapi.json").await.json()["paths"].take();
    assert!(paths["/api/v1/proxies/{proxy}/communities/{id}"]["put"]["requestBody"].is_object());
}
