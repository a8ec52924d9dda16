//! The day of each person's last login, and their whereabouts. It is noted in the background, about daily.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Logins, Result};
use crate::catalogue::Proxy;
use crate::clock::Time;
use crate::decision::{Decision, Standing, Visit};
use crate::model::{Person, Seen, UserKey};
use crate::notice::NoticeId;

/// Logins beyond these, between two writes, are noted at the person's next one.
const MOST_WAITING: usize = 250;

#[derive(Default)]
pub(super) struct Unnoted(Mutex<HashMap<UserKey, Seen>>);

impl Unnoted {
    fn waiting(&self) -> MutexGuard<'_, HashMap<UserKey, Seen>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Nothing is kept of someone who has agreed to nothing.
    pub fn add(&self, user: &UserKey, person: &Person, seen: &Seen) {
        // Within a day, only a further service or a first sight of their communities is news.
        let is_news = |old: &Seen| {
            let (before, now) = (&old.whereabouts, &seen.whereabouts);
            old.day < seen.day || before.services != now.services || before.communities.is_empty() && before != now
        };
        if person.version > 0 && person.seen.as_ref().is_none_or(is_news) && self.waiting().len() < MOST_WAITING {
            self.waiting().insert(person.latest_row.as_ref().unwrap_or(user).clone(), seen.clone());
        }
    }
}

/// A passive check seldom carries the entitlements, and a gate only if it is set to.
pub(super) fn seen(
    proxy: &Proxy,
    visit: &Visit,
    is_passive: bool,
    decision: &Decision,
    person: &Person,
    now: Time,
) -> Seen {
    let mut whereabouts = person.whereabouts().clone();
    let communities = proxy.community_ids(&visit.entitlements);
    if !(is_passive && communities.is_empty()) {
        whereabouts.communities = communities;
    }
    if let (Err(place), true) =
        (whereabouts.services.binary_search(&visit.service), leaves_no_trace(proxy, visit, decision))
    {
        whereabouts.services.insert(place, visit.service.clone());
    }
    Seen { day: now.date_naive(), whereabouts }
}

/// Whether the user passes a service with notices of its own, and has agreed to none that only this service asks for.
fn leaves_no_trace(proxy: &Proxy, visit: &Visit, decision: &Decision) -> bool {
    let is_traced = |id: &NoticeId| {
        let by = decision.standings.get(id).and_then(Standing::evidence);
        by.is_some_and(|by| by.notice == *id) && proxy.of_members.get(id).is_some_and(Option::is_some)
    };
    let notices = proxy.services.get(&*visit.service).map_or(&[][..], |service| &service.notices);
    decision.pending.is_empty() && !notices.is_empty() && !notices.iter().any(is_traced)
}

impl Logins {
    pub async fn note_seen(&self) -> Result<()> {
        let logins: Vec<_> = self.seen.waiting().drain().collect();
        if !logins.is_empty() {
            self.store.write(move |db| Box::pin(async move { db.note_seen(&logins).await })).await?;
        }
        Ok(())
    }
}
