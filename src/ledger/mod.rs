//! The evidence: events and their proofs. No SQL.

mod event;

pub use event::{Contact, Event, EventNotice, Kind};
