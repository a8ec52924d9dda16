//! All SQL, for SQLite and PostgreSQL. A login's operations are methods of [`Store`]; other queries are methods of
//! [`Reader`] and [`Writer`], a file for each subject.

mod changes;
mod clean_up;
mod connection;
mod copies;
pub mod drafts;
mod edits;
mod error;
pub mod everyone;
pub mod evidence;
mod flows;
mod forms;
mod identity;
mod key_fingerprints;
mod links;
mod lookups;
mod marks;
mod moving;
mod open;
pub mod outbox;
mod pace;
mod pattern;
mod people;
mod pool;
pub mod privacy_links;
mod probes;
mod queue;
pub mod registry;
mod revisions;
mod rules;
mod server;
pub mod sessions;
mod snapshots;
mod sql;
mod tls;
mod traces;

use std::sync::Arc;
use std::time::Duration;

pub use changes::Change;
pub use connection::{Reader, Writer};
pub use error::{Error, Result};
pub use forms::v2::How;
use futures_util::future::BoxFuture;
pub use key_fingerprints::Fingerprint;
pub use links::{LinkFile, MOST_SUBJECTS};
use lookups::Lookups;
pub use marks::Mark;
pub use moving::Move;
pub use open::{Opening, Progress, copy_sqlite};
use pool::Pool;
use queue::Queue;
pub use rules::Rules;
use server::{Purpose, Server};
use tokio::sync::Semaphore;
pub use traces::Traces;

use crate::config::Config;
use crate::model::Identities;

const SLOW_LIMIT: Duration = Duration::from_secs(15 * 60);

/// Logins, other reads and writes have separate connections, so that none can starve another. Nine are held, and
/// long work on whole tables opens one more.
#[derive(Clone)]
pub struct Store {
    server: Arc<Server>,
    lookups: Lookups,
    readers: Pool,
    slow_turns: Arc<Semaphore>,
    writes: Queue,
    /// On SQLite, which has one lock for everything, the same queue.
    flow_starts: Queue,
}

impl Store {
    fn new(server: Arc<Server>) -> Result<Self> {
        let start = || Queue::start(Pool::new(&server, Purpose::Write, 1));
        let writes = start()?;
        Ok(Self {
            lookups: Lookups::new(&server),
            readers: Pool::new(&server, Purpose::Read, 4),
            slow_turns: Arc::new(Semaphore::new(2)),
            flow_starts: if server.dialect() == sql::Dialect::Sqlite { writes.clone() } else { start()? },
            writes,
            server,
        })
    }

    /// From now on, who is one user follows this configuration.
    pub fn identify_by(&self, config: &Config) {
        self.server.identities.store(Arc::new(Identities::of(config)));
    }

    pub fn identities(&self) -> Arc<Identities> {
        self.server.identities.load_full()
    }

    pub async fn read(&self) -> Result<Reader> {
        self.readers.acquire().await
    }

    /// For a query that may take long. Such queries may hold only some of the connections.
    pub async fn slow_read(&self) -> Result<Reader> {
        let turn = tokio::time::timeout(SLOW_LIMIT, self.slow_turns.clone().acquire_owned()).await;
        let turn = turn.ok().and_then(|turn| turn.ok()).ok_or(Error::Timeout)?;
        let mut db = self.read().await?;
        // A connection that has gone silent is found out under the short limit. A busy server is no reason to give up.
        if db.ping().await.is_err() {
            drop(db);
            db = self.read().await?;
        }
        db.set_time_limit(SLOW_LIMIT);
        db.turns.push(turn);
        Ok(db)
    }

    /// Runs a short job in a transaction, and answers once that is durable.
    ///
    /// Writes happen one at a time across all replicas, so a job may read, decide and write without a race.
    /// An error undoes the job's writes. A login uses [`Self::commit`], which keeps the lock for far less time.
    pub async fn write<T: Send + 'static>(
        &self,
        job: impl for<'a> FnOnce(&'a mut Writer) -> BoxFuture<'a, Result<T>> + Send + 'static,
    ) -> Result<T> {
        self.writes.run(job).await
    }

    pub async fn close(&self) {
        for pool in self.lookups.pools().chain([&self.readers, &self.flow_starts.pool, &self.writes.pool]) {
            pool.close().await;
        }
    }
}

/// A connection of its own for long work on whole tables.
async fn bulk_writer(server: &Arc<Server>) -> Result<Writer> {
    Pool::new(server, Purpose::Bulk, 1).acquire().await.map(Writer)
}
