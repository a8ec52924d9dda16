//! Rule 15: a running job outlives a due time by the proxy's grace.

use chrono::TimeDelta;

use super::{Evidence, Fact, Need, Source, Standing, Standings, standings};
use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::ProxyConfig;
use crate::notice::NoticeId;

const INSTANT: TimeDelta = TimeDelta::microseconds(1);

pub(super) struct Past<'a> {
    pub catalogue: &'a Catalogue,
    pub proxy: &'a ProxyConfig,
    pub facts: [&'a [Fact]; 2],
    pub standings: &'a Standings,
    pub now: Time,
}

impl Past<'_> {
    /// None unless every open need that would cause a page is within its grace.
    pub fn grace_until(&self, open: &[Need]) -> Option<Time> {
        let is_withdrawn = |id: &NoticeId| matches!(self.standings.get(id), Some(Standing::Withdrawn { .. }));
        let due_at = |need: &Need| {
            let id = Some(&need.notice.id).filter(|id| !is_withdrawn(id))?;
            let versions = [id].into_iter().chain(self.catalogue.earlier_versions(id));
            // A withdrawal also ends what any still earlier version would give.
            versions.take_while(|id| !is_withdrawn(id)).filter_map(|version| self.served_until(version)).max()
        };
        let times: Option<Vec<_>> = open.iter().filter(|need| need.interrupts(self.proxy)).map(due_at).collect();
        Some(times?.into_iter().min()? + self.proxy.grace)
    }

    /// A newcomer may bring an old agreement from upstream, and was never let in on it.
    fn came_late(&self, fact: &Fact, end: Time) -> bool {
        let Fact::Agreed(Evidence { source: Source::Asserted { dated, .. }, time, notice }) = fact else {
            return false;
        };
        let is_in_time = |fact: &Fact| matches!(fact, Fact::Heard { notice: id, time } if id == notice && *time < end);
        *time >= end || *dated && !self.facts[0].iter().any(is_in_time)
    }

    /// When the user's agreement to this version stopped letting them pass, if that is less than the grace ago.
    fn served_until(&self, id: &NoticeId) -> Option<Time> {
        self.standings.get(id)?;
        let mut end = self.catalogue.replaced_at(id).map_or(self.now + INSTANT, |at| at.min(self.now + INSTANT));
        while self.now < end + self.proxy.grace {
            let facts = self.facts.into_iter().flatten().filter(|fact| !self.came_late(fact, end));
            end = match standings(self.catalogue, self.proxy, facts, end - INSTANT).remove(id)? {
                Standing::Fulfilled { .. } => return Some(end).filter(|end| *end <= self.now),
                Standing::Lapsed { at, .. } | Standing::AskedAgain { since: at } => at,
                Standing::Withdrawn { .. } | Standing::Echoed => return None,
            };
        }
        None
    }
}
