//! The one cookie by which a browser owns all its flows.

use actix_web::cookie::{Cookie, SameSite, time};
use actix_web::{HttpRequest, HttpResponse};

use crate::crypto::is_token;
use crate::flow::Board;

/// `__Host-` keeps a neighbouring subdomain from planting one, but needs HTTPS.
fn name(is_https: bool) -> &'static str {
    if is_https { "__Host-noticeboard" } else { "noticeboard" }
}

/// Goes through the header itself, because actix gives up on all cookies if a neighbour's is malformed.
pub fn read(board: &Board, request: &HttpRequest) -> Option<String> {
    let name = name(board.catalogue().config().public_url.is_https());
    let pairs = request.headers().get_all("cookie").flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
    let mut values = pairs.filter_map(|pair| str::from_utf8(pair).ok()?.trim().strip_prefix(name)?.strip_prefix('='));
    values.find(|value| is_token(value)).map(String::from)
}

pub fn set(board: &Board, response: &mut HttpResponse, browser: &str) {
    let is_https = board.catalogue().config().public_url.is_https();
    let cookie = Cookie::build(name(is_https), browser).path("/").http_only(true).secure(is_https);
    // A token is always a valid header value.
    drop(response.add_cookie(&cookie.same_site(SameSite::Lax).max_age(time::Duration::hours(24)).finish()));
}
