//! What an operator says about an acceptance on paper.
//!
//! It is personal data, so it stands in the event's `contact`, outside the tree. The event's salt is made from it, and
//! so the commitment vouches for it. The operator's name has a salt of its own, so that it can be erased by itself.

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use crate::crypto::{random_bytes, sha256_hex};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Paper {
    /// Where the paper is kept.
    pub reference: String,
    /// Null, like its salt, once that operator has been erased.
    pub entered_by: Option<String>,
    entered_by_salt: Option<String>,
    entered_by_hash: String,
}

fn hash(one: &str, other: &str) -> String {
    sha256_hex(json!([one, other]).to_string())
}

impl Paper {
    pub fn new(reference: String, entered_by: String) -> Self {
        let salt = hex::encode(random_bytes::<16>());
        Self {
            reference,
            entered_by_hash: hash(&salt, &entered_by),
            entered_by: Some(entered_by),
            entered_by_salt: Some(salt),
        }
    }

    pub fn without_operator(self) -> Self {
        Self { entered_by: None, entered_by_salt: None, ..self }
    }

    pub(super) fn salt(&self) -> String {
        hash(&self.entered_by_hash, &self.reference)[..32].into()
    }

    pub(super) fn is_intact(&self) -> bool {
        match (&self.entered_by_salt, &self.entered_by) {
            (Some(salt), Some(name)) => hash(salt, name) == self.entered_by_hash,
            (salt, name) => salt.is_none() && name.is_none(),
        }
    }
}
