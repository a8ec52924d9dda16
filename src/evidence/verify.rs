//! Verifying the log in the database.

use std::hash::{BuildHasher, RandomState};

use super::{AuditError, Log, Result};
use crate::access::Permission;
use crate::config::Grant;
use crate::ledger::{Checkpoint, Flaw, Paging, PublicKey, Sealed, Verified, Verifier};
use crate::model::{Person, UserKey};
use crate::store::{self, Mark, Reader};

impl Log {
    /// Reads every event and snapshot, and writes nothing. What is wrong comes as [`AuditError::Flawed`].
    pub async fn verify_log(&self, grant: &Grant) -> Result<Verified> {
        grant.require(Permission::ReadWholeLog)?;
        self.verify_against(&[self.log_key()?.public], None).await
    }

    /// Trusts only these keys. `kept` is an earlier checkpoint, which the log must still contain.
    pub async fn verify_against(&self, keys: &[PublicKey], kept: Option<Checkpoint>) -> Result<Verified> {
        let head = self.store.read().await?.log_head().await?;
        let latest = match &head.note {
            Some(note) => Checkpoint::open(note, keys)?,
            None if head.events == 0 && head.leaves == 0 => self.log_key()?.sign(0, tlog_tiles::EMPTY_HASH)?,
            None => return Err(Flaw("the checkpoint is missing, so no event is vouched for".into()).into()),
        };
        let verified = self.verify_up_to(latest, kept).await?;
        match head.leaves == verified.sealed {
            true => Ok(verified),
            false => Err(Flaw(format!(
                "the tree has {} leaves, but the checkpoint covers {}: one of them was replaced",
                head.leaves, verified.sealed
            ))
            .into()),
        }
    }

    /// Signs the log with our key after the one that signed it was lost, if it agrees with its last checkpoint.
    pub async fn adopt_log(&self) -> Result<()> {
        let Some(note) = self.store.read().await?.log_head().await?.note else { return Ok(()) };
        let last = Checkpoint::open_on_trust(&note)?;
        let ours = self.log_key()?.sign(last.size, last.root)?;
        self.verify_up_to(last, None).await?;
        match self.publish(Some(note), &[], &ours).await? {
            true => Ok(()),
            false => Err(store::Error::Unusable("a service is still signing this log; stop it first".into()).into()),
        }
    }

    async fn verify_up_to(&self, latest: Checkpoint, kept: Option<Checkpoint>) -> Result<Verified> {
        let mut verifier = Verifier::default();
        verifier.expect("the latest checkpoint", latest.clone())?;
        kept.map_or(Ok(()), |kept| verifier.expect("the kept checkpoint", kept))?;
        let (mut size, mut index) = (0, IndexDigest::default());
        // To the very end, so that an erasure which happens meanwhile is seen together with its event.
        loop {
            let page = self.store.slow_read().await?.entries(size, Paging::LONGEST).await.map_err(unreadable)?;
            for (entry, hashes) in &page {
                let sealed = match hashes {
                    Some(hashes) => Sealed::Subtrees(hashes),
                    None if entry.position < latest.size => Sealed::Subtrees(&[]),
                    None => Sealed::NotYet,
                };
                verifier.event(entry, sealed)?;
                let mut keys: Vec<_> = entry.notices.iter().map(|notice| notice.id.key()).collect();
                keys.sort_unstable();
                keys.dedup();
                keys.into_iter().for_each(|key| index.toggle(key, entry.position));
                size += 1;
            }
            if page.len() < Paging::LONGEST as usize {
                break;
            }
        }
        let mut after = String::new();
        loop {
            let mut page = self.store.slow_read().await?.snapshots_after(&after).await?;
            page.iter().try_for_each(|(hash, body)| verifier.snapshot(hash, body))?;
            let Some((last, _)) = page.pop() else { break };
            after = last;
        }
        verifier.expect_copies();
        after.clear();
        while let Some(copy) = self.store.slow_read().await?.copy_after(&after).await? {
            verifier.copy(&copy)?;
            after = copy.sha256;
        }
        let verified = verifier.finish(&latest)?;
        self.verify_index(index, size).await?;
        self.verify_people().await.map(|()| verified)
    }

    /// Logins are decided by people's rows, so each must say what their events do.
    async fn verify_people(&self) -> Result<()> {
        let mut after = UserKey::default();
        loop {
            let mut db = self.store.slow_read().await?;
            let users = db.keys_after(&after).await.map_err(unreadable)?;
            let rows =
                db.own_rows(&users.iter().map(|(user, _)| user).collect::<Vec<_>>()).await.map_err(unreadable)?;
            let partners = db.partners(&users).await?;
            for ((user, entries), row) in users.iter().zip(rows) {
                if !row.agrees_with(&partners.add(Person::default(), entries)) && !agrees_at_rest(&mut db, user).await?
                {
                    let position = entries.first().map_or(0, |first| first.position);
                    return Err(Flaw(format!(
                        "in the table people, the row of the user of event {position} is not what the log gives"
                    ))
                    .into());
                }
            }
            match users.into_iter().next_back() {
                Some((last, _)) => after = last,
                None if db.has_stray_row().await? => {
                    return Err(Flaw("the table people has a user who is not in the log, or hides one".into()).into());
                }
                None => return Ok(()),
            }
        }
    }

    /// What to say while this log is signed with keys that an earlier one had.
    pub async fn key_warning(&self) -> Result<Option<&'static str>> {
        const WARNING: &str = "this database began empty under signing keys that existed before it, so earlier agreements are \
            missing and auditors will see two logs under one key. If `database` was changed, change it back and use \
            `noticeboard database move`; if a new log is meant, run `noticeboard keys adopt`";
        Ok(self.store.read().await?.mark(Mark::KeysReused).await?.map(|_| WARNING))
    }

    /// Searches by notice go through a table of their own, in which an event could be hidden.
    async fn verify_index(&self, mut index: IndexDigest, size: u64) -> Result<()> {
        let mut after = Default::default();
        loop {
            let mut page = self.store.slow_read().await?.indexed_notices_after(&after).await.map_err(unreadable)?;
            page.iter().filter(|(_, position)| *position < size).for_each(|(key, at)| index.toggle(key, *at));
            let Some(last) = page.pop() else { break };
            after = last;
        }
        match index.digest {
            0 => Ok(()),
            _ => Err(Flaw("the table event_notices was changed, so searches by notice miss events".into()).into()),
        }
    }
}

/// Compares again, between two equal readings of the events, for the user may just have logged in.
async fn agrees_at_rest(db: &mut Reader, user: &UserKey) -> Result<bool> {
    loop {
        let before = [(user.clone(), db.entries_under([user]).await?)];
        let (rows, partners) = (db.own_rows(&[user]).await?, db.partners(&before).await?);
        if db.entries_under([user]).await? == before[0].1 {
            return Ok(rows.iter().all(|row| row.agrees_with(&partners.add(Person::default(), &before[0].1))));
        }
    }
}

/// Zero if each pair was toggled twice, in whatever order. Its key is random, so a forger cannot aim at zero.
#[derive(Default)]
struct IndexDigest {
    key: RandomState,
    digest: u64,
}

impl IndexDigest {
    fn toggle(&mut self, notice: &str, position: u64) {
        self.digest ^= self.key.hash_one((notice, position));
    }
}

fn unreadable(error: store::Error) -> AuditError {
    match error {
        store::Error::Corrupt(what) => Flaw(format!("{what} was changed, and cannot be read")).into(),
        other => other.into(),
    }
}
