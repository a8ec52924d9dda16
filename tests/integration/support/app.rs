//! A running service, and its proxy.

use std::net::TcpListener;
use std::sync::Arc;

use noticeboard::{Clock, Server};
use reqwest::Method;

use super::*;

pub struct App {
    /// Where this replica listens, with the path of the public URL.
    pub url: String,
    pub clock: Clock,
    /// None when the service is a process of its own.
    pub server: Option<Server>,
    pub site: Arc<Site>,
}

impl Site {
    pub async fn start(self) -> App {
        App::start(Arc::new(self), "", Clock::default()).await
    }
}

impl App {
    /// Serves on a free port, under `prefix`, and makes that the public URL. Call it again for another replica.
    pub async fn start(site: Arc<Site>, prefix: &str, clock: Clock) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}{prefix}", listener.local_addr().unwrap());
        site.configure(|config| config["public_url"] = json!(url));
        let server = Server::start(&site.path("noticeboard.toml"), clock.clone(), Some(listener)).await.unwrap();
        Self { url, clock, server: Some(server), site }
    }

    /// Stops, and starts again on another port.
    pub async fn restart(self) -> Self {
        self.server.unwrap().stop().await;
        Self::start(self.site, "", self.clock).await
    }

    /// What SIGHUP does.
    pub async fn reload(&self) {
        self.server.as_ref().unwrap().reload().await.unwrap();
    }

    pub async fn get(&self, path: &str) -> Reply {
        Reply::to(client().get(format!("{}{path}", self.url))).await
    }

    /// `path` follows `/api/v1/`. An empty token and a null body are not sent.
    pub async fn api(&self, method: Method, path: &str, token: &str, body: Value) -> Reply {
        let request = client().request(method, format!("{}/api/v1/{path}", self.url));
        let request = if token.is_empty() { request } else { request.bearer_auth(token) };
        Reply::to(if body.is_null() { request } else { request.json(&body) }).await
    }

    /// For `ada` at `wiki`, unless `fields` says otherwise.
    pub async fn try_check(&self, fields: Value) -> Reply {
        let contact = json!({"name": "Ada Example", "email": "ada@example.org"});
        let usual = json!({"subject": "ada", "service": "wiki", "return_url": RETURN, "contact": contact});
        self.api(Method::POST, "check", PROXY_TOKEN, merged(usual, fields)).await
    }

    pub async fn check(&self, fields: Value) -> Value {
        self.try_check(fields).await.expect(200).json()
    }

    /// What a page would show, asked passively.
    pub async fn pending(&self, fields: Value) -> Value {
        self.check(merged(fields, json!({"passive": true}))).await.get("pending").cloned().unwrap_or(json!([]))
    }

    /// `flow` is the answer to a check.
    pub async fn result(&self, flow: &Value) -> Reply {
        self.api(Method::POST, "result", PROXY_TOKEN, json!({"ticket": flow["ticket"]})).await
    }

    pub async fn withdraw(&self, subject: &str, notice: &str) {
        self.api(Method::POST, "withdraw", PROXY_TOKEN, json!({"subject": subject, "notice": id(notice)}))
            .await
            .expect(204);
    }

    /// Starts a flow and opens its page in a new browser.
    pub async fn open(&self, fields: Value) -> (Value, Browser, Reply) {
        let (flow, browser) = (self.check(fields).await, Browser::new());
        let page = browser
            .get(flow["url"].as_str().unwrap_or_else(|| panic!("expected a page, got {flow}")))
            .await
            .expect(200);
        (flow, browser, page)
    }

    /// Goes through the page, and gives the flow's result.
    pub async fn answer(&self, fields: Value, decision: &str) -> Value {
        let (flow, browser, page) = self.open(fields).await;
        browser.submit(&page, &[("decision", decision)]).await;
        self.result(&flow).await.expect(200).json()
    }

    pub async fn login(&self, fields: Value) -> Value {
        self.answer(fields, "accept").await
    }
}
