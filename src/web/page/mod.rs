//! The browser's part of a flow.

use actix_web::cookie::{Cookie, SameSite, time};
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse, web};
use askama::Template;

use super::html::{self, DeadEnd, Frame};
use super::{Routes, body};
use crate::config::Config;
use crate::crypto::{is_token, random_token};
use crate::flow::{self, Answer, Answered, Board, Choice, Handover, Reader, Showing, Step};
use crate::store::flows::{Flow, State};

pub fn routes(routes: &mut Routes) {
    routes.add(Method::GET, "/n/{ticket}", show).add(Method::POST, "/n/{ticket}", submit).add(
        Method::GET,
        "/n/{ticket}/declined",
        declined,
    );
}

pub fn url(config: &Config, ticket: &str) -> String {
    config.public_url.join(&format!("/n/{ticket}"))
}

#[derive(Template)]
#[template(path = "notice.html")]
struct NoticePage<'a> {
    frame: &'a Frame,
    showing: &'a Showing,
    asks_for_email: bool,
    alert: Option<&'a str>,
}

/// `__Host-` keeps a neighbouring subdomain from planting one, but needs HTTPS.
fn cookie_name(config: &Config) -> &'static str {
    if config.public_url.is_https() { "__Host-noticeboard" } else { "noticeboard" }
}

fn browser(board: &Board, request: &HttpRequest) -> Option<String> {
    request
        .cookie(cookie_name(board.catalogue().config()))
        .map(|cookie| cookie.value().to_owned())
        .filter(|value| is_token(value))
}

async fn with_flow(
    board: &Board,
    request: &HttpRequest,
    handle: impl AsyncFnOnce(&Frame, Flow) -> flow::Result<HttpResponse>,
) -> HttpResponse {
    let flow = board.flow(request.match_info().query("ticket")).await;
    let frame = Frame::new(board, request, flow.as_ref().ok());
    async { handle(&frame, flow?).await }.await.unwrap_or_else(|error| html::failure(&frame, error))
}

async fn show(board: web::Data<Board>, request: HttpRequest) -> HttpResponse {
    let browser = browser(&board, &request).unwrap_or_else(random_token);
    with_flow(&board, &request, async |frame, flow| present(&board, frame, flow, &browser, None).await).await
}

async fn present(
    board: &Board,
    frame: &Frame,
    flow: Flow,
    browser: &str,
    alert: Option<&str>,
) -> flow::Result<HttpResponse> {
    let reader = Reader { browser, language: frame.t.clone(), choice: frame.choice.clone() };
    let mut response = match board.present(flow, &reader).await? {
        Step::Show(showing) => {
            let asks_for_email = frame.proxy.as_ref().is_some_and(|proxy| showing.flow.asks_for_email(proxy));
            html::page(StatusCode::OK, &NoticePage { frame, showing: &showing, asks_for_email, alert })
        }
        Step::Return(flow) => go_back(board, frame, &flow)?,
        Step::Done(flow) => ending(board, frame, &flow, "done")?,
    };
    let catalogue = board.catalogue();
    let cookie = Cookie::build(cookie_name(catalogue.config()), browser)
        .path("/")
        .http_only(true)
        .secure(catalogue.config().public_url.is_https())
        .same_site(SameSite::Lax)
        .max_age(time::Duration::hours(24));
    response.add_cookie(&cookie.finish()).map_err(|error| flow::Error::Internal(error.to_string()))?;
    Ok(response)
}

fn go_back(board: &Board, frame: &Frame, flow: &Flow) -> flow::Result<HttpResponse> {
    Ok(html::hand_over(frame, &board.way_back(flow)?.ok_or(flow::Error::NoSuchFlow)?))
}

fn ending(board: &Board, frame: &Frame, flow: &Flow, message: &str) -> flow::Result<HttpResponse> {
    let link =
        board.way_back(flow)?.and_then(|way| if let Handover::Redirect(url) = way { Some(url.into()) } else { None });
    Ok(html::page(StatusCode::OK, &DeadEnd { frame, message, detail: None, link }))
}

async fn submit(board: web::Data<Board>, request: HttpRequest, payload: web::Payload) -> HttpResponse {
    with_flow(&board, &request, async |frame, flow| {
        let browser = browser(&board, &request).ok_or(flow::Error::AnotherBrowser)?;
        let mut form = match body::form(payload).await {
            Ok(form) => form,
            Err(problem) => return Ok(html::bad_request(frame, &problem)),
        };
        let mut take = |name| form.remove(name).unwrap_or_default();
        let choice = Choice::parse(&take("decision")).ok_or_else(|| flow::Error::Invalid {
            field: "decision",
            cause: "must be accept, accept_required or decline".into(),
        })?;
        let answer = Answer { choice, browser: browser.clone(), form_token: take("shown"), email: take("email") };
        let alert = match board.answer(&flow, answer).await? {
            Answered::Accepted(flow) => return go_back(&board, frame, &flow),
            Answered::Declined => {
                return Ok(html::see_other(&(url(board.catalogue().config(), &flow.ticket) + "/declined")));
            }
            Answered::Changed => "changed",
            Answered::EmailMissing => "email-missing",
            Answered::EmailInvalid => "email-invalid",
        };
        present(&board, frame, flow, &browser, Some(alert)).await
    })
    .await
}

async fn declined(board: web::Data<Board>, request: HttpRequest) -> HttpResponse {
    with_flow(&board, &request, async |frame, flow| {
        board.admit(&flow, &browser(&board, &request).unwrap_or_default())?;
        match flow.state {
            State::Declined => ending(&board, frame, &flow, "declined"),
            _ => Ok(html::see_other(&url(board.catalogue().config(), &flow.ticket))),
        }
    })
    .await
}
