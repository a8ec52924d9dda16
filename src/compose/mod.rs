//! Notices and a language in, the composite text out. No I/O.

mod ahead;
mod cache;
mod changes;
mod contacts;
mod document;
mod entry;
mod links;
mod names;
mod occasion;
mod outline;
mod privacy;
#[cfg(test)]
mod tests;

use askama::Template;
pub use cache::Composer;
pub use changes::{Difference, Earlier, due_message, due_sentence};
pub use contacts::Contacts;
use document::Document;
pub use entry::{address, full_text, pdf_link};
pub use links::{contact, link};
use names::Names;
pub use names::{jurisdiction, plain_title, service_name, some_of, title};
pub use occasion::Occasion;
pub use privacy::PrivacyList;
use std::sync::Arc;

use crate::catalogue::{Catalogue, Proxy};
use crate::decision::{Decision, Visit};
use crate::i18n::{Language, Markup};
use crate::ledger::Snapshot;

pub struct Composite {
    /// The words as shown, without personal data.
    pub snapshot: Arc<Snapshot>,
    pub buttons: Buttons,
    /// Only of a long page.
    pub outline: Option<Vec<Markup>>,
}

/// The labels of the form's buttons, which the snapshot's declaration quotes.
pub struct Buttons {
    pub accept: Markup,
    /// Only beside something that is pending.
    pub accept_required: Option<Markup>,
    /// "Later" where nothing is pending.
    pub decline: Markup,
}

pub fn compose(
    catalogue: &Catalogue,
    proxy: &Proxy,
    visit: &Visit,
    decision: &Decision,
    earlier: &Earlier,
    language: &Language,
) -> askama::Result<Composite> {
    let document = Document::new(&Names { catalogue, proxy, visit, t: language }, decision, earlier);
    let html = document.render()?;
    Ok(Composite {
        outline: document.outline.of(&html),
        snapshot: Arc::new(Snapshot::new(html)),
        buttons: document.buttons,
    })
}
