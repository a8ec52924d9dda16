//! PDFs and copies of linked texts, each kept once under its SHA-256.

use super::sql::sql;
use super::{Reader, Result, Writer};
use crate::clock::Time;
use crate::ledger::TextCopy;
use crate::notice::NoticeId;

impl Reader {
    /// Whether a copy is kept for this notice already, and is published if it should be.
    pub async fn has_copy(&mut self, hash: &str, notice: &NoticeId, is_published: bool) -> Result<bool> {
        let select = sql("SELECT 1 FROM copies c JOIN notice_copies n ON n.hash = c.hash
            WHERE c.hash = $1 AND n.notice = $2 AND c.is_published >= $3");
        self.has_row(select.bind(hash).bind(notice.key()).bind(i64::from(is_published))).await
    }

    pub async fn copy(&mut self, hash: &str) -> Result<Option<TextCopy>> {
        self.copy_where("hash = $1", hash).await
    }

    pub async fn published_copy(&mut self, hash: &str) -> Result<Option<TextCopy>> {
        self.copy_where("hash = $1 AND is_published = 1", hash).await
    }

    /// One at a time, because each may be large.
    pub async fn copy_after(&mut self, hash: &str) -> Result<Option<TextCopy>> {
        self.copy_where("hash > $1 ORDER BY hash LIMIT 1", hash).await
    }

    async fn copy_where(&mut self, condition: &str, hash: &str) -> Result<Option<TextCopy>> {
        let row =
            self.row(sql(format!("SELECT hash, media_type, body FROM copies WHERE {condition}")).bind(hash)).await?;
        row.map(|row| Ok(TextCopy { sha256: row.get(0)?, media_type: row.get(1)?, bytes: row.get(2)? })).transpose()
    }

    pub async fn notices_of_copy(&mut self, hash: &str) -> Result<Vec<NoticeId>> {
        let rows = self.rows(sql("SELECT notice FROM notice_copies WHERE hash = $1").bind(hash)).await?;
        rows.iter().map(|row| Ok(NoticeId::known(row.get(0)?))).collect()
    }
}

impl Writer {
    pub async fn keep_copy(&mut self, copy: &TextCopy, notice: &NoticeId, is_published: bool, now: Time) -> Result<()> {
        let insert = sql("INSERT INTO copies (hash, media_type, is_published, body) VALUES ($1, $2, $3, $4)
            ON CONFLICT (hash) DO UPDATE SET is_published = 1 WHERE excluded.is_published > copies.is_published");
        let insert = insert.bind(&*copy.sha256).bind(&*copy.media_type).bind(i64::from(is_published));
        self.execute(insert.bind(&*copy.bytes)).await?;
        let insert =
            sql("INSERT INTO notice_copies (hash, notice, kept_at) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING");
        self.execute(insert.bind(&*copy.sha256).bind(notice.key()).bind(now)).await.map(drop)
    }
}
