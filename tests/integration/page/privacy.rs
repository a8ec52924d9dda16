//! The page with the privacy notices of all connected services.

use super::*;

#[tokio::test]
async fn the_privacy_notices_of_all_services_are_two_clicks_away() {
    let private = |name| notice(name, json!({"policy_class": "privacy", "policy_uri": id(name)}));
    let services =
        [service("clinic", &["records", "aup"], json!({"sensitive": true})), service("mute", &[], json!({}))];
    let site = Site::simple(json!({"notices": ids(&["aup", "ours"]), "service": services}));
    ["ours", "records"].map(private).iter().for_each(|document| site.put(document));
    let app = site.start().await;
    let info = json!({"name": "Blog", "privacy_url": "https://blog.example.org/privacy"});
    app.check(json!({"service": "blog", "service_info": info, "passive": true})).await;

    let (_, browser, page) = app.open(json!({"ui_locales": "de"})).await;
    for link in page.attributes("a[href*='/proxies/hub/privacy']", "href") {
        let list = browser.get(page.url.join(&link).unwrap().as_str()).await.expect(200);
        assert_eq!(list.texts("h1, h2"), ["Datenschutzhinweise", "Example Hub", "Blog", "Service clinic"]);
        let expected = [id("ours"), "https://blog.example.org/privacy".into(), id("records")];
        assert_eq!(list.attributes(".entry a", "href"), expected);
        assert!(!list.text().contains("Words of aup"));
    }
    assert_eq!(page.texts("a[href*='/proxies/hub/privacy']").len(), 2);
}

#[tokio::test]
async fn the_privacy_page_is_public_and_cacheable_by_language() {
    let app = Site::simple(json!({})).start().await;
    let first = app.get("/proxies/hub/privacy").await.expect(200);
    assert!(first.header("cache-control").contains("public") && first.header("set-cookie").is_empty());
    assert!(first.header("vary").eq_ignore_ascii_case("accept-language"));
    for (language, status) in [("en", 304), ("nl", 200)] {
        let request = client().get(first.url.clone()).header("if-none-match", first.header("etag"));
        Browser::speaking(language).send(request).await.expect(status);
    }
    app.get("/proxies/other/privacy").await.expect(404);
    app.get("/proxies/%FF%00/privacy").await.expect(404);
}
