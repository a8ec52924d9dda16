//! The database is changed behind the service's back.

use std::sync::Arc;

use super::*;

/// A stopped service whose log has four sealed events, and whose checkpoint is in the file `kept`.
async fn stopped() -> Arc<Site> {
    let app = Site::simple(json!({})).start().await;
    app.login(user("ada")).await;
    app.login(user("bob")).await;
    app.site.write("kept", audit(&app, "checkpoint").await.body);
    app.server.unwrap().stop().await;
    app.site
}

#[tokio::test]
async fn each_change_to_the_database_is_found_and_named() {
    const TABLES: [&str; 5] = ["events", "event_notices", "tree", "snapshots", "latest_checkpoint"];
    let site = stopped().await;
    let mut sql = site.sql().await;
    let set = |change: &str| format!("UPDATE events SET {change} WHERE position = 1");
    let swap = "UPDATE events SET position = 9 WHERE position = 1; UPDATE events SET position = 1 WHERE position = 2;
        UPDATE events SET position = 2 WHERE position = 9";
    let cut = "DELETE FROM events WHERE position > 1; DELETE FROM tree WHERE position > 1";
    sql.run(&TABLES.map(|table| format!("CREATE TABLE good_{table} AS SELECT * FROM {table};")).concat()).await;
    for (change, cause) in [
        (set("subject = 'eve'"), "event 1 ("),
        (set("contact_email = 'eve@example.org'"), "event 1 ("),
        (set("time = time - 1"), "event 1 ("),
        (set("kind = 'declined'"), "event 1 ("),
        (set("notices = '[]'"), "event 1 ("),
        (set("proxy = 'other'"), "event 1 ("),
        (set("kind = 'unheard of'"), "event 1 was changed"),
        (set("subject = NULL, contact_name = NULL, contact_email = NULL, salt = NULL"), "event 1 lost its subject"),
        (set("position = -1"), "position -1"),
        ("DELETE FROM events WHERE position = 1".into(), "event 1 was removed"),
        (swap.into(), "event 1 ("),
        (cut.into(), "event 2 is missing: the log was cut off"),
        (format!("{cut}; DELETE FROM latest_checkpoint"), "the checkpoint is missing"),
        ("UPDATE snapshots SET body = 'Other words'".into(), "first shown in event 0, was changed"),
        ("DELETE FROM snapshots".into(), "first shown in event 0, is missing"),
        ("DELETE FROM tree WHERE position = 1".into(), "event 1 ("),
        ("UPDATE tree SET hashes = substr(hashes, 1, 32) WHERE position = 1".into(), "event 1 ("),
        ("UPDATE latest_checkpoint SET note = replace(note, '\n4\n', '\n2\n')".into(), "was changed"),
        ("DELETE FROM event_notices WHERE position = 1".into(), "event_notices"),
    ] {
        sql.run(&change).await;
        fails(&site, &["audit", "verify"], cause).await;
        let restore = |table| format!("DELETE FROM {table}; INSERT INTO {table} SELECT * FROM good_{table};");
        sql.run(&format!("DELETE FROM event_notices; {}", TABLES.map(restore).concat())).await;
    }
    verifies(&site).await;
}

#[tokio::test]
async fn an_export_of_a_changed_database_names_the_change_too() {
    let site = stopped().await;
    for (position, cause) in [(3, "line 4: event 3 ("), (1, "line 2: event 1 (")] {
        site.sql().await.run(&format!("UPDATE events SET service = 'other' WHERE position = {position}")).await;
        site.write("export.jsonl", succeeds(&site, &["audit", "export"]).await);
        fails(&site, &["audit", "verify", "--file", "export.jsonl"], cause).await;
    }
}

#[tokio::test]
async fn a_kept_checkpoint_finds_a_history_that_was_rewritten_and_signed_anew() {
    let site = stopped().await;
    import_rows(&site, [("cy", "aup", MARCH)]).await;
    succeeds(&site, &["audit", "verify", "--checkpoint", "kept"]).await;
    for (change, cause) in [
        ("UPDATE events SET kind = 'declined' WHERE position = 1", "history was rewritten"),
        ("DELETE FROM events WHERE position > 1; DELETE FROM event_notices WHERE position > 1", "cut off"),
    ] {
        site.sql().await.run(&format!("{change}; DELETE FROM tree; DELETE FROM latest_checkpoint")).await;
        succeeds(&site, &["audit", "checkpoint"]).await;
        rebuild_people(&site).await;
        verifies(&site).await;
        fails(&site, &["audit", "verify", "--checkpoint", "kept"], cause).await;
        fails(&site, &["audit", "verify", "--checkpoint", "kept", "--file", "export.jsonl"], cause).await;
    }
}

#[tokio::test]
async fn a_database_that_does_not_exist_is_not_verified() {
    let site = stopped().await;
    site.configure(|config| config["database"] = json!("sqlite://mistyped.db"));
    fails(&site, &["audit", "verify"], "does not exist").await;
}

/// As docs/database.md tells an operator to.
async fn rebuild_people(site: &Site) {
    let reset = "UPDATE people SET version = 0, facts = '[]', contact_name = NULL, contact_email = NULL;
        INSERT INTO marks VALUES ('people_filled_to', '0')";
    site.sql().await.run(reset).await;
    succeeds(site, &["database", "migrate"]).await;
}

#[tokio::test]
async fn a_row_that_says_more_or_less_than_the_log_is_found() {
    let site = stopped().await;
    for (change, cause) in [
        ("UPDATE people SET facts = '[]'", "is not what the log gives"),
        ("UPDATE people SET facts = 'x'", "cannot be read"),
        ("DELETE FROM people", "is not what the log gives"),
        (
            r#"INSERT INTO people (subject, proxy, facts) VALUES ('eve', 'hub', '[["urn:x",1,"accepted"]]')"#,
            "not in the log",
        ),
    ] {
        site.sql().await.run(change).await;
        fails(&site, &["audit", "verify"], cause).await;
        rebuild_people(&site).await;
        succeeds(&site, &["audit", "verify"]).await;
    }
}

#[tokio::test]
async fn a_row_that_is_hidden_from_its_other_spellings_is_found() {
    let app = Site::simple(json!({"subject_case": "ignore"})).start().await;
    for subject in ["Ada", "Émile"] {
        app.login(json!({"subject": subject})).await;
    }
    for (subject, folded) in [("Ada", "ada"), ("Émile", "émile")] {
        assert!(app.site.cli(&["audit", "verify"]).await.ok);
        for (value, holds) in [("x", false), (folded, true)] {
            app.site
                .sql()
                .await
                .run(&format!("UPDATE people SET folded = '{value}' WHERE subject = '{subject}'"))
                .await;
            assert_eq!(app.site.cli(&["audit", "verify"]).await.ok, holds);
        }
    }
}

#[tokio::test]
async fn a_leap_second_from_upstream_and_an_old_import_leave_the_row_right() {
    let app = Site::simple(json!({})).start().await;
    app.login(json!({"agreements": [{"uri": id("other"), "time": "2016-12-31T23:59:60Z"}]})).await;
    app.site
        .write("old.csv", format!("subject,notice,time,email\nada,{},2019-01-01T00:00:00Z,old@example.org", id("aup")));
    assert!(app.site.cli(&["import", "--proxy", "hub", "old.csv"]).await.ok);
    assert_eq!(app.site.sql().await.rows("SELECT contact_email FROM people").await, ["ada@example.org"]);
    let verified = app.site.cli(&["audit", "verify"]).await;
    assert!(verified.ok, "{verified:?}");
}
