//! Keeps the catalogue current: the operator's files, what is published or joins, and fetched notices.
//!
//! `follow` makes an `attempt` at each source that is due and stores the outcome. Every replica reads that back into
//! `stored`, from which `plan` applies the trust rules and `in_force` builds the catalogue.

mod edits;
mod follow;
mod health;
pub mod impact;
mod in_force;
mod linked_texts;
mod metadata;
mod outline;
mod own_files;
mod plan;
mod preview;
mod publish;
mod stored;

pub use edits::Editable;
pub use health::{Health, SourceState};
pub use in_force::Registry;
pub use preview::Preview;
pub use publish::Publisher;
