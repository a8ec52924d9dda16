//! SQLite on the calling thread, for the login path.
//!
//! sqlx runs each SQLite statement on another thread, and the two hand-overs cost several times what one of these
//! statements does. Whatever may take long still goes through sqlx, so that it holds up no HTTP worker.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use rusqlite::types::{ToSqlOutput, Value, ValueRef};
use rusqlite::{CachedStatement, Connection, OpenFlags};

use super::db::{Argument, Sql};

/// Grows to one connection for each thread that uses it at once.
pub(super) struct Pool {
    path: PathBuf,
    pragmas: &'static str,
    busy_timeout: Duration,
    idle: Mutex<Vec<Connection>>,
}

impl Pool {
    pub fn new(path: PathBuf, pragmas: &'static str, busy_timeout: Duration) -> Arc<Self> {
        Arc::new(Self { path, pragmas, busy_timeout, idle: Mutex::default() })
    }

    fn idle(&self) -> std::sync::MutexGuard<'_, Vec<Connection>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn acquire(self: &Arc<Self>) -> rusqlite::Result<Lease> {
        let idle = self.idle().pop();
        Ok(Lease { connection: Some(idle.map_or_else(|| self.connect(), Ok)?), pool: self.clone() })
    }

    fn connect(&self) -> rusqlite::Result<Connection> {
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = Connection::open_with_flags(&self.path, flags)?;
        connection.busy_timeout(self.busy_timeout)?;
        connection.set_prepared_statement_cache_capacity(64);
        connection.execute_batch(self.pragmas)?;
        Ok(connection)
    }

    pub fn close(&self) {
        self.idle().clear();
    }
}

pub(super) struct Lease {
    /// None only while it is being given back.
    connection: Option<Connection>,
    pool: Arc<Pool>,
}

impl Lease {
    fn connection(&self) -> rusqlite::Result<&Connection> {
        self.connection.as_ref().ok_or(rusqlite::Error::InvalidQuery)
    }

    /// SQLite takes `$2` for a name, and numbers names as they first appear.
    fn prepare(&self, sql: &Sql) -> rusqlite::Result<CachedStatement<'_>> {
        let mut statement = self.connection()?.prepare_cached(&sql.text)?;
        for place in 1..=statement.parameter_count() {
            let number = statement.parameter_name(place).and_then(|name| name.strip_prefix('$')?.parse::<usize>().ok());
            let value = match number.and_then(|number| sql.arguments.get(number.checked_sub(1)?)) {
                Some(Argument::Integer(value)) => value.map(ValueRef::Integer),
                Some(Argument::Text(value)) => value.as_deref().map(ValueRef::from),
                Some(Argument::Bytes(value)) => value.as_deref().map(ValueRef::Blob),
                None => return Err(rusqlite::Error::InvalidParameterCount(sql.arguments.len(), place)),
            };
            statement.raw_bind_parameter(place, ToSqlOutput::Borrowed(value.unwrap_or(ValueRef::Null)))?;
        }
        Ok(statement)
    }

    pub fn rows(&self, sql: &Sql) -> rusqlite::Result<Vec<Vec<Value>>> {
        let mut statement = self.prepare(sql)?;
        let columns = statement.column_count();
        statement.raw_query().mapped(|row| (0..columns).map(|column| row.get(column)).collect()).collect()
    }

    pub fn execute(&self, sql: &Sql) -> rusqlite::Result<u64> {
        self.prepare(sql)?.raw_execute().map(|count| count as u64)
    }

    pub fn script(&self, text: &str) -> rusqlite::Result<()> {
        self.connection()?.execute_batch(text)
    }
}

impl Drop for Lease {
    /// A connection that is still in a transaction is closed instead, which undoes that.
    fn drop(&mut self) {
        let reusable = self.connection.take().filter(Connection::is_autocommit);
        self.pool.idle().extend(reusable);
    }
}

/// What a column can be read as.
pub(super) trait Cell<'r>: Sized {
    fn read(value: &'r Value) -> Option<Self>;
}

macro_rules! cells {
    ($($type:ty: $variant:ident($value:ident) => $read:expr),* $(,)?) => {$(
        impl<'r> Cell<'r> for $type {
            fn read(value: &'r Value) -> Option<Self> {
                if let Value::$variant($value) = value { Some($read) } else { None }
            }
        }
    )*};
}

cells! {
    i64: Integer(number) => *number,
    &'r str: Text(text) => text,
    String: Text(text) => text.clone(),
    &'r [u8]: Blob(bytes) => bytes,
    Vec<u8>: Blob(bytes) => bytes.clone(),
}

impl<'r, T: Cell<'r>> Cell<'r> for Option<T> {
    fn read(value: &'r Value) -> Option<Self> {
        if *value == Value::Null { Some(None) } else { T::read(value).map(Some) }
    }
}
