//! Filters and paging.

use super::*;

#[tokio::test]
async fn an_auditor_finds_who_accepted_which_words_when() {
    let app = Site::simple(json!({})).start().await;
    let before = app.clock.now();
    app.login(json!({})).await;
    let found = events(&app, "subject=ada").await;
    assert_eq!(each(&found, "kind"), json!(["presented", "accepted"]));
    let event = &found[1];
    assert_eq!(event["contact"], json!({"name": "Ada Example", "email": "ada@example.org"}));
    assert_eq!([&event["proxy"], &event["service"], &event["language"]], ["hub", "wiki", "en"]);
    assert_eq!(each(&event["notices"], "id"), ids(&["aup"]));
    assert!(
        (before..=app.clock.now())
            .contains(&event["time"].as_str().unwrap().parse::<chrono::DateTime<chrono::Utc>>().unwrap())
    );

    let shown = audit(&app, &format!("snapshots/{}", event["snapshot"].as_str().unwrap())).await;
    let hash = aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, shown.body.as_bytes());
    assert_eq!(hex::encode(hash), event["snapshot"]);
    assert!(shown.body.contains("Words of aup") && !shown.body.contains("ada@"));
    assert!(shown.header("content-security-policy").starts_with("sandbox;"));
}

#[tokio::test]
async fn each_filter_selects_its_events_alone_and_with_others() {
    let services = json!([{"id": "store", "notices": ids(&["Terms"])}]);
    let notices = [notice("aup", json!({})), notice("Terms", json!({}))];
    let app = Site::new(&notices, json!({"notices": ids(&["aup"]), "service": services})).start().await;
    app.login(user("ada")).await;
    app.answer(merged(user("bob"), json!({"service": "store"})), "decline").await;
    import_rows(&app.site, [("cy", "terms", MARCH)]).await;
    app.withdraw("ada", "aup").await;
    let snapshot = events(&app, "").await[2]["snapshot"].take();
    for (query, positions) in [
        ("proxy=hub".to_owned(), json!([0, 1, 2, 3, 4, 5])),
        ("subject=ada".into(), json!([0, 1, 5])),
        ("subject=ADA".into(), json!([])),
        ("email=BOB@example.org".into(), json!([2, 3])),
        (format!("notice={}", id("tERMS")), json!([2, 3, 4])),
        ("service=store".into(), json!([2, 3])),
        ("service=wiki&kind=accepted".into(), json!([1])),
        (format!("snapshot={}", snapshot.as_str().unwrap()), json!([2, 3])),
        ("kind=declined&proxy=hub".into(), json!([3])),
        (format!("subject=bob&email=bob@example.org&notice={}&kind=declined", id("aup")), json!([3])),
        (format!("notice={}&kind=imported&until=2025-01-01", id("terms")), json!([4])),
        ("from=2025-01-01".into(), json!([0, 1, 2, 3, 5])),
        ("from=2024-03-01T10:00:00+01:00&until=2024-03-02".into(), json!([4])),
        (format!("until={MARCH}"), json!([])),
        ("order=newest&limit=2&cursor=4".into(), json!([3, 2])),
    ] {
        assert_eq!(each(&events(&app, &query).await, "position"), positions, "{query}");
    }
}

#[tokio::test]
async fn what_is_not_understood_is_an_error_and_never_an_empty_list() {
    let app = Site::simple(json!({})).start().await;
    for (route, cause) in [
        ("events?subjekt=ada", "the nearest known one is `subject`"),
        ("events?subject=", "subject: empty"),
        ("events?subject=a%00", "subject: holds a NUL"),
        ("events?subject=a&subject=b", "subject: given twice"),
        ("events?kind=agreed", "kind: \"agreed\" is not known"),
        ("events?proxy=hup", "proxy: neither"),
        ("events?notice=urn:typo", "notice: neither"),
        ("events?service=typo", "service: neither"),
        ("events?email=ada", "email: "),
        ("events?from=yesterday", "from: "),
        ("events?from=2025-01-01&until=2024-01-01", "until: earlier"),
        ("events?limit=0", "limit: "),
        ("events?limit=1001", "limit of 1000"),
        ("events?cursor=-1", "cursor: "),
        ("export?format=xml", "format: "),
        ("standing?proxy=hub", "subject: missing"),
        ("lapsing?before=2030-01-01&cursor=x", "cursor: "),
        ("counts?proxy=hup", "proxy: neither"),
        ("checkpoint?size=1", "takes none"),
        ("receipts/x", "position: "),
    ] {
        let problem = ask(&app, AUDITOR_TOKEN, route).await.expect(400).json();
        assert!(problem["detail"].as_str().unwrap().contains(cause), "{route}: {problem}");
    }
    for route in ["snapshots/%00", "receipts/0", "receipts/18446744073709551615"] {
        ask(&app, AUDITOR_TOKEN, route).await.expect(404);
    }
    assert_eq!(events(&app, "cursor=9223372036854775807").await, json!([]));
}

#[tokio::test]
async fn paging_neither_skips_nor_repeats_while_two_replicas_write() {
    let one = Site::simple(json!({})).start().await;
    let other = App::start(one.site.clone(), "", one.clock.clone()).await;
    let writes = (0..60).map(async |number| [&one, &other][number % 2].withdraw(&format!("user{number}"), "aup").await);
    let reading = async {
        let mut seen = Vec::<Value>::new();
        eventually("all are seen", async || {
            let cursor = seen.last().map(|last| format!("&cursor={}", last["position"])).unwrap_or_default();
            seen.extend(events(&one, &format!("kind=withdrawn&limit=7{cursor}")).await.as_array().unwrap().clone());
            seen.len() >= 60
        })
        .await;
        json!(seen)
    };
    let (_, seen) = tokio::join!(futures_util::future::join_all(writes), reading);
    assert_eq!(each(&seen, "position"), json!(Vec::from_iter(0..60)));

    let first = audit(&other, "events?limit=30").await.json();
    let second = audit(&other, &format!("events?limit=30&cursor={}", first["next"].as_str().unwrap())).await.json();
    assert_eq!((&second["events"][0]["position"], &second["next"]), (&json!(30), &Value::Null));
}

#[tokio::test]
async fn a_withdrawal_is_one_more_event_and_asks_again() {
    let app = Site::simple(json!({})).start().await;
    let (flow, browser, page) = app.open(json!({})).await;
    browser.submit(&page, &[("decision", "accept")]).await;
    let before = events(&app, "").await;
    app.withdraw("ada", "AUP").await;
    app.result(&flow).await.expect(404);
    assert_eq!(app.pending(json!({"agreements": ids(&["aup"])})).await, ids(&["aup"]), "an echo revives nothing");
    assert_eq!(app.login(json!({})).await["agreements"], ids(&["aup"]));

    assert_eq!(events(&app, "limit=2").await, before, "stored events never change");
    assert_eq!(each(&events(&app, "kind=withdrawn").await[0]["notices"], "id"), ids(&["aup"]));
    let withdraw = async |token, body| app.api(Method::POST, "withdraw", token, body).await;
    withdraw(AUDITOR_TOKEN, json!({"subject": "ada", "notice": id("aup")})).await.expect(401);
    withdraw(PROXY_TOKEN, json!({"subject": "ada", "notice": "aup"})).await.expect(400);
}
