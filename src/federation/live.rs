//! The catalogue in force, swapped whole whenever one of its sources changes.

use std::sync::Arc;

use arc_swap::ArcSwap;

use crate::catalogue::{Catalogue, Holdings, revisions};
use crate::clock::{Clock, Time};
use crate::config::Config;
use crate::metrics::Metrics;
use crate::notice::NoticeId;
use crate::notice::folder::Folder;
use crate::store::{self, Store};

pub struct Live {
    store: Store,
    clock: Clock,
    catalogue: ArcSwap<Catalogue>,
}

impl Live {
    /// Writes nothing, because a command may run on files that are not live yet.
    pub async fn open(
        store: Store,
        clock: Clock,
        _metrics: Arc<Metrics>,
        config: Arc<Config>,
        folder: Arc<Folder>,
    ) -> store::Result<Self> {
        let catalogue = build(&store, Holdings::from_files(config, &folder), clock.now()).await?;
        Ok(Self { store, clock, catalogue: ArcSwap::from_pointee(catalogue) })
    }

    pub fn catalogue(&self, now: Time) -> Arc<Catalogue> {
        if self.catalogue.load().is_stale(now) {
            self.catalogue.rcu(|current| match current.is_stale(now) {
                true => Arc::new(Catalogue::build(current.holdings().clone(), now)),
                false => current.clone(),
            });
        }
        self.catalogue.load_full()
    }

    /// Puts these files in force, once their revisions are stored. Called at the service's start and on SIGHUP.
    pub async fn replace(&self, config: Arc<Config>, folder: Arc<Folder>) -> store::Result<()> {
        let (holdings, now) = (Holdings::from_files(config, &folder), self.clock.now());
        let stored = self.store.read().await?.newest_revisions().await?;
        let is_stored = |id: &NoticeId, revision: &str| stored.get(id.key()).is_some_and(|newest| newest == revision);
        let changed: Vec<_> =
            holdings.notices.values().filter(|new| !is_stored(&new.id, new.revision())).cloned().collect();
        for chunk in changed.chunks(100).map(<[_]>::to_vec) {
            self.store
                .write(move |db| {
                    Box::pin(async move {
                        for notice in &chunk {
                            db.keep_revision(notice, now).await?;
                        }
                        Ok(())
                    })
                })
                .await?;
        }
        self.catalogue.store(Arc::new(build(&self.store, holdings, now).await?));
        Ok(())
    }

    /// A trusted issuer asserted these ids, and the catalogue does not hold them. Must not wait.
    pub fn heard_of<'a>(&self, _ids: impl Iterator<Item = &'a NoticeId>) {}

    /// The service's background work; it is cancelled at shutdown.
    pub async fn follow(self: Arc<Self>) {}
}

async fn build(store: &Store, mut holdings: Holdings, now: Time) -> store::Result<Catalogue> {
    for (id, _) in holdings.notices.iter().filter(|(_, newest)| !newest.is_in_force(now)) {
        let held = store.read().await?.revisions(id).await?;
        holdings.predecessors.extend(revisions::in_force(&held, now).map(|notice| (id.clone(), notice.clone())));
    }
    Ok(Catalogue::build(Arc::new(holdings), now))
}
