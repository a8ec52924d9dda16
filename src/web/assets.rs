//! The embedded stylesheets, scripts and images.

use actix_web::http::{StatusCode, header};
use actix_web::{HttpResponse, web};

use super::Routes;
use super::html::{self, Frame};

#[derive(rust_embed::Embed)]
#[folder = "static"]
struct Static;

pub fn routes(routes: &mut Routes) {
    routes.read("/static/{name}", asset);
}

/// The path changes with the content, so that browsers may keep a file for good.
pub fn path(name: &str) -> String {
    let version = Static::get(name).map(|file| hex::encode(&file.metadata.sha256_hash()[..4])).unwrap_or_default();
    format!("/static/{name}?v={version}")
}

async fn asset(frame: Frame, name: web::Path<String>) -> HttpResponse {
    let Some(file) = Static::get(&name) else { return html::not_found(&frame, StatusCode::NOT_FOUND) };
    let content_type = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "application/octet-stream",
    };
    let forever = (header::CACHE_CONTROL, "public, max-age=31536000, immutable");
    HttpResponse::Ok().content_type(content_type).insert_header(forever).body(file.data)
}
