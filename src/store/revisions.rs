//! Every revision of every notice that was ever held.

use std::collections::HashMap;
use std::sync::Arc;

use super::db::sql;
use super::{Db, Result};
use crate::catalogue::revisions::Held;
use crate::clock::Time;
use crate::notice::{Document, Notice, NoticeId};

impl Db {
    /// The newest revision of each notice, by [`NoticeId::key`].
    pub async fn newest_revisions(&mut self) -> Result<HashMap<String, String>> {
        let rows = self.rows(sql("SELECT notice, revision FROM revisions ORDER BY notice, number")).await?;
        rows.iter().map(|row| Ok((row.get(0)?, row.get(1)?))).collect()
    }

    /// Oldest first.
    pub async fn revisions(&mut self, id: &NoticeId) -> Result<Vec<Held>> {
        let select = sql("SELECT document, held_since FROM revisions WHERE notice = $1 ORDER BY number").bind(id.key());
        let rows = self.rows(select).await?;
        rows.iter()
            .map(|row| Ok(Held { notice: Arc::new(row.json::<Document>(0)?.into()), since: row.time(1)? }))
            .collect()
    }

    /// Does nothing if this is the newest revision already.
    pub async fn keep_revision(&mut self, notice: &Notice, now: Time) -> Result<()> {
        let select = sql("SELECT number, revision FROM revisions WHERE notice = $1 ORDER BY number DESC LIMIT 1");
        let number = match self.row(select.bind(notice.id.key())).await? {
            Some(newest) if newest.get::<&str>(1)? == notice.revision() => return Ok(()),
            Some(newest) => newest.get::<i64>(0)? + 1,
            None => 1,
        };
        let insert =
            sql("INSERT INTO revisions (notice, number, revision, held_since, document) VALUES ($1, $2, $3, $4, $5)");
        let document = serde_json::to_string(notice.document())?;
        self.execute(insert.bind(notice.id.key()).bind(number).bind(notice.revision()).bind(now).bind(document))
            .await
            .map(drop)
    }
}
