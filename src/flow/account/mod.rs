//! Use cases of `/me` and the console.

mod agreements;
mod oidc;
mod sessions;
mod throttle;

pub use agreements::Account;
pub use oidc::{Attempt, CALLBACK_PATH, ProviderError};
pub use sessions::{Staff, User};
pub use throttle::{Client, Throttle, Way};

/// What a process remembers about signing in. Sessions themselves are in the database.
#[derive(Default)]
pub struct SignIns {
    pub throttle: Throttle,
    discovered: oidc::Discovered,
}
