//! A few connections that are held open. sqlx's own pool pings each one when it takes it back, without a time limit.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tokio::sync::Semaphore;

use super::connection::{Connection, Reader};
use super::server::{Purpose, Server};
use super::sql::Dialect;
use super::{Error, Result};
use crate::model::Identities;

/// How long to wait for a connection that is in use, or for another program's lock.
pub(super) const WAIT: Duration = Duration::from_secs(2);

/// A firewall may drop a connection that has been quiet for longer, and tell neither end.
const LONGEST_IDLE: Duration = Duration::from_secs(60);

#[derive(Clone)]
pub(super) struct Pool(Arc<Shared>);

struct Shared {
    server: Arc<Server>,
    purpose: Purpose,
    turns: Arc<Semaphore>,
    idle: Mutex<Vec<Idle>>,
}

struct Idle {
    connection: Connection,
    since: Instant,
    /// The server's count of lost connections at that time.
    losses: u64,
}

impl Pool {
    pub fn new(server: &Arc<Server>, purpose: Purpose, size: usize) -> Self {
        Self(Arc::new(Shared {
            server: server.clone(),
            purpose,
            turns: Arc::new(Semaphore::new(size)),
            idle: Mutex::default(),
        }))
    }

    pub fn dialect(&self) -> Dialect {
        self.0.server.dialect()
    }

    pub fn identities(&self) -> Arc<Identities> {
        self.0.server.identities.load_full()
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Idle>> {
        self.0.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn acquire(&self) -> Result<Reader> {
        let turn = tokio::time::timeout(WAIT, self.0.turns.clone().acquire_owned()).await;
        let turn = turn.ok().and_then(|turn| turn.ok()).ok_or(Error::Timeout)?;
        let is_fresh = |idle: &Idle| self.dialect() == Dialect::Sqlite || idle.since.elapsed() < LONGEST_IDLE;
        let idle = self.idle().pop().filter(|idle| idle.losses == self.0.server.losses() && is_fresh(idle));
        Ok(match idle {
            Some(Idle { connection, .. }) => Reader::new(self.clone(), connection, true, turn),
            None => Reader::new(self.clone(), self.connect().await?, false, turn),
        })
    }

    pub async fn connect(&self) -> Result<Connection> {
        // Boxed, so that every statement's future does not carry room for a TLS handshake.
        Box::pin(self.0.server.connect(self.0.purpose)).await
    }

    pub fn put_back(&self, connection: Connection) {
        self.idle().push(Idle { connection, since: Instant::now(), losses: self.0.server.losses() });
    }

    /// In every pool of this server.
    pub fn forget_idle(&self) {
        self.0.server.note_loss();
    }

    pub async fn close(&self) {
        self.0.turns.close();
        let idle = std::mem::take(&mut *self.idle());
        for Idle { connection, .. } in idle {
            connection.close().await;
        }
    }
}
