//! Who is calling, and what they may do.

mod oidc;
mod permissions;
mod remit;
mod sessions;
mod throttle;

pub use oidc::{Attempt, CALLBACK_PATH, ProviderError, try_provider};
pub use permissions::{Denied, Permission};
pub use remit::OPERATORS_KEYS;
pub use sessions::{Staff, User};
pub use throttle::{Client, Throttle, Way};

use std::sync::Arc;

use crate::clock::Clock;
use crate::registry::Registry;
use crate::store::Store;

/// Signing in to `/me` and the console. The sessions themselves are in the database.
pub struct Sessions {
    clock: Clock,
    store: Store,
    registry: Arc<Registry>,
    pub throttle: Throttle,
    discovered: oidc::Discovered,
}

impl Sessions {
    pub fn new(clock: Clock, store: Store, registry: Arc<Registry>) -> Self {
        Self { clock, store, registry, throttle: Throttle::default(), discovered: Default::default() }
    }
}
