//! Privacy notices that are known only from a service's metadata.

use super::db::sql;
use super::{Db, Result};
use crate::notice::{Localised, NoticeId};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PrivacyLink {
    pub service: String,
    /// Empty if the metadata had none.
    pub name: Localised,
    pub url: NoticeId,
}

impl Db {
    pub async fn privacy_links(&mut self, proxy: &str) -> Result<Vec<PrivacyLink>> {
        let select = sql("SELECT service, name, url FROM privacy_links WHERE proxy = $1 ORDER BY service").bind(proxy);
        let rows = self.rows(select).await?;
        rows.iter()
            .map(|row| Ok(PrivacyLink { service: row.get(0)?, name: row.json(1)?, url: NoticeId::known(row.get(2)?) }))
            .collect()
    }

    pub async fn keep_privacy_link(&mut self, proxy: &str, link: &PrivacyLink) -> Result<()> {
        let upsert = sql("INSERT INTO privacy_links (proxy, service, name, url) VALUES ($1, $2, $3, $4)
            ON CONFLICT (proxy, service) DO UPDATE SET name = excluded.name, url = excluded.url");
        let name = serde_json::to_string(&link.name)?;
        self.execute(upsert.bind(proxy).bind(&*link.service).bind(name).bind(link.url.as_str())).await.map(drop)
    }
}
