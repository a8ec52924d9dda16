//! The catalogue as it was: the revisions and the configuration's rules that were in force at an earlier time.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{Audit, Result};
use crate::catalogue::revisions::{self, Held};
use crate::catalogue::{Catalogue, Contents};
use crate::clock::Time;
use crate::notice::{Notice, NoticeId};
use crate::store::Rules;

pub struct Past {
    today: Arc<Contents>,
    /// Oldest first.
    rules: Vec<(Time, Rules)>,
    revisions: BTreeMap<NoticeId, Vec<Held>>,
}

impl Audit {
    /// Of these notices, and all that they ever included.
    pub async fn past(&self, mut unvisited: Vec<NoticeId>) -> Result<Past> {
        let (today, mut db) = (self.registry.catalogue().contents().clone(), self.store.slow_read().await?);
        let (rules, mut revisions) = (db.rules().await?, BTreeMap::new());
        unvisited.extend(rules.iter().flat_map(|(_, rules)| rules.applied_to(&today.config).equivalents).flatten());
        while let Some(id) = unvisited.pop() {
            if revisions.contains_key(&id) {
                continue;
            }
            let mut held = db.revisions(&id).await?;
            let unrecorded = today.notices.get(&id).filter(|_| held.is_empty());
            held.extend(unrecorded.map(|notice| Held {
                notice: notice.clone(),
                since: self.clock.now(),
                dropped: None,
            }));
            unvisited.extend(held.iter().flat_map(|held| &held.notice.includes).cloned());
            revisions.insert(id, held);
        }
        Ok(Past { today, rules, revisions })
    }
}

impl Past {
    /// Before the record begins, its first rules stand in.
    pub fn at(&self, at: Time) -> Catalogue {
        let rules = self.rules.iter().rfind(|(since, _)| *since <= at).or(self.rules.first());
        self.under(rules.map_or(&Rules::of(&self.today.config), |(_, rules)| rules), at)
    }

    pub fn under(&self, rules: &Rules, at: Time) -> Catalogue {
        let in_force = |(id, held): (&NoticeId, &Vec<Held>)| Some((id.clone(), revisions::in_force(held, at)?.clone()));
        let contents = Contents {
            config: Arc::new(rules.applied_to(&self.today.config)),
            notices: self.revisions.iter().filter_map(in_force).collect(),
            predecessors: BTreeMap::new(),
            ..Contents::clone(&self.today)
        };
        Catalogue::build(Arc::new(contents), at)
    }

    pub fn has_rules_for(&self, at: Time) -> bool {
        self.rules.first().is_some_and(|(since, _)| *since <= at)
    }

    /// Those that held at any time since this one.
    pub fn rules_since(&self, start: Time) -> impl Iterator<Item = &Rules> {
        let first = self.rules.iter().rposition(|(since, _)| *since <= start).unwrap_or_default();
        self.rules[first..].iter().map(|(_, rules)| rules)
    }

    /// The times after this one at which evidence may have come back into force.
    pub fn changes_after(&self, start: Time) -> BTreeSet<Time> {
        let counts_alike = |one: &Notice, other: &Notice| {
            (one.refresh_seconds, &one.includes) == (other.refresh_seconds, &other.includes)
        };
        let pairs = self.revisions.values().flat_map(|held| held.iter().zip(held.iter().skip(1)));
        let revised = pairs.filter(|(old, new)| !counts_alike(&old.notice, &new.notice));
        let revised = revised.map(|(_, new)| new.notice.valid_from.map_or(new.since, |from| from.max(new.since)));
        self.rules.iter().map(|(since, _)| *since).chain(revised).filter(|time| *time > start).collect()
    }

    /// The revision that an agreement at this time was to.
    pub fn agreed_to(&self, id: &NoticeId, at: Time) -> Option<&Arc<Notice>> {
        revisions::agreed_to(self.revisions.get(id)?, at)
    }
}
