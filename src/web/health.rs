//! Probes for load balancers, and the metrics.

use actix_web::{HttpResponse, web};
use serde_json::json;

use super::Routes;
use super::problem::Problem;
use crate::flow::{self, Board};

pub fn routes(routes: &mut Routes) {
    routes.read("/healthz", alive).read("/readyz", ready);
}

async fn alive() -> HttpResponse {
    HttpResponse::Ok().json(json!({"status": "ok"}))
}

/// The catalogue is loaded before the listener serves, so only the database is in doubt.
async fn ready(board: web::Data<Board>) -> Result<HttpResponse, Problem> {
    board.store.read().await?.ping().await?;
    Ok(HttpResponse::Ok().json(json!({"status": "ok"})))
}

/// Served only on `metrics_listen`.
pub async fn metrics(board: web::Data<Board>) -> Result<HttpResponse, Problem> {
    let text = board.metrics.render().map_err(|error| flow::Error::Internal(error.to_string()))?;
    Ok(HttpResponse::Ok().content_type("application/openmetrics-text; version=1.0.0; charset=utf-8").body(text))
}
