//! The use cases. Both channels, the pages and the commands call the same ones.

pub mod account;
mod answer;
mod check;
pub mod evidence;
pub mod explain;
pub mod front;
mod key_agreement;
mod present;
mod privacy_links;
mod setup;
mod way_back;
mod withdraw;

use std::sync::Arc;

pub use answer::{Answer, Answered, Choice};
use anyhow::Context;
use arc_swap::ArcSwap;
pub use check::Verdict;
pub use key_agreement::{adopt as adopt_keys, rotate as rotate_keys};
pub use present::{Reader, Showing, Step};
pub use setup::Setup;
pub use way_back::{Ending, Handover};

use crate::catalogue::Catalogue;
use crate::clock::Clock;
use crate::decision::Missing;
use crate::federation::Live;
use crate::i18n::Translations;
use crate::keys::Keys;
use crate::metrics::Metrics;

use crate::store::{self, Store};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("ticket: unknown or expired; start the login again")]
    NoSuchFlow,
    #[error("this flow was opened in another browser")]
    AnotherBrowser,
    #[error("{field}: {cause}")]
    Invalid { field: &'static str, cause: String },
    #[error(transparent)]
    Missing(#[from] Missing),
    #[error(transparent)]
    Store(#[from] store::Error),
    #[error("internal error: {0}")]
    Internal(String),
}

pub type Result<T> = std::result::Result<T, Error>;

/// One Noticeboard: all that the use cases need.
pub struct Board {
    pub clock: Clock,
    pub store: Store,
    pub live: Arc<Live>,
    pub metrics: Arc<Metrics>,
    pub sign_ins: account::SignIns,
    evidence: evidence::EvidenceState,
    keys: ArcSwap<Keys>,
    translations: ArcSwap<Translations>,
    privacy_links: privacy_links::StoredLinks,
}

impl Board {
    /// Does not put the setup's notices on record as being in force; [`Self::apply`] does.
    pub async fn open(setup: &Setup, clock: Clock) -> anyhow::Result<Self> {
        let store = Store::open(&setup.config.database).await?;
        let keys = key_agreement::agreed_keys(&store, &setup.config.keys).await?;
        let metrics = Arc::new(Metrics::new());
        let live =
            Live::open(store.clone(), clock.clone(), metrics.clone(), setup.config.clone(), setup.folder.clone())
                .await?;
        let board = Self {
            clock,
            store,
            live: Arc::new(live),
            metrics,
            sign_ins: account::SignIns::default(),
            evidence: evidence::EvidenceState::default(),
            keys: ArcSwap::from_pointee(keys),
            translations: ArcSwap::new(setup.translations.clone()),
            privacy_links: privacy_links::StoredLinks::default(),
        };
        for proxy in &setup.config.proxies {
            board.privacy_links_of(proxy).await?.into_iter().for_each(|link| board.privacy_links.note(link));
        }
        Ok(board)
    }

    /// Puts a setup in force. On an error the one before stays.
    pub async fn apply(&self, setup: &Setup) -> anyhow::Result<()> {
        let keys = key_agreement::agreed_keys(&self.store, &setup.config.keys).await?;
        self.live
            .replace(setup.config.clone(), setup.folder.clone())
            .await
            .context("cannot store the notices' revisions")?;
        self.keys.store(Arc::new(keys));
        self.translations.store(setup.translations.clone());
        Ok(())
    }

    pub fn catalogue(&self) -> Arc<Catalogue> {
        self.live.catalogue(self.clock.now())
    }

    pub fn keys(&self) -> Arc<Keys> {
        self.keys.load_full()
    }

    pub fn translations(&self) -> Arc<Translations> {
        self.translations.load_full()
    }
}
