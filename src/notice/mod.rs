//! The AARC-G083 notice document: lenient reading, strict writing.

pub mod builtin;
mod class;
pub mod folder;
mod id;
mod localised;
pub mod read;
#[cfg(test)]
mod tests;
pub mod write;

use std::ops::Deref;

use chrono::TimeDelta;
pub use class::{Class, PolicyClass};
pub use id::{NoticeId, sorted_ids};
pub use localised::Localised;
use serde::{Deserialize, Serialize};

use crate::clock::Time;
use crate::crypto::sha256_hex;

/// What a notice says. Its serde form is how revisions are stored; [`write`] gives the G083 form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document {
    pub id: NoticeId,
    pub name: Localised,
    pub aut: Option<String>,
    pub aut_name: Localised,
    pub valid_from: Option<Time>,
    pub ttl: Option<i64>,
    pub contacts: Vec<String>,
    pub security_contacts: Vec<String>,
    pub privacy_contacts: Vec<String>,
    pub policy_class: PolicyClass,
    pub refresh_seconds: Option<i64>,
    pub includes: Vec<NoticeId>,
    pub augments: Vec<NoticeId>,
    /// Always http or https.
    pub policy_uri: Option<String>,
    pub description: Localised,
    /// The full text, in Markdown.
    pub text: Localised,
}

impl Document {
    pub fn new(id: NoticeId, aut_name: Localised, class: Class) -> Self {
        Self {
            id,
            name: Localised::default(),
            aut: None,
            aut_name,
            valid_from: None,
            ttl: None,
            contacts: Vec::new(),
            security_contacts: Vec::new(),
            privacy_contacts: Vec::new(),
            policy_class: PolicyClass { class, jurisdiction: None },
            refresh_seconds: None,
            includes: Vec::new(),
            augments: Vec::new(),
            policy_uri: None,
            description: Localised::default(),
            text: Localised::default(),
        }
    }

    pub fn class(&self) -> Class {
        self.policy_class.class
    }

    pub fn refresh_period(&self) -> Option<TimeDelta> {
        self.refresh_seconds.and_then(TimeDelta::try_seconds)
    }

    pub fn is_in_force(&self, at: Time) -> bool {
        self.valid_from.is_none_or(|from| from <= at)
    }
}

/// One revision of a notice: a document, and the hash that names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    document: Document,
    revision: String,
}

impl Notice {
    pub fn revision(&self) -> &str {
        &self.revision
    }

    pub fn document(&self) -> &Document {
        &self.document
    }
}

impl From<Document> for Notice {
    fn from(document: Document) -> Self {
        let mut words = serde_json::json!([write::strict(&document), document.text]);
        words.sort_all_objects();
        Self { revision: sha256_hex(words.to_string()), document }
    }
}

impl Deref for Notice {
    type Target = Document;

    fn deref(&self) -> &Document {
        &self.document
    }
}
