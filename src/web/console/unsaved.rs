//! The page that holds on to the editor's answers when the session has ended while they were typed.

use std::collections::HashMap;

use actix_web::http::StatusCode;
use actix_web::web::Payload;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use tokio::sync::Semaphore;

use crate::web::body;
use crate::web::html::{self, Frame};

/// Anyone may send such a form, and it can be large.
static READING: Semaphore = Semaphore::const_new(1);

#[derive(Template)]
#[template(path = "console/unsaved.html")]
struct Unsaved<'a> {
    frame: &'a Frame,
    fields: &'a HashMap<String, String>,
    /// Of the new session, once there is one.
    form_token: Option<String>,
}

/// Only for the editor's own form. Another site must not get its text offered for saving.
pub fn boundary(request: &HttpRequest) -> Option<String> {
    let is_ours = request.headers().get("sec-fetch-site").is_none_or(|site| site == "same-origin");
    body::boundary(request).filter(|_| is_ours && request.path().ends_with("/console/draft"))
}

pub fn page(frame: &Frame, fields: &HashMap<String, String>, form_token: Option<String>) -> HttpResponse {
    html::page(StatusCode::FORBIDDEN, &Unsaved { frame, fields, form_token })
}

pub async fn without_session(frame: &Frame, request: &HttpRequest, payload: Payload) -> Option<HttpResponse> {
    let (boundary, _turn) = (boundary(request)?, READING.try_acquire().ok()?);
    Some(page(frame, &body::form_with_files(request, payload, boundary).await.ok()?.0, None))
}
