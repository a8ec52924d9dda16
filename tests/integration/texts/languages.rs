//! The languages that a notice has and the interface does not.

use super::*;

#[tokio::test]
async fn the_switcher_leads_to_a_notices_language_and_back() {
    let app = site_with(json!({"description#is": "Reglur", "description#nl_BE": "Regels"}), &[("aup.ja.md", "本文")])
        .start()
        .await;
    let (flow, browser) = (app.check(json!({})).await, Browser::speaking("is, de;q=0.5"));
    let mut page = browser.get(flow["url"].as_str().unwrap()).await;
    let offered = page.attributes(".languages a", "lang");
    assert_eq!((offered.len(), &offered[8..10], &*offered[29]), (30, &["hr", "is"].map(String::from)[..], "ja"));
    for (tag, name, words) in [("en", "English", "Words of aup"), ("is", "Íslenska", "Reglur")] {
        let link = page.url.join(&page.attributes(&format!(".languages a[lang={tag}]"), "href")[0]).unwrap();
        page = browser.get(link.as_str()).await;
        assert_eq!([page.texts(".languages [aria-current]"), page.texts(".description")], [[name], [words]]);
    }
    let later = Browser::speaking("fr").get(app.check(json!({})).await["url"].as_str().unwrap()).await;
    assert_eq!(later.texts(".description"), ["Reglur"], "the choice is remembered");

    browser.submit(&page, &[("decision", "accept")]).await.expect(303);
    let recorded = "SELECT language FROM events WHERE kind = 'accepted'";
    assert_eq!(app.site.sql().await.rows(recorded).await, page.attributes("html", "lang"));
    assert_eq!(page.attributes(".description", "lang"), ["is"]);
}

#[tokio::test]
async fn equivalent_tags_match() {
    let keys = json!({"description#no": "Vilkår", "description#nn": "Vilkåra", "description#iw": "תנאים", "description#fil": "Tuntunin"});
    let app = site_with(keys, &[("aup.deu.md", "Regeln"), ("aup.md", "Rules")]).start().await;
    for (wish, words) in
        [("nb-NO", "Vilkår"), ("nn", "Vilkåra"), ("he-IL", "תנאים"), ("tl", "Tuntunin"), ("de", "Regeln")]
    {
        assert!(page_in(&app, wish).await.texts(".description, .prose").contains(&words.into()), "{wish}");
    }
}
