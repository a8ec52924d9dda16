//! The notices that are known without a file.

use super::{Document, read};
use crate::input::Report;

pub const OFFLINE_ACCESS: &str = "urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2";
pub const WISE: &str = "https://wise-community.org/wise-baseline-aup/v1/";

/// WISE's clauses are not ours to ship. A text file of this name in the notice folder supplies them.
pub const WISE_FILE_STEM: &str = "wise-baseline-aup";

pub fn offline_access() -> Document {
    embedded(include_str!("offline-access.json"))
}

pub fn wise() -> Document {
    embedded(include_str!("wise-baseline-aup.json"))
}

#[expect(clippy::expect_used, reason = "the text is compiled in, and every test reads it")]
fn embedded(json: &str) -> Document {
    let document =
        serde_json::from_str(json).ok().and_then(|json| read::document(json, "", "", &mut Report::default()));
    document.expect("a built-in notice is invalid")
}
