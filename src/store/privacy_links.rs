//! Privacy notices that are known only from a service's metadata.

use super::sql::{readable, sql};
use super::{Reader, Result, Writer};
use crate::clock::Time;
use crate::notice::{Localised, NoticeId};

#[derive(Clone, Debug)]
pub struct PrivacyLink {
    pub proxy: String,
    pub service: String,
    /// Empty if the metadata had none.
    pub name: Localised,
    pub url: NoticeId,
    pub seen_at: Time,
}

impl Reader {
    pub async fn privacy_links(&mut self, proxy: &str, seen_since: Time) -> Result<Vec<PrivacyLink>> {
        let select = sql("SELECT service, name, url, seen_at FROM privacy_links
            WHERE proxy = $1 AND seen_at >= $2 ORDER BY service");
        let rows = self.rows(select.bind(proxy).bind(seen_since)).await?;
        Ok(readable("privacy_links", &rows, |row| {
            let (service, name, url) = (row.get(0)?, row.json(1)?, NoticeId::known(row.get(2)?));
            Ok(PrivacyLink { proxy: proxy.into(), service, name, url, seen_at: row.time(3)? })
        }))
    }

    /// Their number, and a sum of their times.
    pub async fn privacy_links_version(&mut self, proxy: &str, seen_since: Time) -> Result<(u64, u64)> {
        let select = sql("SELECT COUNT(*), CAST(COALESCE(SUM(seen_at % 1000000007), 0) AS BIGINT) FROM privacy_links
            WHERE proxy = $1 AND seen_at >= $2");
        let row = self.only_row(select.bind(proxy).bind(seen_since)).await?;
        Ok((row.number(0)?, row.number(1)?))
    }

    pub async fn has_privacy_links_before(&mut self, time: Time) -> Result<bool> {
        self.has_row(sql("SELECT 1 FROM privacy_links WHERE seen_at < $1 LIMIT 1").bind(time)).await
    }
}

impl Writer {
    pub async fn purge_privacy_links(&mut self, before: Time) -> Result<()> {
        self.execute(sql("DELETE FROM privacy_links WHERE seen_at < $1").bind(before)).await.map(drop)
    }

    pub async fn keep_privacy_link(&mut self, link: &PrivacyLink) -> Result<()> {
        let upsert = sql("INSERT INTO privacy_links (proxy, service, name, url, seen_at) VALUES ($1, $2, $3, $4, $5)
            ON CONFLICT (proxy, service) DO UPDATE SET name = excluded.name, url = excluded.url, seen_at = excluded.seen_at");
        let upsert = upsert.bind(&*link.proxy).bind(&*link.service).bind(serde_json::to_string(&link.name)?);
        self.execute(upsert.bind(link.url.as_str()).bind(link.seen_at)).await.map(drop)
    }
}
