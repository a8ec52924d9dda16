//! The postscript: whom to ask, each contact once.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::contact;
use super::names::distinct;
use crate::i18n::{Language, Markup};
use crate::notice::{Document, builtin};

const ROLES: [&str; 3] = ["contact-administrative", "contact-security", "contact-privacy"];

/// Contacts that have the same roles share a row.
pub struct Contacts {
    pub rows: Vec<Row>,
}

pub struct Row {
    pub roles: Markup,
    /// Each with its authorities, if the contacts are of more than one.
    pub contacts: Vec<(Markup, Option<Markup>)>,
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
        Self::gather(notices, 1, &mut BTreeSet::new(), t)
    }

    /// Leaves out those in `shown`, and adds the rest to it.
    pub(super) fn all<'a>(
        notices: impl IntoIterator<Item = &'a Document>,
        shown: &mut BTreeSet<String>,
        t: &Language,
    ) -> Self {
        Self::gather(notices, ROLES.len(), shown, t)
    }

    fn gather<'a>(
        notices: impl IntoIterator<Item = &'a Document>,
        roles: usize,
        shown: &mut BTreeSet<String>,
        t: &Language,
    ) -> Self {
        let (mut found, mut places) = (Vec::new(), BTreeMap::new());
        for notice in notices.into_iter().filter(|notice| has_own_authority(notice)) {
            let lists = [&notice.contacts, &notice.security_contacts, &notice.privacy_contacts];
            let listed = lists.into_iter().take(roles).enumerate();
            for (role, text) in listed.flat_map(|(role, list)| list.iter().map(move |text| (role, text))) {
                let key = text.trim_start_matches("mailto:").to_lowercase();
                if shown.contains(&key) {
                    continue;
                }
                let place = *places.entry(key).or_insert_with(|| {
                    found.push(Found { text, roles: BTreeSet::new(), authorities: Vec::new() });
                    found.len() - 1
                });
                found[place].roles.insert(role);
                found[place].authorities.push(t.name(&notice.aut_name));
            }
        }
        shown.extend(places.into_keys());
        let of_several = found.iter().flat_map(|one| &one.authorities).collect::<BTreeSet<_>>().len() > 1;
        let mut rows: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for Found { text, roles, authorities } in found {
            rows.entry(roles).or_default().push((contact(text), of_several.then(|| t.join(distinct(authorities)))));
        }
        let label = |roles: BTreeSet<usize>| t.join(roles.into_iter().map(|role| t.phrase(ROLES[role])));
        Self { rows: rows.into_iter().map(|(roles, contacts)| Row { roles: label(roles), contacts }).collect() }
    }
}
