//! Making a connection: to SQLite's file, or to whichever of PostgreSQL's hosts is the primary.

use std::path::Path;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::time::Duration;

use arc_swap::ArcSwap;
use sqlx::postgres::PgConnectOptions;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode};
use sqlx::{AssertSqlSafe, ConnectOptions, Executor, PgConnection, Row};

use super::connection::Connection;
use super::pool::WAIT;
use super::sql::Dialect;
use super::{Error, Result, tls};
use crate::config::{Database, Postgres};
use crate::model::Identities;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
/// "Noticing" in ASCII: the advisory lock that every connection shares, so that a move can tell that it is alone.
pub(super) const IN_USE_LOCK: i64 = 0x4e6f_7469_6369_6e67;

/// A plan that was made for a table while it was small would read all of it later.
const BY_INDEX: &str = "SET enable_seqscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off; SET jit = off;
    SET plan_cache_mode = force_generic_plan;";
/// The server does not notice that we gave up on a read that waits for a lock, and such reads would use up its connections.
const READING: &str = "SET lock_timeout = '3s';";
/// A replica that vanishes inside a transaction must not keep the write lock.
const WRITING: &str = "SET lock_timeout = '2s'; SET idle_in_transaction_session_timeout = '10s';";
/// Tables grow during such work, so each statement is planned anew.
const BULK: &str = "SET lock_timeout = '60s'; SET idle_in_transaction_session_timeout = '60s'; SET jit = off;
    SET plan_cache_mode = force_custom_plan;";
const DURABLE: &str =
    "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Read,
    LookUp,
    Write,
    /// Long work on whole tables: a migration, an import, a move.
    Bulk,
}

pub(super) struct Server {
    database: Database,
    /// The host that answered last is tried first.
    host: AtomicUsize,
    losses: AtomicU64,
    /// Every query about a user follows these.
    pub identities: ArcSwap<Identities>,
}

impl Server {
    pub fn new(database: &Database) -> Self {
        Self { database: database.clone(), host: 0.into(), losses: 0.into(), identities: ArcSwap::default() }
    }

    pub fn dialect(&self) -> Dialect {
        if matches!(self.database, Database::Sqlite(_)) { Dialect::Sqlite } else { Dialect::Postgres }
    }

    /// How often a connection has broken or gone silent.
    pub fn losses(&self) -> u64 {
        self.losses.load(Ordering::Relaxed)
    }

    pub fn note_loss(&self) {
        self.losses.fetch_add(1, Ordering::Relaxed);
    }

    pub async fn connect(&self, purpose: Purpose) -> Result<Connection> {
        let postgres = match &self.database {
            Database::Sqlite(path) => {
                return connect_sqlite(path, purpose).await.map_err(|error| cannot_open(path, &error));
            }
            Database::Postgres(postgres) => postgres,
        };
        let (first, count, mut causes) = (self.host.load(Ordering::Relaxed), postgres.urls.len(), Vec::new());
        for host in (first..count).chain(0..first) {
            let limit = postgres.connect_timeout.unwrap_or(CONNECT_TIMEOUT);
            match tokio::time::timeout(limit, connect_postgres(postgres, host, purpose)).await {
                Ok(Ok(connection)) => return Ok(Connection::Postgres(connection)),
                Ok(Err(cause)) => causes.push(format!("{cause:#}")),
                Err(_) => causes.push("it did not answer in time".into()),
            }
            self.host.store((host + 1) % count, Ordering::Relaxed);
        }
        Err(Error::Unusable(format!(
            "cannot connect to the database: {}; check `database`, and that PostgreSQL is running",
            causes.join("; ")
        )))
    }
}

pub(super) fn cannot_open(path: &Path, cause: &dyn std::fmt::Display) -> Error {
    Error::Unusable(format!(
        "cannot open the database {}: {cause}; check `database`, and that its folder is writable",
        path.display()
    ))
}

async fn connect_sqlite(path: &Path, purpose: Purpose) -> sqlx::Result<Connection> {
    let options = SqliteConnectOptions::new().filename(path).journal_mode(SqliteJournalMode::Wal).busy_timeout(WAIT);
    // A commit must be durable, and erased names must not linger in free pages.
    let writing = |options: SqliteConnectOptions| options.pragma("synchronous", "FULL").pragma("secure_delete", "ON");
    let options = match purpose {
        // Each commit empties a reader's cache, so a larger one would only take memory.
        Purpose::Read | Purpose::LookUp => options.pragma("query_only", "ON").pragma("cache_size", "-256"),
        // Logins change the same pages of the indexes again and again, and a checkpoint copies each only once.
        Purpose::Write => writing(options).pragma("wal_autocheckpoint", "20000").pragma("temp_store", "MEMORY"),
        // Room for the indexes' pages, and patience with a service that is busy writing.
        Purpose::Bulk => writing(options).pragma("cache_size", "-40000").busy_timeout(Duration::from_secs(60)),
    };
    options.disable_statement_logging().connect().await.map(Connection::Sqlite)
}

async fn connect_postgres(postgres: &Postgres, host: usize, purpose: Purpose) -> anyhow::Result<PgConnection> {
    let options: PgConnectOptions = postgres.urls[host].expose().parse()?;
    let name = options.get_application_name().unwrap_or("noticeboard").to_owned();
    // PgBouncer refuses settings at start-up, so there is none of sqlx's, and ours are made by statement.
    let options = options.extra_float_digits(None).application_name(&name).disable_statement_logging();
    let mut connection = tls::connect(options, postgres).await?;
    let settings = match purpose {
        Purpose::Read => READING.into(),
        Purpose::LookUp => [READING, BY_INDEX].concat(),
        Purpose::Write => [WRITING, BY_INDEX, DURABLE].concat(),
        Purpose::Bulk => [BULK, DURABLE].concat(),
    };
    let question = format!(
        "{settings} SELECT pg_is_in_recovery(), current_setting('transaction_read_only') = 'on',
        current_setting('server_encoding'), pg_try_advisory_lock_shared({IN_USE_LOCK})"
    );
    let row = connection.fetch_all(AssertSqlSafe(question)).await?.pop().ok_or(sqlx::Error::RowNotFound)?;
    // A standby may not have heard of a withdrawal yet.
    anyhow::ensure!(!row.try_get::<bool, _>(0)?, "the server is a standby, and only a primary is asked");
    anyhow::ensure!(!(postgres.must_be_writable && row.try_get(1)?), "the server is read-only");
    let encoding: &str = row.try_get(2)?;
    anyhow::ensure!(
        ["UTF8", "SQL_ASCII"].contains(&encoding),
        "its encoding {encoding} cannot hold every name, so make one with `createdb --encoding UTF8 --template template0`"
    );
    anyhow::ensure!(row.try_get::<bool, _>(3)?, "`database move` is at work on it");
    // A replica that was cut off during a move must not come back to the old database.
    if purpose != Purpose::Bulk {
        let moved = connection.fetch_optional("SELECT 1 FROM marks WHERE name = 'moved_away'").await?;
        anyhow::ensure!(moved.is_none(), "it was moved, and using it would fork the log");
    }
    Ok(connection)
}
