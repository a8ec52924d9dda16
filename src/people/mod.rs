//! One person's data as a whole: their account, their subjects, requests for access and erasure, and retention.

mod account;
mod erase;
mod find;
mod link;
mod outlook;
mod paper;
mod request;
mod retention;

pub use account::Account;
pub use find::{Found, Identity};
pub use outlook::Outlook;
pub use paper::PaperAcceptance;
pub use request::Whom;
pub use retention::Due;

use std::sync::Arc;

use crate::clock::Clock;
use crate::evidence::Audit;
use crate::login::Logins;
use crate::registry::Registry;
use crate::store::Store;

pub struct People {
    clock: Clock,
    store: Store,
    registry: Arc<Registry>,
    logins: Arc<Logins>,
    audit: Arc<Audit>,
}

impl People {
    pub fn new(clock: Clock, store: Store, registry: Arc<Registry>, logins: Arc<Logins>, audit: Arc<Audit>) -> Self {
        Self { clock, store, registry, logins, audit }
    }
}
