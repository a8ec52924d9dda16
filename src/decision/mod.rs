//! The decision: a pure function of catalogue, request, history and time, which also gives its reasons.
//!
//! Rule numbers are those of `docs/rules.md`.

mod due;
mod grace;
mod needs;
mod standing;
#[cfg(test)]
mod tests;
mod upstream;
mod visit;

use std::collections::BTreeSet;
use std::sync::Arc;

pub use due::Due;
use due::Future;
use grace::Past;
use needs::{Found, Needs};
pub use needs::{Missing, Need, Reason, by_id};
pub use standing::{Evidence, Fact, Source, Standing, Standings, after, standings};
pub use upstream::{dated_ahead, unrecorded};
pub use visit::{Assertion, ServiceInfo, Visit, Whereabouts};

use crate::catalogue::{Catalogue, Proxy};
use crate::clock::Time;
use crate::notice::{Notice, NoticeId};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decision {
    pub needed: Vec<Need>,
    /// Every notice that the user's evidence touches, needed or not.
    pub standings: Standings,
    /// What a page must show. Empty when there is no page.
    pub pending: Vec<Need>,
    /// What may ride on that page.
    pub ahead: Vec<Need>,
    /// Under the cascading model, the service's notices for which the proxy answers.
    pub linked: Vec<Arc<Notice>>,
    /// What is due soon and can be agreed to now, earliest first.
    pub coming: Vec<Due>,
    pub valid_until: Option<Time>,
    /// Until when a passive check may pass, though something is pending.
    pub grace_until: Option<Time>,
    pub exempt: bool,
    pub offline_access: bool,
    /// Those of the standings that only another, confidential service may learn of.
    pub withheld: Vec<NoticeId>,
}

impl Decision {
    /// What is on the page, and can be left for later.
    pub fn optional(&self) -> impl Iterator<Item = &Need> {
        self.ahead.iter().chain(self.coming.iter().map(|due| &due.need))
    }

    /// Rule 10: the fulfilled notices, each with the evidence that fulfils it.
    pub fn released(&self) -> impl Iterator<Item = (&NoticeId, &Evidence)> {
        let open = self.standings.iter().filter(|(id, _)| !self.withheld.contains(id));
        open.filter_map(|(id, standing)| Some((id, standing.evidence()?)))
    }
}

pub fn decide(
    catalogue: &Catalogue,
    proxy: &Proxy,
    visit: &Visit,
    history: &[Fact],
    now: Time,
) -> Result<Decision, Missing> {
    let (config, carried) = (&*proxy.config, upstream::carried(catalogue, &proxy.config, visit, history, now));
    let (facts, standings) = ([history, &carried], standings(catalogue, config, history.iter().chain(&carried), now));
    let is_open = |need: &Need| !is_fulfilled(&standings, &need.notice.id);
    let exempt = config.exempts(&visit.subject);
    let communities = proxy.communities_of(&visit.entitlements);
    let needs_at = |catalogue: &Catalogue| match exempt {
        true => Ok(Needs::new(catalogue, proxy).finish()),
        false => Needs::at_visit(catalogue, proxy, &communities, visit).map(Needs::finish),
    };
    let today = needs_at(catalogue)?;

    let open: Vec<_> = today.needed.iter().filter(|need| is_open(need)).cloned().collect();
    let has_page = open.iter().any(|need| need.interrupts(config));
    let past = Past { catalogue, proxy: config, facts, standings: &standings, now };
    let grace_until = (has_page && !config.grace.is_zero()).then(|| past.grace_until(&open)).flatten();
    let mut pending = if has_page { reduce(catalogue, open) } else { Vec::new() };
    let future = Future { catalogue, proxy: config, facts, today: &today, standings: &standings, now };
    let (valid_until, dues) = future.dues(now + config.warning, |later| needs_at(later).ok());
    let (coming, mut ahead) = (future.coming(dues, &pending), Vec::new());
    if has_page {
        let covered: BTreeSet<_> = pending.iter().flat_map(|need| catalogue.covered_by(&need.notice.id)).collect();
        let elsewhere = Needs::elsewhere(catalogue, proxy, &communities, &visit.service);
        let (also_pending, mut rest): (Vec<_>, Vec<_>) =
            elsewhere.into_iter().partition(|need| covered.contains(&need.notice.id));
        rest.retain(|need| is_open(need) && coming.iter().all(|due| due.need.notice.id != need.notice.id));
        ahead = reduce(catalogue, rest);
        note_other_services(&mut pending, also_pending);
    }
    let offline = &catalogue.config().offline_access_notice;
    let is_withheld = |(id, standing): &(&NoticeId, &Standing)| {
        // One that the catalogue lacks came with some service's metadata, which may be a confidential service's.
        let is_unknown = |by: &Evidence| by.source == Source::Accepted && !catalogue.holds(&by.notice);
        let is_others = || standing.evidence().is_some_and(is_unknown) && by_id(&today.needed, id).is_none();
        proxy.has_confidential && (catalogue.is_withheld(proxy, id, &visit.service) || is_others())
    };
    Ok(Decision {
        withheld: standings.iter().filter(is_withheld).map(|(id, _)| id.clone()).collect(),
        offline_access: is_fulfilled(&standings, catalogue.required(offline).map_or(offline, |version| &version.id)),
        needed: today.needed,
        linked: today.linked,
        standings,
        pending,
        ahead,
        coming,
        valid_until,
        grace_until,
        exempt,
    })
}

/// A page for notices that the user wants to agree to ahead of time, whatever their standing.
pub fn renewal(catalogue: &Catalogue, proxy: &Proxy, notices: &[NoticeId], history: &[Fact], now: Time) -> Decision {
    let mut needs = Needs::new(catalogue, proxy);
    needs.add_renewals(notices);
    let Found { needed, linked, .. } = needs.finish();
    let standings = standings(catalogue, &proxy.config, history.iter(), now);
    Decision { pending: reduce(catalogue, needed.clone()), needed, standings, linked, ..Decision::default() }
}

/// What a user needs between logins: the notices of the proxy, their communities and their services, and those that they agreed to before.
pub fn needed_by_person(
    catalogue: &Catalogue,
    proxy: &Proxy,
    whereabouts: &Whereabouts,
    standings: &Standings,
) -> Vec<Need> {
    Needs::of_person(catalogue, proxy, whereabouts, standings).finish().needed
}

/// Which of those are due by `horizon`, and can be agreed to now.
pub fn coming_for_person(
    catalogue: &Catalogue,
    proxy: &Proxy,
    whereabouts: &Whereabouts,
    history: &[Fact],
    now: Time,
    horizon: Time,
) -> Vec<Due> {
    let standings = standings(catalogue, &proxy.config, history.iter(), now);
    let needs_at = |catalogue: &Catalogue| Needs::of_person(catalogue, proxy, whereabouts, &standings).finish();
    let future = Future {
        catalogue,
        proxy: &proxy.config,
        facts: [history, &[]],
        today: &needs_at(catalogue),
        standings: &standings,
        now,
    };
    future.coming(future.dues(horizon, |later| Some(needs_at(later))).1, &[])
}

/// The latest version of this notice that the user ever agreed to, and their latest evidence for it.
pub fn last_agreed<'a>(
    catalogue: &'a Catalogue,
    id: &'a NoticeId,
    history: &'a [Fact],
) -> Option<(&'a NoticeId, &'a Evidence)> {
    let evidence =
        || history.iter().filter_map(|fact| if let Fact::Agreed(evidence) = fact { Some(evidence) } else { None });
    let mut versions = [id].into_iter().chain(catalogue.earlier_versions(id));
    versions.find_map(|version| Some((version, evidence().filter(|by| catalogue.covers(&by.notice, version)).max()?)))
}

/// Whether the user has any standing with an earlier version of this notice.
pub fn knows_earlier_version(catalogue: &Catalogue, standings: &Standings, id: &NoticeId) -> bool {
    catalogue.earlier_versions(id).any(|old| standings.contains_key(old))
}

pub fn is_fulfilled(standings: &Standings, id: &NoticeId) -> bool {
    standings.get(id).and_then(Standing::evidence).is_some()
}

/// Rule 8: drops each notice that another includes. Of a cycle, the one with the best claim stays.
fn reduce(catalogue: &Catalogue, mut needs: Vec<Need>) -> Vec<Need> {
    // Best claim first, which drops the rest of each cycle; then back again, for what a later one includes.
    needs.sort_by(|one, other| (one.rank(), &one.notice.id).cmp(&(other.rank(), &other.notice.id)));
    for _ in 0..2 {
        let mut covered = BTreeSet::new();
        needs.retain(|need| catalogue.add_covered(&need.notice.id, &mut covered));
        needs.reverse();
    }
    needs.sort_by(|one, other| one.notice.id.cmp(&other.notice.id));
    needs
}

/// A page names every service that a notice concerns, not only the one being visited.
fn note_other_services(pending: &mut [Need], elsewhere: Vec<Need>) {
    for other in elsewhere {
        if let Ok(index) = pending.binary_search_by(|need| need.notice.id.cmp(&other.notice.id)) {
            pending[index].add_services(other.services.iter());
        }
    }
}
