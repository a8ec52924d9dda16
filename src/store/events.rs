//! Appending to the log, and what its events mean for the decision.

use super::db::sql;
use super::{Db, Result};
use crate::decision::{Evidence, Fact, Source};
use crate::ledger::{Event, EventNotice, Kind};

impl Db {
    /// Only inside a write, where nobody else can take the same position.
    pub async fn append(&mut self, event: &Event) -> Result<()> {
        let contact = event.contact.clone().unwrap_or_default();
        let erases = (!event.erases.is_empty()).then(|| serde_json::to_string(&event.erases)).transpose()?;
        let insert = sql("INSERT INTO events (position, id, time, recorded_at, kind, proxy, subject, service, notices,
                contact_name, contact_email, language, issuer, snapshot, salt, commitment, erases)
            VALUES ((SELECT COALESCE(MAX(position) + 1, 0) FROM events),
                $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)")
        .bind(event.id.to_string())
        .bind(event.time)
        .bind(event.recorded_at)
        .bind(event.kind.as_str())
        .bind(&*event.proxy)
        .bind(event.subject.as_deref())
        .bind(event.service.as_deref())
        .bind(serde_json::to_string(&event.notices)?)
        .bind(contact.name)
        .bind(contact.email)
        .bind(event.language.as_deref())
        .bind(event.issuer.as_deref())
        .bind(event.snapshot.as_deref())
        .bind(event.salt.as_deref())
        .bind(&*event.commitment)
        .bind(erases);
        self.execute(insert).await.map(drop)
    }

    pub async fn keep_snapshot(&mut self, hash: &str, body: &str) -> Result<()> {
        if self.row(sql("SELECT 1 FROM snapshots WHERE hash = $1").bind(hash)).await?.is_none() {
            self.execute(sql("INSERT INTO snapshots (hash, body) VALUES ($1, $2)").bind(hash).bind(body)).await?;
        }
        Ok(())
    }
}

/// What an event means for the decision.
pub fn facts(
    kind: Kind,
    time: crate::clock::Time,
    issuer: Option<&str>,
    notices: Vec<EventNotice>,
) -> impl Iterator<Item = Fact> {
    notices.into_iter().filter_map(move |EventNotice { id: notice, agreed_at, .. }| {
        let source = match kind {
            Kind::Accepted => Source::Accepted,
            Kind::Imported => Source::Imported,
            Kind::Asserted => Source::Asserted { issuer: issuer.map(String::from), dated: agreed_at.is_some() },
            Kind::Withdrawn => return Some(Fact::Withdrew { notice, time }),
            Kind::Presented | Kind::Declined | Kind::Erased => return None,
        };
        Some(Fact::Agreed(Evidence { notice, time: agreed_at.unwrap_or(time), source }))
    })
}
