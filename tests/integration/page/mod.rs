//! The composite notice, its languages, its branding and its dead ends.

mod branding;
mod composition;
mod dead_ends;
mod languages;
mod messages;
mod occasion;
mod privacy;

use crate::support::*;

fn of_class(name: &str, class: &str) -> Value {
    notice(name, json!({"policy_class": class}))
}

fn service(name: &str, notices: &[&str], more: Value) -> Value {
    merged(json!({"id": name, "name": format!("Service {name}"), "notices": ids(notices)}), more)
}

/// The page that a new browser gets for this check.
async fn page_of(app: &App, fields: Value) -> Reply {
    app.open(fields).await.2
}

fn url_of(flow: &Value) -> &str {
    flow["url"].as_str().unwrap()
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in {rest:?}")).1);
}
