//! SIGKILL, SIGTERM and backups, while logins go on.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use futures_util::future::join_all;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::*;

/// Users who try each step again until it is answered, as a person pressing reload does.
struct Load {
    url: String,
    is_over: Cell<bool>,
    acknowledged: RefCell<Vec<String>>,
}

impl Load {
    fn new(port: u16) -> Self {
        Self { url: format!("http://127.0.0.1:{port}"), is_over: Cell::new(false), acknowledged: RefCell::default() }
    }

    async fn run_during(&self, trouble: impl Future<Output = ()>) {
        let users = join_all((0..8).map(async |lane| {
            for number in (0..2_000).take_while(|_| !self.is_over.get()) {
                self.log_in(format!("user-{lane}-{number}")).await;
            }
        }));
        let trouble = async {
            trouble.await;
            self.is_over.set(true);
        };
        tokio::join!(users, trouble);
    }

    async fn more_acceptances(&self, count: usize) {
        let goal = self.acknowledged.borrow().len() + count;
        eventually("logins go on", async || self.acknowledged.borrow().len() >= goal).await;
    }

    async fn log_in(&self, subject: String) -> Option<()> {
        let (browser, check) = (Browser::new(), format!("{}/api/v1/check", self.url));
        let request = json!({"subject": subject, "service": "wiki", "return_url": RETURN});
        let flow =
            self.persist(&browser, || client().post(&check).bearer_auth(PROXY_TOKEN).json(&request)).await?.json();
        // If the page's answer was lost with its cookie, the flow is gone for this user, who starts anew.
        let page = self
            .persist(&browser, || client().get(flow["url"].as_str().unwrap()))
            .await
            .filter(|page| page.status == 200)?;
        let [names, values] = ["name", "value"].map(|key| page.attributes("input[type=hidden]", key));
        let form: Vec<_> =
            names.iter().zip(&values).map(|(name, value)| (&**name, &**value)).chain(ACCEPT.iter().copied()).collect();
        self.persist(&browser, || client().post(page.url.clone()).form(&form)).await?.expect(303);
        self.acknowledged.borrow_mut().push(subject);
        Some(())
    }

    async fn persist(&self, browser: &Browser, request: impl Fn() -> reqwest::RequestBuilder) -> Option<Reply> {
        while !self.is_over.get() {
            match browser.try_once(request()).await {
                Ok(reply) if reply.status != 503 => return Some(reply),
                _ => tokio::time::sleep(Duration::from_millis(10)).await,
            }
        }
        None
    }
}

async fn assert_each_is_recorded_once(site: &Site, acknowledged: &[String]) {
    let counts =
        site.sql().await.rows("SELECT subject, COUNT(*) FROM events WHERE kind = 'accepted' GROUP BY subject").await;
    assert!(counts.iter().all(|count| count.ends_with("|1")), "an acceptance was doubled: {counts:?}");
    let lost: Vec<_> = acknowledged.iter().filter(|subject| !counts.contains(&format!("{subject}|1"))).collect();
    assert!(!acknowledged.is_empty() && lost.is_empty(), "lost: {lost:?}");
    assert_log_verifies(site).await;
}

#[tokio::test]
async fn no_acknowledged_acceptance_is_lost_or_doubled_by_sigkill() {
    let (site, port) = (site(), free_port());
    let load = Load::new(port);
    load.run_during(async {
        for round in 0..8 {
            let process = Process::serve(&site, port).await;
            load.more_acceptances(5 + 3 * round).await;
            drop(process);
        }
    })
    .await;
    assert_each_is_recorded_once(&site, &load.acknowledged.take()).await;
}

#[tokio::test]
async fn a_backup_made_under_load_restores_to_a_log_that_verifies() {
    let (site, port) = (site(), free_port());
    let (load, _process) = (Load::new(port), Process::serve(&site, port).await);
    if postgres_server().is_some() {
        let refused = site.cli(&["backup", "copy.db"]).await;
        return assert!(!refused.ok && refused.stderr.contains("pg_dump"), "{refused:?}");
    }
    let mut before_backup = Vec::new();
    load.run_during(async {
        load.more_acceptances(20).await;
        before_backup = load.acknowledged.borrow().clone();
        assert!(site.cli(&["backup", "copy.db"]).await.ok);
        assert!(site.cli(&["backup", "copy.db"]).await.stderr.contains("exists already"));
    })
    .await;
    let restored = Site::simple(json!({})).with(json!({"keys": site.path("keys")}));
    std::fs::copy(site.path("copy.db"), restored.path("noticeboard.db")).unwrap();
    assert_each_is_recorded_once(&restored, &before_backup).await;
}

#[tokio::test]
async fn sigterm_lets_a_request_under_way_finish() {
    let port = free_port();
    let mut process = Process::serve(&site(), port).await;
    let body = json!({"subject": "ada", "service": "wiki", "return_url": RETURN}).to_string();
    let head = format!(
        "POST /api/v1/check HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {PROXY_TOKEN}\r\nExpect: 100-continue\r\n\
         Connection: close\r\nContent-Length: {}\r\n\r\n",
        body.len()
    );
    let mut stream = TcpStream::connect(("127.0.0.1", port)).await.unwrap();
    stream.write_all(head.as_bytes()).await.unwrap();
    stream.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).await.unwrap();

    process.signal("TERM");
    eventually("new connections are refused", async || TcpStream::connect(("127.0.0.1", port)).await.is_err()).await;
    stream.write_all(body.as_bytes()).await.unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.starts_with("HTTP/1.1 200") && answer.contains("interact"), "{answer}");
    assert!(process.exit().await.success());
}
