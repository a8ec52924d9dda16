//! One connection, as a [`Reader`] or a [`Writer`]. Every statement has a time limit.

use std::borrow::Cow;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::Duration;

use futures_util::stream::BoxStream;
use futures_util::{StreamExt, TryStreamExt};
use sqlx::{AssertSqlSafe, Executor, PgConnection, SqliteConnection};
use tokio::sync::OwnedSemaphorePermit;

use super::pool::Pool;
use super::sql::{Argument, Dialect, Row, Sql, sql};
use super::{Error, Result};
use crate::model::Identities;

/// How long a statement on the login path may take.
const TIME_LIMIT: Duration = Duration::from_secs(4);

/// "Notices!" in ASCII: the advisory lock that makes PostgreSQL's writers take turns, as SQLite's do.
const WRITE_LOCK: i64 = 0x4e6f_7469_6365_7321;

pub(super) enum Connection {
    Sqlite(SqliteConnection),
    Postgres(PgConnection),
}

macro_rules! query {
    ($sql:expr) => {{
        let query = match &$sql.text {
            Cow::Borrowed(text) => sqlx::query(*text),
            Cow::Owned(text) => sqlx::query(AssertSqlSafe(text.as_str())),
        };
        $sql.arguments.iter().fold(query, |query, argument| match argument {
            Argument::Integer(value) => query.bind(*value),
            Argument::Text(value) => query.bind(value.as_deref()),
            Argument::Bytes(value) => query.bind(value.as_deref()),
        })
    }};
}

#[derive(Clone, Copy)]
enum Expect {
    Rows,
    Count,
    /// Of several statements without arguments.
    Nothing,
}

impl Connection {
    async fn run(&mut self, sql: &Sql, expect: Expect) -> sqlx::Result<(Vec<Row>, u64)> {
        macro_rules! on {
            ($connection:expr, $row:path) => {
                Ok(match expect {
                    Expect::Rows => (query!(sql).fetch_all($connection).await?.into_iter().map($row).collect(), 0),
                    Expect::Count => (Vec::new(), query!(sql).execute($connection).await?.rows_affected()),
                    Expect::Nothing => {
                        (Vec::new(), $connection.execute(AssertSqlSafe(&*sql.text)).await?.rows_affected())
                    }
                })
            };
        }
        match self {
            Self::Sqlite(connection) => on!(connection, Row::Sqlite),
            Self::Postgres(connection) => on!(connection, Row::Postgres),
        }
    }

    /// Rows as they come, for a table that does not fit in memory.
    pub fn stream(&mut self, text: String) -> BoxStream<'_, sqlx::Result<Row>> {
        match self {
            Self::Sqlite(connection) => sqlx::query(AssertSqlSafe(text)).fetch(connection).map_ok(Row::Sqlite).boxed(),
            Self::Postgres(connection) => {
                sqlx::query(AssertSqlSafe(text)).fetch(connection).map_ok(Row::Postgres).boxed()
            }
        }
    }

    pub async fn close(self) {
        drop(match self {
            Self::Sqlite(connection) => sqlx::Connection::close(connection).await,
            Self::Postgres(connection) => sqlx::Connection::close(connection).await,
        });
    }
}

pub struct Reader {
    pool: Pool,
    /// Taken out while a statement runs, so that one which is cancelled or times out closes its connection.
    connection: Option<Connection>,
    /// Nothing has been asked on it since it lay idle, and the server may have closed it meanwhile.
    was_idle: bool,
    /// False inside a transaction. Closing the connection then undoes what is unfinished.
    is_reusable: bool,
    time_limit: Duration,
    pub(super) turns: Vec<OwnedSemaphorePermit>,
}

impl Reader {
    pub(super) fn new(pool: Pool, connection: Connection, was_idle: bool, turn: OwnedSemaphorePermit) -> Self {
        Self {
            pool,
            connection: Some(connection),
            was_idle,
            is_reusable: true,
            time_limit: TIME_LIMIT,
            turns: vec![turn],
        }
    }

    /// For work that is not on the login path and may take long.
    pub fn lift_time_limit(&mut self) {
        self.time_limit = Duration::from_secs(7 * 86_400);
    }

    pub(super) fn set_time_limit(&mut self, limit: Duration) {
        self.time_limit = limit;
    }

    /// From here on it sees one state of the database. The connection is closed afterwards.
    pub(super) async fn freeze(&mut self) -> Result<()> {
        self.is_reusable = false;
        let begin =
            if self.is_sqlite() { "BEGIN" } else { "BEGIN ISOLATION LEVEL REPEATABLE READ; SET LOCAL jit = off" };
        self.run(sql(begin), Expect::Nothing).await.map(drop)
    }

    pub(super) fn dialect(&self) -> Dialect {
        self.pool.dialect()
    }

    pub(super) fn identities(&self) -> Arc<Identities> {
        self.pool.identities()
    }

    pub(super) fn is_sqlite(&self) -> bool {
        self.dialect() == Dialect::Sqlite
    }

    pub(super) fn connection(&mut self) -> Result<&mut Connection> {
        self.connection.as_mut().ok_or(Error::Timeout)
    }

    async fn run(&mut self, sql: Sql, expect: Expect) -> Result<(Vec<Row>, u64)> {
        let mut connection = self.connection.take().ok_or(Error::Timeout)?;
        loop {
            let outcome = tokio::time::timeout(self.time_limit, connection.run(&sql, expect)).await;
            let may_retry = std::mem::take(&mut self.was_idle);
            let error = match outcome {
                Ok(Err(error)) if is_lost(&error) => error.into(),
                Ok(outcome) => {
                    self.connection = Some(connection);
                    return Ok(outcome?);
                }
                Err(_) => Error::Timeout,
            };
            // What ended this connection has most likely ended the others too.
            self.pool.forget_idle();
            if !may_retry || matches!(error, Error::Timeout) {
                return Err(error);
            }
            connection = self.pool.connect().await?;
        }
    }

    pub(super) async fn rows(&mut self, sql: Sql) -> Result<Vec<Row>> {
        Ok(self.run(sql, Expect::Rows).await?.0)
    }

    pub(super) async fn row(&mut self, sql: Sql) -> Result<Option<Row>> {
        Ok(self.rows(sql).await?.into_iter().next())
    }

    pub(super) async fn has_row(&mut self, sql: Sql) -> Result<bool> {
        Ok(self.row(sql).await?.is_some())
    }

    /// Of a statement that always gives one.
    pub(super) async fn only_row(&mut self, sql: Sql) -> Result<Row> {
        self.row(sql).await?.ok_or_else(|| Error::Corrupt("a missing row".into()))
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        if let Some(connection) = self.connection.take().filter(|_| self.is_reusable) {
            self.pool.put_back(connection);
        }
    }
}

/// PostgreSQL's classes 08 and 57P are for a connection that broke or was ended. 25006 comes from a demoted primary.
fn is_lost(error: &sqlx::Error) -> bool {
    match error {
        sqlx::Error::Database(error) => {
            error.code().is_some_and(|code| code.starts_with("08") || code.starts_with("57P") || code == "25006")
        }
        sqlx::Error::Io(_) | sqlx::Error::Tls(_) | sqlx::Error::Protocol(_) | sqlx::Error::WorkerCrashed => true,
        _ => false,
    }
}

/// Can also read. Outside the store, one is only ever lent inside a transaction.
pub struct Writer(pub(super) Reader);

impl Writer {
    /// Gives the number of rows affected.
    pub(super) async fn execute(&mut self, sql: Sql) -> Result<u64> {
        Ok(self.0.run(sql, Expect::Count).await?.1)
    }

    /// Several statements without arguments, in one round trip.
    pub(super) async fn script(&mut self, text: impl Into<Cow<'static, str>>) -> Result<()> {
        self.0.run(sql(text), Expect::Nothing).await.map(drop)
    }

    /// Starts a transaction that holds the write lock.
    pub(super) async fn begin(&mut self) -> Result<()> {
        self.0.is_reusable = false;
        match self.dialect() {
            Dialect::Sqlite => self.script("BEGIN IMMEDIATE").await,
            Dialect::Postgres => {
                self.script(format!("BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock({WRITE_LOCK})"))
                    .await
            }
        }
    }

    pub(super) async fn commit(&mut self) -> Result<()> {
        self.script("COMMIT").await?;
        self.0.is_reusable = true;
        Ok(())
    }

    /// Ends the connection before this returns, and with it any lock that it holds.
    pub(super) async fn close(mut self) {
        if let Some(connection) = self.0.connection.take() {
            connection.close().await;
        }
    }
}

impl Deref for Writer {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        &self.0
    }
}

impl DerefMut for Writer {
    fn deref_mut(&mut self) -> &mut Reader {
        &mut self.0
    }
}
