//! What real browsers and real upstream proxies do to a login.

mod browsers;
mod claims;
mod detached;
mod gate;
mod tracing;

use crate::support::*;

const ACCEPT: &[(&str, &str)] = &[("decision", "accept")];
const DECLINE: &[(&str, &str)] = &[("decision", "decline")];

fn url_of(flow: &Value) -> &str {
    flow["url"].as_str().unwrap()
}

/// The kind of each event in the log.
async fn kinds(app: &App) -> Vec<String> {
    app.site.sql().await.rows("SELECT kind FROM events ORDER BY position").await
}
