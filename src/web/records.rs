//! Stored words, as `/me` and the console show them.

use crate::catalogue::Catalogue;
use crate::compose;
use crate::crypto::sha256_hex;
use crate::evidence::AuditError;
use crate::i18n::{Language, Markup};
use crate::ledger::{Flaw, named_copies};
use crate::notice::NoticeId;

/// The notice's title, or its id if we do not hold it.
pub fn title(catalogue: &Catalogue, id: &NoticeId, t: &Language) -> Markup {
    catalogue.publishes(id).map_or_else(|| Markup::isolated(id.as_str()), |notice| compose::title(notice, t))
}

/// A stored snapshot goes into a page only while it is the one that we wrote.
pub fn words_as_shown(hash: &str, snapshot: String) -> Result<Markup, AuditError> {
    match sha256_hex(&snapshot).eq_ignore_ascii_case(hash) {
        true => Ok(Markup::trusted(snapshot)),
        false => Err(Flaw(format!("the words stored as {hash} have been changed")).into()),
    }
}

/// A copy that a snapshot names.
pub struct NamedCopy {
    pub hash: String,
    pub link: String,
    pub title: Markup,
}

/// `folder` is the link under which the copies are, each by its hash.
pub fn copies_in(snapshot: &str, folder: &str, catalogue: &Catalogue, t: &Language) -> Vec<NamedCopy> {
    let copy = |(hash, id): (&str, &str)| {
        let id = [("&#34;", "\""), ("&#39;", "'"), ("&#60;", "<"), ("&#62;", ">"), ("&#38;", "&")]
            .into_iter()
            .fold(id.to_owned(), |id, (escaped, sign)| id.replace(escaped, sign));
        NamedCopy {
            hash: hash.into(),
            link: format!("{folder}/{hash}"),
            title: title(catalogue, &NoticeId::known(&id), t),
        }
    };
    named_copies(snapshot).map(copy).collect()
}
