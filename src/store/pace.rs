//! Long work in short transactions, so that logins can write in between.

use std::ops::Range;
use std::time::{Duration, Instant};

use super::{Result, Writer};

/// About how long a step holds the write lock.
const STEP: Duration = Duration::from_millis(100);
/// SQLite has no queue for its lock. Whoever waits asks again at growing intervals, a tenth of a second at most.
const LONGEST_PAUSE: Duration = Duration::from_millis(120);
const ROWS: Range<u64> = 50..5_000;

pub(super) struct Pace {
    rest: Range<u64>,
    rows: u64,
    began: Option<Instant>,
}

impl Pace {
    pub fn over(rows: u64) -> Self {
        Self { rest: 0..rows, rows: 500, began: None }
    }

    /// Commits the step before, and begins the next. Gives the numbers of its rows, or None at the end.
    pub async fn next(&mut self, db: &mut Writer) -> Result<Option<Range<u64>>> {
        if let Some(began) = self.began.take() {
            db.commit().await?;
            let took = began.elapsed().max(Duration::from_millis(1));
            self.rows = ((self.rows as f64 * STEP.div_duration_f64(took).min(2.0)) as u64).clamp(ROWS.start, ROWS.end);
            if db.is_sqlite() && !self.rest.is_empty() {
                tokio::time::sleep((took / 2).min(LONGEST_PAUSE)).await;
            }
        }
        if self.rest.is_empty() {
            return Ok(None);
        }
        db.begin().await?;
        self.began = Some(Instant::now());
        let step = self.rest.start..self.rest.end.min(self.rest.start + self.rows);
        self.rest.start = step.end;
        Ok(Some(step))
    }
}

impl Writer {
    /// Copies a temporary table into `numbered`, in which each row has a `turn`, from 0.
    pub(super) async fn number_rows(&mut self, table: &str, order: &str) -> Result<()> {
        self.script(format!(
            "CREATE TEMPORARY TABLE numbered AS SELECT ROW_NUMBER() OVER (ORDER BY {order}) - 1 AS turn, * FROM {table};
            CREATE INDEX numbered_by_turn ON numbered (turn)"
        ))
        .await?;
        self.analyse("numbered").await
    }

    /// PostgreSQL would otherwise plan for the tables as they were. SQLite's plans here do not depend on sizes.
    pub(super) async fn analyse(&mut self, tables: &str) -> Result<()> {
        if self.is_sqlite() { Ok(()) } else { self.script(format!("ANALYZE {tables}")).await }
    }
}
