//! Notices and a language in, the composite text out. No I/O.

mod links;
mod markdown;

use askama::Template;
pub use links::{contact, link, safe_url};
pub use markdown::markdown;

use crate::catalogue::{Catalogue, Hub};
use crate::decision::{Decision, Visit};
use crate::i18n::Language;

pub struct Composite {
    /// The words as shown, without personal data. Kept as evidence under its SHA-256.
    pub snapshot: String,
}

#[derive(Template)]
#[template(path = "composite.html")]
struct Document<'a> {
    t: &'a Language,
    decision: &'a Decision,
}

pub fn compose(
    _catalogue: &Catalogue,
    _hub: &Hub,
    _visit: &Visit,
    decision: &Decision,
    language: &Language,
) -> askama::Result<Composite> {
    Ok(Composite { snapshot: Document { t: language, decision }.render()? })
}
