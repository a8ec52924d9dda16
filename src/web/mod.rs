//! HTTP only: parse, call a use case, render. A file for each group of routes.

mod assets;
mod audit;
mod auth;
mod back_channel;
mod body;
mod cookies;
mod federation;
mod front_channel;
mod health;
pub mod html;
mod idle;
mod login_request;
mod observe;
mod openapi;
mod page;
mod people;
mod problem;
mod routes;
mod server;

pub use routes::{Routes, route_table};
pub use server::Server;

/// Every group of routes.
fn all_routes() -> Routes {
    let mut routes = Routes::default();
    for group in [
        back_channel::routes,
        health::routes,
        page::routes,
        front_channel::routes,
        assets::routes,
        federation::routes,
        audit::routes,
        people::routes,
        openapi::routes,
    ] {
        group(&mut routes);
    }
    routes
}
