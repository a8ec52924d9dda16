//! What all pages share: their frame, their headers, and the dead ends.

use std::future::{Ready, ready};
use std::sync::Arc;

use actix_web::dev::Payload;
use actix_web::http::StatusCode;
use actix_web::http::header::{self, AcceptLanguage, Header};
use actix_web::{FromRequest, HttpRequest, HttpResponse, ResponseError, web};
use askama::Template;

use super::problem::Problem;
use super::{assets, body, observe};
use crate::config::Proxy;
use crate::flow::{self, Board, Handover};
use crate::i18n::Language;
use crate::store::flows::Flow;

/// No `form-action`: Chromium applies it to every redirect that follows a form, and those belong to the proxy.
const POLICY: &str =
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'";

/// What `layout.html` needs, in a field called `frame`.
pub struct Frame {
    pub t: Language,
    /// The path of the public URL, without a trailing slash.
    pub prefix: String,
    pub request_id: String,
    /// Whose branding the page has.
    pub proxy: Option<Arc<Proxy>>,
    /// The language that `?lang=` picked.
    pub choice: Option<String>,
}

impl Frame {
    pub fn new(board: &Board, request: &HttpRequest, flow: Option<&Flow>) -> Self {
        let catalogue = board.catalogue();
        let choice = body::pairs(request.query_string().as_bytes()).remove("lang");
        let of_flow = flow.into_iter().flat_map(|flow| flow.chosen_language.iter().chain(&flow.login.ui_locales));
        let accepted: Vec<_> = AcceptLanguage::parse(request)
            .map(|header| header.ranked())
            .unwrap_or_default()
            .iter()
            .map(ToString::to_string)
            .collect();
        let t = board.translations().negotiate(choice.iter().chain(of_flow).chain(&accepted).map(String::as_str));
        Self {
            choice: choice.map(|_| t.tag()),
            t,
            prefix: catalogue.config().public_url.prefix().into(),
            request_id: observe::request_id(request),
            proxy: flow.and_then(|flow| catalogue.config().proxy(&flow.proxy)).cloned(),
        }
    }

    /// The link to a file in `static/`.
    pub fn asset(&self, name: &str) -> String {
        format!("{}{}", self.prefix, assets::path(name))
    }
}

impl FromRequest for Frame {
    type Error = Problem;
    type Future = Ready<Result<Self, Problem>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        let frame = request.app_data::<web::Data<Board>>().map(|board| Self::new(board, request, None));
        ready(frame.ok_or_else(|| flow::Error::Internal("the app has no board".into()).into()))
    }
}

/// Any page, with the security headers.
pub fn page(status: StatusCode, template: &impl Template) -> HttpResponse {
    match template.render() {
        Ok(html) => HttpResponse::build(status)
            .content_type("text/html; charset=utf-8")
            .insert_header((header::CONTENT_SECURITY_POLICY, POLICY))
            .insert_header((header::X_FRAME_OPTIONS, "DENY"))
            .body(html),
        Err(error) => Problem::from(flow::Error::Internal(error.to_string())).error_response(),
    }
}

pub fn see_other(url: &str) -> HttpResponse {
    HttpResponse::SeeOther().insert_header((header::LOCATION, url)).finish()
}

#[derive(Template)]
#[template(path = "handover.html")]
struct HandoverPage<'a> {
    frame: &'a Frame,
    url: &'a str,
    fields: &'a [(&'static str, String)],
}

pub fn hand_over(frame: &Frame, handover: &Handover) -> HttpResponse {
    match handover {
        Handover::Redirect(url) => see_other(url.as_str()),
        Handover::Post { url, fields } => page(StatusCode::OK, &HandoverPage { frame, url: url.as_str(), fields }),
    }
}

#[derive(Template)]
#[template(path = "dead_end.html")]
pub struct DeadEnd<'a> {
    pub frame: &'a Frame,
    pub message: &'a str,
    pub detail: Option<&'a str>,
    pub link: Option<String>,
}

pub fn not_found(frame: &Frame, status: StatusCode) -> HttpResponse {
    page(status, &DeadEnd { frame, message: "not-found", detail: None, link: None })
}

pub fn bad_request(frame: &Frame, problem: &Problem) -> HttpResponse {
    page(problem.status_code(), &DeadEnd { frame, message: "bad-request", detail: Some(&problem.detail), link: None })
}

/// The page for any error of a use case.
pub fn failure(frame: &Frame, error: flow::Error) -> HttpResponse {
    let message = match &error {
        flow::Error::Invalid { .. } => return bad_request(frame, &error.into()),
        flow::Error::NoSuchFlow => "expired",
        flow::Error::AnotherBrowser => "another-browser",
        flow::Error::Missing(_) => "notice-unavailable",
        flow::Error::Store(_) | flow::Error::Internal(_) => "database-down",
    };
    page(Problem::from(error).status_code(), &DeadEnd { frame, message, detail: None, link: None })
}
