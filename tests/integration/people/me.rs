use std::sync::Arc;

use noticeboard::Clock;

use super::*;

const UPSTREAM: &str = "https://upstream.example.org";

/// The proxy needs `aup`, which includes `base` and lasts 100 days. Storage needs `storage`, which lasts 200.
fn site() -> Site {
    let notices = [
        notice(
            "aup",
            json!({"name": "Hub rules", "includes_policy_uris": ids(&["base"]), "notice_refresh_period": 100 * DAY}),
        ),
        notice("base", json!({"name": "Base rules"})),
        notice("storage", json!({"name": "Storage terms", "notice_refresh_period": 200 * DAY})),
    ];
    let services = json!([
        {"id": "storage", "name": "Storage", "notices": ids(&["storage"])},
        {"id": "vault", "name": "Vault", "notices": ids(&["storage"]), "sensitive": true},
    ]);
    Site::new(&notices, json!({"notices": ids(&["aup"]), "service": services, "trusted_issuers": [UPSTREAM]}))
}

fn row(name: &str) -> String {
    format!("li[data-notice='{}']", id(name))
}

/// That many days after the first event of a kind.
async fn moment(app: &App, kind: &str, days_on: i64) -> String {
    let time = chrono::DateTime::parse_from_rfc3339(events(app, kind).await[0]["time"].as_str().unwrap()).unwrap();
    (time + TimeDelta::days(days_on)).format("%-d %B %Y at %H:%M UTC").to_string()
}

#[tokio::test]
async fn it_says_what_when_how_and_until_when() {
    let app = site().start().await;
    app.site.write("old.csv", format!("subject,notice,time\nada,{},2020-02-03T10:00:00Z\n", id("old")));
    assert!(app.site.cli(&["import", "--proxy", "hub", "old.csv"]).await.ok);
    let agreements = json!([{"uri": id("dated"), "time": "2021-03-04T10:00:00Z"}, id("undated")]);
    app.login(json!({"issuer": UPSTREAM, "agreements": agreements})).await;
    let page = Visitor::user(&app, "ada").await.get("/me").await;
    let (today, end) = (moment(&app, "accepted", 0).await, moment(&app, "accepted", 100).await);
    for (name, expected) in [
        ("aup", format!("Hub rules Until {end} Confirmed here on {today}.")),
        ("base", format!("Base rules No end date Included in “Hub rules”. Confirmed here on {today}.")),
        ("old", "Confirmed on 3 February 2020 at 10:00 UTC, and imported".into()),
        ("dated", format!("Confirmed elsewhere on 4 March 2021 at 10:00 UTC, according to {UPSTREAM}.")),
        ("undated", format!("Confirmed elsewhere, as {UPSTREAM} told us on {}.", moment(&app, "asserted", 0).await)),
    ] {
        let text = page.texts(&format!("#in-force {}", row(name))).concat();
        assert!(text.contains(&expected), "{text}");
    }
    assert_eq!(page.texts(".who"), ["Signed in as Ada Example"]);

    app.clock.advance(TimeDelta::days(101));
    let page = Visitor::user(&app, "ada").await.get("/me").await;
    assert_eq!(page.texts("#ended .badge"), [format!("Ran out on {end}")]);
}

#[tokio::test]
async fn the_words_are_those_that_were_shown_and_altered_ones_are_refused() {
    let app = site().start().await;
    app.login(json!({})).await;
    app.site.put(&notice("aup", json!({"description": "Newer words"})));
    app.reload().await;
    let ada = Visitor::user(&app, "ada").await;
    let overview = ada.get("/me").await;
    let selector = format!("{} a[href*=words]", row("aup"));
    let words = ada.follow(&overview, &selector).await.expect(200).text();
    assert!(words.contains("Words of aup") && !words.contains("Newer words"), "{words}");

    let mut sql = app.site.sql().await;
    sql.run("UPDATE snapshots SET body = '<p>Forged</p>'").await;
    assert!(!ada.follow(&overview, &selector).await.expect(500).body.contains("Forged"));
}

#[tokio::test]
async fn a_receipt_verifies_and_the_download_has_all_of_this_user_and_nothing_of_another() {
    let app = site().start().await;
    app.answer(json!({}), "decline").await;
    app.login(json!({})).await;
    app.login(json!({"subject": "bob", "service": "storage", "contact": {"email": "bob@example.org"}})).await;
    let ada = Visitor::user(&app, "ada").await;
    app.site
        .write("receipt.json", ada.follow(&ada.get("/me").await, ".accepted a[href*=receipts]").await.expect(200).body);
    let run = app.site.cli(&["audit", "verify", "--receipt", "receipt.json"]).await;
    assert!(run.ok, "{run:?}");

    let file = ada.get("/me/data").await.expect(200);
    assert!(file.header("content-disposition").starts_with("attachment"));
    let data = file.json();
    let kinds: Vec<_> =
        data["events"].as_array().unwrap().iter().map(|event| event["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["presented", "declined", "presented", "accepted"]);
    assert_eq!(data["agreements"], ids(&["aup", "base"]));
    assert!(
        data["snapshots"][data["events"][3]["snapshot"].as_str().unwrap()].as_str().unwrap().contains("Words of aup")
    );
    assert!(!file.body.contains("bob@") && !file.body.contains("Words of storage"));
}

#[tokio::test]
async fn renewing_ahead_of_time_moves_valid_until_under_a_path_prefix() {
    let app = App::start(Arc::new(site()), "/board", Clock::default()).await;
    app.login(json!({"service": "storage"})).await;
    app.clock.advance(TimeDelta::days(90));
    let ada = Visitor::user(&app, "ada").await;
    let page = ada.browser.submit_form(&ada.get("/me").await, &format!("{} form", row("aup")), &[]).await.expect(200);
    assert!(page.text().contains("Words of aup") && !page.text().contains("Words of storage"));
    assert!(page.attributes("[name=email]", "name").is_empty(), "the address is known");
    let back = ada.browser.submit(&page, &[("decision", "accept")]).await.expect(200);
    assert_eq!(back.texts("[role=status]"), ["Your agreement has been renewed."]);

    let valid_until = app.check(json!({"passive": true})).await["valid_until"].as_str().unwrap().to_owned();
    assert!(valid_until.starts_with(&(app.clock.now() + TimeDelta::days(100)).date_naive().to_string()));
    let all = ada.browser.submit_form(&back, "form.renewal", &[]).await.expect(200).text();
    assert!(all.contains("Words of aup") && all.contains("Words of storage"));
}

#[tokio::test]
async fn renewal_is_offered_only_where_it_helps() {
    let app = site().start().await;
    app.login(json!({})).await;
    let before = (app.clock.now() + TimeDelta::days(10)).to_rfc3339();
    app.site.configure(|config| config["reaccept"] = json!([{"notice": id("aup"), "before": before}]));
    app.reload().await;
    let ada = Visitor::user(&app, "ada").await;
    let page = ada.get("/me").await;
    assert!(page.text().contains("cannot be renewed earlier") && page.texts("form[action$=renew]").is_empty());
    for name in ["aup", "base", "storage"] {
        let fields = [("form_token", &*ada.form_token("/me").await), ("notice", &id(name))];
        assert_eq!(ada.post("/me/renew", &fields).await.url.path(), "/me");
    }
}

#[tokio::test]
async fn a_withdrawal_is_explained_first_and_recorded_once() {
    let app = site().start().await;
    app.login(json!({"service": "storage", "scope": "offline_access"})).await;
    let ada = Visitor::user(&app, "ada").await;
    let overview = ada.get("/me").await;
    let warning = async |name| ada.follow(&overview, &format!("{} a[href*=withdraw]", row(name))).await.expect(200);
    let storage = warning("storage").await.text();
    assert!(storage.contains("It is needed for: Storage.") && !storage.contains("any service"), "{storage}");
    assert!(warning(OFFLINE).await.text().contains("no longer allowed to act for you while you are away"));
    let page = warning("aup").await;
    assert!(page.text().contains("cannot use any service") && page.text().contains("also ends: Base rules."));
    assert!(events(&app, "withdrawn").await.is_empty());

    let after = ada.browser.submit(&page, &[]).await.expect(200);
    assert_eq!(after.texts("[role=status]"), ["Your agreement has been withdrawn."]);
    assert_eq!(after.texts("#ended h3"), ["Hub rules", "Base rules"]);
    ada.browser.submit(&page, &[]).await.expect(200);
    assert_eq!(events(&app, "withdrawn").await.len(), 1);
    assert_eq!(app.pending(json!({})).await, ids(&["aup"]));
}

#[tokio::test]
async fn the_language_is_chosen_as_on_the_notice_page_and_shared_with_it() {
    let app = site().start().await;
    let language = |page: Reply| page.expect(200).attributes("html", "lang").concat();
    let browser = Browser::speaking("de");
    assert_eq!(language(browser.get(&link(&app, json!({"subject": "ada"})).await).await), "de");
    let with_locale = json!({"subject": "ada", "ui_locales": "tlh fr"});
    assert_eq!(language(browser.get(&link(&app, with_locale.clone()).await).await), "fr");
    assert_eq!(browser.get(&format!("{}/me?lang=nl", app.url)).await.texts("h1"), ["Uw akkoorden"]);
    assert_eq!(language(browser.get(&link(&app, with_locale).await).await), "nl");
    assert_eq!(language(app.open(json!({})).await.2), "nl");
}

#[tokio::test]
async fn a_bad_request_for_a_link_names_its_field() {
    let app = site().start().await;
    for (request, field) in [
        (json!({}), "subject"),
        (json!({"subject": "a\0"}), "subject"),
        (json!({"subject": "a".repeat(513)}), "subject"),
        (json!({"subject": "ada", "ui_locales": 7}), "ui_locales"),
    ] {
        let problem = app.api(Method::POST, "me/link", PROXY_TOKEN, request).await.expect(400).json();
        assert!(problem["detail"].as_str().unwrap().starts_with(field), "{problem}");
    }
}
