//! What names a user and a flow.

use serde::{Deserialize, Serialize};

use crate::config::ProxyConfig;
use crate::crypto::{is_token, random_token, sha256};
use crate::input::value::fold_case;
use crate::ledger::{Event, Filter};

/// A subject means something only at its proxy.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct UserKey {
    pub subject: String,
    pub proxy: String,
}

impl UserKey {
    pub fn new(proxy: &ProxyConfig, subject: &str) -> Self {
        Self { subject: subject.into(), proxy: proxy.id.to_string() }
    }

    /// None once the event is erased.
    pub fn of(event: &Event) -> Option<Self> {
        Some(Self { subject: event.subject.clone()?, proxy: event.proxy.clone() })
    }

    /// The subject in lower case, where that differs.
    pub fn folded(&self) -> Option<String> {
        Some(fold_case(&self.subject)).filter(|folded| *folded != self.subject)
    }

    pub fn filter(&self) -> Filter {
        Filter { proxy: Some(self.proxy.clone()), subject: Some(self.subject.clone()), ..Filter::default() }
    }
}

/// The secret that names a flow.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Ticket(String);

impl Ticket {
    pub fn random() -> Self {
        Self(random_token())
    }

    pub fn parse(text: &str) -> Option<Self> {
        is_token(text).then(|| Self(text.into()))
    }

    /// Names the flow in logs. The ticket cannot be worked out from it.
    pub fn flow_id(&self) -> String {
        hex::encode(&sha256(&self.0)[..8])
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}
