//! This replica's copy of what the replicas share: sources, members that joined, published notices and metadata.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use crate::config::Metadata;
use crate::notice::{Notice, NoticeId};
use crate::store::registry::{Changed, GoodCopy, Joined, LinkedText, MemberKey, Record, Source};
use crate::store::{self, Store};
use crate::worker::BUILDER;

#[derive(Clone, Default)]
pub struct Stored {
    /// Every change up to this one is here.
    pub seen: i64,
    /// The last change that can bear on the catalogue.
    pub news: i64,
    pub records: HashMap<Source, Arc<Record>>,
    pub members: HashMap<MemberKey, Joined>,
    pub linked_texts: HashMap<NoticeId, LinkedText>,
    pub published: HashMap<NoticeId, Arc<Notice>>,
    /// By the name of each file, what it said when it could last be read.
    pub metadata: BTreeMap<String, Arc<[Arc<Metadata>]>>,
}

impl Stored {
    pub fn copy(&self, source: &Source) -> Option<&Arc<GoodCopy>> {
        self.records.get(source)?.copy.as_ref()
    }

    fn with(mut self, published: Vec<Changed>, metadata: Vec<Changed>) -> Self {
        for changed in published {
            let id = NoticeId::known(&changed.key);
            self.published.remove(&id);
            self.published.extend(changed.read().map(|notice: Arc<Notice>| (notice.id.clone(), notice)));
        }
        for changed in metadata {
            self.metadata.remove(&changed.key);
            self.metadata.extend(changed.read().map(|services| (changed.key, services)));
        }
        self
    }

    /// None if nothing changed, which takes one small read.
    pub async fn caught_up(&self, store: &Store) -> store::Result<Option<Self>> {
        let latest = store.read().await?.latest_change().await?;
        if latest == self.seen {
            return Ok(None);
        }
        // A lower number means that the database was restored from a backup.
        let mut next = if latest < self.seen { Self::default() } else { self.clone() };
        let (mut cursor, mut has_news) = (next.seen, latest < self.seen);
        for (key, joined) in store.read().await?.changed_members(cursor).await? {
            has_news = true;
            match joined {
                Some(joined) => next.members.insert(key, joined),
                None => next.members.remove(&key),
            };
        }
        let (published, metadata) = {
            let mut db = store.read().await?;
            (db.changed_published(cursor).await?, db.changed_metadata(cursor).await?)
        };
        has_news |= !published.is_empty() || !metadata.is_empty();
        if !published.is_empty() || !metadata.is_empty() {
            next = BUILDER.run(move || next.with(published, metadata)).await?;
        }
        for (id, linked) in store.read().await?.changed_linked_texts(cursor).await? {
            has_news |=
                next.linked_texts.get(&id).is_none_or(|old| (&old.url, &old.latest) != (&linked.url, &linked.latest));
            next.linked_texts.insert(id, linked);
        }
        loop {
            let page = store.read().await?.changed_sources(next.seen, cursor).await?;
            let Some(last) = page.last() else { break };
            cursor = last.number;
            let skip = |error: &store::Error| tracing::error!(%error, "a stored source is left out, and fetched again");
            let read =
                move || page.iter().filter_map(|change| change.read().inspect_err(skip).ok()).collect::<Vec<_>>();
            for (source, mut record) in BUILDER.run(read).await? {
                let was_asserted = next.records.get(&source).is_some_and(|old| old.progress.is_asserted);
                has_news |= record.copy.is_some() || record.progress.is_asserted != was_asserted;
                record.copy = record.copy.or_else(|| next.copy(&source).cloned());
                next.records.insert(source, Arc::new(record));
            }
        }
        (next.seen, next.news) = (latest, if has_news { latest } else { next.news });
        Ok(Some(next))
    }
}
