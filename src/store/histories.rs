//! A user's history: the one read that a returning user's check costs.
//!
//! On PostgreSQL, reads that wait together share a statement, because a round trip costs more than the look-up.
//! Nothing is cached, and each statement starts after all who share it have asked, so no answer is stale.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Semaphore, mpsc, oneshot};

use super::db::{Pool, Row, Sql, sql};
use super::events::facts;
use super::{Db, Error, Result};
use crate::decision::Fact;
use crate::ledger::Kind;

const LARGEST_GROUP: usize = 32;
const GROUPS_AT_ONCE: usize = 3;
const QUEUE_LENGTH: usize = 8_192;
const PATIENCE: Duration = Duration::from_secs(5);

impl Db {
    /// Outside a write, use [`super::Store::history`].
    pub async fn history(&mut self, proxy: &str, subject: &str) -> Result<Vec<Fact>> {
        history_in(&read(self, &[subject]).await?, proxy, subject)
    }
}

/// Only the subject can use an index here, which leaves no planner a worse one to choose.
fn select(subjects: &[&str]) -> Sql {
    const TEXT: &str = "SELECT subject, proxy, kind, time, issuer, notices FROM events
        WHERE kind NOT IN ('presented', 'declined') AND subject IN ($1)";
    // Padded, so that a connection prepares only a few statements.
    let count = subjects.len().next_power_of_two();
    let places = || (1..=count).map(|number| format!("${number}")).collect::<Vec<_>>().join(", ");
    let select = if count == 1 { sql(TEXT) } else { sql(TEXT.replace("$1", &places())) };
    subjects.iter().cycle().take(count).fold(select, |select, subject| select.bind(*subject))
}

/// Each row with its subject, which is read once however many share the statement.
async fn read(db: &mut Db, subjects: &[&str]) -> Result<Vec<(String, Row)>> {
    db.rows(select(subjects)).await?.into_iter().map(|row| Ok((row.get(0)?, row))).collect()
}

fn history_in(rows: &[(String, Row)], proxy: &str, subject: &str) -> Result<Vec<Fact>> {
    let mut history = Vec::new();
    for (owner, row) in rows {
        if owner == subject && row.get::<&str>(1)? == proxy {
            let kind = Kind::parse(row.get(2)?).ok_or_else(|| Error::Corrupt("an event's kind".into()))?;
            history.extend(facts(kind, row.time(3)?, row.get(4)?, row.json(5)?));
        }
    }
    Ok(history)
}

struct Question {
    proxy: String,
    subject: String,
    reply: oneshot::Sender<Result<Vec<Fact>>>,
}

#[derive(Clone)]
pub(super) struct Histories(mpsc::Sender<Question>);

impl Histories {
    pub fn start(pool: Pool) -> Self {
        let (sender, mut queue) = mpsc::channel(QUEUE_LENGTH);
        tokio::spawn(async move {
            let (turns, mut group) = (Arc::new(Semaphore::new(GROUPS_AT_ONCE)), Vec::new());
            while let Ok(turn) = turns.clone().acquire_owned().await
                && queue.recv_many(&mut group, LARGEST_GROUP).await > 0
            {
                let answering = answer(pool.clone(), std::mem::take(&mut group));
                tokio::spawn(async move { (answering.await, turn) });
            }
        });
        Self(sender)
    }

    pub async fn ask(&self, proxy: &str, subject: &str) -> Result<Vec<Fact>> {
        let (reply, answer) = oneshot::channel();
        self.0
            .try_send(Question { proxy: proxy.into(), subject: subject.into(), reply })
            .map_err(|_| Error::Timeout)?;
        tokio::time::timeout(PATIENCE, answer).await.ok().and_then(|answer| answer.ok()).unwrap_or(Err(Error::Timeout))
    }
}

async fn answer(pool: Pool, mut group: Vec<Question>) {
    group.retain(|question| !question.reply.is_closed());
    if group.is_empty() {
        return;
    }
    let subjects: Vec<_> = group.iter().map(|question| question.subject.as_str()).collect();
    let rows = async { read(&mut pool.acquire().await?, &subjects).await }.await;
    for Question { proxy, subject, reply } in group {
        drop(reply.send(rows.as_ref().map_err(Error::clone).and_then(|rows| history_in(rows, &proxy, &subject))));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::config::Database;
    use crate::store::Store;

    #[tokio::test]
    async fn a_history_is_read_by_one_index() {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::open(&Database::Sqlite(folder.path().join("plan.db"))).await.unwrap();
        let explain = sql(format!("EXPLAIN QUERY PLAN {}", select(&["ada"]).text)).bind("ada");
        let rows = store.quick_read().await.unwrap().rows(explain).await.unwrap();
        let plan: Vec<&str> = rows.iter().map(|row| row.get(3).unwrap()).collect();
        assert_eq!(plan, ["SEARCH events USING INDEX events_by_user (subject=?)"]);
    }
}
