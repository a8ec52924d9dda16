//! All SQL, for SQLite and PostgreSQL. Queries are methods of [`Db`], a file for each subject.

mod db;
mod error;
pub mod events;
pub mod evidence;
pub mod federation;
pub mod flows;
mod histories;
mod key_fingerprints;
mod open;
pub mod privacy_links;
mod revisions;
pub mod sessions;
mod writer;

pub use db::Db;
use db::Pool;
pub use error::{Error, Result};
use futures_util::future::BoxFuture;
use histories::Histories;
pub use key_fingerprints::Fingerprint;
pub use open::copy_sqlite;
use writer::Writer;

use crate::decision::Fact;

/// Reads and writes have separate connections, so that blocked writes cannot starve logins that only read.
#[derive(Clone)]
pub struct Store {
    readers: Pool,
    writers: Pool,
    writer: Writer,
    histories: Histories,
}

impl Store {
    pub async fn read(&self) -> Result<Db> {
        self.readers.acquire().await
    }

    pub async fn history(&self, proxy: &str, subject: &str) -> Result<Vec<Fact>> {
        self.histories.ask(proxy, subject).await
    }

    /// Runs a short job in a transaction, and answers once that is durable.
    ///
    /// Writes happen one at a time across all replicas, so a job may read, decide and write without a race.
    /// An error undoes the job's writes. Jobs that wait together share one commit.
    pub async fn write<T: Send + 'static>(
        &self,
        job: impl for<'a> FnOnce(&'a mut Db) -> BoxFuture<'a, Result<T>> + Send + 'static,
    ) -> Result<T> {
        self.writer.run(job).await
    }

    pub async fn close(&self) {
        self.readers.close().await;
        self.writers.close().await;
    }
}
