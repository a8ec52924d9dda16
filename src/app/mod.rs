//! Wiring, reload and the background jobs. No use case is here.

mod jobs;
mod key_agreement;
mod setup;
mod upkeep;

use std::sync::Arc;

use anyhow::{Context, Result};
use arc_swap::ArcSwap;
pub use key_agreement::{adopt as adopt_keys, check as check_keys, rotate as rotate_keys};
pub use setup::Setup;

use crate::access::Sessions;
use crate::catalogue::Catalogue;
use crate::clock::Clock;
use crate::evidence::{Audit, Log};
use crate::i18n::Translations;
use crate::keys::CurrentKeys;
use crate::login::Logins;
use crate::metrics::Metrics;
use crate::people::People;
use crate::publishing::Publishing;
use crate::registry::Registry;
use crate::reminders::Reminders;
use crate::store::{Opening, Store};

/// The services of one Noticeboard, and what they share.
pub struct App {
    pub clock: Clock,
    pub store: Store,
    pub metrics: Arc<Metrics>,
    pub keys: CurrentKeys,
    pub registry: Arc<Registry>,
    pub sessions: Sessions,
    pub logins: Arc<Logins>,
    pub log: Arc<Log>,
    pub audit: Arc<Audit>,
    pub people: People,
    pub publishing: Publishing,
    pub reminders: Reminders,
    translations: Arc<ArcSwap<Translations>>,
}

impl App {
    /// Does not put the setup's notices on record as being in force; [`Self::apply`] does.
    pub async fn open(setup: &Setup, clock: Clock, opening: Opening<'_>) -> Result<Self> {
        let store = Store::open(&setup.config.database, opening).await?;
        let keys = Arc::new(ArcSwap::from_pointee(key_agreement::agreed_keys(&store, &setup.config.keys).await?));
        let metrics = Arc::new(Metrics::new());
        let (config, folder) = (setup.config.clone(), setup.folder.clone());
        let registry = Arc::new(Registry::open(store.clone(), clock.clone(), metrics.clone(), config, folder).await?);
        let logins = Logins::open(clock.clone(), store.clone(), registry.clone(), metrics.clone(), keys.clone());
        let logins = Arc::new(logins.await?);
        let log = Arc::new(Log::new(clock.clone(), store.clone(), keys.clone()));
        let audit = Arc::new(Audit::new(clock.clone(), store.clone(), registry.clone(), log.clone()));
        let translations = Arc::new(ArcSwap::new(setup.translations.clone()));
        Ok(Self {
            sessions: Sessions::new(clock.clone(), store.clone(), registry.clone()),
            people: People::new(clock.clone(), store.clone(), registry.clone(), logins.clone(), audit.clone()),
            publishing: Publishing::new(clock.clone(), store.clone(), registry.clone(), audit.clone()),
            reminders: Reminders::new(
                clock.clone(),
                store.clone(),
                registry.clone(),
                metrics.clone(),
                translations.clone(),
            ),
            translations,
            clock,
            store,
            metrics,
            keys,
            registry,
            logins,
            log,
            audit,
        })
    }

    /// Puts a setup in force. On an error the one before stays.
    pub async fn apply(&self, setup: &Setup) -> Result<()> {
        let keys = key_agreement::agreed_keys(&self.store, &setup.config.keys).await?;
        let replaced = self.registry.replace(setup.config.clone(), setup.folder.clone()).await;
        replaced.context("cannot store the notices' revisions")?;
        self.keys.store(Arc::new(keys));
        self.translations.store(setup.translations.clone());
        Ok(())
    }

    pub fn catalogue(&self) -> Arc<Catalogue> {
        self.registry.catalogue()
    }

    pub fn translations(&self) -> Arc<Translations> {
        self.translations.load_full()
    }
}
