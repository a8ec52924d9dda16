//! Rules 4 to 6: what a user's evidence fulfils.

use std::collections::{BTreeMap, BTreeSet};

use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::ProxyConfig;
use crate::notice::NoticeId;

/// One line of a user's history.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fact {
    Agreed(Evidence),
    Withdrew {
        notice: NoticeId,
        time: Time,
    },
    /// At that time, an upstream agreement came with a date in the future.
    DatedAhead {
        notice: NoticeId,
        time: Time,
        date: Time,
    },
    /// At that time, an upstream agreement came with a date of its own.
    Heard {
        notice: NoticeId,
        time: Time,
    },
}

impl Fact {
    pub fn notice(&self) -> &NoticeId {
        let (Self::Agreed(Evidence { notice, .. })
        | Self::Withdrew { notice, .. }
        | Self::DatedAhead { notice, .. }
        | Self::Heard { notice, .. }) = self;
        notice
    }

    pub fn time(&self) -> Time {
        let (Self::Agreed(Evidence { time, .. })
        | Self::Withdrew { time, .. }
        | Self::DatedAhead { time, .. }
        | Self::Heard { time, .. }) = self;
        *time
    }
}

/// Ordered by time first, so that the greatest is the latest.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Evidence {
    pub time: Time,
    pub source: Source,
    /// The notice that it was given for, which may include the one that it fulfils.
    pub notice: NoticeId,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Asserted {
        issuer: Option<String>,
        dated: bool,
    },
    Imported,
    /// On paper.
    Recorded,
    Accepted,
}

/// Where a user stands with one notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Standing {
    Fulfilled {
        by: Evidence,
        lapses_at: Option<Time>,
    },
    Withdrawn {
        at: Time,
    },
    /// The notice's refresh period ran out.
    Lapsed {
        by: Evidence,
        at: Time,
    },
    /// The operator asked again with `[[reaccept]]`.
    AskedAgain {
        since: Time,
    },
    /// There is only an undated assertion, which may be our own claim coming back.
    Echoed,
}

impl Standing {
    /// The evidence, if the notice is fulfilled.
    pub fn evidence(&self) -> Option<&Evidence> {
        if let Self::Fulfilled { by, .. } = self { Some(by) } else { None }
    }

    pub fn lapses_at(&self) -> Option<Time> {
        if let Self::Fulfilled { lapses_at, .. } = self { *lapses_at } else { None }
    }
}

pub type Standings = BTreeMap<NoticeId, Standing>;

pub fn standings<'a>(
    catalogue: &'a Catalogue,
    proxy: &ProxyConfig,
    facts: impl Iterator<Item = &'a Fact>,
    now: Time,
) -> Standings {
    let mut withdrawals: BTreeMap<&NoticeId, Time> = BTreeMap::new();
    let mut evidence = Vec::new();
    for fact in facts {
        match fact {
            Fact::Withdrew { notice, time } => {
                withdrawals.entry(notice).and_modify(|last| *last = (*last).max(*time)).or_insert(*time);
            }
            Fact::Agreed(Evidence { source: Source::Asserted { issuer, .. }, .. })
                if !proxy.trusts(issuer.as_deref()) => {}
            Fact::Agreed(given) => evidence.push(given),
            Fact::DatedAhead { .. } | Fact::Heard { .. } => {}
        }
    }
    let local =
        evidence.iter().filter(|given| !matches!(given.source, Source::Asserted { .. })).map(|given| &given.notice);
    let handled_here: BTreeSet<_> =
        local.chain(withdrawals.keys().copied()).flat_map(|id| catalogue.covered_by(id)).collect();

    // Latest first, so that the first standing found for a notice stands. The spelling settles a tie.
    evidence.sort_by(|one, other| (other, other.notice.as_str()).cmp(&(one, one.notice.as_str())));
    let mut found = Standings::new();
    let mut failures = Standings::new();
    for given in evidence {
        let voided_at = withdrawals.get(&given.notice).filter(|at| **at >= given.time);
        let is_undated = matches!(given.source, Source::Asserted { dated: false, .. });
        for id in catalogue.covered_by(&given.notice) {
            let withdrawn_at = voided_at.or(withdrawals.get(id).filter(|at| **at >= given.time));
            let unmet = catalogue.reaccepts(id).iter().filter(|reaccept| is_undated || given.time < reaccept.before);
            let deadlines = unmet.map(|reaccept| reaccept.deadline);
            let asked_again = deadlines.clone().filter(|deadline| *deadline <= now).max();
            let (standings, standing) = match (withdrawn_at, asked_again) {
                (Some(&at), _) => (&mut failures, Standing::Withdrawn { at }),
                (_, Some(since)) => (&mut failures, Standing::AskedAgain { since }),
                _ if is_undated && handled_here.contains(id) => (&mut failures, Standing::Echoed),
                _ => (&mut found, by_age(catalogue, id, given, deadlines.min(), now)),
            };
            let entry = standings.entry(id.clone()).or_insert_with(|| standing.clone());
            if *entry == Standing::Echoed {
                *entry = standing;
            }
        }
    }
    for (id, failure) in failures {
        found.entry(id).or_insert(failure);
    }
    found
}

fn by_age(catalogue: &Catalogue, id: &NoticeId, given: &Evidence, deadline: Option<Time>, now: Time) -> Standing {
    let period_ends = catalogue.notice(id).and_then(|notice| given.time.checked_add_signed(notice.refresh_period()?));
    if let Some(at) = period_ends.filter(|at| *at <= now) {
        return Standing::Lapsed { by: given.clone(), at };
    }
    Standing::Fulfilled { by: given.clone(), lapses_at: deadline.into_iter().chain(period_ends).min() }
}

/// Now, or just after the user's latest event where another replica's clock is ahead: order decides a withdrawal.
pub fn after(history: &[Fact], now: Time) -> Time {
    history.iter().map(|fact| fact.time() + chrono::TimeDelta::microseconds(1)).fold(now, Time::max)
}
