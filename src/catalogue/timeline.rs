//! What changes when, for operators.

use std::fmt;

use super::Catalogue;
use crate::clock::{Time, display};
use crate::config::Reaccept;
use crate::notice::{Notice, NoticeId};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Milestone {
    pub at: Time,
    pub notice: NoticeId,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    Replaces(NoticeId),
    /// No version of it is in force before.
    Begins,
    /// A revision that asks nobody again.
    Corrected,
    AskedAgain {
        before: Time,
    },
}

impl Catalogue {
    /// From that time on, in order. Of the past it has only new versions and `[[reaccept]]`.
    pub fn timeline(&self, from: Time) -> Vec<Milestone> {
        let of_notice = |id: &NoticeId, newest: &Notice| {
            let (replaced, start) = (self.earlier_versions(id).next(), self.start_of(id));
            let coming = newest.valid_from.filter(|from| *from > self.time);
            let new_version = start.zip(replaced).map(|(at, old)| (at, Change::Replaces(old.clone())));
            let other = coming.filter(|at| new_version.as_ref().is_none_or(|(start, _)| start != at));
            let other =
                other.map(|at| (at, if self.notice(id).is_some() { Change::Corrected } else { Change::Begins }));
            new_version
                .into_iter()
                .chain(other)
                .map(|(at, change)| Milestone { at, notice: id.clone(), change })
                .collect::<Vec<_>>()
        };
        let asked = self.config().reaccepts.iter().filter(|it| !self.is_for_replaced(it)).map(|reaccept| Milestone {
            at: reaccept.deadline,
            notice: reaccept.notice.clone(),
            change: Change::AskedAgain { before: reaccept.before },
        });
        let all = self.contents.notices.iter().flat_map(|(id, newest)| of_notice(id, newest)).chain(asked);
        let mut milestones: Vec<_> = all.filter(|milestone| milestone.at >= from).collect();
        milestones.sort();
        milestones
    }

    /// What is amiss with the `valid_from` of a version that is new or changed, given which notices were held before.
    pub fn doubt_about_date(&self, new: &Notice, was_held: impl Fn(&NoticeId) -> bool) -> Option<String> {
        let (id, start, from) = (&new.id, self.start_of(&new.id)?, new.valid_from?);
        self.earlier_versions(id).find(|old| was_held(old)).filter(|_| start <= self.time)?;
        match (was_held(id), from > self.time) {
            (true, true) => Some(format!(
                "{id} has been in force since {}, so its later `valid_from` postpones nothing; to take it back, \
                 remove its files and reload, and then add it again",
                display(start)
            )),
            (false, false) => Some(format!(
                "{id} is new but dated {}, so nobody is warned, and grace runs from that time; give it a \
                 `valid_from` that is `warn_days` ahead",
                display(from)
            )),
            _ => None,
        }
    }

    pub(super) fn is_for_replaced(&self, reaccept: &Reaccept) -> bool {
        self.replaced_at(&reaccept.notice).is_some_and(|at| at <= reaccept.deadline)
    }

    /// A notice in force that looks like an earlier version of this one, though it does not say so.
    pub fn likely_earlier_version(&self, notice: &Notice) -> Option<&NoticeId> {
        let stem = |id: &NoticeId| id.key().replace(|c: char| c.is_ascii_digit() || "./-_".contains(c), "");
        let is_alike = |other: &Notice| {
            let has_same_name =
                !other.name.is_empty() && other.name == notice.name && other.aut_name == notice.aut_name;
            self.versions(&notice.id).all(|version| *version != other.id)
                && other.class() == notice.class()
                && (has_same_name || stem(&other.id) == stem(&notice.id))
        };
        self.contents
            .notices
            .keys()
            .rev()
            .filter_map(|id| self.notice(id))
            .find(|other| is_alike(other))
            .map(|other| &other.id)
    }
}

impl fmt::Display for Milestone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}  {} ", display(self.at), self.notice)?;
        match &self.change {
            Change::Replaces(old) => write!(f, "replaces {old}"),
            Change::Begins => write!(f, "comes into force; until then, users get its earlier revision, or none"),
            Change::Corrected => write!(f, "gets a new revision, which asks nobody again"),
            Change::AskedAgain { before } if *before < self.at => {
                write!(f, "is due again; agreements from {} on count", display(*before))
            }
            Change::AskedAgain { .. } => write!(
                f,
                "is asked again of everyone at once; to let them agree early, make this time the `deadline`, and `before` today"
            ),
        }
    }
}
