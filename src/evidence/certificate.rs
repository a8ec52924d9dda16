//! One event as a page that a lawyer can read and print, and that needs nothing else.

use std::sync::Arc;

use askama::Template;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Audit, Result};
use crate::clock::Time;
use crate::compose;
use crate::i18n::{Language, Markup, Translations};
use crate::input::FieldError;
use crate::ledger::export::spreadsheet::time;
use crate::ledger::{Contact, Entry, EventNotice, Kind, Receipt, TextCopy, certificate, named_copies, title_in};
use crate::model::UserKey;
use crate::store;

const STYLE: &str = concat!(include_str!("../../static/base.css"), include_str!("../../templates/certificate.css"));

#[derive(Template)]
#[template(path = "certificate.html")]
struct Page<'a> {
    t: &'a Language,
    receipt: &'a Receipt,
    entry: &'a Entry,
    /// The messages that say what happened, and what that does not prove.
    statement: &'static str,
    limit: &'static str,
    contact: Contact,
    proxy: Markup,
    service: Option<Markup>,
    notices: Vec<(&'a EventNotice, Option<Markup>)>,
    words: Option<Markup>,
    copies: Vec<TextCopy>,
    embedded: Markup,
}

impl Page<'_> {
    /// In words, and to the microsecond.
    fn moment(&self, at: &Time) -> Markup {
        Markup::trusted(format!(r#"{} <code class="exact">{}</code>"#, Markup::text(&self.t.date_time(*at)), time(*at)))
    }

    fn download(&self, copy: &TextCopy) -> String {
        format!("data:application/octet-stream;base64,{}", STANDARD.encode(&copy.bytes))
    }
}

impl Audit {
    /// In the language of the event's page, or else the user's. Whoever may have the receipt may have this.
    pub async fn certificate(&self, receipt: &Receipt, translations: &Arc<Translations>) -> Result<String> {
        let (entry, catalogue, mut db) = (&receipt.event, self.registry.catalogue(), self.store.slow_read().await?);
        let (statement, limit) = match entry.kind {
            Kind::Accepted => ("certificate-statement-accepted", "certificate-limits-accepted"),
            Kind::Declined => ("certificate-statement-declined", "certificate-limits-accepted"),
            Kind::Withdrawn => ("certificate-statement-withdrawn", "certificate-limits-withdrawn"),
            Kind::Asserted => ("certificate-statement-asserted", "certificate-limits-asserted"),
            Kind::Imported => ("certificate-statement-imported", "certificate-limits-imported"),
            Kind::Recorded => ("certificate-statement-recorded", "certificate-limits-recorded"),
            kind @ (Kind::Presented | Kind::Erased | Kind::Linked | Kind::Unlinked) => {
                let cause =
                    format!("this event is of the kind {}, and no answer to a notice; get its receipt", kind.as_str());
                return Err(FieldError::new("position", cause).into());
            }
        };
        let language = match (entry.language.clone(), UserKey::of(entry)) {
            (None, Some(user)) => {
                db.rows_of(&[&user]).await?.person(&user).language.or(db.last_language(&user).await?)
            }
            (language, _) => language,
        };
        let (t, snapshot) =
            (&translations.negotiate(language.as_deref()), receipt.snapshot.as_deref().unwrap_or_default());
        let (mut notices, mut copies) = (Vec::new(), Vec::<TextCopy>::new());
        for notice in &entry.notices {
            let document = match &notice.revision {
                Some(revision) => db.revision(&notice.id, revision).await?,
                None => catalogue.publishes(&notice.id).cloned(),
            };
            let as_shown = || title_in(snapshot, &notice.id).map(|title| Markup::isolated(&title));
            notices.push((notice, document.map(|document| compose::title(&document, t)).or_else(as_shown)));
        }
        for (hash, _) in named_copies(snapshot) {
            copies.extend(db.copy(hash).await?.filter(|copy| copies.iter().all(|known| known.sha256 != copy.sha256)));
        }
        copies.iter().try_for_each(TextCopy::verify)?;
        let proxy = catalogue.proxy(&entry.proxy);
        let page = Page {
            t,
            receipt,
            entry,
            statement,
            limit,
            contact: entry.contact.clone().unwrap_or_default(),
            proxy: proxy.map_or_else(|| Markup::isolated(&entry.proxy), |proxy| t.name(&proxy.config.name)),
            service: entry
                .service
                .as_ref()
                .map(|id| proxy.map_or_else(|| Markup::isolated(id), |it| t.name(&it.service_name(id)))),
            notices,
            words: receipt.snapshot.as_deref().map(|snapshot| Markup::trusted(certificate::words(snapshot))),
            copies,
            embedded: Markup::trusted(certificate::embedded(receipt)),
        };
        let page =
            page.render().map_err(|error| store::Error::Unusable(format!("cannot write the certificate: {error}")))?;
        Ok(certificate::signed(&page, &self.log.log_key()?))
    }
}
