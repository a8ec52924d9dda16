use std::sync::Arc;

use noticeboard::Clock;

use super::*;

async fn try_token(app: &App, token: &str, headers: &[(&str, &str)]) -> Reply {
    let request = client().post(format!("{}/console/sign-in", app.url)).form(&[("token", token)]);
    Reply::to(headers.iter().fold(request, |request, (name, value)| request.header(*name, *value))).await
}

#[tokio::test]
async fn a_link_works_once_and_for_five_minutes() {
    let app = Site::simple(json!({})).start().await;
    let (used, late) = (link(&app, json!({"subject": "ada"})).await, link(&app, json!({"subject": "ada"})).await);
    let (one, other) = (Browser::new(), Browser::new());
    let (first, second) = tokio::join!(one.get(&used), other.get(&used));
    let mut statuses = [first.status, second.status];
    statuses.sort_unstable();
    assert_eq!(statuses, [200, 404]);

    app.clock.advance(TimeDelta::minutes(5));
    assert!(Browser::new().get(&late).await.expect(404).text().contains("expired or has been used"));
}

#[tokio::test]
async fn a_secret_opens_only_what_it_was_made_for() {
    let app = Site::simple(json!({})).start().await;
    let unused = link(&app, json!({"subject": "ada"})).await.rsplit('/').next().unwrap().to_owned();
    let of_user = Visitor::user(&app, "ada").await.browser.cookies.lock().unwrap()["noticeboard-me"].clone();
    let thief = Visitor::stranger(&app);
    thief
        .browser
        .cookies
        .lock()
        .unwrap()
        .extend([("noticeboard-me".into(), unused), ("noticeboard-console".into(), of_user.clone())]);
    assert!(!thief.is_signed_in("/me").await && !thief.is_signed_in("/console").await);
    thief.get(&format!("/me/link/{of_user}")).await.expect(404);
    try_token(&app, PROXY_TOKEN, &[]).await.expect(403);
}

#[tokio::test]
async fn the_database_holds_no_secret_and_forgets_expired_sessions() {
    let app = Site::simple(json!({})).start().await;
    let (user, staff) = (Visitor::user(&app, "ada").await, Visitor::staff(&app, AUDITOR_TOKEN).await);
    let unused = link(&app, json!({"subject": "ada"})).await;
    let rows = async || app.site.sql().await.rows("SELECT * FROM sessions").await;
    let stored = rows().await;
    assert_eq!(stored.len(), 3);
    let cookies =
        [&user, &staff].map(|visitor| visitor.browser.cookies.lock().unwrap().values().next().unwrap().clone());
    for secret in [&cookies[0], &cookies[1], unused.rsplit('/').next().unwrap(), AUDITOR_TOKEN, PROXY_TOKEN] {
        assert!(!stored.concat().contains(secret));
    }
    app.clock.advance(TimeDelta::hours(9));
    eventually("expired sessions are purged", async || rows().await.is_empty()).await;
}

#[tokio::test]
async fn sessions_expire_as_configured() {
    let app = Site::simple(json!({})).with(json!({"sign_in": {"console_session_seconds": 7_200}})).start().await;
    let (user, staff) = (Visitor::user(&app, "ada").await, Visitor::staff(&app, AUDITOR_TOKEN).await);
    for (minutes, expected) in [(58, [true, true]), (2, [false, true]), (60, [false, false])] {
        app.clock.advance(TimeDelta::minutes(minutes));
        assert_eq!([user.is_signed_in("/me").await, staff.is_signed_in("/console").await], expected);
    }
}

#[tokio::test]
async fn a_session_works_on_every_replica_and_signing_out_ends_it_on_all() {
    let first = Site::simple(json!({})).start().await;
    let second = App::start(first.site.clone(), "", first.clock.clone()).await;
    for (area, here) in
        [("/me", Visitor::user(&first, "ada").await), ("/console", Visitor::staff(&first, AUDITOR_TOKEN).await)]
    {
        let there = Visitor::stranger(&second);
        there.browser.cookies.lock().unwrap().clone_from(&here.browser.cookies.lock().unwrap());
        assert!(there.is_signed_in(area).await);
        let page = here.browser.submit_form(&here.get(area).await, "form[action$=sign-out]", &[]).await.expect(200);
        assert!(page.text().contains("You are signed out"));
        assert!(!there.is_signed_in(area).await, "a copy of the cookie still works");
    }
}

#[tokio::test]
async fn a_session_follows_its_token_and_ends_with_it() {
    let app = Site::simple(json!({})).start().await;
    let (user, unused) = (Visitor::user(&app, "ada").await, link(&app, json!({"subject": "ada"})).await);
    let (auditor, operator) = (Visitor::staff(&app, AUDITOR_TOKEN).await, Visitor::staff(&app, OPERATOR_TOKEN).await);
    operator.get("/console/sources").await.expect(200);
    app.site.configure(|config| {
        config["access"] = json!([{"name": "Auditor", "token": OPERATOR_TOKEN, "role": "auditor"}]);
        config["proxy"][0]["token"] = json!(OTHER_PROXY_TOKEN);
    });
    app.reload().await;
    assert!(!auditor.is_signed_in("/console").await && !user.is_signed_in("/me").await);
    Browser::new().get(&unused).await.expect(404);
    operator.get("/console/sources").await.expect(403);
}

#[tokio::test]
async fn erasure_ends_a_users_sessions_and_links() {
    let app = Site::simple(json!({})).start().await;
    let (ada, bob) = (Visitor::user(&app, "ada").await, Visitor::user(&app, "bob").await);
    link(&app, json!({"subject": "ada"})).await;
    app.api(Method::POST, "audit/erase", OPERATOR_TOKEN, json!({"proxy": "hub", "subject": "ada"})).await.expect(200);
    assert_eq!(app.site.sql().await.rows("SELECT subject FROM sessions").await, ["bob"]);
    assert!(!ada.is_signed_in("/me").await && bob.is_signed_in("/me").await);
}

#[tokio::test]
async fn no_form_works_without_its_own_sessions_token() {
    let app = Site::simple(json!({})).start().await;
    app.login(json!({})).await;
    let (ada, staff) = (Visitor::user(&app, "ada").await, Visitor::staff(&app, OPERATOR_TOKEN).await);
    let foreign = Visitor::user(&app, "ada").await.form_token("/me").await;
    let posts =
        noticeboard::route_table().into_iter().filter(|(method, path)| method == "POST" && *path != "/console/sign-in");
    let forms: Vec<_> =
        posts.map(|(_, path)| path).filter(|path| path.starts_with("/me") || path.starts_with("/console")).collect();
    assert!(forms.contains(&"/me/withdraw"));
    for path in forms {
        let visitor = if path.starts_with("/me") { &ada } else { &staff };
        for token in ["", &foreign] {
            visitor.post(path, &[("notice", &id("aup")), ("form_token", token)]).await.expect(403);
        }
    }
    assert_eq!(app.pending(json!({})).await, json!([]));
    assert!(ada.is_signed_in("/me").await && staff.is_signed_in("/console").await);
}

#[tokio::test]
async fn another_site_cannot_sign_a_browser_in() {
    let app = Site::simple(json!({})).start().await;
    for header in [
        ("sec-fetch-site", "cross-site"),
        ("sec-fetch-site", "same-site"),
        ("origin", "https://a.example"),
        ("origin", "null"),
    ] {
        assert_eq!(try_token(&app, AUDITOR_TOKEN, &[header]).await.expect(403).header("set-cookie"), "");
    }
    try_token(&app, &format!(" {AUDITOR_TOKEN}\n"), &[("origin", &app.url)]).await.expect(303);
}

#[tokio::test]
async fn failed_sign_ins_stop_one_network_for_a_while_and_no_other() {
    let app = Site::simple(json!({})).start().await;
    for attempt in 0..10 {
        let forwarded = format!("198.51.100.{attempt}, 203.0.113.5");
        try_token(&app, "wrong", &[("x-forwarded-for", &forwarded)]).await.expect(403);
    }
    let guesser = [("x-forwarded-for", "203.0.113.5")];
    let refused = try_token(&app, AUDITOR_TOKEN, &guesser).await.expect(429);
    assert!((1..=301).contains(&refused.header("retry-after").parse().unwrap()));
    try_token(&app, AUDITOR_TOKEN, &[("x-forwarded-for", "203.0.113.6")]).await.expect(303);
    app.clock.advance(TimeDelta::minutes(5));
    try_token(&app, AUDITOR_TOKEN, &guesser).await.expect(303);
}

#[tokio::test]
async fn behind_a_reverse_proxy_that_names_no_client_nobody_is_locked_out() {
    let app = Site::simple(json!({})).start().await;
    for attempt in 1..=11 {
        try_token(&app, "wrong", &[]).await.expect(if attempt > 10 { 429 } else { 403 });
        app.get("/me/link/wrong").await.expect(if attempt > 10 { 429 } else { 404 });
    }
    try_token(&app, AUDITOR_TOKEN, &[]).await.expect(303);
    assert!(Visitor::user(&app, "ada").await.is_signed_in("/me").await);
}

#[tokio::test]
async fn signing_in_returns_to_the_page_that_was_asked_for_and_to_no_other_site() {
    let app = App::start(Arc::new(Site::simple(json!({}))), "/notices", Clock::default()).await;
    let visitor = Visitor::stranger(&app);
    let door = visitor.get("/console/events?kind=accepted&subject=a%26b").await.expect(200);
    let page = visitor.browser.submit(&door, &[("token", AUDITOR_TOKEN)]).await.expect(200);
    assert_eq!(page.url.as_str(), format!("{}/console/events?kind=accepted&subject=a%26b", app.url));
    let page =
        visitor.post("/console/sign-in", &[("token", AUDITOR_TOKEN), ("next", "https://a.example/console")]).await;
    assert_eq!(page.url.as_str(), format!("{}/console", app.url));
    assert_eq!(app.site.sql().await.rows("SELECT purpose FROM sessions").await, ["console"], "the earlier one stayed");
}

#[tokio::test]
async fn over_https_the_cookie_is_bound_to_the_host() {
    let site = Site::simple(json!({})).with(json!({"public_url": "https://hub.example.org"}));
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let (url, clock) = (format!("http://{}", listener.local_addr().unwrap()), Clock::default());
    let server = noticeboard::Server::start(&site.path("noticeboard.toml"), clock.clone(), Some(listener)).await.ok();
    let reply = try_token(&App { url, clock, server, site: Arc::new(site) }, AUDITOR_TOKEN, &[]).await.expect(303);
    let (name, attributes) = reply.header("set-cookie").split_once("; ").unwrap();
    assert!(name.starts_with("__Host-noticeboard-console="));
    assert_eq!(attributes, "HttpOnly; SameSite=Lax; Secure; Path=/");
}
