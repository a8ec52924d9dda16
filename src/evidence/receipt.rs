//! Making the receipt of one event.

use serde_json::json;

use super::{Audit, AuditError, Result};
use crate::access::Permission;
use crate::config::Grant;
use crate::ledger::{Entry, Filter, Receipt, tree};
use crate::model::UserKey;

impl Audit {
    pub async fn receipt(&self, grant: &Grant, position: u64) -> Result<Receipt> {
        let entry = self.visible_entry(position, |entry| grant.sees_event(entry)).await?;
        grant.require(Permission::GetReceipt(&entry))?;
        let whom = Filter { proxy: Some(entry.proxy.clone()), subject: entry.subject.clone(), ..Filter::default() };
        self.record_read(grant, "receipt", &whom, json!({"position": position})).await?;
        self.prove(entry).await
    }

    /// The receipt of one of this user's own events.
    pub async fn own_receipt(&self, user: &UserKey, position: u64) -> Result<Receipt> {
        let theirs = self.store.read().await?.keys_of(&[user]).await?;
        let is_own = |entry: &Entry| UserKey::of(entry).is_some_and(|key| theirs.contains(&key));
        self.prove(self.visible_entry(position, is_own).await?.without_operator()).await
    }

    async fn visible_entry(&self, position: u64, is_visible: impl Fn(&Entry) -> bool) -> Result<Entry> {
        let entry = self.store.read().await?.entry(position).await?.filter(is_visible);
        entry.ok_or_else(|| AuditError::NotFound("position: there is no such event that you may see".into()))
    }

    async fn prove(&self, entry: Entry) -> Result<Receipt> {
        let (checkpoint, key) = (self.log.seal().await?, self.log.log_key()?.public);
        let mut db = self.store.read().await?;
        let nodes = db.nodes(&tree::proof_places(checkpoint.size, entry.position)).await?;
        let receipt = Receipt {
            proof: tree::prove(checkpoint.size, entry.position, &nodes)?.iter().map(ToString::to_string).collect(),
            snapshot: if let Some(hash) = &entry.snapshot { db.snapshot(hash).await? } else { None },
            event: entry,
            checkpoint: checkpoint.note,
            public_key: key.to_string(),
        };
        // Better an error now than a worthless receipt that is found out in years.
        receipt.verify(&[key])?;
        Ok(receipt)
    }
}
