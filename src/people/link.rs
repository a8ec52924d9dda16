//! Two subjects of one proxy become one user, or two again.

use super::People;
use crate::input::FieldError;
use crate::login::Result;
use crate::model::UserKey;
use crate::store::MOST_SUBJECTS;

impl People {
    /// Gives false if they were linked already.
    pub async fn link(&self, user: &UserKey, previous: String) -> Result<bool> {
        let (pair, now) = ([UserKey { subject: previous, ..user.clone() }, user.clone()], self.clock.now());
        let linked = self.store.write(move |db| Box::pin(async move { db.link(&[pair], now).await })).await?;
        let too_many = || format!("one user can have {MOST_SUBJECTS} subjects; check that this one is no placeholder");
        linked.refused.map_or(Ok(linked.new > 0), |_| Err(FieldError::new("previous", too_many()).into()))
    }

    /// Ends the subject's link to one other, or all its links. Gives how many ended, and the subjects that it still has.
    pub async fn unlink(&self, user: &UserKey, previous: Option<String>) -> Result<(usize, Vec<String>)> {
        let (previous, user, now) =
            (previous.map(|subject| UserKey { subject, ..user.clone() }), user.clone(), self.clock.now());
        Ok(self.store.write(move |db| Box::pin(async move { db.unlink(&user, previous.as_ref(), now).await })).await?)
    }
}
