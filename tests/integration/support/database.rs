//! A fresh database for each test, and direct access to it.

use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection, Row, SqliteConnection};

pub fn postgres_server() -> Option<String> {
    std::env::var("NOTICEBOARD_TEST_POSTGRES").ok().filter(|url| !url.is_empty())
}

/// A PostgreSQL database that is dropped with this value.
pub struct Scratch {
    server: String,
    name: String,
}

impl Scratch {
    pub fn create(server: String) -> Self {
        let scratch = Self { server, name: format!("noticeboard_test_{:016x}", fastrand::u64(..)) };
        scratch.administer(format!("CREATE DATABASE {}", scratch.name)).expect("cannot create a test database");
        scratch
    }

    pub fn url(&self) -> String {
        let mut url = url::Url::parse(&self.server).unwrap();
        url.set_path(&self.name);
        url.into()
    }

    /// On a thread of its own, so that it works inside and outside a runtime.
    fn administer(&self, statement: String) -> std::thread::Result<()> {
        let server = self.server.clone();
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        std::thread::spawn(move || runtime.block_on(async { Sql::connect(&server).await.run(&statement).await })).join()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        drop(self.administer(format!("DROP DATABASE {} WITH (FORCE)", self.name)));
    }
}

/// A connection that goes behind the service's back.
pub enum Sql {
    Sqlite(SqliteConnection),
    Postgres(PgConnection),
}

impl Sql {
    pub async fn connect(url: &str) -> Self {
        match url.starts_with("sqlite") {
            true => Self::Sqlite(SqliteConnection::connect(url).await.unwrap()),
            false => Self::Postgres(PgConnection::connect(url).await.unwrap()),
        }
    }

    pub async fn try_run(&mut self, script: &str) -> sqlx::Result<()> {
        let script = AssertSqlSafe(script.to_owned());
        match self {
            Self::Sqlite(connection) => connection.execute(script).await.map(drop),
            Self::Postgres(connection) => connection.execute(script).await.map(drop),
        }
    }

    pub async fn run(&mut self, script: &str) {
        self.try_run(script).await.unwrap();
    }

    /// Each row's columns joined by `|`. They must be text or 64-bit integers; NULL is empty.
    pub async fn rows(&mut self, query: &str) -> Vec<String> {
        macro_rules! fetch {
            ($connection:expr) => {{
                let rows = $connection.fetch_all(AssertSqlSafe(query.to_owned())).await.unwrap();
                let lines = rows.iter().map(|row| {
                    let number = |column| row.get::<Option<i64>, _>(column).map(|number| number.to_string());
                    let cell = |column| row.try_get(column).unwrap_or_else(|_| number(column)).unwrap_or_default();
                    (0..row.len()).map(cell).collect::<Vec<String>>().join("|")
                });
                lines.collect()
            }};
        }
        match self {
            Self::Sqlite(connection) => fetch!(connection),
            Self::Postgres(connection) => fetch!(connection),
        }
    }

    /// Blocks every write, and no read, until this connection rolls back or closes.
    pub async fn hold_write_lock(&mut self) {
        let is_sqlite = matches!(self, Self::Sqlite(_));
        self.run(if is_sqlite { "BEGIN IMMEDIATE" } else { "BEGIN; LOCK events, flows IN EXCLUSIVE MODE" }).await;
    }
}
