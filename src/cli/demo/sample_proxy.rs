//! A small proxy that calls the back channel over HTTP, as a real one does. Only the reasons come from inside.

use std::time::Duration;

use actix_web::error::{ErrorBadGateway, ErrorBadRequest};
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpResponse, Result, web};
use askama::Template;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::cast::{SERVICES, Service, UPSTREAMS, USERS, Upstream, User};
use crate::app::App;
use crate::config::Config;
use crate::decision::{Assertion, Visit};
use crate::login::explain::Explanation;
use crate::notice::NoticeId;
use crate::web::Routes;
use crate::web::html::{self, Frame};

pub fn routes(routes: &mut Routes) {
    routes
        .read("/", async || html::see_other("/demo"))
        .read("/demo", choose)
        .add(Method::POST, "/demo/login", begin)
        .add(Method::GET, "/demo/login", log_in)
        .add(Method::GET, "/demo/return", come_back)
        .add(Method::POST, "/demo/me", open_my_agreements);
}

/// Positions in the cast's lists.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
struct Picks {
    user: usize,
    service: usize,
    upstream: usize,
    offline: bool,
}

impl Picks {
    fn cast(self) -> Result<(&'static User, &'static Service, &'static Upstream)> {
        let picked = || Some((USERS.get(self.user)?, SERVICES.get(self.service)?, UPSTREAMS.get(self.upstream)?));
        picked().ok_or_else(|| ErrorBadRequest("that is not one of the demo's choices; go back to /demo"))
    }
}

#[derive(Template)]
#[template(path = "demo/choose.html")]
struct ChoosePage<'a> {
    frame: &'a Frame,
    picks: Picks,
    /// The operator's, and the manager's.
    tokens: [&'a str; 2],
}

async fn choose(app: web::Data<App>, frame: Frame, picks: web::Query<Picks>) -> HttpResponse {
    let catalogue = app.catalogue();
    let tokens = [0, 1].map(|index| catalogue.config().access.get(index).map_or("", |access| access.token.expose()));
    html::page(StatusCode::OK, &ChoosePage { frame: &frame, picks: *picks, tokens })
}

/// What the proxy parks with the flow, in `stash`.
#[derive(Serialize, Deserialize)]
struct Parked {
    picks: Picks,
    reasons: Explanation,
}

/// A browser cannot go back to the answer to a POST.
async fn begin(picks: web::Form<Picks>) -> Result<HttpResponse> {
    Ok(html::see_other(&format!("/demo/login?{}", serde_urlencoded::to_string(*picks)?)))
}

async fn log_in(app: web::Data<App>, frame: Frame, picks: web::Query<Picks>) -> Result<HttpResponse> {
    let (catalogue, (user, service, upstream)) = (app.catalogue(), picks.cast()?);
    let visit = Visit {
        subject: user.subject.into(),
        service: service.id.into(),
        entitlements: user.entitlements(),
        agreements: upstream
            .agreements
            .iter()
            .map(|id| Assertion { notice: NoticeId::known(id), time: None })
            .collect(),
        issuer: Some(upstream.issuer.into()),
        wants_offline_access: picks.offline,
        ..Visit::default()
    };
    let reasons = app
        .logins
        .explain(&catalogue, &catalogue.proxies()[0], &visit, &app.translations().negotiate(["en"]))
        .await
        .map_err(ErrorBadGateway)?;
    let parked = Parked { picks: *picks, reasons };
    let request = json!({
        "subject": user.subject,
        "service": service.id,
        "return_url": catalogue.config().public_url.join("/demo/return"),
        "entitlements": visit.entitlements,
        "agreements": upstream.agreements,
        "issuer": upstream.issuer,
        "contact": {"name": user.name, "email": user.subject},
        "scope": if picks.offline { "openid offline_access" } else { "openid" },
        "stash": serde_json::to_string(&parked)?,
    });
    let answer = call(catalogue.config(), "check", &request).await?;
    match answer["url"].as_str() {
        Some(page) => Ok(html::see_other(page)),
        None => arrive(&frame, &parked, answer),
    }
}

#[derive(Deserialize)]
struct Returned {
    ticket: String,
}

async fn come_back(app: web::Data<App>, frame: Frame, returned: web::Query<Returned>) -> Result<HttpResponse> {
    let Ok(mut answer) = call(app.catalogue().config(), "result", &json!({"ticket": returned.ticket})).await else {
        return Ok(html::see_other("/demo"));
    };
    let stash = answer.as_object_mut().and_then(|fields| fields.shift_remove("stash")).unwrap_or_default();
    arrive(&frame, &serde_json::from_str(stash.as_str().unwrap_or_default())?, answer)
}

#[derive(Template)]
#[template(path = "demo/arrived.html")]
struct ArrivedPage<'a> {
    frame: &'a Frame,
    parked: &'a Parked,
    user: &'a User,
    service: &'a Service,
    /// None if the login was refused.
    claim: Option<String>,
    answer: String,
    was_ignored: bool,
}

fn arrive(frame: &Frame, parked: &Parked, answer: Value) -> Result<HttpResponse> {
    let (user, service, _) = parked.picks.cast()?;
    let claim = answer.get("agreements").map(|agreed| format!("{:#}", json!({"vo_person_policy_agreement": agreed})));
    let (was_ignored, answer) = (answer.get("ignored").is_some(), format!("{answer:#}"));
    Ok(html::page(StatusCode::OK, &ArrivedPage { frame, parked, user, service, claim, answer, was_ignored }))
}

async fn open_my_agreements(app: web::Data<App>, picks: web::Form<Picks>) -> Result<HttpResponse> {
    let link = call(app.catalogue().config(), "me/link", &json!({"subject": picks.cast()?.0.subject})).await?;
    Ok(html::see_other(link["url"].as_str().unwrap_or("/demo")))
}

async fn call(config: &Config, route: &str, body: &Value) -> Result<Value> {
    let token = config.proxies[0].token.as_ref().map_or("", |token| token.expose());
    let answer = async {
        // Plain HTTP to ourselves, so the machine needs no root certificates.
        let client =
            reqwest::Client::builder().no_proxy().tls_certs_only([]).timeout(Duration::from_secs(10)).build()?;
        let request = client.post(config.public_url.join(&format!("/api/v1/{route}"))).bearer_auth(token).json(body);
        request.send().await?.error_for_status()?.json().await
    };
    answer.await.map_err(ErrorBadGateway)
}
