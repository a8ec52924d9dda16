//! The limits on a manager that one step alone does not show.

use super::{Publishing, Result};
use crate::access::Denied;
use crate::catalogue::Member;
use crate::config::Grant;
use crate::input::FieldError;
use crate::model::{Edit, EditState, Place, Step};
use crate::notice::NoticeId;
use crate::registry::Editable;

impl Publishing {
    /// Whatever way it takes, a manager's change must not lay open what only a confidential service needs.
    pub(super) async fn require_discretion(&self, present: &Editable, steps: &[Step]) -> Result<()> {
        if present.catalogue.hidden().next().is_none() {
            return Ok(());
        }
        let after = self.registry.would_be(present, steps).await?;
        let cause = "this would make a confidential notice public; publish a new version of it, or ask an operator";
        match present.catalogue.hidden().all(|id| after.is_hidden(id)) {
            true => Ok(()),
            false => Err(Denied(FieldError::new("notices", cause)).into()),
        }
    }

    /// A manager can take somebody else's notice off an entry only if they put it there.
    pub(super) async fn require_others_terms_kept(&self, grant: &Grant, steps: &[Step]) -> Result<()> {
        for step in steps {
            let Step::Member { place, before: Some(before), after } = step else { continue };
            let stays =
                |id| after.as_ref().is_some_and(|after| after.notices().contains(id) && !is_narrower(before, after));
            for id in before.notices().iter().filter(|id| !grant.speaks_for(id) && !stays(id)) {
                let record = self.edits(grant, Some(EditState::Applied), None, usize::MAX).await?;
                if record.iter().find(|edit| adds(edit, place, id)).is_none_or(|edit| edit.author != grant.name) {
                    let cause = format!("somebody else has asked for {id} here; keep it as it is, or ask an operator");
                    return Err(Denied(FieldError::new("notices", cause)).into());
                }
            }
        }
        Ok(())
    }
}

/// Whether a community's notices would apply at fewer services.
fn is_narrower(before: &Member, after: &Member) -> bool {
    let (Member::Community(before), Member::Community(after)) = (before, after) else { return false };
    let keeps_all =
        |now: &Vec<String>| before.services.as_ref().is_some_and(|then| then.iter().all(|id| now.contains(id)));
    !after.services.as_ref().is_none_or(keeps_all)
}

fn adds(edit: &Edit, here: &Place, id: &NoticeId) -> bool {
    let has = |entry: &Option<Member>| entry.as_ref().is_some_and(|entry| entry.notices().contains(id));
    edit.steps.iter().any(
        |step| matches!(step, Step::Member { place, before, after } if place == here && has(after) && !has(before)),
    )
}
