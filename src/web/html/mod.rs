//! What all pages share: their frame, their headers, and the dead ends.

mod frame;

use actix_web::http::{StatusCode, header};
use actix_web::{HttpResponse, ResponseError};
use askama::Template;
pub use frame::Frame;

use super::problem::Problem;
use crate::flow::{self, Handover};

/// No `form-action`: Chromium applies it to every redirect that follows a form, and those belong to the proxy.
const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; \
    font-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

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
