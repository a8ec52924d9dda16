//! Rule 6: the agreements that a request carries.

use std::collections::BTreeMap;

use chrono::TimeDelta;

use super::{Assertion, Evidence, Fact, Source, Visit};
use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::ProxyConfig;
use crate::notice::NoticeId;

/// The request's agreements that say something new, and so must be stored.
pub fn unrecorded(
    catalogue: &Catalogue,
    proxy: &ProxyConfig,
    visit: &Visit,
    history: &[Fact],
    now: Time,
) -> Vec<Assertion> {
    let mut carried = believed(proxy, visit, history, now);
    let may_be_our_own_claim = visit.issuer.as_deref().is_none_or(|issuer| proxy.has_id(issuer));
    let is_refreshing = proxy.is_refreshing(visit.issuer.as_deref());
    for fact in history {
        let Fact::Agreed(Evidence { notice, time, source: Source::Asserted { issuer, dated } }) = fact else {
            continue;
        };
        let is_repeat = |new: &Assertion| match new.time {
            Some(new_time) => *dated && new_time <= *time,
            None => !(is_refreshing && is_getting_old(catalogue, notice, now - *time)),
        };
        if *issuer == visit.issuer && carried.get(notice).is_some_and(is_repeat) {
            carried.remove(notice);
        }
        // What we released on the strength of an assertion must not come back as a fresh one.
        if may_be_our_own_claim && !is_refreshing && !carried.is_empty() && proxy.trusts(issuer.as_deref()) {
            for id in catalogue.covered_by(notice) {
                if carried.get(id).is_some_and(|new| new.time.is_none()) {
                    carried.remove(id);
                }
            }
        }
    }
    carried.into_values().collect()
}

/// A refreshing issuer's claim is stored again at a tenth of its refresh period, so that the log shows what was released.
fn is_getting_old(catalogue: &Catalogue, id: &NoticeId, age: TimeDelta) -> bool {
    catalogue.covered_by(id).filter_map(|id| catalogue.notice(id)?.refresh_period()).any(|period| age >= period / 10)
}

/// The evidence that the request adds to the history, for this request.
pub(super) fn carried(
    catalogue: &Catalogue,
    proxy: &ProxyConfig,
    visit: &Visit,
    history: &[Fact],
    now: Time,
) -> Vec<Fact> {
    let counting = match proxy.is_refreshing(visit.issuer.as_deref()) {
        true => believed(proxy, visit, history, now).into_values().collect(),
        false => unrecorded(catalogue, proxy, visit, history, now),
    };
    let as_fact = |Assertion { notice, time }| {
        let source = Source::Asserted { issuer: visit.issuer.clone(), dated: time.is_some() };
        Fact::Agreed(Evidence { notice, time: time.unwrap_or(now), source })
    };
    counting.into_iter().map(as_fact).collect()
}

/// For each notice, the request's nearest date in the future that is not on record yet. It must be stored, or it
/// would count once it has passed.
pub fn dated_ahead(proxy: &ProxyConfig, visit: &Visit, history: &[Fact], now: Time) -> BTreeMap<NoticeId, Time> {
    let mut dates = BTreeMap::new();
    for Assertion { notice, time } in visit.agreements.iter().filter(|_| proxy.trusts(visit.issuer.as_deref())) {
        if let Some(date) = time.filter(|date| *date > now && !was_ahead(history, notice, *date)) {
            dates.entry(notice.clone()).and_modify(|nearest: &mut Time| *nearest = date.min(*nearest)).or_insert(date);
        }
    }
    dates
}

fn was_ahead(history: &[Fact], id: &NoticeId, given: Time) -> bool {
    history.iter().any(|fact| matches!(fact, Fact::DatedAhead { notice, date, .. } if *date == given && notice == id))
}

/// Each notice once, with its latest date, if the issuer is trusted. A date that is or was in the future is no date.
fn believed(proxy: &ProxyConfig, visit: &Visit, history: &[Fact], now: Time) -> BTreeMap<NoticeId, Assertion> {
    if !proxy.trusts(visit.issuer.as_deref()) {
        return BTreeMap::new();
    }
    let checked = |Assertion { notice, time }: &Assertion| Assertion {
        notice: notice.clone(),
        time: time.filter(|date| *date <= now && !was_ahead(history, notice, *date)),
    };
    let mut assertions: Vec<_> = visit.agreements.iter().map(checked).collect();
    assertions.sort_by(|one, other| (one.time, one.notice.as_str()).cmp(&(other.time, other.notice.as_str())));
    let mut latest = BTreeMap::new();
    for assertion in assertions {
        latest.insert(assertion.notice.clone(), assertion);
    }
    latest
}
