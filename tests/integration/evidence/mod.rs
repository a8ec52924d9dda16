//! The log: its API, exports, proofs, erasure and import.

mod access;
mod certificates;
mod erasure;
mod export;
mod identifiers;
mod import;
mod receipts;
mod retention;
mod sealing;
mod search;
mod standing;
mod tampering;

use reqwest::Method;

use crate::support::*;

/// `route` follows `/api/v1/audit/`.
async fn ask(app: &App, token: &str, route: &str) -> Reply {
    app.api(Method::GET, &format!("audit/{route}"), token, Value::Null).await
}

async fn audit(app: &App, route: &str) -> Reply {
    ask(app, AUDITOR_TOKEN, route).await.expect(200)
}

/// One member of each object in a list.
fn each(list: &Value, member: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[member].clone()).collect()
}

async fn events(app: &App, query: &str) -> Value {
    audit(app, &format!("events?{query}")).await.json()["events"].take()
}

fn user(subject: &str) -> Value {
    json!({"subject": subject, "contact": {"name": format!("Name of {subject}"), "email": format!("{subject}@example.org")}})
}

/// Waits for the background sealer, without prompting it.
async fn sealed(app: &App) {
    eventually("all is sealed", async || {
        let status = audit(app, "status").await.json();
        status["unsealed"] == 0 && status["checkpoint"].is_string()
    })
    .await;
}

/// Runs a command that must succeed, and gives what it printed.
async fn succeeds(site: &Site, words: &[&str]) -> String {
    let run = site.cli(words).await;
    assert!(run.ok, "{words:?}: {run:?}");
    run.stdout
}

async fn fails(site: &Site, words: &[&str], cause: &str) {
    let run = site.cli(words).await;
    assert!(!run.ok && run.stderr.contains(cause), "{words:?} should fail with {cause:?}: {run:?}");
}

/// Both in the database and as an export.
async fn verifies(site: &Site) {
    succeeds(site, &["audit", "verify"]).await;
    site.write("export.jsonl", succeeds(site, &["audit", "export"]).await);
    succeeds(site, &["audit", "verify", "--file", "export.jsonl"]).await;
}

/// Imports rows of subject, notice and time.
async fn import_rows(site: &Site, rows: impl IntoIterator<Item = (impl AsRef<str>, &str, &str)>) -> String {
    let line =
        |(subject, notice, time): (_, _, _)| format!("{},{},{time}\n", AsRef::<str>::as_ref(&subject), id(notice));
    site.write("old.csv", format!("subject,notice,time\n{}", rows.into_iter().map(line).collect::<String>()));
    succeeds(site, &["import", "--proxy", "hub", "old.csv"]).await
}

const MARCH: &str = "2024-03-01T09:00:00Z";

/// More users than fit in one page of any reading.
async fn import_crowd(site: &Site) {
    import_rows(site, (0..2_500).map(|number| (format!("user{number:04}"), "aup", MARCH))).await;
}

fn in_days(app: &App, days: i64) -> String {
    format!("{:?}", app.clock.now() + TimeDelta::days(days))
}

async fn record_paper(app: &App, subject: &str) {
    let paper = json!({"proxy": "hub", "subject": subject, "notice": id("aup"), "date": "2024-03-01", "reference": format!("Box of {subject}")});
    app.api(Method::POST, "audit/papers", OPERATOR_TOKEN, paper).await.expect(201);
}

async fn link(app: &App, subject: &str, previous: &str) {
    app.api(Method::POST, "link", PROXY_TOKEN, json!({"subject": subject, "previous": previous})).await.expect(204);
}
