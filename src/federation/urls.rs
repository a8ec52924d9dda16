//! Addresses that hold a notice's id.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use url::Url;

use crate::config::Config;
use crate::notice::NoticeId;

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// Text as one segment of a path.
pub fn encode(text: &str) -> String {
    utf8_percent_encode(text, RESERVED).to_string()
}

/// The notice's page in the registry, relative to the public URL.
pub fn notice_page(id: &NoticeId) -> String {
    format!("/notices/{}", encode(id.as_str()))
}

/// The page of one revision, relative to the public URL.
pub fn revision_page(id: &NoticeId, revision: &str) -> String {
    format!("{}?revision={revision}", notice_page(id))
}

/// The notice's G083 document, relative to the public URL.
pub fn notice_document(id: &NoticeId) -> String {
    format!("{}/document.json", notice_page(id))
}

/// Forgives a resolver's missing final slash.
pub(super) fn at_resolver(resolver: &Url, id: &NoticeId) -> Url {
    let (mut url, id) = (resolver.clone(), encode(id.as_str()));
    match resolver.query() {
        Some(query) => url.set_query(Some(&format!("{query}{id}"))),
        None => url.set_path(&format!("{}/{id}", resolver.path().trim_end_matches('/'))),
    }
    url
}

/// Without a user name and password.
pub(super) fn shown(url: &Url) -> String {
    format!("{}{}", url.origin().ascii_serialization(), &url[url::Position::BeforePath..])
}

/// A copy from a resolver that is no longer configured counts for nothing.
pub(super) fn is_at_a_resolver(url: &Url, config: &Config) -> bool {
    let is_at = |resolver: &Url| {
        let rest = url.path().strip_prefix(resolver.path().trim_end_matches('/'));
        url.origin() == resolver.origin() && rest.is_some_and(|rest| rest.rfind('/').is_none_or(|slash| slash == 0))
    };
    config.resolvers.iter().any(is_at)
}
