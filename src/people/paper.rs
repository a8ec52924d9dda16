//! An acceptance that was made on paper, as an operator enters it.

use super::People;
use crate::access::Permission;
use crate::clock::{Time, display};
use crate::config::Grant;
use crate::evidence::Result;
use crate::input::value::{self, quote};
use crate::input::{Checked, FieldError};
use crate::ledger::{Contact, Entry, Event, EventNotice, Kind, Paper, Query};
use crate::limits;
use crate::model::UserKey;
use crate::notice::NoticeId;
use crate::store::{self, Change};

pub struct PaperAcceptance {
    pub user: UserKey,
    pub notice: NoticeId,
    /// A day alone begins at midnight UTC.
    pub date: Time,
    pub reference: String,
    pub contact: Contact,
}

impl PaperAcceptance {
    pub fn read(query: &mut Query) -> Checked<Self> {
        let line = |limit| {
            move |text: &str| match value::trim(text) {
                "" => Err("empty; give a value".into()),
                text => value::one_line(text, limit).map(|()| text.to_owned()),
            }
        };
        let email = |text: &str| value::given_email(&line(limits::EMAIL)(text)?, "correct it, or leave it out");
        Ok(Self {
            user: UserKey {
                proxy: query.required("proxy", Query::text)?,
                subject: query.required("subject", line(limits::SUBJECT))?,
            },
            notice: query.required("notice", NoticeId::parse)?,
            date: query.required("date", Query::time)?,
            reference: query.required("reference", line(limits::ID))?,
            contact: Contact::new(query.optional("name", line(limits::ID))?, query.optional("email", email)?),
        })
    }
}

impl People {
    /// The event that recording it would append. The paper's words are not known to us, so it names no revision.
    pub fn paper_event(&self, grant: &Grant, paper: &PaperAcceptance) -> Result<Event> {
        let (PaperAcceptance { user, notice, date, .. }, catalogue, now) =
            (paper, self.registry.catalogue(), self.clock.now());
        [Permission::RecordPaper, Permission::AskAboutProxy(&user.proxy), Permission::AskAboutNotice(notice)]
            .into_iter()
            .try_for_each(|permission| grant.require(permission))?;
        let unknown = |field, id: &str| {
            FieldError::new(field, format!("{} is not in the catalogue; check its spelling", quote(id)))
        };
        let proxy = &catalogue.proxy(&user.proxy).ok_or_else(|| unknown("proxy", &user.proxy))?.config;
        let notice = catalogue.spelling(notice).ok_or_else(|| unknown("notice", notice.as_str()))?;
        if *date > now {
            return Err(FieldError::new(
                "date",
                format!("{} is in the future; give the day of the signature", display(*date)),
            )
            .into());
        }
        let contact = Contact {
            paper: Some(Box::new(Paper::new(paper.reference.clone(), grant.name.clone()))),
            ..paper.contact.clone().kept_at(proxy)
        };
        let event = Event::new(Kind::Recorded, *date, &proxy.id, &user.subject, &contact);
        Ok(Event { notices: vec![EventNotice::new(notice.clone(), None)], recorded_at: Some(now), ..event })
    }

    /// Gives its event, and whether that is new. The same paper is recorded once.
    pub async fn record_paper(&self, grant: &Grant, paper: &PaperAcceptance) -> Result<(Entry, bool)> {
        let event = self.paper_event(grant, paper)?;
        let user = UserKey { proxy: event.proxy.clone(), ..paper.user.clone() };
        let is_it = |entry: &Entry| {
            (entry.time, &entry.notices) == (event.time, &event.notices)
                && entry.paper().is_some_and(|it| it.reference == paper.reference)
        };
        for _ in 0..5 {
            let version = self.store.person(&user).await?.version;
            if let Some(entry) = self.store.read().await?.entries_of(&user).await?.into_iter().find(is_it) {
                return Ok((entry.clone(), entry.id == event.id));
            }
            self.store
                .commit(Change {
                    user: user.clone(),
                    decided_on: Some(version),
                    events: vec![event.clone()],
                    ..Change::default()
                })
                .await?;
        }
        Err(store::Error::Timeout.into())
    }
}
