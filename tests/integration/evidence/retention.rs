//! The retention period.

use super::*;

/// `aup` lapses after 30 days, `terms` never.
fn site() -> Site {
    let notices = [notice("aup", json!({"notice_refresh_period": 30 * DAY})), notice("terms", json!({}))];
    Site::new(
        &notices,
        json!({"service": [
            {"id": "wiki", "notices": ids(&["aup"])}, {"id": "store", "notices": ids(&["terms"])},
        ]}),
    )
}

/// Turns retention on, and waits until the last user in the log's order is gone.
async fn retain_for(app: &App, days: u32) -> Vec<String> {
    app.site.configure(|config| config["retention_days"] = json!(days));
    app.reload().await;
    let mut sql = app.site.sql().await;
    eventually("zed is erased", async || sql.rows("SELECT id FROM events WHERE subject = 'zed'").await.is_empty())
        .await;
    sql.rows("SELECT subject, kind FROM events WHERE subject IS NOT NULL ORDER BY position").await
}

#[tokio::test]
async fn only_evidence_that_has_been_out_of_force_for_the_period_is_erased() {
    let app = site().start().await;
    let at = |subject, service| json!({"subject": subject, "service": service});
    for (subject, service) in [("zed", "wiki"), ("ada", "wiki"), ("ada", "store"), ("bob", "store"), ("bob", "wiki")] {
        app.login(at(subject, service)).await;
    }
    app.withdraw("bob", "aup").await;
    events(&app, "subject=ada").await;
    app.clock.advance(TimeDelta::days(40));
    app.login(at("lately", "wiki")).await;
    app.clock.advance(TimeDelta::days(110));
    app.answer(at("fresh", "wiki"), "decline").await;

    let kept =
        ["ada|accepted", "bob|accepted", "bob|withdrawn", "lately|accepted", "fresh|presented", "fresh|declined"];
    assert_eq!(retain_for(&app, 100).await, kept);
    assert_eq!(app.check(at("ada", "store")).await["agreements"], ids(&["terms"]));
    assert_eq!(app.pending(json!({"subject": "bob", "agreements": ids(&["aup"])})).await, ids(&["aup"]));
    assert_eq!(audit(&app, "reads").await.json()["reads"][0]["subject"], Value::Null);
    verifies(&app.site).await;
}

#[tokio::test]
async fn retention_never_lets_an_echo_revive_an_agreement() {
    let app = site().start().await;
    app.login(user("zed")).await;
    app.login(json!({})).await;
    app.clock.advance(TimeDelta::days(150));
    let echo = json!({"agreements": ids(&["aup"])});
    assert_eq!(app.pending(echo.clone()).await, ids(&["aup"]));
    assert_eq!(retain_for(&app, 100).await, ["ada|accepted", "ada|asserted"]);
    assert_eq!(app.pending(echo).await, ids(&["aup"]));
}

#[tokio::test]
async fn a_period_that_is_no_number_of_days_is_refused() {
    for days in [json!(0), json!("2 years"), json!(31_536_000)] {
        fails(&site().with(json!({"retention_days": days})), &["check"], "retention_days").await;
    }
}

#[tokio::test]
async fn a_language_is_forgotten_once_nothing_else_is_kept_of_its_user() {
    let app = site().start().await;
    app.login(json!({})).await;
    let mut sql = app.site.sql().await;
    sql.run("INSERT INTO people (proxy, subject, language) VALUES ('hub', 'ada', 'nl'), ('hub', 'passer-by', 'nl') ON CONFLICT (subject, proxy) DO UPDATE SET language = 'nl'").await;
    app.site.configure(|config| config["retention_days"] = json!(30));
    app.reload().await;
    eventually("only one is left", async || {
        sql.rows("SELECT subject FROM people WHERE language IS NOT NULL").await == ["ada"]
    })
    .await;
}

async fn dry_run(app: &App) -> String {
    app.site.configure(|config| config["retention_days"] = json!(100));
    let said = succeeds(&app.site, &["erase", "--retention", "--dry-run"]).await;
    app.site.configure(|config| drop(config.as_object_mut().unwrap().remove("retention_days")));
    said
}

/// Started 300 days ago, with a user whose only agreement then began to lapse.
async fn long_running(site: Site) -> App {
    let clock = noticeboard::Clock::default();
    clock.advance(TimeDelta::days(-300));
    let app = App::start(std::sync::Arc::new(site), "", clock).await;
    app.login(user("zed")).await;
    app
}

#[tokio::test]
async fn a_change_of_rules_does_not_reach_into_the_past() {
    let changes: [fn(&mut Value); 3] = [
        |config| {
            config["reaccept"] =
                json!([{"notice": id("terms"), "before": noticeboard::Clock::default().now().timestamp() - 250 * DAY}])
        },
        |config| config["proxy"][0]["trusted_issuers"] = json!(["typo"]),
        |config| config["equivalent"] = json!([]),
    ];
    for (change, notice) in changes.into_iter().zip(["terms", "terms", "aup"]) {
        let site = site().with(json!({"equivalent": [{"notices": [id("aup"), "urn:lasting"]}]}));
        site.configure(|config| config["proxy"][0]["trusted_issuers"] = json!(["up"]));
        let app = long_running(site).await;
        app.withdraw("zed", "aup").await;
        app.pending(json!({"issuer": "up", "agreements": {"uri": id(notice), "time": in_days(&app, -1)}})).await;
        app.clock.advance(TimeDelta::days(300));
        let standing = async |at: &str| {
            audit(&app, &format!("standing?proxy=hub&subject=ada{at}")).await.json()["agreements"].take()
        };
        let before = standing("").await;
        app.site.configure(change);
        app.reload().await;
        assert_eq!([standing(&format!("&at={}", in_days(&app, -1))).await, standing("").await], [before, json!([])]);
        assert_eq!(
            dry_run(&app).await,
            "hub: \"zed\"  the whole user, with 3 events\nWould erase the personal data of 3 events of 1 user.\n"
        );
        assert_eq!(retain_for(&app, 100).await, ["ada|asserted"]);
        app.clock.advance(TimeDelta::days(101));
        let mut sql = app.site.sql().await;
        eventually("her turn comes", async || sql.rows("SELECT id FROM events WHERE subject = 'ada'").await.is_empty())
            .await;
    }
}

#[tokio::test]
async fn evidence_that_was_in_force_only_in_the_middle_of_the_period_stays() {
    let app = long_running(site()).await;
    for period in [json!(null), json!(30 * DAY)] {
        app.clock.advance(TimeDelta::days(if period.is_null() { 250 } else { 10 }));
        app.site.put(&notice("aup", json!({"notice_refresh_period": period})));
        app.reload().await;
    }
    assert!(dry_run(&app).await.starts_with("hub: \"zed\"  only 1 event\n"));
}

#[tokio::test]
async fn a_refreshing_issuers_word_is_on_record_whenever_it_was_released() {
    let site = site();
    site.configure(|config| {
        config["proxy"][0] =
            merged(config["proxy"][0].take(), json!({"trusted_issuers": ["up"], "refreshing_issuers": ["up"]}))
    });
    let app = long_running(site).await;
    for _ in 0..15 {
        app.clock.advance(TimeDelta::days(20));
        for _ in 0..2 {
            assert_eq!(app.check(json!({"issuer": "up", "agreements": id("aup")})).await["agreements"], ids(&["aup"]));
        }
        assert_eq!(audit(&app, "standing?proxy=hub&subject=ada").await.json()["agreements"], ids(&["aup"]));
    }
    assert_eq!(retain_for(&app, 100).await, ["ada|asserted"; 15]);
}

#[tokio::test]
async fn an_old_subject_stays_as_long_as_its_user_does() {
    let app = long_running(site()).await;
    app.login(json!({"subject": "old", "service": "store"})).await;
    link(&app, "new", "old").await;
    link(&app, "zed", "older-zed").await;
    app.clock.advance(TimeDelta::days(300));
    app.site.configure(|config| config["retention_days"] = json!(100));
    assert_eq!(
        succeeds(&app.site, &["erase", "--retention"]).await,
        "Erased the personal data of 5 events of 2 users.\n"
    );
    assert_eq!(app.pending(json!({"subject": "new", "service": "store"})).await, json!([]));
    verifies(&app.site).await;
}

#[tokio::test]
async fn a_change_in_who_is_one_user_does_not_reach_into_the_past() {
    let changes = [
        (json!({"subject_case": "ignore"}), json!({"subject_case": "exact"})),
        (json!({"subject_case": "exact"}), json!({"subject_case": "ignore"})),
        (json!({"id": "next", "formerly": ["hub"]}), json!({"formerly": ["hbu"]})),
    ];
    for (long_ago, today) in changes {
        let app = long_running(site()).await;
        let change =
            |keys: Value| app.site.configure(|config| config["proxy"][0] = merged(config["proxy"][0].take(), keys));
        app.login(json!({"subject": "Ada", "service": "store"})).await;
        change(long_ago.clone());
        app.reload().await;
        match long_ago["subject_case"] == "exact" {
            true => app.withdraw("ada", "terms").await,
            false => link(&app, "new", if long_ago["id"].is_null() { "ada" } else { "Ada" }).await,
        }
        app.clock.advance(TimeDelta::days(300));
        change(today);
        app.site.configure(|config| config["retention_days"] = json!(100));
        succeeds(&app.site, &["erase", "--retention"]).await;
        change(long_ago.clone());
        app.reload().await;
        let subject = if long_ago["subject_case"] == "exact" { "Ada" } else { "new" };
        assert_eq!(app.pending(json!({"subject": subject, "service": "store"})).await, json!([]), "{long_ago}");
    }
}
