//! Certificates, and the papers that operators enter.

use super::*;

async fn certificate(app: &App, kind: &str) -> Reply {
    audit(app, &format!("certificates/{}", events(app, &format!("kind={kind}")).await[0]["position"])).await
}

#[tokio::test]
async fn a_certificate_is_in_the_language_of_the_page_and_any_change_to_it_is_found() {
    let site = Site::simple(json!({}));
    site.write("notices/aup.md", "1. Be kind.\n2. Pay `</script>` 10 euros.");
    site.write("notices/aup.pdf", "%PDF-1.4");
    let app = site.start().await;
    app.login(json!({"ui_locales": "de", "contact": {"name": "Ada <b>Example", "email": "ada@example.org"}})).await;
    let page = certificate(&app, "accepted").await;
    assert_eq!(page.attributes("html", "lang"), ["de"]);
    for words in [
        "Ada <b>Example",
        "Be kind.",
        "UTC",
        "Was es nicht belegt",
        events(&app, "").await[1]["snapshot"].as_str().unwrap(),
    ] {
        assert!(page.texts("main")[0].contains(words), "{words}");
    }
    assert!(page.texts("link, img, script[src]").is_empty());
    assert_eq!(page.attributes("a[download]", "href"), ["data:application/octet-stream;base64,JVBERi0xLjQ="]);
    assert_eq!(succeeds(&app.site, &["audit", "certificate", "1"]).await, page.body);

    for (option, text) in
        [("--certificate", page.body.clone()), ("--file", format!("\u{feff}{}", page.body.replace('\n', "\r\n")))]
    {
        app.site.write("c.html", text);
        assert!(succeeds(&app.site, &["audit", "verify", option, "c.html"]).await.contains("Verified the certificate"));
    }
    let displayed = |old: &str, new: &str| {
        let (head, body) = page.body.split_once("<main>").unwrap();
        assert!(body.contains(old), "{old}");
        format!("{head}<main>{}", body.replace(old, new))
    };
    for (changed, cause) in [
        (displayed("10 euros", "99 euros"), "the words that it displays"),
        (displayed("ada@example.org", "eve@example.org"), "changed after it was signed"),
        (page.body.replace("</style>", "li { display: none }</style>"), "changed after it was signed"),
        (page.body.clone() + "<p>And more</p>", "changed after it was signed"),
        (page.body.replace("10 euros", "99 euros"), "showed other words"),
    ] {
        app.site.write("c.html", changed);
        fails(&app.site, &["audit", "verify", "--certificate", "c.html"], cause).await;
    }
    ask(&app, AUDITOR_TOKEN, "certificates/0").await.expect(400);
}

#[tokio::test]
async fn each_kind_of_answer_says_what_it_is() {
    let app = Site::simple(json!({})).start().await;
    app.answer(json!({}), "decline").await;
    app.withdraw("ada", "aup").await;
    app.check(json!({"subject": "bob", "agreements": id("aup")})).await;
    import_rows(&app.site, [("cy", "aup", MARCH)]).await;
    record_paper(&app, "di").await;
    for (kind, words) in [
        ("declined", "and declined the notices"),
        ("withdrawn", "was withdrawn"),
        ("asserted", "Another system reported"),
        ("imported", "an earlier system"),
        ("recorded", "They confirmed nothing in this service"),
    ] {
        assert!(certificate(&app, kind).await.texts(".lead")[0].contains(words), "{kind}");
    }
}

#[tokio::test]
async fn a_papers_reference_and_operator_cannot_be_changed_unseen() {
    let app = Site::simple(json!({})).start().await;
    record_paper(&app, "ada").await;
    let export = succeeds(&app.site, &["audit", "export"]).await;
    let (first, rest) = export.split_once('\n').unwrap();
    let mut bare: Value = first.parse().unwrap();
    bare["contact"] = Value::Null;
    for changed in [export.replace("Box of ada", "Box 8"), export.replace("Operator", "Eve"), format!("{bare}\n{rest}")]
    {
        app.site.write("export.jsonl", changed);
        fails(&app.site, &["audit", "verify", "--file", "export.jsonl"], "another subject or contact").await;
    }
    verifies(&app.site).await;
}
