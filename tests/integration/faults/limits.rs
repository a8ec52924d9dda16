//! Requests at and past the limits, and clients that dawdle, against a process with capped memory and CPU time.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use futures_util::future::join_all;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::*;

/// One heap, because each of the allocator's others reserves address space that counts against the cap.
const CAPS: &str = "export MALLOC_ARENA_MAX=1; ulimit -d 262144 -t 120";

#[tokio::test]
async fn requests_at_and_past_every_limit_are_answered_within_the_caps() {
    let process = Process::launch(&site(), free_port(), CAPS, "serve").ready().await;
    let long = |number: usize, bytes: usize| format!("urn:{number:0width$}", width = bytes - 4);
    let list = |count: usize, bytes: usize| (0..count).map(|number| long(number, bytes)).collect::<Vec<_>>();
    let cases = [
        (
            200,
            json!({"subject": long(0, 512), "service": long(0, 2048), "stash": long(0, 60_000) + &"x".repeat(5_536)}),
        ),
        (200, json!({"entitlements": list(5_000, 200)})),
        (200, json!({"entitlements": vec![":".repeat(2_048); 500]})),
        (200, json!({"agreements": list(1_000, 1_000)})),
        (200, json!({"agreements": list(400, 2_048)})),
        (200, json!({"scope": "a ".repeat(500_000)})),
        (200, json!({"stash": ",[{\\\"".repeat(13_000), "scope": ",".repeat(60_000), "unknown": vec![0; 49_000]})),
        (400, json!({"unknown": vec![0; 50_000]})),
        (400, json!({"entitlements": vec![""; 300_000]})),
        (400, json!({"agreements": vec![0; 500_000]})),
        (400, json!({"subject": "x".repeat(1_000_000)})),
        (413, json!({"stash": "x".repeat(1 << 20)})),
    ];
    for (status, fields) in cases {
        for reply in join_all((0..4).map(|_| process.app.try_check(fields.clone()))).await {
            assert_eq!(reply.status, status, "{:.200}", reply.body);
        }
    }
    let claims = json!({"agreements": vec![0; 350_000]}).to_string();
    let unsigned = [r#"{"alg": "HS256"}"#, &claims, ""].map(|part| URL_SAFE_NO_PAD.encode(part)).join(".");
    let started = Reply::to(client().post(format!("{}/start", process.app.url)).form(&[("request", unsigned)])).await;
    assert!(started.expect(400).text().contains("at most 50000 values"));
    let nested = format!("{{\"agreements\": {}", "[".repeat(500_000));
    Reply::to(client().post(format!("{}/api/v1/check", process.app.url)).bearer_auth(PROXY_TOKEN).body(nested))
        .await
        .expect(400);
    assert_eq!(process.app.login(json!({})).await["status"], "ok");
}

#[tokio::test]
async fn files_past_a_limit_are_refused_within_the_caps() {
    let site = site();
    std::fs::File::create(site.path("notices/endless.json")).unwrap().set_len(8 << 30).unwrap();
    site.write("notices/nested.json", "[".repeat(1_000_000));
    let mut checked = Process::launch(&site, free_port(), CAPS, "check");
    assert_eq!(checked.exit().await.code(), Some(1));
    assert!(
        checked.log().contains("limit of 16 MiB") && checked.log().contains("nested.json: not JSON"),
        "{}",
        checked.log()
    );
}

#[tokio::test]
async fn texts_at_and_past_every_limit_are_answered_within_the_caps() {
    let mebibyte = |piece: &str| piece.repeat((1 << 20) / piece.len());
    let attributes: String = (0..150_000).map(|number| format!(" {number:x}")).collect();
    let cases = [
        ("a.md", mebibyte("1. Keep your *key* safe, and [tell us](https://example.org/) when it is lost.\n"), "valid"),
        ("a.md", mebibyte("{{ <!-- {% `` [^"), "never ends"),
        ("a.md", mebibyte("Ask {{ site.desk }} for more.\n"), "more problems than the limit of 50"),
        ("a.html", format!("<p{attributes}>"), "valid"),
        ("a.md", mebibyte(">"), "limit of 32"),
        ("a.html", mebibyte("<div>"), "limit of 32"),
        ("a.txt", mebibyte("\""), "limit of 4 MiB"),
        ("a.pdf", "%PDF-".repeat(3 << 20), "limit of 10 MiB"),
        ("b.json", format!("[{}0]", "0,".repeat(8_000_000)), "limit of 10000 documents"),
        ("b.json", format!("{{\"a\": [{}0]}}", "0,".repeat(8_000_000)), "limit of 500000 values"),
        ("b.json", format!("[{}0]", "0,".repeat(9_999)), "more problems than the limit of 50"),
    ];
    for (name, content, words) in cases {
        let site = site();
        site.put(&notice("a", json!({})));
        site.write(&format!("notices/{name}"), content);
        let mut checked = Process::launch(&site, free_port(), CAPS, "check");
        assert!(checked.exit().await.code().is_some_and(|code| code < 2), "{name}: {:.300}", checked.log());
        assert!(checked.log().contains(words) && checked.log().lines().count() < 54, "{name}: {:.300}", checked.log());
    }
}

#[tokio::test]
async fn sources_past_a_limit_are_refused_within_the_caps() {
    let origin = Origin::start().await;
    let faults = [
        ("inflating", Page::Inflating, "limit of 16 MiB"),
        ("oversized", Page::Body(vec![b' '; (16 << 20) + 1]), "limit of 16 MiB"),
        ("wordy", notice("wordy", json!({"description": "x".repeat(256 << 10)})).into(), "limit of 256 KiB"),
        ("circular", Page::Redirect("/circular".into()), "limit of 5 redirects"),
        ("hanging", Page::Hang, "limit of 10 seconds"),
    ];
    let services = faults.each_ref().map(|(name, page, _)| {
        origin.serve(&format!("/{name}"), page.clone());
        json!({"id": name, "notices_url": origin.at(&format!("/{name}")), "speaks_for": [id(name)]})
    });
    let site = Arc::new(Site::simple(json!({"service": services})).with(json!({"allow_private_fetch": true})));
    let process = Process::launch(&site, free_port(), CAPS, "serve").ready().await;
    for (name, _, limit) in faults {
        eventually(&format!("{name} meets the {limit}"), async || {
            let answer = process.app.api(reqwest::Method::GET, "sources", OPERATOR_TOKEN, Value::Null).await.json();
            let mut states = answer["sources"].as_array().unwrap().iter().map(Value::to_string);
            states.any(|state| state.contains(name) && state.contains(limit))
        })
        .await;
    }
    assert_eq!(process.app.login(json!({})).await["status"], "ok");
}

#[tokio::test]
async fn slow_clients_hold_up_nobody_and_are_sent_away() {
    let port = free_port();
    let process = Process::launch(&site(), port, CAPS, "serve").ready().await;
    let beginnings = [
        String::new(),
        "POST /api/v1/check HTTP/1.1\r\nHost: x\r\n".into(),
        format!(
            "POST /api/v1/check HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {PROXY_TOKEN}\r\nContent-Length: 99\r\n\r\n{{"
        ),
        "POST /start HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n".into(),
    ];
    let mut dawdlers = Vec::new();
    for beginning in beginnings.iter().cycle().take(120) {
        let mut stream = TcpStream::connect(("127.0.0.1", port)).await.unwrap();
        stream.write_all(beginning.as_bytes()).await.unwrap();
        dawdlers.push(stream);
    }
    let mut returning = TcpStream::connect(("127.0.0.1", port)).await.unwrap();
    returning.write_all(b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n").await.unwrap();
    returning.read_u8().await.unwrap();
    returning.write_all(b"GET /hea").await.unwrap();

    assert_eq!(process.app.login(json!({})).await["status"], "ok");
    for stream in dawdlers {
        assert!(until_closed(stream).await.starts_with("HTTP/1.1 408"));
    }
    assert!(until_closed(returning).await.contains(r#"{"status":"ok"}"#));
}

async fn until_closed(mut stream: TcpStream) -> String {
    let mut answer = String::new();
    let reading = tokio::time::timeout(std::time::Duration::from_secs(60), stream.read_to_string(&mut answer));
    reading.await.expect("the connection was left open").unwrap();
    answer
}
