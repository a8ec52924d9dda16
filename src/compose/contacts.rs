//! The postscript: whom to ask, each contact once.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::contact;
use super::names::distinct;
use crate::i18n::{Language, Markup};
use crate::notice::{Document, builtin};

/// More addresses than these are folded away. They are no terms, and would push the buttons off the screen.
const MOST_OPEN: usize = 3;
const ROLES: [&str; 3] = ["contact-administrative", "contact-security", "contact-privacy"];

/// Contacts of the same authorities share a row.
pub struct Contacts {
    pub rows: Vec<Row>,
}

pub struct Row {
    /// None if all contacts are of one authority.
    pub authorities: Option<Markup>,
    /// Each with its roles.
    pub contacts: Vec<(Markup, Markup)>,
}

struct Found<'a> {
    text: &'a str,
    roles: BTreeSet<usize>,
    authorities: Vec<Markup>,
}

/// G083 requires contacts of every document, but those of a built-in one can answer nothing about these services.
pub(super) fn has_own_authority(notice: &Document) -> bool {
    static STATEMENT: LazyLock<Document> = LazyLock::new(builtin::offline_access);
    notice.id.key() != builtin::WISE && *notice != *STATEMENT
}

impl Contacts {
    /// Whom to ask about the terms themselves.
    pub fn administrative<'a>(notices: impl IntoIterator<Item = &'a Document>, t: &Language) -> Self {
        Self::gather(notices, 1, t)
    }

    pub(super) fn all<'a>(notices: impl IntoIterator<Item = &'a Document>, t: &Language) -> Self {
        Self::gather(notices, ROLES.len(), t)
    }

    pub(super) fn are_many(&self) -> bool {
        self.rows.iter().map(|row| row.contacts.len()).sum::<usize>() > MOST_OPEN
    }

    fn gather<'a>(notices: impl IntoIterator<Item = &'a Document>, roles: usize, t: &Language) -> Self {
        let (mut found, mut places) = (Vec::new(), BTreeMap::new());
        for notice in notices.into_iter().filter(|notice| has_own_authority(notice)) {
            let lists = [&notice.contacts, &notice.security_contacts, &notice.privacy_contacts];
            let listed = lists.into_iter().take(roles).enumerate();
            for (role, text) in listed.flat_map(|(role, list)| list.iter().map(move |text| (role, text))) {
                let place = *places.entry(text.trim_start_matches("mailto:").to_lowercase()).or_insert_with(|| {
                    found.push(Found { text, roles: BTreeSet::new(), authorities: Vec::new() });
                    found.len() - 1
                });
                found[place].roles.insert(role);
                found[place].authorities.push(t.name(&notice.aut_name));
            }
        }
        let (mut rows, mut places) = (Vec::new(), BTreeMap::new());
        for Found { text, roles, authorities } in found {
            let place = *places.entry(t.join(distinct(authorities))).or_insert_with_key(|names| {
                rows.push(Row { authorities: Some(names.clone()), contacts: Vec::new() });
                rows.len() - 1
            });
            rows[place].contacts.push((contact(text), t.join(roles.into_iter().map(|role| t.phrase(ROLES[role])))));
        }
        if let [only] = &mut rows[..] {
            only.authorities = None;
        }
        Self { rows }
    }
}
