use super::*;

/// Ada accepts `aup` at the wiki. Ten days later Bob declines at storage, and then accepts `aup` and `storage`.
async fn app() -> App {
    let notices = [
        notice("aup", json!({"name": "Hub rules", "notice_refresh_period": 35 * DAY})),
        notice("storage", json!({"name": "Storage terms"})),
    ];
    let proxy = json!({"notices": ids(&["aup"]), "service": [{"id": "storage", "notices": ids(&["storage"])}]});
    let app = with_limited(Site::new(&notices, proxy), json!({"notices": ids(&["storage"])})).start().await;
    app.login(json!({})).await;
    app.clock.advance(TimeDelta::days(10));
    let bob = json!({"subject": "bob", "service": "storage", "contact": {"name": "Bob", "email": "bob@example.org"}});
    app.answer(bob.clone(), "decline").await;
    app.login(bob).await;
    app
}

fn day(app: &App, days_on: i64) -> String {
    (app.clock.now() + TimeDelta::days(days_on)).date_naive().to_string()
}

fn users(page: &Reply) -> Vec<String> {
    page.texts("tbody a[href*='/user?']")
}

#[tokio::test]
async fn each_filter_narrows_the_search_and_its_export() {
    let app = app().await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    let (ada, bob) = ("Ada Example", "Bob");
    for (query, expected) in [
        ("kind=accepted&subject=&email=&from=".into(), &[bob, ada][..]),
        ("kind=declined".into(), &[bob]),
        ("subject=ada".into(), &[ada, ada]),
        ("kind=accepted&email=+BOB@example.org".into(), &[bob]),
        (format!("kind=accepted&notice={}", encoded(&id("storage"))), &[bob]),
        ("kind=accepted&service=wiki".into(), &[ada]),
        (format!("kind=accepted&from={0}&to={0}", day(&app, -10)), &[ada]),
        (format!("kind=accepted&from={}", day(&app, -9)), &[bob]),
    ] {
        let query: String = query;
        let page = auditor.get(&format!("/console/events?{query}")).await.expect(200);
        assert_eq!(users(&page), expected, "{query}");
        let file = auditor.follow(&page, "a[href*='format=jsonl']").await.expect(200);
        let names =
            file.body.lines().rev().map(|line| serde_json::from_str::<Value>(line).unwrap()["contact"]["name"].take());
        assert_eq!(names.collect::<Vec<_>>(), expected, "{query}");
    }
}

#[tokio::test]
async fn a_question_that_is_not_understood_keeps_the_form_and_marks_its_field() {
    let app = app().await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    for (query, field) in [
        ("email=ada", "email"),
        ("service=wikki", "service"),
        ("from=2026-02-02&to=2026-02-01", "to"),
        ("from=01/02/2026", "from"),
    ] {
        let page = auditor.get(&format!("/console/events?subject=ada&{query}")).await.expect(400);
        assert_eq!(page.attributes("[aria-invalid]", "name"), [field]);
        assert_eq!(page.attributes("[name=subject]", "value"), ["ada"]);
    }
}

#[tokio::test]
async fn paging_keeps_the_search_and_reaches_every_event() {
    let app = app().await;
    let rows: String = (0..60).map(|number| format!("user{number},{},2020-01-01T00:00:00Z\n", id("aup"))).collect();
    app.site.write("old.csv", format!("subject,notice,time\n{rows}"));
    assert!(app.site.cli(&["import", "--proxy", "hub", "old.csv"]).await.ok);
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    let first = auditor.get("/console/events?kind=imported").await;
    let second = auditor.follow(&first, "[rel=next]").await;
    let seen: std::collections::BTreeSet<_> = [users(&first), users(&second)].concat().into_iter().collect();
    assert_eq!((users(&first).len(), users(&second).len(), seen.len()), (50, 10, 60));
    assert_eq!(auditor.follow(&second, "a[href*='format=csv']").await.expect(200).body.lines().count(), 61);
}

#[tokio::test]
async fn a_users_page_has_the_timeline_the_words_and_the_standing_on_any_day() {
    let app = app().await;
    app.withdraw("ada", "aup").await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    let page = auditor.follow(&auditor.get("/console/events?subject=ada").await, "tbody a[href*='/user?']").await;
    assert_eq!(page.texts(".timeline strong"), ["Withdrawn", "Accepted", "Presented"]);
    assert!(auditor.follow(&page, ".accepted a[href*=words]").await.expect(200).text().contains("Words of aup"));
    assert_eq!(page.texts("tbody .badge"), ["withdrawn"]);
    for (days_on, expected) in [(-11, &[][..]), (-10, &["in force"]), (0, &["withdrawn"])] {
        let page = auditor.browser.get(&format!("{}&day={}", page.url, day(&app, days_on))).await.expect(200);
        assert_eq!(page.texts("tbody .badge"), expected);
    }
    let reads = auditor.get("/console/reads").await.texts("tbody tr");
    assert!(reads.iter().any(|read| read.contains("Auditor standing ada")), "{reads:?}");
}

#[tokio::test]
async fn lapsing_lists_those_whose_agreement_ends_by_the_day() {
    let app = app().await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    let page = auditor.get("/console/lapsing").await.expect(200);
    assert_eq!(page.texts("tbody td:nth-child(2)"), ["Ada Example ada@example.org at hub"]);
    for (days_on, expected) in [(24, &[][..]), (25, &["Ada Example"]), (35, &["Ada Example", "Bob"])] {
        assert_eq!(
            users(&auditor.get(&format!("/console/lapsing?to={}", day(&app, days_on))).await.expect(200)),
            expected
        );
    }
}

#[tokio::test]
async fn the_chart_its_table_and_the_counts_agree_with_the_log() {
    let app = app().await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    let page = auditor.get("/console").await.expect(200);
    let rows = page.texts(".days tbody tr");
    assert_eq!(
        (rows.len(), &rows[0], &rows[10]),
        (30, &format!("{} 11", day(&app, 0)), &format!("{} 10", day(&app, -10)))
    );
    assert_eq!(page.texts(".days tbody tr:first-child td"), ["1", "1"]);
    let bars = |class| page.attributes(&format!("rect.{class}"), "height");
    assert_eq!([&bars("accepted")[19], &bars("accepted")[20], &bars("declined")[29]], ["25.00%", "0.00%", "25.00%"]);
    assert_eq!(page.attributes("rect.declined", "y")[29], "50.00%");
    assert_eq!(users(&auditor.follow(&page, ".days a").await), ["Bob"; 4]);
    assert_eq!(auditor.get("/console?period=year").await.texts(".days tbody tr").len(), 52);
    assert_eq!(auditor.get("/console?proxy=other").await.texts(".tiles strong")[..2], ["0", "0"]);

    let counts = auditor.get("/console/counts").await;
    assert_eq!(counts.texts("tbody tr:first-child > *"), ["Hub rules", "2", "3", "2", "1", "0", "0", "0", "0"]);
    assert_eq!(users(&auditor.follow(&counts, "a[href*='kind=declined']").await), ["Bob"]);
}

#[tokio::test]
async fn verification_passes_and_then_names_an_event_that_was_changed() {
    let app = app().await;
    let auditor = Visitor::staff(&app, AUDITOR_TOKEN).await;
    app.api(Method::GET, "audit/export", AUDITOR_TOKEN, Value::Null).await.expect(200);
    let page = auditor.get("/console/verification").await.expect(200);
    let verdict =
        async || auditor.browser.submit_form(&page, "main form", &[]).await.expect(200).texts(".alert").concat();
    assert!(verdict().await.starts_with("The log verifies The signed checkpoint matches all that it covers: 6 events"));
    app.site.sql().await.run("UPDATE events SET service = 'other' WHERE position = 1").await;
    let verdict = verdict().await;
    assert!(verdict.starts_with("The log does not verify") && verdict.contains("event 1"), "{verdict}");
}

#[tokio::test]
async fn a_limited_auditor_sees_nothing_of_other_notices_on_any_page() {
    let app = app().await;
    let limited = Visitor::staff(&app, LIMITED_TOKEN).await;
    assert_eq!(users(&limited.get("/console/events").await), ["Bob"; 4]);
    for path in ["", "/events", "/export", "/counts", "/lapsing?to=2100-01-01", "/user?proxy=hub&subject=bob", "/reads"]
    {
        let body = limited.get(&format!("/console{path}")).await.expect(200).body;
        assert!(!["Hub rules", "Ada", "%2Faup", "/aup"].iter().any(|secret| body.contains(secret)), "{path}: {body}");
    }
}

#[tokio::test]
async fn what_users_typed_stays_text() {
    let app = app().await;
    let hostile = "\"'><script>alert(1)</script>&x=1";
    app.login(
        json!({"subject": hostile, "service": hostile, "contact": {"name": hostile, "email": format!("{hostile}@a")}}),
    )
    .await;
    let (operator, user) = (Visitor::staff(&app, OPERATOR_TOKEN).await, Visitor::user(&app, hostile).await);
    let found = operator.get(&format!("/console/events?subject={}", encoded(hostile))).await;
    let timeline = operator.follow(&found, "tbody a[href*='/user?']").await;
    assert_eq!(timeline.texts(".timeline strong"), ["Accepted", "Presented"]);
    let explained = operator.follow(&timeline, "main a[href*=explain]").await;
    let others = [
        operator.get("/console/lapsing?to=2100-01-01").await,
        operator.get("/console/reads").await,
        user.get("/me").await,
    ];
    for page in [found, timeline, explained].into_iter().chain(others) {
        assert!(page.text().contains(hostile) && !page.body.contains("<script>alert"), "{}", page.url);
    }
}

#[tokio::test]
async fn no_query_gives_a_server_error() {
    let app = app().await;
    let visitor = Visitor::user(&app, "ada").await;
    visitor.post("/console/sign-in", &[("token", OPERATOR_TOKEN)]).await.expect(200);
    let names = "proxy subject email notice service kind snapshot from to until day cursor limit period format find \
        entitlements agreements issuer language lang after next state code error";
    let names: Vec<_> = names.split_whitespace().collect();
    let long = "é".repeat(1_100);
    let values = [
        "",
        "\0",
        "hub",
        "ada",
        "a@\0",
        "a:b",
        "-1",
        "18446744073709551615",
        "2200-12-31",
        "1970-01-01",
        "\r\n",
        &long,
    ];
    let is_ours = |path: &str| ["/me", "/console", "/sign-in"].iter().any(|area| path.starts_with(area));
    let mut random = fastrand::Rng::with_seed(7);
    for (_, path) in noticeboard::route_table().into_iter().filter(|(method, path)| method == "GET" && is_ours(path)) {
        for round in 0..24 {
            let mut value = || encoded(random.choice(values).unwrap());
            let path = path.split_once('{').map_or(path.into(), |(start, _)| format!("{start}{}", value()));
            let known = if round % 2 == 0 { "" } else { "proxy=hub&subject=ada&" };
            let pair = format!("{}={}", random.choice(&names).unwrap(), encoded(random.choice(values).unwrap()));
            let reply = visitor.get(&format!("{path}?{known}{pair}")).await;
            assert!(reply.status < 500, "{}: {}", reply.url, reply.text());
        }
    }
}
