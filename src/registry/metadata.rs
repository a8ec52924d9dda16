//! Reads the metadata files when they change, and stores what they say for all replicas.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use super::in_force::Registry;
use super::stored::Stored;
use crate::config::Config;
use crate::sources::metadata;
use crate::store;
use crate::worker::BUILDER;

const PAUSE: Duration = Duration::from_secs(2);

/// By name: the length and the time of each file when it was last read, and whether it could be.
pub(super) type Stamps = HashMap<String, (Option<(u64, SystemTime)>, bool)>;

impl Registry {
    /// The service's background work; it is cancelled at shutdown.
    pub async fn follow_metadata(self: Arc<Self>) {
        loop {
            tokio::time::sleep(PAUSE).await;
            let config = self.view.load().files.config.clone();
            if let Err(error) = self.read_metadata(config, false).await {
                tracing::debug!(%error, "cannot store the metadata for now");
            }
        }
    }

    /// With a configuration that is new, every file is read again, and those that it does not name are forgotten.
    pub(super) async fn read_metadata(&self, config: Arc<Config>, is_new: bool) -> store::Result<()> {
        let mut stamps = self.stamps.lock().await;
        let stored = self.view.load().stored.clone();
        if config.proxies.iter().all(|proxy| proxy.metadata.is_empty()) && (!is_new || stored.metadata.is_empty()) {
            return Ok(());
        }
        let mut next = if is_new { Stamps::new() } else { stamps.clone() };
        let (news, next) = BUILDER.run(move || (news(&config, &stored, &mut next, is_new), next)).await?;
        let has_news = !news.is_empty();
        for (name, services) in news {
            tracing::info!(file = name, is_gone = services.is_none(), "the services of a metadata file have changed");
            self.store.write(move |db| Box::pin(db.keep_metadata(name, services))).await?;
        }
        *stamps = next;
        if has_news && !is_new { self.catch_up().await } else { Ok(()) }
    }
}

/// Each file that now says something else, as JSON, or that is gone.
fn news(config: &Config, stored: &Stored, stamps: &mut Stamps, is_new: bool) -> Vec<(String, Option<String>)> {
    let (mut news, mut present) = (Vec::new(), HashSet::new());
    let paths = || config.proxies.iter().flat_map(|proxy| &proxy.metadata);
    let warn =
        |file: &str, cause: &str| tracing::warn!(file, cause, "metadata cannot be read; the last good stays in force");
    for given in paths() {
        let files = metadata::files(given).unwrap_or_else(|cause| {
            if stamps.insert(given.name.clone(), (None, false)) != Some((None, false)) {
                warn(&given.name, &cause);
            }
            present.extend(stored.metadata.keys().filter(|name| given.holds(name)).cloned());
            Vec::new()
        });
        for (name, path) in files.into_iter().filter(|(name, _)| present.insert(name.clone())) {
            let stamp = std::fs::metadata(&path).and_then(|file| Ok((file.len(), file.modified()?))).ok();
            let held = stored.metadata.get(&name);
            if stamps.get(&name).is_some_and(|(last, was_good)| *last == stamp && (held.is_some() || !was_good)) {
                continue;
            }
            let read = metadata::read(&path).inspect_err(|cause| warn(&name, cause));
            stamps.insert(name.clone(), (stamp, read.is_ok()));
            let changed = read.ok().filter(|services| held.is_none_or(|held| **held != **services));
            news.extend(changed.and_then(|services| Some((name, Some(serde_json::to_string(&services).ok()?)))));
        }
    }
    // A replica with another configuration must not remove files again and again.
    let is_ours = |name: &&String| is_new || stamps.remove(*name).is_some();
    let gone = stored.metadata.keys().filter(|name| !present.contains(*name)).filter(is_ours);
    news.extend(gone.map(|name| (name.clone(), None)));
    news
}
