//! An immutable snapshot of notices, proxies, services and communities. A change builds a new one.

mod cache;
mod confidential;
mod contents;
mod member;
pub mod paths;
mod proxy;
pub mod review;
pub mod revisions;
pub mod timeline;
mod versions;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::{Arc, OnceLock};

pub use cache::Cache;
pub use contents::Contents;
pub use member::{Member, MemberKind};
pub use proxy::{Community, Proxy, Service};

use crate::clock::Time;
use crate::config::{Config, Reaccept};
use crate::notice::{Document, Notice, NoticeId};

#[derive(Clone, Debug)]
pub struct Catalogue {
    contents: Arc<Contents>,
    entries: Arc<HashMap<NoticeId, Known>>,
    proxies: Arc<[Proxy]>,
    time: Time,
    /// When a revision next comes into force, as seen from the time at which this was built.
    stale_at: Option<Time>,
    /// Those of all notices.
    locales: Arc<OnceLock<HashSet<String>>>,
    confidential: Arc<OnceLock<confidential::Confidential>>,
}

/// All that is known of an identifier, even one that is only mentioned.
#[derive(Debug, Default)]
struct Known {
    newest: Option<Arc<Notice>>,
    /// In force until the newest is.
    predecessor: Option<Arc<Notice>>,
    equivalents: Vec<NoticeId>,
    /// Worked out on first use: done for all at once, a long chain would cost the square of its length.
    /// None if a revision that is still to come will change it.
    covers: OnceLock<Option<BTreeSet<NoticeId>>>,
    will_include_others: bool,
    reaccepts: Vec<Reaccept>,
    versions: Option<Box<versions::Versions>>,
}

impl Known {
    fn in_force(&self, at: Time) -> Option<&Arc<Notice>> {
        self.newest.as_ref().filter(|newest| newest.is_in_force(at)).or(self.predecessor.as_ref())
    }

    fn includes(&self, at: Time) -> impl Iterator<Item = &NoticeId> {
        self.in_force(at).into_iter().flat_map(|notice| &notice.includes).chain(&self.equivalents)
    }
}

impl Catalogue {
    /// The catalogue as it is at `now`, and until [`Self::is_stale`].
    pub fn build(contents: Arc<Contents>, now: Time) -> Self {
        let config = &contents.config;
        // The first spelling of an id to be entered is the one that answers use, so documents come first.
        let mut entries: HashMap<NoticeId, Known> = HashMap::new();
        for (id, newest) in &contents.notices {
            let predecessor = contents.predecessors.get(id).cloned();
            let will_include_others = !newest.is_in_force(now)
                && newest.includes != predecessor.as_ref().map_or(&[][..], |earlier| &earlier.includes);
            let known = Known { newest: Some(newest.clone()), predecessor, will_include_others, ..Known::default() };
            entries.insert(newest.id.clone(), known);
        }
        for group in &config.equivalents {
            for id in group {
                entries.entry(id.clone()).or_default().equivalents.extend(group.iter().cloned());
            }
        }
        for id in contents.notices.values().chain(contents.predecessors.values()).flat_map(|notice| &notice.includes) {
            entries.entry(id.clone()).or_default();
        }
        for reaccept in &config.reaccepts {
            entries.entry(reaccept.notice.clone()).or_default().reaccepts.push(reaccept.clone());
        }
        versions::link(&contents, &mut entries);
        let proxies = config.proxies.iter().map(|proxy| Proxy::build(proxy, &contents)).collect();
        let stale_at =
            contents.notices.values().filter_map(|notice| notice.valid_from).filter(|from| *from > now).min();
        Self {
            contents,
            entries: Arc::new(entries),
            proxies,
            time: now,
            stale_at,
            locales: Arc::default(),
            confidential: Arc::default(),
        }
    }

    /// As it will be at a later time, if nothing else changes. This costs next to nothing.
    pub fn at(&self, time: Time) -> Self {
        Self { time: time.max(self.time), ..self.clone() }
    }

    /// Whether a revision has come into force since this was built.
    pub fn is_stale(&self, now: Time) -> bool {
        self.stale_at.is_some_and(|at| at <= now)
    }

    pub fn contents(&self) -> &Arc<Contents> {
        &self.contents
    }

    pub fn config(&self) -> &Config {
        &self.contents.config
    }

    pub fn proxies(&self) -> &[Proxy] {
        &self.proxies
    }

    /// Also by an earlier id.
    pub fn proxy(&self, id: &str) -> Option<&Proxy> {
        self.proxies.iter().find(|proxy| proxy.config.has_id(id))
    }

    /// The revision in force.
    pub fn notice(&self, id: &NoticeId) -> Option<&Arc<Notice>> {
        self.entries.get(id)?.in_force(self.time)
    }

    /// The revision in force, or the coming one of a notice that has none in force yet.
    pub fn publishes(&self, id: &NoticeId) -> Option<&Arc<Notice>> {
        self.notice(id).or_else(|| self.contents.notices.get(id))
    }

    /// That revision of each notice, in the order of their ids.
    pub fn published(&self) -> impl Iterator<Item = &Arc<Notice>> {
        self.contents.notices.keys().filter_map(|id| self.publishes(id))
    }

    /// Whether any revision has been obtained, in force or not.
    pub fn holds(&self, id: &NoticeId) -> bool {
        self.contents.notices.contains_key(id)
    }

    /// Whether any notice says anything in this locale.
    pub fn has_language(&self, locale: &str) -> bool {
        let all = || self.published().flat_map(|notice| notice.locales()).map(String::from).collect();
        self.locales.get_or_init(all).contains(locale)
    }

    /// The SHA-256 of the copy that we hold of the text which this notice links to.
    pub fn copy_of(&self, notice: &Document) -> Option<&str> {
        let (url, hash) = self.contents.copies.get(&notice.id)?;
        (notice.policy_uri.as_ref() == Some(url) && !notice.has_own_text()).then_some(hash)
    }

    /// Whether any source is allowed to supply this notice.
    pub fn may_fetch(&self, id: &NoticeId) -> bool {
        let mut members = self.config().proxies.iter().flat_map(|proxy| proxy.members());
        !self.config().resolvers.is_empty() || members.any(|member| member.speaks_for(id))
    }

    /// The catalogue's spelling of an id, if it has one.
    pub fn spelling(&self, id: &NoticeId) -> Option<&NoticeId> {
        self.entries.get_key_value(id).map(|(spelled, _)| spelled)
    }

    /// The notice itself, and all that it includes, transitively.
    pub fn covered_by<'a>(&'a self, id: &'a NoticeId) -> impl Iterator<Item = &'a NoticeId> {
        let (lasting, passing) = match self.entries.get(id).map(|known| self.closure(id, known)) {
            Some(Some(closure)) => (Some(closure), BTreeSet::new()),
            Some(None) => (None, self.walk(id)),
            None => return None.into_iter().flatten().chain(BTreeSet::new()).chain(Some(id)),
        };
        lasting.into_iter().flatten().chain(passing).chain(None)
    }

    pub fn covers(&self, outer: &NoticeId, inner: &NoticeId) -> bool {
        let covers = |known| {
            self.closure(outer, known).map_or_else(|| self.walk(outer).contains(inner), |all| all.contains(inner))
        };
        outer == inner || self.entries.get(outer).is_some_and(covers)
    }

    fn closure<'a>(&self, id: &NoticeId, known: &'a Known) -> Option<&'a BTreeSet<NoticeId>> {
        let lasting = || {
            let found = self.walk(id);
            let will_change =
                found.iter().any(|id| self.entries.get(*id).is_some_and(|known| known.will_include_others));
            (!will_change).then(|| found.into_iter().cloned().collect())
        };
        known.covers.get_or_init(lasting).as_ref()
    }

    fn walk<'a>(&'a self, id: &'a NoticeId) -> BTreeSet<&'a NoticeId> {
        let mut found = BTreeSet::new();
        self.visit_covered(id, |covered| found.insert(covered));
        found
    }

    /// Adds what a notice covers to `found`, going no further at what is there already. Gives false if
    /// `id` was in `found` already.
    pub fn add_covered(&self, id: &NoticeId, found: &mut BTreeSet<NoticeId>) -> bool {
        let is_new = !found.contains(id);
        self.visit_covered(id, |covered| found.insert(covered.clone()));
        is_new
    }

    fn visit_covered<'a>(&'a self, id: &'a NoticeId, mut is_new: impl FnMut(&'a NoticeId) -> bool) {
        let mut unvisited = vec![id];
        while let Some(next) = unvisited.pop() {
            let known = self.entries.get_key_value(next);
            if is_new(known.map_or(next, |(spelled, _)| spelled)) {
                unvisited.extend(known.into_iter().flat_map(|(_, known)| known.includes(self.time)));
            }
        }
    }

    pub fn reaccepts(&self, id: &NoticeId) -> &[Reaccept] {
        self.entries.get(id).map_or(&[], |entry| &entry.reaccepts)
    }
}
