//! Adding events to the Merkle tree, and signing it.

use serde::Serialize;
use serde_json::json;

use super::{AuditError, Log, Result};
use crate::clock::Time;
use crate::ledger::tree::{Tree, leaf_hash};
use crate::ledger::{Checkpoint, Flaw};
use crate::store::Reader;
use crate::store::evidence::LogHead;

/// Few enough that a login's write hardly waits for theirs.
const EVENTS_PER_STEP: u32 = 400;

/// How the log stands, as far as a few reads can tell. Only a verification reads every event.
#[derive(Clone, Debug, Serialize, utoipa::ToSchema)]
pub struct SealState {
    /// The latest signed checkpoint.
    pub checkpoint: Option<String>,
    #[schema(value_type = Option<String>, format = DateTime)]
    pub signed_at: Option<Time>,
    pub public_key: String,
    pub sealed: u64,
    pub unsealed: u64,
    /// Why nothing more is sealed: the log contradicts its checkpoint.
    pub contradiction: Option<String>,
    /// Present while the log is signed with keys that an earlier one had.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub warning: Option<&'static str>,
}

impl Log {
    /// Seals every event that exists now.
    pub async fn seal(&self) -> Result<Checkpoint> {
        let (mut checkpoint, events) = self.seal_step().await?;
        while checkpoint.size < events {
            checkpoint = self.seal_step().await?.0;
        }
        Ok(checkpoint)
    }

    /// Seals the next few events, if there are any. Gives the latest checkpoint, and how many events there are.
    pub async fn seal_step(&self) -> Result<(Checkpoint, u64)> {
        let mut remembered = self.sealed.lock().await;
        loop {
            let mut db = self.store.read().await?;
            let head = db.log_head().await?;
            let is_idle = |known: &&Checkpoint| head.note.as_ref() == Some(&known.note) && head.events == known.size;
            if let Some(known) = remembered.as_ref().filter(is_idle) {
                return Ok((known.clone(), head.events));
            }
            let (previous, mut tree) = self.sealed_tree(&mut db, &head, remembered.as_ref()).await?;
            remembered.clone_from(&previous);
            if let Some(latest) = previous.filter(|previous| previous.size == head.events) {
                return Ok((latest, head.events));
            }
            let entries = db.entries(tree.size(), EVENTS_PER_STEP).await?;
            drop(db);
            let mut hashes = Vec::new();
            for (entry, _) in &entries {
                hashes.push((entry.position, hex::encode(tree.append(entry)?)));
            }
            let next = self.log_key()?.sign(tree.size(), tree.root()?)?;
            if self.publish(head.note, &hashes, &next).await? {
                *remembered = Some(next.clone());
                return Ok((next, head.events));
            }
        }
    }

    /// Gives false if another replica came first.
    pub(super) async fn publish(
        &self,
        previous: Option<String>,
        hashes: &[(u64, String)],
        next: &Checkpoint,
    ) -> Result<bool> {
        let (hashes, note, now) = (json!(hashes).to_string(), next.note.clone(), self.clock.now());
        let job = self.store.write(move |db| {
            Box::pin(async move {
                if db.log_head().await?.note != previous {
                    return Ok(false);
                }
                db.extend_tree(hashes, &note, now).await.map(|()| true)
            })
        });
        Ok(job.await?)
    }

    /// The stored checkpoint and its tree, if the log still agrees with it and with the one that we remember.
    async fn sealed_tree(
        &self,
        db: &mut Reader,
        head: &LogHead,
        remembered: Option<&Checkpoint>,
    ) -> Result<(Option<Checkpoint>, Tree)> {
        let stored = head.note.as_ref().map(|note| Ok::<_, AuditError>(self.log_key()?.open(note)?)).transpose()?;
        let size = stored.as_ref().map_or(0, |stored| stored.size);
        let signed = size.max(remembered.map_or(0, |known| known.size));
        if head.events < signed || size < signed || head.leaves != size {
            let LogHead { events, leaves, .. } = head;
            return Err(Flaw(format!(
                "{signed} events were signed, but the database has {events} events, {leaves} leaves \
                 and a checkpoint of {size}"
            ))
            .into());
        }
        if let Some(known) = remembered.filter(|known| Some(*known) != stored.as_ref()) {
            tree_of(db, known).await?;
        }
        let tree = if let Some(stored) = &stored { tree_of(db, stored).await? } else { Tree::default() };
        Ok((stored, tree))
    }

    pub async fn seal_state(&self) -> Result<SealState> {
        let (remembered, warning) = (self.sealed.lock().await.clone(), self.key_warning().await?);
        let mut db = self.store.read().await?;
        let head = db.log_head().await?;
        let contradiction = match self.sealed_tree(&mut db, &head, remembered.as_ref()).await {
            Err(AuditError::Flawed(flaw)) => Some(flaw.0),
            other => other.map(|_| None)?,
        };
        Ok(SealState {
            checkpoint: head.note,
            signed_at: head.signed_at,
            public_key: self.log_key()?.public.to_string(),
            sealed: head.leaves,
            unsealed: head.events.saturating_sub(head.leaves),
            contradiction,
            warning,
        })
    }
}

/// Checks the root, and the last event: after a cut, new events would take the places of sealed ones.
async fn tree_of(db: &mut Reader, checkpoint: &Checkpoint) -> Result<Tree> {
    let size = checkpoint.size;
    let tree = Tree::resume(size, db.nodes(&Tree::edge_places(size)).await?);
    if tree.root()? != checkpoint.root {
        return Err(Flaw(format!("the tree of the first {size} events is not the one that was signed")).into());
    }
    let Some(last) = size.checked_sub(1) else { return Ok(tree) };
    match db.entries(last, 1).await?.first() {
        Some((entry, Some(hashes))) if entry.position == last && hashes.starts_with(&leaf_hash(entry).0) => Ok(tree),
        _ => Err(Flaw(format!("event {last} is not the one that was sealed")).into()),
    }
}
