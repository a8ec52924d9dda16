//! A login: check, present, answer and withdraw. Both channels, the pages and the commands call the same use cases.

mod answer;
mod check;
mod earlier;
pub mod explain;
pub mod front;
mod present;
mod privacy_links;
mod seen;
mod way_back;
mod withdraw;

use std::sync::Arc;
use std::time::Duration;

pub use answer::{Answer, Answered, Choice};
pub use check::{Manner, Verdict};
pub use present::{Browser, Showing, Step};
pub use way_back::{Ending, Handover, finished_url, page_url};

use crate::catalogue::{Catalogue, Proxy};
use crate::clock::{Clock, Time};
use crate::compose::Composer;
use crate::config::ProxyConfig;
use crate::decision::{Decision, Fact, Missing, decide, renewal};
use crate::input::FieldError;
use crate::keys::CurrentKeys;
use crate::metrics::Metrics;
use crate::model::{Flow, NotAdmitted, Ticket, WayBack};
use crate::registry::Registry;
use crate::store::{self, Store};

/// How long an answer that needs no write waits for one that would be good to have.
const BRIEFLY: Duration = Duration::from_millis(750);
/// How far another replica's clock may be behind.
const CLOCK_SKEW: Duration = Duration::from_secs(60);

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("ticket: unknown or expired; start the login again")]
    NoSuchFlow,
    #[error("this flow was opened in another browser")]
    AnotherBrowser,
    #[error("another user has signed in with this browser since")]
    AnotherUser,
    #[error(transparent)]
    Invalid(#[from] FieldError),
    #[error(transparent)]
    Missing(#[from] Missing),
    #[error(transparent)]
    Store(#[from] store::Error),
    #[error("internal error: {0}")]
    Internal(String),
}

impl From<NotAdmitted> for Error {
    fn from(cause: NotAdmitted) -> Self {
        match cause {
            NotAdmitted::Expired => Self::NoSuchFlow,
            NotAdmitted::AnotherBrowser => Self::AnotherBrowser,
        }
    }
}

pub type Result<T> = std::result::Result<T, Error>;

pub struct Logins {
    clock: Clock,
    store: Store,
    registry: Arc<Registry>,
    metrics: Arc<Metrics>,
    keys: CurrentKeys,
    composer: Composer,
    privacy_links: privacy_links::StoredLinks,
    revisions: earlier::Revisions,
    seen: seen::Unnoted,
}

impl Logins {
    pub async fn open(
        clock: Clock,
        store: Store,
        registry: Arc<Registry>,
        metrics: Arc<Metrics>,
        keys: CurrentKeys,
    ) -> Result<Self> {
        let logins = Self {
            clock,
            store,
            registry,
            metrics,
            keys,
            composer: Composer::default(),
            privacy_links: Default::default(),
            revisions: Default::default(),
            seen: Default::default(),
        };
        for proxy in &logins.registry.catalogue().config().proxies {
            logins.privacy_links_of(proxy).await?.into_iter().for_each(|link| logins.privacy_links.note(link));
        }
        Ok(logins)
    }

    /// A flow that has not been purged, though it may have expired.
    pub async fn flow(&self, ticket: &str) -> Result<Flow> {
        self.store.flow(&Ticket::parse(ticket).ok_or(Error::NoSuchFlow)?).await?.ok_or(Error::NoSuchFlow)
    }

    /// The flow, if this proxy may still fetch its result.
    pub async fn result(&self, proxy: &ProxyConfig, ticket: &str) -> Result<Flow> {
        let flow = self.flow(ticket).await?;
        if !proxy.has_id(&flow.proxy) || !flow.has_result(self.clock.now()) {
            return Err(Error::NoSuchFlow);
        }
        self.note_collected(&flow).await;
        Ok(flow)
    }

    /// The proxy is being told where the flow stands. A refusal must reach it even while writes are blocked.
    pub async fn note_collected(&self, flow: &Flow) {
        let Some(at) = flow.expiry_once_collected(self.clock.now()) else { return };
        let (store, ticket) = (self.store.clone(), flow.ticket.clone());
        drop(tokio::time::timeout(BRIEFLY, tokio::spawn(async move { store.expire_flow(ticket, at).await })).await);
    }

    /// The person at the browser is not the flow's user. Nothing is recorded.
    pub async fn abandon(&self, flow: &Flow) -> Result<()> {
        Ok(self.store.expire_flow(flow.ticket.clone(), self.clock.now() - CLOCK_SKEW).await?)
    }

    /// Makes the browser with this cookie the owner, unless another came first. Nothing is shown yet.
    pub async fn take(&self, mut flow: Flow, cookie: &str) -> Result<()> {
        let attempts = Attempts::start();
        while flow.browser.is_none() {
            flow.claim(cookie, self.clock.now())?;
            if !self.store.commit(store::Change::of_flow(&flow)?).await? {
                attempts.allow_another()?;
                flow = self.flow(flow.ticket.as_str()).await?;
            }
        }
        self.admit(&flow, cookie)
    }

    /// Refuses a flow that has expired, or that the browser with this cookie does not own.
    pub fn admit(&self, flow: &Flow, cookie: &str) -> Result<()> {
        Ok(flow.admit(cookie, self.clock.now())?)
    }
}

/// A decision is made outside the lock, and made again whenever another write for the same person came first.
struct Attempts(std::time::Instant);

impl Attempts {
    fn start() -> Self {
        Self(std::time::Instant::now())
    }

    fn allow_another(&self) -> Result<()> {
        if self.0.elapsed().as_secs() < 5 { Ok(()) } else { Err(store::Error::Timeout.into()) }
    }
}

fn decide_flow(catalogue: &Catalogue, proxy: &Proxy, flow: &Flow, history: &[Fact], now: Time) -> Result<Decision> {
    Ok(match &flow.way_back {
        WayBack::Renewal { notices, .. } => renewal(catalogue, proxy, notices, history, now),
        _ => decide(catalogue, proxy, &flow.login.visit, history, now)?,
    })
}
