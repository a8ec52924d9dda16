//! The command `import`. How files are read is tested beside the readers.

use super::*;

#[tokio::test]
async fn an_import_keeps_the_original_times_and_is_safe_to_repeat() {
    let app = Site::simple(json!({})).start().await;
    let rows = [("ada", "AUP", "2024-03-01T10:00:00+01:00"), ("ada", "aup", MARCH), ("bob", "aup", MARCH)];
    assert_eq!(import_rows(&app.site, rows).await, "Imported 2 acceptances; 1 known already or repeated.\n");
    assert_eq!(import_rows(&app.site, rows).await, "Imported 0 acceptances; 3 known already or repeated.\n");
    let more = [("ada", "aup", MARCH), ("ada", "aup", "2024-04-01T00:00:00Z"), ("ada", "other", MARCH)];
    assert_eq!(import_rows(&app.site, more).await, "Imported 2 acceptances; 1 known already or repeated.\n");

    let event = events(&app, "subject=bob").await[0].take();
    assert_eq!([&event["kind"], &event["time"]], ["imported", MARCH]);
    assert!(event["recorded_at"].as_str().unwrap() > in_days(&app, -1).as_str());
    assert_eq!(app.check(user("bob")).await["agreed_at"], json!({id("aup"): MARCH}));
    for (at, agreements) in [("2024-02-01", json!([])), ("2024-03-02", ids(&["aup"]))] {
        let standing = audit(&app, &format!("standing?proxy=hub&subject=bob&at={at}")).await.json();
        assert_eq!(standing["agreements"], agreements);
    }
    verifies(&app.site).await;
}

#[tokio::test]
async fn a_bad_row_or_a_dry_run_imports_nothing() {
    let site = Site::simple(json!({}));
    let good: String = (0..5_000).map(|number| format!("user{number},urn:typo,{MARCH}\n")).collect();
    site.write("bad.csv", format!("subject,notice,time\n{good}last,urn:typo,01/02/2024 09:00\n"));
    let import = ["import", "--proxy", "hub", "bad.csv"];
    fails(&site, &import, "bad.csv: line 5002: time: \"01/02/2024 09:00\" can be read in more than one way").await;
    fails(&site, &[&import[..], &["--date-order", "dmy"]].concat(), "pass --zone").await;
    let dry = site.cli(&[&import[..], &["--date-order", "dmy", "--zone", "-05:00", "--dry-run"]].concat()).await;
    assert!(dry.ok && dry.stdout.starts_with("Would import 5001 acceptances"), "{dry:?}");
    assert!(dry.stderr.contains("line 2: urn:typo is not in the catalogue"), "{dry:?}");
    assert_eq!(site.sql().await.rows("SELECT COUNT(*) FROM events").await, ["0"]);
    fails(&site, &["import", "--proxy", "hup", "bad.csv"], "there is no proxy").await;
    fails(&site, &["import", "--proxy", "hub", "absent.csv"], "cannot read absent.csv").await;
}

#[tokio::test]
async fn contact_details_are_imported_unless_the_proxy_keeps_none() {
    let ldif = format!(
        "dn: uid=a\nuid: ada\ncn: Ada\nmail: a@example.org\nvoPersonPolicyAgreement;time-1709283600: {}\n",
        id("aup")
    );
    for (contact, expected) in [("optional", "ada|Ada|a@example.org"), ("none", "ada||")] {
        let site = Site::simple(json!({"contact": contact}));
        site.write("people", &ldif);
        succeeds(&site, &["import", "--proxy", "hub", "--subject-field", "uid", "people"]).await;
        assert_eq!(site.sql().await.rows("SELECT subject, contact_name, contact_email FROM events").await, [expected]);
    }
}

#[tokio::test]
async fn an_import_does_not_undo_a_withdrawal_and_two_at_once_import_once() {
    let app = Site::simple(json!({})).start().await;
    app.withdraw("user7", "aup").await;
    let rows: String = (0..3_000).map(|number| format!("user{number},{},{MARCH}\n", id("aup"))).collect();
    app.site.write("old.csv", format!("subject,notice,time\n{rows}"));
    let import = async || succeeds(&app.site, &["import", "--proxy", "hub", "old.csv"]).await;
    tokio::join!(import(), import());
    assert_eq!(app.site.sql().await.rows("SELECT COUNT(*) FROM events").await, ["3001"]);
    assert_eq!(app.pending(user("user7")).await, ids(&["aup"]));
    assert_eq!(app.pending(user("user8")).await, json!([]));
}

#[tokio::test]
async fn our_own_export_brings_neither_refusals_nor_what_was_withdrawn() {
    let notices = [notice("aup", json!({"includes_policy_uris": id("base")})), notice("base", json!({}))];
    let site = || Site::new(&notices, json!({"notices": ids(&["aup"])}));
    let app = site().start().await;
    for subject in ["=kept", "007", "withdrew", "again", "included", "old", "erased"] {
        app.login(user(subject)).await;
    }
    app.answer(user("declined"), "decline").await;
    app.check(json!({"subject": "upstream", "agreements": id("aup")})).await;
    link(&app, "new", "old").await;
    for (subject, notice) in [("withdrew", "aup"), ("again", "aup"), ("included", "base"), ("new", "aup")] {
        app.withdraw(subject, notice).await;
    }
    let again = app.login(user("again")).await["agreed_at"][id("aup")].take();
    succeeds(&app.site, &["erase", "--proxy", "hub", "--subject", "erased"]).await;
    for format in ["jsonl", "csv"] {
        let next = site().start().await;
        next.site.write("export", succeeds(&app.site, &["audit", "export", "--format", format]).await);
        let dry = succeeds(&next.site, &["import", "--proxy", "hub", "--dry-run", "export"]).await;
        assert!(dry.contains(&format!("{}  \"=kept\"  \"Name of =kept\"  \"=kept@example.org\"", id("aup"))), "{dry}");
        succeeds(&next.site, &["import", "--proxy", "hub", "export"]).await;
        let imported = events(&next, "").await;
        assert_eq!(
            (each(&imported, "subject"), &imported[2]["time"]),
            (json!(["=kept", "007", "again"]), &again),
            "{format}"
        );
    }
}

#[tokio::test]
async fn logins_write_between_the_steps_of_a_large_import() {
    let app = Site::simple(json!({})).start().await;
    let (importing, mut sql) = (
        import_rows(&app.site, (0..21_000).map(|number| (format!("user{number}"), "aup", MARCH))),
        app.site.sql().await,
    );
    let logging_in = async {
        eventually("the import has begun", async || !sql.rows("SELECT id FROM events LIMIT 1").await.is_empty()).await;
        app.login(json!({})).await;
    };
    tokio::join!(importing, logging_in);
    let later = "SELECT id FROM events WHERE kind = 'imported' AND position > (SELECT MAX(position) FROM events WHERE kind = 'accepted') LIMIT 1";
    assert_eq!(sql.rows(later).await.len(), 1);
}

#[tokio::test]
async fn a_later_file_that_withdraws_what_was_imported_says_so() {
    let site = Site::simple(json!({}));
    import_rows(&site, [("ada", "aup", MARCH)]).await;
    site.write("later.csv", format!("subject,notice,time,revoked_at\nada,{},{MARCH},2024-04-01\n", id("aup")));
    assert!(site.cli(&["import", "--proxy", "hub", "later.csv"]).await.stderr.contains("were imported before: 1"));
}
