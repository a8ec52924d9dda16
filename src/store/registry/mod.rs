//! Sources, members, published notices and metadata. Each change to any of them takes the next number of one counter.

mod linked_texts;
mod members;
mod published;
mod sources;

pub use linked_texts::{LinkedText, Version};
pub use members::{Joined, MemberKey};
pub use published::Changed;
pub use sources::{Attempt, GoodCopy, Listed, Progress, Record, Source};

use super::sql::sql;
use super::{Error, Reader, Result, Writer};

impl Reader {
    pub async fn latest_change(&mut self) -> Result<i64> {
        self.row(sql("SELECT latest FROM federation_changes")).await?.ok_or_else(no_counter)?.get(0)
    }

    pub async fn files_in_force(&mut self) -> Result<Option<String>> {
        self.row(sql("SELECT outline FROM files_in_force")).await?.map(|row| row.get(0)).transpose()
    }
}

impl Writer {
    /// Only inside a write, so that numbers are in the order of commit.
    async fn next_change(&mut self) -> Result<i64> {
        let update = sql("UPDATE federation_changes SET latest = latest + 1 RETURNING latest");
        self.row(update).await?.ok_or_else(no_counter)?.get(0)
    }

    pub async fn keep_files_in_force(&mut self, outline: String) -> Result<()> {
        self.execute(sql("DELETE FROM files_in_force")).await?;
        self.execute(sql("INSERT INTO files_in_force (outline) VALUES ($1)").bind(outline)).await.map(drop)
    }
}

fn no_counter() -> Error {
    Error::Corrupt("federation_changes is empty".into())
}
