//! The pages that people browse.

use super::*;

async fn follow(page: &Reply, selector: &str) -> Reply {
    let link = page.url.join(&page.attributes(selector, "href")[0]).unwrap();
    Browser::new().get(link.as_str()).await.expect(200)
}

#[tokio::test]
async fn a_notices_page_has_its_words_in_each_language_and_its_relations() {
    let keys = json!({
        "name": "Rules <b>", "name#nl_NL": "Regels", "description#ja": "規則",
        "includes_policy_uris": ids(&["old", "elsewhere"]), "augments_policy_uris": [WISE],
    });
    let site = Site::new(&[notice("aup", keys), notice("old", json!({"name": "Old rules"}))], json!({}));
    site.write("notices/aup.md", "Be *kind*. <script>alert(1)</script>");
    site.write("notices/aup.nl.md", "Wees aardig.");
    let app = site.start().await;
    let page = follow(&app.get("/notices?q=regels").await, ".entries a").await;
    assert_eq!(page.texts("h1"), ["Rules <b>"]);
    assert_eq!(page.texts("main > .prose em"), ["kind"]);
    assert!(page.texts("script").is_empty() && page.text().contains("Authority of aup"));
    assert_eq!(page.texts(".version .prose"), ["規則", "Wees aardig.", "Regels"]);
    assert_eq!(page.attributes(".version .prose", "lang"), ["ja", "nl", "nl-NL"]);
    assert_eq!(page.texts("main h3"), ["Includes", "Adds to"]);
    assert_eq!(page.texts(".related code"), [id("elsewhere"), id("old"), WISE.into()]);

    let included = follow(&page, ".related a").await;
    assert_eq!(included.texts("h1, main h3, .related a"), ["Old rules", "Included in", "Rules <b>"]);
    let dutch = Browser::speaking("nl").get(page.url.as_str()).await;
    assert_eq!(dutch.texts("h1, main > .prose"), ["Regels", "Wees aardig."]);
    assert_eq!(dutch.header("vary").to_lowercase(), "accept-language");
}

#[tokio::test]
async fn every_revision_can_be_read_even_after_the_notice_is_gone() {
    let app = Site::new(&[notice("aup", json!({"description": "First"}))], json!({})).start().await;
    let tomorrow = app.clock.now().timestamp() + DAY;
    for keys in [json!({"description": "Second"}), json!({"description": "Third", "valid_from": tomorrow})] {
        app.site.put(&notice("aup", keys));
        app.reload().await;
    }
    let path = format!("/notices/{}", encoded(&id("aup")));
    let page = app.get(&path).await.expect(200);
    assert_eq!(page.texts(".lead, .alert, .badge"), ["Second", "Not yet in force", "In force"]);
    let first = follow(&page, ".revisions li:last-child a").await;
    assert_eq!(first.texts(".alert, .lead"), ["This revision is not in force. See the revision in force", "First"]);
    app.get(&format!("{path}?revision=%00")).await.expect(404);

    std::fs::remove_file(app.site.path("notices/aup.json")).unwrap();
    app.reload().await;
    assert!(app.get(&path).await.expect(200).text().contains("no longer in use"));
    assert!(!app.get("/notices").await.text().contains(&id("aup")));
}

#[tokio::test]
async fn a_long_registry_is_searched_and_paged() {
    let site = Site::new(&[], json!({}));
    let notices: Vec<_> = (0..60).map(|number| notice(&format!("lab{number:02}"), json!({}))).collect();
    site.write("notices/labs.json", json!(notices).to_string());
    let app = site.start().await;
    let first = app.get("/notices?q=authority+LAB&lang=de").await;
    assert_eq!((first.texts("h2"), first.texts(".entries li").len()), (vec!["60 Dokumente".into()], 50));
    let second = follow(&first, "[rel=next]").await;
    assert_eq!(
        (&second.texts(".entries code")[0], second.texts("[rel=prev], [rel=next]")),
        (&id("lab50"), vec!["Vorherige Seite".into()])
    );
    assert_eq!(app.get("/notices?q=%00nothing&page=99999999999999999999").await.expect(200).texts("h2"), ["0 notices"]);
}
