//! The evidence: events and their proofs. No SQL. The formats are those of `docs/evidence-format.md`.

pub mod certificate;
mod checkpoint;
mod copy;
mod event;
pub mod export;
mod filter;
mod paper;
mod receipt;
mod snapshot;
#[cfg(test)]
mod tests;
pub mod tree;
mod verifier;

pub use checkpoint::{Checkpoint, LogKey, PublicKey};
pub use copy::{TextCopy, named_copies};
pub use event::{Contact, Entry, Event, EventNotice, Kind};
pub use filter::{Filter, Paging, Query};
pub use paper::Paper;
pub use receipt::Receipt;
pub use snapshot::{Snapshot, title_in};
pub use verifier::{Flaw, Sealed, Verified, Verifier};
