//! Making the steps of a change, and checking that they can be taken.

use std::sync::Arc;

use super::{Error, Publishing, Result};
use crate::catalogue::{Catalogue, Member};
use crate::config::Grant;
use crate::input::FieldError;
use crate::model::{Place, Step};
use crate::notice::{Notice, NoticeId};
use crate::registry::Editable;

/// None removes it.
pub fn notice_step(present: &Editable, id: &NoticeId, after: Option<Arc<Notice>>) -> Step {
    Step::Notice { id: id.clone(), before: present.published(id).cloned(), after }
}

/// None removes its entry.
pub fn member_step(present: &Editable, place: &Place, after: Option<Member>) -> Step {
    Step::Member { place: place.clone(), before: present.joined(place).cloned(), after }
}

/// A step that only adds or removes an entry's notices, as one from how that entry is now.
pub fn rebased(present: &Editable, step: Step) -> Step {
    let Step::Member { place, before, after } = &step else { return step };
    let Some(now) = present.joined(place).filter(|now| before.as_ref() != Some(now)) else { return step };
    let bare = Member::bare(place.kind, &place.id);
    let [before, after] = [before, after].map(|entry| entry.as_ref().unwrap_or(&bare));
    let is_renamed = before.name() != after.name() && !before.name().is_empty() && !after.name().is_empty();
    if is_renamed || after.with(before.name().clone(), before.notices().to_vec()) != *before {
        return step;
    }
    let kept = now.notices().iter().filter(|id| after.notices().contains(id) || !before.notices().contains(id));
    let added = after.notices().iter().filter(|id| !before.notices().contains(id) && !now.notices().contains(id));
    let name = if now.name().is_empty() { after.name() } else { now.name() };
    member_step(present, place, Some(now.with(name.clone(), kept.chain(added).cloned().collect())))
}

impl Publishing {
    /// Rolling back may remove the version in force, if an earlier one takes its place.
    pub(super) async fn check(
        &self,
        grant: &Grant,
        present: &Editable,
        steps: &[Step],
        is_roll_back: bool,
    ) -> Result<()> {
        let (catalogue, conflict) = (&*present.catalogue, |cause: &str| Err(Error::Conflict(cause.into())));
        for step in steps {
            grant.require_step(catalogue, step)?;
            let now = match step {
                Step::Notice { id, after, .. }
                    if present.is_in_folder(id) && (after.is_some() || present.published(id).is_none()) =>
                {
                    return conflict("id: the notice folder has this id; change it there, or publish a new version");
                }
                Step::Member { place, .. } if present.is_in_file(place) => {
                    return conflict("id: this entry is in the configuration file; change it there");
                }
                Step::Member { place, .. } if catalogue.proxy(&place.proxy).is_none() => {
                    return conflict("proxy: it is no longer in the configuration");
                }
                Step::Notice { id, after, .. } => notice_step(present, id, after.clone()),
                Step::Member { place, after, .. } => member_step(present, place, after.clone()),
            };
            if now != *step {
                return conflict(
                    "a later change has changed the same thing; roll that back first, or make this change anew",
                );
            }
            match step {
                Step::Member { after: Some(member), .. } => require_obtainable(grant, catalogue, steps, member)?,
                Step::Notice { id, before: Some(_), after: None } if !present.is_in_folder(id) => {
                    let after = self.registry.would_be(present, steps).await?;
                    if is_required(catalogue, &after, id, is_roll_back) {
                        return conflict(
                            "id: this notice is still required; first take it off each proxy, service, community and notice that asks for it",
                        );
                    }
                }
                _ => {}
            }
        }
        if grant.is_manager() {
            self.require_others_terms_kept(grant, steps).await?;
            self.require_discretion(present, steps).await?;
        }
        Ok(())
    }
}

/// The logins that needed a notice which nobody supplies would fail for good.
fn require_obtainable(grant: &Grant, catalogue: &Catalogue, steps: &[Step], member: &Member) -> Result<()> {
    let is_coming = |id: &NoticeId| {
        // It may itself be waiting for review. The reviewer's check has no such allowance.
        grant.remit.review && grant.speaks_for(id) || steps.iter().filter_map(Step::notice).any(|new| new.id == *id)
    };
    // Nobody checks a manager's spelling, so theirs must not depend on a source that may never answer.
    let may_fetch =
        |id| member.speaks_for(id) || catalogue.may_fetch(id) && (!grant.is_manager() || is_asked_for(catalogue, id));
    match member.notices().iter().find(|id| !catalogue.holds(id) && !is_coming(id) && !may_fetch(id)) {
        Some(id) => {
            let remedy = "publish one or add one to the notice folder, or correct the id";
            Err(FieldError::new(
                "notices",
                format!("no document has the id {id}, and no source may supply it; {remedy}"),
            )
            .into())
        }
        None => Ok(()),
    }
}

fn is_asked_for(catalogue: &Catalogue, id: &NoticeId) -> bool {
    catalogue.proxies().iter().any(|proxy| proxy.asks_for(id))
}

/// Itself, or as the base of another.
fn is_in_use(catalogue: &Catalogue, notice: &Notice) -> bool {
    let is_base = catalogue.published().any(|other| other.augments.contains(&notice.id));
    is_base || catalogue.versions(&notice.id).any(|version| is_asked_for(catalogue, version))
}

fn is_required(before: &Catalogue, after: &Catalogue, id: &NoticeId, is_roll_back: bool) -> bool {
    let is_named = |version: &NoticeId| {
        let is_augmented = after
            .published()
            .any(|other| other.id != *id && other.augments.contains(version) && is_in_use(after, other));
        is_asked_for(after, version) || is_augmented || *version == after.config().offline_access_notice
    };
    let is_in_force = before.required(id).is_some_and(|needed| needed.id == *id);
    let has_stand_in = is_roll_back && before.earlier_versions(id).any(|old| after.notice(old).is_some());
    is_named(id) || is_in_force && !has_stand_in && before.versions(id).any(is_named)
}
