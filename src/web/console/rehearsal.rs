//! What an author and a reviewer see of a change: the page, the warnings, the difference and who is asked.

use actix_web::HttpResponse;

use crate::catalogue::{Catalogue, Proxy, paths};
use crate::clock::Time;
use crate::compose::{Buttons, Difference, Earlier, Occasion, compose};
use crate::decision::{Decision, Visit};
use crate::evidence::AuditError;
use crate::i18n::Language;
use crate::ledger::Query;
use crate::login;
use crate::model::Step;
use crate::notice::{Document, Notice};
use crate::publishing::Rehearsal;
use crate::registry::Editable;
use crate::web::public::pdf;
use crate::web::session::{Console, Outcome, PageError};

/// A notice page that nobody can answer.
pub struct Page {
    pub occasion: Occasion,
    pub body: String,
    pub buttons: Buttons,
    pub lang: String,
    pub dir: &'static str,
}

impl Page {
    pub fn new(
        catalogue: &Catalogue,
        proxy: &Proxy,
        visit: &Visit,
        decision: &Decision,
        t: &Language,
    ) -> login::Result<Self> {
        let composite = compose(catalogue, proxy, visit, decision, &Earlier::new(), t);
        let composite = composite.map_err(|error| login::Error::Internal(error.to_string()))?;
        let (occasion, body) = (Occasion::new(catalogue, proxy, visit, decision, t), composite.snapshot.body.clone());
        Ok(Self { occasion, body, buttons: composite.buttons, lang: t.tag(), dir: t.dir() })
    }
}

pub struct Outlook {
    pub rehearsal: Rehearsal,
    pub page: Option<Page>,
    /// In the language of the page.
    pub t: Language,
    pub difference: Option<Difference>,
    pub is_correction: bool,
    pub is_later: bool,
    /// The day on which it was to start until now.
    pub moved_from: Option<Time>,
    pub is_told_now: bool,
    /// For how many days before its start users are told of it.
    pub days_ahead: i64,
    /// The ids of messages.
    pub warnings: Vec<&'static str>,
    /// The names of the translations that stayed as they were.
    pub outdated: Vec<String>,
    /// Each with its name.
    pub languages: Vec<(String, String)>,
}

impl Outlook {
    pub async fn of(console: &Console, present: &Editable, steps: &[Step]) -> Result<Option<Self>, PageError> {
        let Some(rehearsal) = console.app.publishing.rehearse(console.grant(), present, steps).await? else {
            return Ok(None);
        };
        let (Rehearsal { catalogue, notice, .. }, held) = (&rehearsal, &present.catalogue.contents().notices);
        let t = console.app.translations().negotiate([console.field("language"), &console.frame.t.tag()]);
        let login =
            rehearsal.login.as_ref().and_then(|(id, visit, decision)| Some((catalogue.proxy(id)?, visit, decision)));
        let mut page =
            login.map(|(proxy, visit, decision)| Page::new(catalogue, proxy, visit, decision, &t)).transpose()?;
        if let Some(Page { body, .. }) = &mut page {
            for (_, hash) in notice.pdfs.versions() {
                *body = body.replace(&paths::pdf(hash), &format!("/console/uploads/{hash}"));
            }
        }
        let old = [&notice.id].into_iter().chain(&notice.replaces).find_map(|id| held.get(id));
        let names = |locale: &str| console.frame.t.name_of(&locale.replace('_', "-"));
        let mut outdated: Vec<_> = old.iter().flat_map(|old| notice.translations_kept_from(old)).map(names).collect();
        outdated.dedup();
        let locales = notice.locales().into_iter().filter(|locale| *locale != "en").chain(["en"]);
        let now = console.app.clock.now();
        // Whoever has not agreed early to a version that is still to come will be asked, corrected or not.
        let is_correction = present.catalogue.notice(&notice.id).is_some();
        let planned = held.get(&notice.id).and_then(|old| old.valid_from).filter(|from| *from > now);
        let mut warnings = old.map(|old| warnings(old, notice)).unwrap_or_default();
        warnings.extend((!rehearsal.is_needed).then_some("console-warning-unneeded"));
        Ok(Some(Self {
            difference: old.map(|old| Difference::new(old, notice, &t)),
            is_later: rehearsal.start > now,
            moved_from: planned.filter(|from| *from != rehearsal.start),
            is_told_now: login.is_some_and(|(proxy, ..)| rehearsal.start <= now + proxy.config.warning),
            days_ahead: login.map_or(0, |(proxy, ..)| proxy.config.warning.num_days()),
            languages: locales.map(|locale| (locale.replace('_', "-"), names(locale))).collect(),
            page,
            t,
            is_correction,
            warnings,
            outdated,
            rehearsal,
        }))
    }
}

fn warnings(old: &Notice, new: &Notice) -> Vec<&'static str> {
    let is_kept = |part: fn(&Document) -> Option<&str>| part(new).is_some() && part(old) == part(new);
    let (keeps_text, keeps_pdf) = (is_kept(|it| it.text.untagged()), is_kept(|it| it.pdfs.untagged()));
    let has_same_words = (&old.text, &old.pdfs, &old.description) == (&new.text, &new.pdfs, &new.description);
    let doubts = [
        (old.id != new.id && has_same_words && new.policy_uri.is_none(), "console-warning-same-words"),
        (old.id != new.id && old.valid_from > new.valid_from, "console-warning-overtakes"),
        (old.contacts != new.contacts, "console-warning-contacts"),
        (keeps_pdf && old.text.untagged() != new.text.untagged(), "console-warning-old-pdf"),
        (keeps_text && old.pdfs.untagged().is_some() && !new.pdfs.is_empty() && !keeps_pdf, "console-warning-old-text"),
        (old.includes.iter().any(|id| !new.includes.contains(id)), "console-warning-includes"),
    ];
    doubts.into_iter().filter(|(is_so, _)| *is_so).map(|(_, id)| id).collect()
}

/// A PDF that is not published yet. Only those who may see its draft or change learn its hash.
pub async fn upload(console: &Console) -> Outcome {
    let hash = Query::sha256(console.request.match_info().query("sha256")).unwrap_or_default();
    let bytes = console.app.store.read().await?.upload(&hash).await?;
    let bytes = bytes.ok_or_else(|| AuditError::NotFound("this PDF is no longer kept".into()))?;
    Ok(pdf::response(&mut HttpResponse::Ok(), bytes))
}
