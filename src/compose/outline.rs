//! The parts of a long page, for a list of links at its top.

use std::cell::RefCell;

use crate::i18n::Markup;

/// In characters that are not folded away. About four screens of a phone.
const LONG: usize = 5_000;

/// Collects the headings while the template writes them.
#[derive(Default)]
pub(super) struct Outline(RefCell<Vec<Markup>>);

impl Outline {
    pub fn heading(&self, label: impl std::borrow::Borrow<Markup>) -> Markup {
        let label: &Markup = label.borrow();
        self.0.borrow_mut().push(label.clone());
        Markup::trusted(format!(r#"<h2 id="part-{}">{label}</h2>"#, self.0.borrow().len()))
    }

    /// The headings of `#part-1` and onwards. None if the page is short.
    pub fn of(self, html: &str) -> Option<Vec<Markup>> {
        let (mut folds, mut length) = (0usize, 0);
        for (tag, words) in html.split('<').filter_map(|piece| piece.split_once('>')) {
            folds = (folds + usize::from(tag.starts_with("details"))).saturating_sub(usize::from(tag == "/details"));
            length += if folds == 0 { words.trim().chars().count() } else { 0 };
        }
        (length > LONG).then(|| self.0.into_inner())
    }
}
