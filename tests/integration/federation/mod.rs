//! Publishing notices, following sources, and members that join.

mod communities;
mod confidential;
mod following;
mod impact;
mod joining;
mod metadata;
mod published;
mod publishing;
mod registry;
mod resolving;
mod trust;

use reqwest::Method;

use crate::support::*;

fn encoded(text: &str) -> String {
    percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
}

/// A service that publishes at `/<its id>` and speaks for the notices whose names begin with its id.
fn publishing(origin: &Origin, name: &str) -> Value {
    json!({"id": name, "notices_url": origin.at(&format!("/{name}")), "speaks_for": [id(name)]})
}

/// A site that may fetch from loopback.
fn follower(notices: &[Value], proxy: Value) -> Site {
    Site::new(notices, proxy).with(json!({"allow_private_fetch": true}))
}

/// The service `wiki` publishes this list, and nothing else is configured.
async fn following_wiki(list: impl Into<Page>) -> (Origin, App) {
    let origin = Origin::start().await;
    origin.serve("/wiki", list);
    let app = follower(&[], json!({"service": [publishing(&origin, "wiki")]})).start().await;
    (origin, app)
}

impl App {
    /// Waits until a login with these fields would be shown these notices.
    async fn settles_on(&self, fields: Value, names: &[&str]) {
        eventually(&format!("{fields} has {names:?} pending"), async || {
            let reply = self.try_check(merged(fields.clone(), json!({"passive": true}))).await;
            reply.status == 200 && reply.json().get("pending").unwrap_or(&json!([])) == &ids(names)
        })
        .await;
    }

    async fn sources(&self) -> Vec<Value> {
        let answer = self.api(Method::GET, "sources", OPERATOR_TOKEN, Value::Null).await.expect(200).json();
        answer["sources"].as_array().unwrap().clone()
    }

    /// Waits for a source whose state, as JSON, has these words.
    async fn source_saying(&self, words: &str) -> Value {
        let mut found = None;
        eventually(&format!("a source says {words}"), async || {
            found = self.sources().await.into_iter().find(|source| source.to_string().contains(words));
            found.is_some()
        })
        .await;
        found.unwrap()
    }

    async fn document(&self, name: &str) -> Reply {
        self.get(&format!("/notices/{}/document.json", encoded(&id(name)))).await
    }

    async fn member(&self, method: Method, path: &str, keys: Value) -> Reply {
        self.api(method, &format!("proxies/hub/{path}"), OPERATOR_TOKEN, keys).await
    }

    /// Each stored revision's description, oldest first.
    async fn revisions_of(&self, name: &str) -> Vec<String> {
        let query = format!("SELECT document FROM revisions WHERE notice = '{}' ORDER BY number", id(name));
        let rows = self.site.sql().await.rows(&query).await;
        let description = |row: &String| serde_json::from_str::<Value>(row).unwrap()["description"][""].take();
        rows.iter().map(|row| description(row).as_str().unwrap().to_owned()).collect()
    }
}
