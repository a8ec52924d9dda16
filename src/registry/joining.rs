//! Services and communities that join and leave by API.

use super::in_force::Registry;
use crate::catalogue::{Member, MemberKind};
use crate::notice::NoticeId;
use crate::store;
use crate::store::registry::MemberKey;

#[derive(Debug, thiserror::Error)]
pub enum JoinError {
    #[error("id: this entry is in the configuration file; change it there")]
    InFile,
    #[error(
        "notices: no document has the id {0}, and no source may supply it; add one to the notice folder, or correct the id"
    )]
    Unobtainable(NoticeId),
    #[error(transparent)]
    Store(#[from] store::Error),
}

impl Registry {
    /// Adds or replaces a member. Gives whether it was one before.
    pub async fn join(&self, proxy: &str, member: Member) -> Result<bool, JoinError> {
        let key = self.key_outside_file(proxy, member.kind(), member.id())?;
        let catalogue = self.catalogue();
        let speaks_for = |id| matches!(&member, Member::Service(service) if service.speaks_for(id));
        // The logins that needed such a notice would fail for good.
        match member.notices().iter().find(|id| !catalogue.holds(id) && !speaks_for(id) && !catalogue.may_fetch(id)) {
            Some(id) => Err(JoinError::Unobtainable(id.clone())),
            None => self.keep_member(key, Some(member)).await,
        }
    }

    /// Gives whether it was a member.
    pub async fn leave(&self, proxy: &str, kind: MemberKind, id: &str) -> Result<bool, JoinError> {
        self.keep_member(self.key_outside_file(proxy, kind, id)?, None).await
    }

    fn key_outside_file(&self, proxy: &str, kind: MemberKind, id: &str) -> Result<MemberKey, JoinError> {
        let view = self.view.load();
        match view.files.config.proxy(proxy).and_then(|proxy| proxy.member(kind, id)) {
            Some(_) => Err(JoinError::InFile),
            None => Ok(MemberKey { proxy: proxy.into(), kind, id: kind.key(id).into() }),
        }
    }

    /// The change is in force on this replica when this returns.
    async fn keep_member(&self, key: MemberKey, member: Option<Member>) -> Result<bool, JoinError> {
        let ids = self.store.identities().proxy_ids(&key.proxy);
        let job = self.store.write(move |db| {
            Box::pin(async move {
                // It is kept under the proxy's present id alone.
                let (mut member, mut was_member) = (member, false);
                for proxy in ids {
                    was_member |= db.keep_member(&MemberKey { proxy, ..key.clone() }, member.take().as_ref()).await?;
                }
                Ok(was_member)
            })
        });
        let was_member = job.await?;
        self.catch_up().await?;
        Ok(was_member)
    }
}
