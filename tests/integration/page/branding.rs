//! A proxy's logo, colour, links and stylesheet.

use std::sync::Arc;

use noticeboard::Clock;

use super::*;

const LOGO: &str = r#"<svg xmlns="http://www.w3.org/2000/svg"><script>go()</script></svg>"#;

#[tokio::test]
async fn each_proxy_has_its_own_branding_served_from_here_under_the_prefix() {
    let branding =
        json!({"logo": "logo", "accent": "#A03", "stylesheet": "own.css", "help_url": "https://hub.example.org/help"});
    let site = Site::simple(json!({"id": "a hub/1", "branding": branding}));
    site.write("logo", LOGO);
    site.write("own.css", "\u{feff}h1 { color: red }\r\n");
    let plain = json!({"id": "plain", "token": "another-token-for-tests-0123456789abcdef", "return_urls": [RETURN]});
    site.configure(|config| config["proxy"].as_array_mut().unwrap().push(plain));
    let app = App::start(Arc::new(site), "/terms", Clock::default()).await;
    let (_, browser, page) = app.open(json!({})).await;

    let mut files = Vec::new();
    for link in [page.attributes("link[rel=stylesheet]", "href"), page.attributes("img", "src")].concat() {
        assert!(link.starts_with("/terms/"), "{link}");
        files.push(browser.get(page.url.join(&link).unwrap().as_str()).await.expect(200));
    }
    let [_, accent, own, logo] = &files[..] else { panic!("{files:?}") };
    assert!(accent.body.contains("--accent: #aa0033"), "{}", accent.body);
    assert_eq!((&*own.body, own.header("content-type")), ("h1 { color: red }\n", "text/css; charset=utf-8"));
    assert_eq!((&*logo.body, logo.header("content-type")), (LOGO, "image/svg+xml"));
    assert!(logo.header("content-security-policy").contains("sandbox"));
    let links = page.attributes("footer a", "href");
    assert_eq!(links, ["/terms/proxies/a%20hub%2F1/privacy", "https://hub.example.org/help"]);
    assert_eq!(browser.get(page.url.join(&links[0]).unwrap().as_str()).await.expect(200).texts("img").len(), 1);

    let other = app.get("/proxies/plain/privacy").await.expect(200);
    assert_eq!((other.texts("link[rel=stylesheet]").len(), other.texts("img").len()), (1, 0));
    app.get("/proxies/plain/branding/noticeboard.toml").await.expect(404);
}

#[tokio::test]
async fn check_names_what_is_wrong_with_the_branding() {
    for (branding, is_error, expected) in [
        (json!({"accent": "red; }"}), true, "branding.accent: \"red; }\" is no colour"),
        (json!({"logo": "own.css"}), true, "is no SVG, PNG, JPEG or WebP image"),
        (json!({"logo": "https://cdn.example.org/a.png"}), true, "save the image"),
        (json!({"logo": "absent.png"}), true, "cannot read"),
        (json!({"help_url": "javascript:go()"}), true, "is no web address"),
        (json!({"acent": "#000"}), true, "the nearest known one is `accent`"),
        (json!({"stylesheet": "own.css"}), false, "loads from another site"),
    ] {
        let site = Site::simple(json!({"branding": branding}));
        site.write("own.css", "@import url('https://fonts.example.org/a.css');");
        let run = site.cli(&["check"]).await;
        assert!(run.ok != is_error && format!("{}{}", run.stdout, run.stderr).contains(expected), "{run:?}");
    }
}
