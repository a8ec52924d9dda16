//! Notice identifiers.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::input::value::{self, Parsed, quote};
use crate::limits;

/// A URI that keeps its spelling and compares ignoring ASCII case, as voPerson's attribute does.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct NoticeId {
    spelled: Arc<str>,
    key: Arc<str>,
}

impl NoticeId {
    pub fn parse(text: &str) -> Parsed<Self> {
        let text = value::trim(text);
        value::within(text, limits::ID)?;
        let has_scheme = text.split_once(':').is_some_and(|(scheme, rest)| {
            !rest.is_empty()
                && scheme.starts_with(|c: char| c.is_ascii_alphabetic())
                && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
        });
        if !has_scheme || text.contains(|c: char| c.is_whitespace() || c.is_control()) {
            return Err(format!("{} is no URI; write one like https://… or urn:…, without spaces", quote(text)));
        }
        Ok(Self::known(text))
    }

    /// For an identifier that is a URI by construction.
    pub fn known(text: &str) -> Self {
        let spelled = Arc::<str>::from(text);
        let has_capitals = text.bytes().any(|byte| byte.is_ascii_uppercase());
        Self { key: if has_capitals { text.to_ascii_lowercase().into() } else { spelled.clone() }, spelled }
    }

    pub fn read(value: Value) -> Parsed<Self> {
        Self::parse(&value::text(value)?)
    }

    pub fn as_str(&self) -> &str {
        &self.spelled
    }

    /// The form by which identifiers are compared and indexed.
    pub fn key(&self) -> &str {
        &self.key
    }
}

/// Identifiers as answers give them: sorted by their spelling, without repeats.
pub fn sorted_ids<'a>(ids: impl IntoIterator<Item = &'a NoticeId>) -> Vec<String> {
    let mut spellings: Vec<_> = ids.into_iter().map(|id| id.as_str().to_owned()).collect();
    spellings.sort_unstable();
    spellings.dedup();
    spellings
}

impl PartialEq for NoticeId {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for NoticeId {}

impl Hash for NoticeId {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

impl Ord for NoticeId {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl PartialOrd for NoticeId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for NoticeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelled)
    }
}

impl fmt::Debug for NoticeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.spelled, f)
    }
}

impl TryFrom<String> for NoticeId {
    type Error = String;

    fn try_from(text: String) -> Parsed<Self> {
        Self::parse(&text)
    }
}

impl From<NoticeId> for String {
    fn from(id: NoticeId) -> Self {
        id.as_str().to_owned()
    }
}
