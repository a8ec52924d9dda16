//! The words of one page, which events name by their SHA-256.

use scraper::{ElementRef, Html, Selector};

use crate::crypto::sha256_hex;
use crate::notice::NoticeId;

pub struct Snapshot {
    pub hash: String,
    pub body: String,
}

impl Snapshot {
    pub fn new(body: String) -> Self {
        Self { hash: sha256_hex(&body), body }
    }
}

/// What a page called one of its notices.
pub fn title_in(words: &str, id: &NoticeId) -> Option<String> {
    let (page, titles) = (Html::parse_fragment(words), Selector::parse("[data-notice] > :is(.name, h2)").ok()?);
    let is_its = |title: &ElementRef<'_>| {
        title
            .parent()
            .and_then(|it| it.value().as_element()?.attr("data-notice"))
            .is_some_and(|own| NoticeId::known(own) == *id)
    };
    page.select(&titles).find(is_its).map(|title| title.text().collect())
}
