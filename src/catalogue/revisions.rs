//! Which of a notice's revisions was in force when.

use std::sync::Arc;

use crate::clock::Time;
use crate::notice::Notice;

/// A revision, and when it became the newest that we held.
#[derive(Clone, Debug)]
pub struct Held {
    pub notice: Arc<Notice>,
    pub since: Time,
}

/// `revisions` are oldest first. One that was replaced before its `valid_from` never comes into force, so that
/// postponing a change works. For a time before we held any, the first speaks for itself.
pub fn in_force(revisions: &[Held], at: Time) -> Option<&Arc<Notice>> {
    let known = revisions.iter().skip(1).take_while(|held| held.since <= at).count() + 1;
    let mut until = at;
    for held in revisions.iter().take(known).rev() {
        if held.notice.is_in_force(until) {
            return Some(&held.notice);
        }
        until = held.since;
    }
    None
}
