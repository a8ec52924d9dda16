//! What all pages share: their frame, their headers, and the dead ends.

mod dead_end;
mod frame;

use actix_web::http::StatusCode;
use actix_web::http::header::{self, EntityTag, IfNoneMatch};
use actix_web::{HttpMessage, HttpRequest, HttpResponse, HttpResponseBuilder, ResponseError};
use askama::Template;
pub use dead_end::{bad_request, cookies_blocked, failure, not_found};
pub use frame::Frame;

use super::problem::Problem;
use crate::crypto::sha256_hex;
use crate::flow::{self, Handover};

/// No `form-action`: Chromium applies it to every redirect that follows a form, and those belong to the proxy.
const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; \
    font-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

/// Any page, with the security headers.
pub fn page(status: StatusCode, template: &impl Template) -> HttpResponse {
    rendered(template, |html| secured(status).body(html))
}

/// A page that is the same for everyone who reads one language. Caches may keep it, but must ask before each use.
pub fn public_page(request: &HttpRequest, template: &impl Template) -> HttpResponse {
    rendered(template, |html| {
        let tag = EntityTag::new_strong(sha256_hex(&html));
        let is_held = match request.get_header() {
            Some(IfNoneMatch::Items(held)) => held.iter().any(|held| held.weak_eq(&tag)),
            any => any.is_some(),
        };
        let mut response = secured(if is_held { StatusCode::NOT_MODIFIED } else { StatusCode::OK });
        response.insert_header(header::ETag(tag)).insert_header((header::VARY, "Accept-Language"));
        response.insert_header((header::CACHE_CONTROL, "public, no-cache"));
        if is_held { response.finish() } else { response.body(html) }
    })
}

fn rendered(template: &impl Template, respond: impl FnOnce(String) -> HttpResponse) -> HttpResponse {
    let fault = |error: askama::Error| Problem::from(flow::Error::Internal(error.to_string())).error_response();
    template.render().map_or_else(fault, respond)
}

fn secured(status: StatusCode) -> HttpResponseBuilder {
    let mut response = HttpResponse::build(status);
    response.content_type("text/html; charset=utf-8");
    response.insert_header((header::CONTENT_SECURITY_POLICY, POLICY)).insert_header((header::X_FRAME_OPTIONS, "DENY"));
    response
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
