//! `init`, `check`, `lint` and `explain`, run as the real binary.

use crate::support::*;

#[tokio::test]
async fn init_writes_a_valid_setup_with_fresh_secrets_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name: &str| std::fs::read_to_string(folder.path().join(name).join("noticeboard.toml")).unwrap();
    for name in ["one", "two"] {
        assert!(run(folder.path(), &["init", name]).await.ok);
    }
    let first = read("one");
    assert_ne!(first, read("two"));
    let checked = run(folder.path(), &["check", "--config", "one/noticeboard.toml"]).await;
    assert!(checked.ok && checked.stderr.is_empty(), "{checked:?}");
    let again = run(folder.path(), &["init", "one"]).await;
    assert!(!again.ok && again.stderr.contains("exists already"), "{again:?}");
    assert_eq!(read("one"), first);
}

#[tokio::test]
async fn check_lists_every_error_in_one_run() {
    let site = Site::simple(json!({"notices": ids(&["aupp"]), "modle": "common"}));
    site.put(&notice("bad", json!({"ttl": "soon", "contacts": null})));
    let checked = site.cli(&["check"]).await;
    assert!(!checked.ok);
    for expected in
        ["`model`", "bad.json: ttl", "bad.json: contacts", &format!("{} (the nearest is {})", id("aupp"), id("aup"))]
    {
        assert!(checked.stderr.contains(expected), "{expected} is not in {}", checked.stderr);
    }
    assert!(!site.path("noticeboard.db").exists() && !site.path("keys").exists(), "check works offline");
}

#[tokio::test]
async fn check_warns_of_likely_mistakes_and_still_succeeds() {
    let notices = [
        notice("a", json!({"notice_refresh_period": 365, "includes_policy_uris": ["http://terms.example.org/b/"]})),
        notice("b", json!({"augments_policy_uris": [id("gone"), WISE]})),
    ];
    let services = json!([{"id": "one", "notices": ids(&["a"])}, {"id": "two", "notices": ids(&["b"])}]);
    let checked = Site::new(&notices, json!({"model": "common", "service": services})).cli(&["check"]).await;
    assert!(checked.ok && checked.stdout.contains("warnings: 5"), "{checked:?}");
    for expected in [
        "under a day",
        "trailing slash or the scheme",
        "gone is unknown",
        "different authorities",
        "wise-baseline-aup.md",
    ] {
        assert!(checked.stderr.contains(expected), "{expected} is not in {}", checked.stderr);
    }
}

#[tokio::test]
async fn lint_prints_strict_json_and_keeps_warnings_apart() {
    let site = Site::simple(json!({}));
    site.write(
        "typed.json",
        "{ID: 'urn:x:a', aut_name: 'A', contacts: 'a@example.org', policy_class: 'SLA', tll: 5,} // ours",
    );
    let linted = site.cli(&["lint", "typed.json"]).await;
    let strict = json!({"id": "urn:x:a", "aut_name": "A", "contacts": ["a@example.org"], "policy_class": "sla"});
    assert_eq!(linted.stdout.parse::<Value>().unwrap(), strict);
    assert!(linted.ok && linted.stderr.contains("`ttl`"), "{linted:?}");

    site.write("large.json", notice("large", json!({"description": "x".repeat(256 << 10)})).to_string());
    let refused = site.cli(&["lint", "large.json"]).await;
    assert!(!refused.ok && refused.stdout.is_empty() && refused.stderr.contains("256 KiB"), "{refused:?}");
    site.write("notices/aup.md", "x".repeat((1 << 20) + 1));
    assert!(site.cli(&["check"]).await.stderr.contains("aup.md: the file is larger than the limit of 1 MiB"));
}

#[tokio::test]
async fn explain_says_why_each_notice_is_needed_and_what_fulfils_it() {
    let notices = [
        notice("aup", json!({"includes_policy_uris": ids(&["old"])})),
        notice("old", json!({})),
        notice("goal", json!({})),
    ];
    let proxy = json!({"notices": ids(&["aup"]), "service": [{"id": "wiki", "name": "Wiki", "notices": ids(&["old"])}],
        "community": [{"id": group("geo"), "name": "Geo", "notices": ids(&["goal"])}]});
    let app = Site::new(&notices, proxy).start().await;
    app.login(json!({})).await;
    let words = ["explain", "--proxy", "hub", "--subject", "ada", "--service", "wiki", "--entitlement", &group("geo")];
    let said = app.site.cli(&words).await.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    for expected in [
        format!("{}: shown why: the user is in the community Geo standing: not agreed to yet", id("goal")),
        format!(
            "{}: skipped why: it is required at Wiki standing: fulfilled: included in {}, accepted here at 20",
            id("old"),
            id("aup")
        ),
    ] {
        assert!(said.contains(&expected), "{expected} is not in {said}");
    }
}

#[tokio::test]
async fn a_broken_notice_file_does_not_stop_a_backup() {
    let app = Site::simple(json!({})).with(json!({"database": "sqlite://own.db"})).start().await;
    app.site.write("notices/broken.json", "{");
    let copied = app.site.cli(&["backup", "copy.db"]).await;
    assert!(copied.ok && app.site.path("copy.db").exists(), "{copied:?}");
}
