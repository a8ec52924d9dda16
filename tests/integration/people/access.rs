//! Every route of the product, tried as each kind of caller.

use std::collections::BTreeSet;

use super::*;

/// The limited auditor sees one notice, which is not Ada's. The other limited callers see only another proxy.
/// The manager looks after nothing that the table names.
const CALLERS: [&str; 12] = [
    "nobody",
    "a user",
    "another user",
    "a proxy",
    "another proxy",
    "a limited auditor",
    "an auditor",
    "a limited help desk",
    "a help desk",
    "a limited operator",
    "an operator",
    "a manager",
];

/// The status that each of the callers gets. 303 is the way to a sign-in page.
type Statuses = [u16; 12];

const PUBLIC: Statuses = [200; 12];
const PROXIES: Statuses = [401, 401, 401, 200, 200, 401, 401, 401, 401, 401, 401, 401];
const API_AUDITORS: Statuses = [401, 401, 401, 401, 401, 200, 200, 403, 403, 200, 200, 403];
const API_ADAS_EVIDENCE: Statuses = [401, 401, 401, 401, 401, 404, 200, 403, 403, 404, 200, 403];
const ME_USERS: Statuses = [303, 200, 200, 303, 303, 303, 303, 303, 303, 303, 303, 303];
const ME_ADA: Statuses = [303, 200, 404, 303, 303, 303, 303, 303, 303, 303, 303, 303];
const CONSOLE_AUDITORS: Statuses = [303, 303, 303, 303, 303, 200, 200, 403, 403, 200, 200, 403];
const CONSOLE_ADAS_EVIDENCE: Statuses = [303, 303, 303, 303, 303, 404, 200, 403, 403, 404, 200, 403];
const CONSOLE_OPERATORS: Statuses = [303, 303, 303, 303, 303, 403, 403, 403, 403, 200, 200, 403];
const CONSOLE_REQUESTS: Statuses = [303, 303, 303, 303, 303, 403, 200, 403, 403, 200, 200, 403];

const fn api_operators(status: u16) -> Statuses {
    [401, 401, 401, 401, 401, 403, 403, 403, 403, 403, status, 403]
}

const fn console_editors(status: u16) -> Statuses {
    [303, 303, 303, 303, 303, 403, 403, 403, 403, status, status, status]
}

const fn adas_browser(status: u16) -> Statuses {
    [403, status, 403, 403, 403, 403, 403, 403, 403, 403, 403, 403]
}

const PAIR: &str = r#"{"subject": "cy", "previous": "di"}"#;
const PAPER: &str =
    r#"{"proxy": "hub", "subject": "cy", "notice": "{notice}", "date": "2024-01-01", "reference": "7"}"#;
const CHECK: &str = r#"{"subject": "ada", "service": "wiki", "passive": true}"#;

/// Method and route; a query, a form or JSON; and the statuses. What names something names what is Ada's.
/// A GET that may also be a HEAD is tried as both. Rows run in order, so those that destroy something come last.
#[rustfmt::skip]
const TABLE: &[(&str, &str, Statuses)] = &[
    ("GET ", "", [DONE; 12]),
    ("GET /", "", [DONE; 12]),
    ("GET /healthz", "", PUBLIC),
    ("GET /readyz", "", PUBLIC),
    ("GET /static/{name}", "", PUBLIC),
    ("GET /api/v1/openapi.json", "", PUBLIC),
    ("GET /.well-known/jwks.json", "", PUBLIC),
    ("GET /.well-known/notices.json", "", PUBLIC),
    ("GET /proxies/{proxy}/notices.json", "", PUBLIC),
    ("GET /proxies/{proxy}/privacy", "", PUBLIC),
    ("GET /proxies/{proxy}/branding/{name}", "", [404; 12]),
    ("GET /resolv/v1/{id:.+}", "", [301; 12]),
    ("GET /notices", "", PUBLIC),
    ("GET /notices/{id:.+}", "", PUBLIC),
    ("GET /notices/{id:.+}/document.json", "", PUBLIC),
    ("GET /texts/{sha256}.pdf", "", PUBLIC),
    ("GET /schemas/notice.json", "", PUBLIC),

    // No token or cookie stands in for a signature.
    ("GET /start", "request=a.b.c", [400; 12]),
    ("POST /start", "request=a.b.c", [400; 12]),
    ("GET /n/{ticket}", "", adas_browser(200)),
    ("GET /n/{ticket}/open", "", [DONE; 12]),
    ("POST /n/{ticket}/open", "", adas_browser(DONE)),
    ("POST /n/{ticket}", "decision=decline&shown={shown}", adas_browser(DONE)),
    ("GET /n/{ticket}/declined", "", adas_browser(200)),
    ("GET /n/{ticket}/return", "", adas_browser(DONE)),
    ("GET /n/{ticket}/finished", "", adas_browser(200)),

    // It reads a header of its own, because `Authorization` is the browser's.
    ("GET /api/v1/gate", "", [403; 12]),
    ("POST /api/v1/check", CHECK, PROXIES),
    ("POST /api/v1/result", r#"{"ticket": "{ticket}"}"#, [401, 401, 401, 200, 404, 401, 401, 401, 401, 401, 401, 401]),
    ("POST /api/v1/withdraw", r#"{"subject": "cy", "notice": "{notice}"}"#, [401, 401, 401, 204, 204, 401, 401, 401, 401, 401, 401, 401]),
    ("POST /api/v1/link", PAIR, [401, 401, 401, 204, 204, 401, 401, 401, 401, 401, 401, 401]),
    ("POST /api/v1/unlink", PAIR, [401, 401, 401, 204, 204, 401, 401, 401, 401, 401, 401, 401]),
    ("POST /api/v1/me/link", r#"{"subject": "ada"}"#, PROXIES),

    ("GET /api/v1/audit/events", "", API_AUDITORS),
    ("GET /api/v1/audit/export", "", API_AUDITORS),
    ("GET /api/v1/audit/snapshots/{sha256}", "", API_ADAS_EVIDENCE),
    ("GET /api/v1/audit/copies/{sha256}", "", API_ADAS_EVIDENCE),
    ("GET /api/v1/audit/receipts/{position}", "", API_ADAS_EVIDENCE),
    ("GET /api/v1/audit/certificates/{position}", "", API_ADAS_EVIDENCE),
    ("GET /api/v1/audit/standing", "proxy=hub&subject=ada", [401, 401, 401, 401, 401, 200, 200, 403, 200, 403, 200, 403]),
    ("GET /api/v1/audit/people", "find=ada", [401, 401, 401, 401, 401, 200, 200, 200, 200, 200, 200, 403]),
    ("GET /api/v1/audit/person", "subject=ada", [401, 401, 401, 401, 401, 403, 200, 403, 403, 200, 200, 403]),
    ("POST /api/v1/audit/papers", PAPER, api_operators(201)),
    ("GET /api/v1/audit/lapsing", "before=2100-01-01", API_AUDITORS),
    ("GET /api/v1/audit/counts", "proxy=other", [401, 401, 401, 401, 401, 403, 200, 403, 403, 200, 200, 200]),
    ("GET /api/v1/audit/outstanding", "proxy=hub&notice={notice}", [401, 401, 401, 401, 401, 403, 200, 403, 403, 403, 200, 403]),
    ("GET /api/v1/audit/days", "", API_AUDITORS),
    ("GET /api/v1/audit/reads", "", API_AUDITORS),
    ("GET /api/v1/audit/checkpoint", "", API_AUDITORS),
    ("GET /api/v1/audit/public-key", "", API_AUDITORS),
    ("GET /api/v1/audit/status", "", API_AUDITORS),

    ("GET /api/v1/sources", "", [401, 401, 401, 401, 401, 403, 403, 403, 403, 200, 200, 403]),
    ("PUT /api/v1/proxies/{proxy}/services/{id:.+}", "{}", api_operators(201)),
    ("GET /api/v1/proxies/{proxy}/services/{id:.+}", "", api_operators(200)),
    ("DELETE /api/v1/proxies/{proxy}/services/{id:.+}", "", api_operators(204)),
    ("PUT /api/v1/proxies/{proxy}/communities/{id:.+}", "{}", api_operators(201)),
    ("GET /api/v1/proxies/{proxy}/communities/{id:.+}", "", api_operators(200)),
    ("DELETE /api/v1/proxies/{proxy}/communities/{id:.+}", "", api_operators(204)),

    ("GET /api/v1/proxies/{proxy}/services", "", [401, 401, 401, 401, 401, 403, 403, 403, 403, 403, 200, 200]),
    ("GET /api/v1/proxies/{proxy}/communities", "", [401, 401, 401, 401, 401, 403, 403, 403, 403, 403, 200, 200]),
    ("PUT /api/v1/notices/{id:.+}", r#"{"document": {"aut_name": "A", "contacts": "a@example.org", "policy_class": "sla"}}"#, api_operators(409)),
    ("GET /api/v1/notices/{id:.+}", "", api_operators(404)),
    ("DELETE /api/v1/notices/{id:.+}", "", api_operators(409)),
    ("GET /api/v1/changes", "", [401, 401, 401, 401, 401, 403, 200, 403, 403, 200, 200, 200]),
    ("POST /api/v1/changes/{number}", r#"{"action": "approve"}"#, [401, 401, 401, 401, 401, 403, 403, 403, 403, 404, 409, 404]),

    // No session stands in for a link, a token or the provider's answer.
    ("GET /me/sign-in", "", PUBLIC),
    ("GET /me/link/{token}", "", [404; 12]),
    ("GET /reminders/{token}", "", [404; 12]),
    ("POST /reminders/{token}", "", [404; 12]),
    ("GET /console/sign-in", "", PUBLIC),
    ("POST /console/sign-in", "token=wrong", [403; 12]),
    ("GET /sign-in", "", PUBLIC),
    ("GET /sign-in/callback", "code=a&state=b", [400; 12]),

    ("GET /me", "", ME_USERS),
    ("GET /me/data", "", ME_USERS),
    ("GET /me/words/{position}", "", ME_ADA),
    ("GET /me/copies/{snapshot}/{sha256}", "", ME_ADA),
    ("GET /me/receipts/{position}", "", ME_ADA),
    ("GET /me/certificates/{position}", "", ME_ADA),
    ("GET /me/withdraw", "notice={notice}", ME_USERS),

    ("GET /console", "", [303, 303, 303, 303, 303, 200, 200, DONE, DONE, 200, 200, DONE]),
    ("GET /console/events", "", CONSOLE_AUDITORS),
    ("GET /console/export", "", CONSOLE_AUDITORS),
    ("GET /console/people", "find=ada", [303, 303, 303, 303, 303, 200, 200, 200, 200, 200, 200, 403]),
    ("GET /console/user", "proxy=hub&subject=ada", [303, 303, 303, 303, 303, 200, 200, 403, 200, 403, 200, 403]),
    ("GET /console/request", "whom=ada", CONSOLE_REQUESTS),
    ("GET /console/request/data", "whom=ada", CONSOLE_REQUESTS),
    ("POST /console/request", "whom=cy&confirmed=yes", [303, 303, 303, 303, 303, 403, 403, 403, 403, DONE, DONE, 403]),
    ("GET /console/paper", "", CONSOLE_OPERATORS),
    ("POST /console/paper", "proxy=hub&subject=cy&notice={notice}&date=2024-01-01&reference=7", [303, 303, 303, 303, 303, 403, 403, 403, 403, 403, 200, 403]),
    ("GET /console/certificates/{position}", "", CONSOLE_ADAS_EVIDENCE),
    ("GET /console/words/{sha256}", "", CONSOLE_ADAS_EVIDENCE),
    ("GET /console/copies/{sha256}", "", CONSOLE_ADAS_EVIDENCE),
    ("GET /console/receipts/{position}", "", CONSOLE_ADAS_EVIDENCE),
    ("GET /console/lapsing", "to=2100-01-01", CONSOLE_AUDITORS),
    ("GET /console/counts", "proxy=other", [303, 303, 303, 303, 303, 403, 200, 403, 403, 200, 200, 200]),
    ("GET /console/rollouts", "", CONSOLE_AUDITORS),
    ("GET /console/rollout", "proxy=hub&notice={notice}", [303, 303, 303, 303, 303, 403, 200, 403, 403, 403, 200, 403]),
    ("GET /console/outstanding", "proxy=hub&notice={notice}", [303, 303, 303, 303, 303, 403, 200, 403, 403, 403, 200, 403]),
    ("GET /console/reads", "", CONSOLE_AUDITORS),
    ("GET /console/verification", "", CONSOLE_AUDITORS),
    ("POST /console/verification", "", [303, 303, 303, 303, 303, 403, DONE, 403, 403, 403, DONE, 403]),
    ("GET /console/catalogue", "", CONSOLE_OPERATORS),
    ("GET /console/notices", "", console_editors(200)),
    ("GET /console/draft", "notice={notice}", [303, 303, 303, 303, 303, 403, 403, 403, 403, 403, 200, 403]),
    ("POST /console/draft", "title=Mine", console_editors(DONE)),
    ("GET /console/draft/preview", "id=none", console_editors(404)),
    ("POST /console/draft/preview", "id=none&step=publish", console_editors(404)),
    ("GET /console/uploads/{sha256}", "", [303, 303, 303, 303, 303, 403, 404, 403, 403, 404, 404, 404]),
    ("GET /console/changes", "", [303, 303, 303, 303, 303, 403, 200, 403, 403, 200, 200, 200]),
    ("GET /console/change", "number=1", [303, 303, 303, 303, 303, 403, 200, 403, 403, 404, 200, 404]),
    ("POST /console/change", "number=1&step=approve", [303, 303, 303, 303, 303, 403, 403, 403, 403, 404, 409, 404]),
    ("GET /console/members", "", console_editors(200)),
    ("GET /console/member", "proxy=hub&kind=service&id=wiki", [303, 303, 303, 303, 303, 403, 403, 403, 403, 403, 200, 403]),
    ("POST /console/member", "proxy=hub&kind=service&id=wiki", [303, 303, 303, 303, 303, 403, 403, 403, 403, 403, 409, 403]),
    ("GET /console/sources", "", CONSOLE_OPERATORS),
    ("GET /console/preview", "service=wiki", CONSOLE_OPERATORS),
    ("GET /console/explain", "subject=ada&service=wiki", CONSOLE_OPERATORS),

    ("POST /me/renew", "", [303, DONE, DONE, 303, 303, 303, 303, 303, 303, 303, 303, 303]),
    ("POST /me/withdraw", "notice={notice}", [303, DONE, DONE, 303, 303, 303, 303, 303, 303, 303, 303, 303]),
    ("POST /me/sign-out", "", [303, DONE, DONE, 303, 303, 303, 303, 303, 303, 303, 303, 303]),
    ("GET /n/{ticket}/not-me", "", adas_browser(200)),
    ("POST /console/role", "role=Operator", [303, 303, 303, 303, 303, DONE, DONE, DONE, DONE, DONE, DONE, DONE]),
    ("POST /console/sign-out", "", [303, 303, 303, 303, 303, DONE, DONE, DONE, DONE, DONE, DONE, DONE]),
    ("POST /api/v1/audit/erase", r#"{"proxy": "hub", "subject": "ada"}"#, api_operators(200)),
];

/// Stands for a redirect that does not ask the caller to sign in.
const DONE: u16 = 0;

struct Caller {
    visitor: Visitor,
    token: &'static str,
    form_token: String,
}

impl Caller {
    async fn new(visitor: Visitor, token: &'static str) -> Self {
        let form_token = visitor.form_token("/me").await + &visitor.form_token("/console").await;
        Self { visitor, token, form_token }
    }

    /// Each comes from a network of its own, so that none is slowed down for the failures of the others.
    async fn send(&self, method: &str, path: &str, given: &str, number: usize) -> Reply {
        let request = |url| client().request(method.parse().unwrap(), url);
        let url = format!("{}{path}", self.visitor.url);
        let request = match method {
            "GET" | "HEAD" | "DELETE" => request(format!("{url}?{given}")),
            _ if given.starts_with('{') => {
                request(url).header("content-type", "application/json").body(given.to_owned())
            }
            _ => request(url)
                .header("sec-fetch-site", "same-origin")
                .body(format!("{given}&form_token={}", self.form_token)),
        };
        let request = if self.token.is_empty() { request } else { request.bearer_auth(self.token) };
        self.visitor.browser.try_once(request.header("x-forwarded-for", format!("203.0.113.{number}"))).await.unwrap()
    }
}

#[test]
fn the_table_has_every_route_and_no_other() {
    let routes = noticeboard::route_table().into_iter();
    let served: BTreeSet<_> =
        routes.map(|(method, path)| format!("{} {path}", method.replace("HEAD", "GET"))).collect();
    let listed: BTreeSet<_> = TABLE.iter().map(|(route, ..)| route.to_string()).collect();
    let differing: Vec<_> = served.symmetric_difference(&listed).collect();
    assert!(differing.is_empty(), "say in TABLE who may use each route: {differing:#?}");
}

#[tokio::test]
async fn each_kind_of_caller_gets_from_each_route_what_the_table_says() {
    let notices =
        [notice("aup", json!({"notice_refresh_period": DAY})), notice("lab", json!({})), notice("disk", json!({}))];
    let services = json!([{"id": "lab", "notices": ids(&["lab"])}, {"id": "disk", "notices": ids(&["disk"])}]);
    let site = Site::new(&notices, json!({"notices": ids(&["aup"]), "service": services}));
    site.write("notices/disk.pdf", "%PDF-1.4");
    let app = with_staff(with_limited(site, json!({"proxies": ["hub"], "notices": ids(&["lab"])}))).start().await;
    app.login(json!({})).await;
    app.login(json!({"subject": "bob", "service": "lab", "contact": {"email": "bob@example.org"}})).await;
    let (accepted, flow) = (events(&app, "accepted").await.remove(0), app.check(json!({"service": "disk"})).await);
    let callers = [
        Caller::new(Visitor::stranger(&app), "").await,
        Caller::new(Visitor::user(&app, "ada").await, "").await,
        Caller::new(Visitor::user(&app, "bob").await, "").await,
        Caller::new(Visitor::stranger(&app), PROXY_TOKEN).await,
        Caller::new(Visitor::stranger(&app), OTHER_PROXY_TOKEN).await,
        Caller::new(Visitor::staff(&app, LIMITED_TOKEN).await, LIMITED_TOKEN).await,
        Caller::new(Visitor::staff(&app, AUDITOR_TOKEN).await, AUDITOR_TOKEN).await,
        Caller::new(Visitor::staff(&app, LIMITED_HELPDESK_TOKEN).await, LIMITED_HELPDESK_TOKEN).await,
        Caller::new(Visitor::staff(&app, HELPDESK_TOKEN).await, HELPDESK_TOKEN).await,
        Caller::new(Visitor::staff(&app, LIMITED_OPERATOR_TOKEN).await, LIMITED_OPERATOR_TOKEN).await,
        Caller::new(Visitor::staff(&app, OPERATOR_TOKEN).await, OPERATOR_TOKEN).await,
        Caller::new(Visitor::staff(&app, MANAGER_TOKEN).await, MANAGER_TOKEN).await,
    ];
    let page = callers[1].visitor.browser.get(flow["url"].as_str().unwrap()).await.expect(200);
    let (pdf, shown) =
        (page.attributes("[data-copy]", "data-copy").concat(), events(&app, "presented").await.pop().unwrap());
    let values = [
        ("{snapshot}/{sha256}", format!("{}/{pdf}", shown["snapshot"].as_str().unwrap())),
        ("copies/{sha256}", format!("copies/{pdf}")),
        ("{sha256}.pdf", format!("{pdf}.pdf")),
        ("{name}", "base.css".into()),
        ("{proxy}", "hub".into()),
        ("{number}", "1".into()),
        ("{id:.+}", encoded(&id("aup"))),
        ("{notice}", id("aup")),
        ("{ticket}", flow["ticket"].as_str().unwrap().into()),
        ("{token}", flow["ticket"].as_str().unwrap().into()),
        ("{shown}", page.attributes("[name=shown]", "value").concat()),
        ("{sha256}", accepted["snapshot"].as_str().unwrap().into()),
        ("{position}", accepted["position"].to_string()),
    ];
    let fill = |text: &str| values.iter().fold(text.to_owned(), |text, (name, value)| text.replace(name, value));

    let (served, mut wrong, mut saw_adas_address) = (noticeboard::route_table(), Vec::new(), BTreeSet::new());
    for (route, given, statuses) in TABLE {
        let (method, path) = route.split_once(' ').unwrap();
        let has_head = method == "GET" && served.contains(&("HEAD".into(), path));
        for method in [method].into_iter().chain(has_head.then_some("HEAD")) {
            for (number, (caller, expected)) in callers.iter().zip(statuses).enumerate() {
                let reply = caller.send(method, &fill(path), &fill(given), number).await;
                let location = reply.header("location");
                let is_refusal = location.contains("/sign-in") && !location.contains("signed_out");
                let status = if reply.status == 303 && !is_refusal { DONE } else { reply.status };
                if status != *expected {
                    wrong.push(format!("{method} {path} as {}: {status}, not {expected}", CALLERS[number]));
                }
                saw_adas_address.extend(reply.body.contains("ada@example.org").then_some(CALLERS[number]));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert_eq!(saw_adas_address, ["a user", "an auditor", "a help desk", "an operator"].into());
}
