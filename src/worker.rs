//! Threads for work that takes long. The threads that answer logins must stay free.

use std::sync::LazyLock;
use std::time::Duration;

use tokio::runtime::{Builder, Runtime};

use crate::store;

/// Reads fetched and uploaded texts. It is apart from `BUILDER`, so that a hostile list delays no change to the catalogue.
pub static READER: Worker = Worker::new();
/// Makes catalogues, and reads the metadata files for them.
pub static BUILDER: Worker = Worker::new();
/// Renders the public pages that grow with the catalogue.
pub static RENDERER: Worker = Worker::new();
/// Goes through all users.
pub static COUNTER: Worker = Worker::new();

/// Always the same thread. The allocator keeps freed memory for each thread, so a pool would keep many catalogues' worth.
pub struct Worker(LazyLock<std::io::Result<Runtime>>);

impl Worker {
    const fn new() -> Self {
        const YEAR: Duration = Duration::from_secs(365 * 86_400);
        Self(LazyLock::new(|| Builder::new_current_thread().max_blocking_threads(1).thread_keep_alive(YEAR).build()))
    }

    pub async fn run<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> store::Result<T> {
        let broke = |cause: &dyn std::fmt::Display| store::Error::Unusable(format!("background work failed: {cause}"));
        self.0.as_ref().map_err(|error| broke(error))?.spawn_blocking(work).await.map_err(|error| broke(&error))
    }
}
