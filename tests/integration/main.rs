//! The one integration test binary. It runs on SQLite, or on the PostgreSQL server in `NOTICEBOARD_TEST_POSTGRES`.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic, reason = "a test fails by panicking")]

mod back_channel;
mod change;
mod commands;
mod demo;
mod doctor;
mod evidence;
mod faults;
mod federation;
mod front_channel;
mod layers;
mod logins;
mod manual;
mod page;
mod people;
mod released;
mod support;
mod texts;
