//! Choosing a language, falling back, and the operator's own messages.

use super::*;

async fn language(browser: &Browser, url: &str) -> String {
    browser.get(url).await.expect(200).attributes("html", "lang").concat()
}

#[tokio::test]
async fn the_language_is_negotiated() {
    let app = Site::simple(json!({})).start().await;
    for (number, (header, ui_locales, query, expected)) in [
        ("nl-BE,en;q=0.5", "", "", "nl"),
        ("nl_NL", "", "", "nl"),
        ("nl;q=0.2, de;q=0.9, is", "", "", "de"),
        ("fr;q=0, is", "", "", "en"),
        ("tlh, ;;q=x, *, CS-cz;q=0.1", "", "", "cs"),
        ("de", "tlh es_ES.UTF-8", "", "es"),
        ("de", "nl", "?lang=it", "it"),
        ("de", "", "?lang=%00<x>", "de"),
    ]
    .into_iter()
    .enumerate()
    {
        let flow = app.check(json!({"subject": format!("user {number}"), "ui_locales": ui_locales})).await;
        let url = format!("{}{query}", url_of(&flow));
        assert_eq!(language(&Browser::speaking(header), &url).await, expected, "{header} {ui_locales} {query}");
    }
}

#[tokio::test]
async fn switching_keeps_the_flow_and_is_remembered_and_recorded() {
    let app = Site::simple(json!({})).start().await;
    let (flow, browser, page) = app.open(json!({})).await;
    let link = page.url.join(&page.attributes(".languages a[lang=fr]", "href")[0]).unwrap();
    let french = browser.get(link.as_str()).await.expect(200);
    assert_eq!(french.texts("button"), ["Accepter et continuer", "Refuser"]);
    assert_eq!(language(&browser, &format!("{}?lang=tlh", url_of(&flow))).await, "fr");
    let later = app.check(json!({"ui_locales": "de"})).await;
    assert_eq!(language(&Browser::speaking("nl"), url_of(&later)).await, "fr");

    browser.submit(&french, &[("decision", "accept")]).await.expect(303);
    assert_eq!(app.site.sql().await.rows("SELECT language FROM events WHERE kind = 'accepted'").await, ["fr"]);
}

#[tokio::test]
async fn a_notice_has_its_own_languages_whatever_the_interface_has() {
    let site = Site::new(&[notice("aup", json!({"description#fa": "كلمات"}))], json!({"notices": ids(&["aup"])}));
    site.write("notices/aup.md", "Full text");
    site.write("notices/aup.de.md", "Volltext");
    let app = site.start().await;
    for (header, expected) in [
        ("fa", ["en", "كلمات fa rtl", "Full text en auto"]),
        ("de-AT", ["de", "Words of aup en auto", "Volltext de ltr"]),
    ] {
        let page = Browser::speaking(header).get(url_of(&app.check(json!({})).await)).await;
        let marked =
            |part| [page.texts(part), page.attributes(part, "lang"), page.attributes(part, "dir")].concat().join(" ");
        assert_eq!([page.attributes("html", "lang").concat(), marked(".description"), marked(".prose")], expected);
    }
}

#[tokio::test]
async fn the_page_and_the_offline_statement_are_whole_in_every_language_and_say_who_translated_them() {
    let app = Site::new(&[], json!({})).start().await;
    for tag in messages::LANGUAGES {
        let page = Browser::speaking(tag).get(url_of(&app.check(json!({"scope": "offline_access"})).await)).await;
        let marks = page.attributes("html, main [lang]", "lang");
        assert!(marks.len() > 3 && marks.iter().all(|mark| mark == tag), "{tag}: {marks:?}");
        assert_eq!(page.attributes("html", "dir"), [if tag == "ar" { "rtl" } else { "ltr" }]);
        assert_eq!(page.texts(".languages .hint").is_empty(), tag == "en");
    }
}

#[tokio::test]
async fn the_starter_policy_is_whole_in_seven_languages() {
    let site = Site::new(&[], json!({"notices": ["https://hub.example.org/aup/v1"]}));
    let site = site.with(json!({"notices": concat!(env!("CARGO_MANIFEST_DIR"), "/examples/starter/notices")}));
    let app = site.start().await;
    for tag in ["cs", "de", "en", "es", "fr", "it", "nl"] {
        let flow = app.check(json!({"scope": "offline_access"})).await;
        let page = Browser::speaking(tag).get(url_of(&flow)).await.expect(200);
        let marks = page.attributes("html, main [lang]", "lang");
        assert!(marks.len() > 5 && marks.iter().all(|mark| mark == tag), "{tag}: {marks:?}");
        assert_eq!(page.texts(".prose li").len(), 6, "{tag}");
        assert!(!page.text().contains("WISE"));
    }
}

#[tokio::test]
async fn an_operator_overrides_a_message_and_adds_a_language_without_a_restart() {
    let site = Site::simple(json!({})).with(json!({"locales": "locales"}));
    site.write("locales/en/own.ftl", "button-decline = No <thanks>\nsigned-in-with-address = Hello { $nmae }");
    let app = site.start().await;
    let page = page_of(&app, json!({})).await;
    assert_eq!(page.texts("button"), ["Agree and continue", "No <thanks>"]);
    assert_eq!(page.texts(".who"), ["Signed in as Ada Example (ada@example.org)"]);

    app.site.write("locales/he/own.ftl", "language-name = עברית\nbutton-agree = מסכים");
    app.reload().await;
    let page = page_of(&app, json!({"ui_locales": "he-IL"})).await;
    assert_eq!([page.attributes("html", "lang"), page.attributes("html", "dir")], [["he"], ["rtl"]]);
    assert_eq!(page.texts("button"), ["מסכים", "No <thanks>"]);
    assert_eq!(page.texts("button [lang=en][dir=ltr]"), ["No <thanks>"]);
    assert_eq!(page.texts(".languages [aria-current]"), ["עברית"]);
}

#[tokio::test]
async fn check_names_what_is_wrong_with_the_operators_messages() {
    for (file, text, is_error, expected) in [
        ("en/a.ftl", "try-again = Go\nbutton-agree: Yes", true, "a.ftl: line 2: not Fluent"),
        ("en/a.ftl", "try-again = Go\ntry-again = Stop", true, "define each message once"),
        ("a.ftl", "try-again = Go", true, "put it in a folder named like nl"),
        ("en/a.ftl", "buton-agree = Yes", false, "the nearest known one is `button-agree`"),
        ("en/a.ftl", "signed-in = { $nmae }", false, "$nmae"),
        ("is/a.ftl", "try-again = Aftur", false, "messages are missing, and are shown in English"),
    ] {
        let site = Site::simple(json!({})).with(json!({"locales": "locales"}));
        site.write(&format!("locales/{file}"), text);
        let run = site.cli(&["check"]).await;
        assert!(run.ok != is_error && format!("{}{}", run.stdout, run.stderr).contains(expected), "{text}: {run:?}");
    }
}
