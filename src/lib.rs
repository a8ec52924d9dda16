//! Noticeboard, an implementation of AARC-G083. The product is the binary.
//!
//! This library is not an API: it exposes what `main.rs` and the tests need, and may change in any release.

mod access;
mod app;
mod catalogue;
mod cli;
mod clock;
mod compose;
mod config;
mod crypto;
mod decision;
mod evidence;
mod i18n;
mod import;
mod input;
mod jws;
mod keys;
mod ledger;
mod limits;
mod login;
mod metrics;
mod model;
mod notice;
mod owner;
mod people;
mod publishing;
mod registry;
mod reminders;
mod sources;
mod store;
#[cfg(test)]
mod testing;
mod text;
mod web;
mod worker;

pub use cli::main;
pub use clock::Clock;
pub use web::{Server, route_table};
