//! Which of a notice's revisions was in force when.

use std::sync::Arc;

use crate::clock::Time;
use crate::notice::Notice;

/// A revision, and when it became the newest that we held.
#[derive(Clone, Debug)]
pub struct Held {
    pub notice: Arc<Notice>,
    pub since: Time,
    /// When its notice left the catalogue.
    pub dropped: Option<Time>,
}

impl Held {
    /// Removing a new version, or a notice that is yet to begin, takes it back. One that returns starts afresh.
    fn is_cancelled(&self, at: Time) -> bool {
        let cancels = |dropped| !self.notice.replaces.is_empty() || !self.notice.is_in_force(dropped);
        self.dropped.is_some_and(|dropped| dropped <= at && cancels(dropped))
    }
}

/// `revisions` are oldest first. One that was replaced before its `valid_from` never comes into force, so that
/// postponing a change works. For a time before we held any, the first speaks for itself.
pub fn in_force(revisions: &[Held], at: Time) -> Option<&Arc<Notice>> {
    let known = revisions.iter().skip(1).take_while(|held| held.since <= at).count() + 1;
    let mut until = at;
    for held in revisions.iter().take(known).rev() {
        if held.is_cancelled(at) {
            return None;
        }
        if held.notice.is_in_force(until) {
            return Some(&held.notice);
        }
        until = held.since;
    }
    None
}

/// When a notice first took, or will take, the place of its earlier versions.
pub fn start(revisions: &[Held]) -> Option<Time> {
    let revisions = revisions.rsplit(|held| held.is_cancelled(Time::MAX_UTC)).next()?;
    let ends = revisions.iter().skip(1).map(|next| Some(next.since)).chain([None]);
    let mut effective =
        revisions.iter().zip(ends).filter(|(held, end)| end.is_none_or(|end| held.notice.is_in_force(end)));
    effective
        .find(|(held, _)| !held.notice.replaces.is_empty())
        .map(|(held, _)| held.notice.valid_from.unwrap_or(held.since))
}

/// The revision that an agreement at this time was to: the one in force, or else the one announced.
pub fn agreed_to(revisions: &[Held], at: Time) -> Option<&Arc<Notice>> {
    let announced = revisions.iter().rfind(|held| held.since <= at)?;
    in_force(revisions, at).or(Some(&announced.notice))
}
