//! Finding events, and the words that they showed.

use serde::Serialize;
use serde_json::json;

use super::{Audit, AuditError, Result, cut_page};
use crate::config::Grant;
use crate::ledger::{Entry, Filter, Paging, Query, title_in};
use crate::model::UserKey;
use crate::notice::NoticeId;

#[derive(Serialize, utoipa::ToSchema)]
pub struct EventPage {
    pub events: Vec<Entry>,
    /// The `cursor` of the next page.
    #[schema(required)]
    pub next: Option<String>,
}

impl Audit {
    /// Positions are given out in the order of commit, so paging by them neither skips nor repeats.
    pub async fn events(&self, grant: &Grant, filter: &Filter, paging: Paging) -> Result<EventPage> {
        self.admit_filter(grant, filter).await?;
        let mut events = {
            let mut db = self.store.slow_read().await?;
            match db.span(filter).await? {
                Some(span) => {
                    db.search(Some(grant), filter, &span, Paging { limit: paging.limit + 1, ..paging }).await?
                }
                None => Vec::new(),
            }
        };
        let next = cut_page(&mut events, paging.limit).map(|last| last.position.to_string());
        self.record_read(grant, "events", filter, json!({"cursor": paging.cursor, "count": events.len()})).await?;
        Ok(EventPage { events: events.into_iter().map(|entry| grant.trim(entry)).collect(), next })
    }

    /// All of a user's own events, oldest first.
    pub async fn own_events(&self, user: &UserKey) -> Result<Vec<Entry>> {
        Ok(self.store.read().await?.entries_of(user).await?.into_iter().map(Entry::without_operator).collect())
    }

    /// What these notices were called on the last page that showed them, among the events that the filter finds.
    pub async fn titles_as_shown(
        &self,
        grant: Option<&Grant>,
        among: &Filter,
        ids: Vec<NoticeId>,
    ) -> Result<Vec<(NoticeId, String)>> {
        let (mut db, mut titles) = (self.store.slow_read().await?, Vec::new());
        for id in ids {
            let (filter, last) = (
                Filter { notice: Some(id.clone()), ..among.clone() },
                Paging { limit: 10, cursor: None, newest_first: true },
            );
            let events = db.search(grant, &filter, &(0..=i64::MAX), last).await?;
            let Some(hash) = events.iter().find_map(|entry| entry.snapshot.as_ref()) else { continue };
            titles.extend(db.snapshot(hash).await?.and_then(|words| title_in(&words, &id)).map(|title| (id, title)));
        }
        Ok(titles)
    }

    /// The words shown in an event that the grant may see.
    pub async fn snapshot(&self, grant: &Grant, hash: &str) -> Result<String> {
        self.snapshot_among(Some(grant), Filter::default(), hash).await
    }

    /// Words that were shown to this user.
    pub async fn own_snapshot(&self, user: &UserKey, hash: &str) -> Result<String> {
        self.snapshot_among(None, user.filter(), hash).await
    }

    async fn snapshot_among(&self, grant: Option<&Grant>, filter: Filter, hash: &str) -> Result<String> {
        let unknown = || AuditError::NotFound("snapshot: no event that you may see has this one".into());
        let hash = Query::sha256(hash).map_err(|_| unknown())?;
        let mut db = self.store.slow_read().await?;
        if !db.has_event(grant, &Filter { snapshot: Some(hash.clone()), ..filter }).await? {
            return Err(unknown());
        }
        db.snapshot(&hash).await?.ok_or_else(unknown)
    }
}
