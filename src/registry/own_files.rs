//! What the notice folder needs of the database before it is put in force, beyond its revisions.

use std::collections::HashMap;
use std::sync::Arc;

use crate::clock::Time;
use crate::input::text::read_bytes;
use crate::ledger::TextCopy;
use crate::limits;
use crate::notice::Notice;
use crate::notice::folder::{Filed, Folder};
use crate::store::{self, Store};

/// Stores each PDF that is new, so that no page links to one that we do not have.
pub async fn keep_pdfs(store: &Store, folder: &Folder, now: Time) -> store::Result<()> {
    for Filed { notice, pdfs, .. } in folder.values() {
        for (hash, path) in pdfs {
            if store.read().await?.has_copy(hash, &notice.id, true).await? {
                continue;
            }
            let copy = TextCopy::new(
                "application/pdf".into(),
                read_bytes(path, limits::FILE).map_err(store::Error::Unusable)?,
            );
            if copy.sha256 != *hash {
                return Err(store::Error::Unusable(format!("{} changed while it was read; try again", path.display())));
            }
            let id = notice.id.clone();
            store.write(move |db| Box::pin(async move { db.keep_copy(&copy, &id, true, now).await })).await?;
        }
    }
    Ok(())
}

/// Warns of each translation that stayed as it was while its original changed.
pub async fn report_outdated(
    store: &Store,
    folder: &Folder,
    changed: &[Arc<Notice>],
    held: &HashMap<String, String>,
) -> store::Result<()> {
    for Filed { notice, file, .. } in changed.iter().filter_map(|new| folder.get(&new.id)) {
        let Some(revision) = held.get(notice.id.key()).filter(|_| notice.has_own_text()) else { continue };
        let Some(earlier) = store.read().await?.revision(&notice.id, revision).await? else { continue };
        for locale in notice.translations_kept_from(&earlier) {
            let (file, remedy) = (file.display(), "bring it up to date, or remove it");
            tracing::warn!("{file}: its text has changed, but the translation into {locale} has not; {remedy}");
        }
    }
    Ok(())
}
