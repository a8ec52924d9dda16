//! Which subjects are one user: by `subject_case`, by a proxy's earlier ids, and by links.
//!
//! Each spelling of a subject at each id of a proxy has a row of its own, which says only what its events do. Rows are
//! merged when they are read, so a change of configuration rewrites nothing and can be undone.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{Person, UserKey};
use crate::config::{Config, ProxyConfig};
use crate::input::value::fold_case;

/// The proxies that ignore case or have earlier ids.
#[derive(Default)]
pub struct Identities(Vec<Arc<ProxyConfig>>);

impl Identities {
    pub fn of(config: &Config) -> Self {
        Self(config.proxies.iter().filter(|proxy| proxy.ignores_case || !proxy.formerly.is_empty()).cloned().collect())
    }

    pub fn proxies(&self) -> &[Arc<ProxyConfig>] {
        &self.0
    }

    fn proxy(&self, id: &str) -> Option<&ProxyConfig> {
        self.0.iter().find(|proxy| proxy.has_id(id)).map(|proxy| &**proxy)
    }

    /// Whether, links apart, a user of this proxy has just one key.
    pub fn is_exact(&self, proxy: &str) -> bool {
        self.proxy(proxy).is_none()
    }

    pub fn ignores_case(&self, proxy: &str) -> bool {
        self.proxy(proxy).is_some_and(|proxy| proxy.ignores_case)
    }

    /// The present one first.
    pub fn proxy_ids(&self, id: &str) -> Vec<String> {
        self.proxy(id).map_or_else(|| vec![id.into()], |proxy| proxy.ids().map(String::from).collect())
    }

    /// The same for all spellings of a subject, at all ids of its proxy.
    pub fn normal(&self, user: &UserKey) -> UserKey {
        match self.proxy(&user.proxy) {
            Some(proxy) if proxy.ignores_case => UserKey::new(proxy, &fold_case(&user.subject)),
            Some(proxy) => UserKey::new(proxy, &user.subject),
            None => user.clone(),
        }
    }
}

/// The rows that have been read for some users.
pub struct Rows {
    identities: Arc<Identities>,
    /// By their normal key. An empty entry says that there is none.
    read: BTreeMap<UserKey, BTreeMap<UserKey, Person>>,
}

impl Rows {
    pub fn new(identities: Arc<Identities>) -> Self {
        Self { identities, read: BTreeMap::new() }
    }

    pub fn identities(&self) -> &Identities {
        &self.identities
    }

    /// Takes in what was found under a normal key, which may include the rows of others.
    pub fn insert(&mut self, normal: UserKey, mut found: Vec<(UserKey, Person)>) {
        found.retain(|(key, _)| self.identities.normal(key) == normal);
        self.read.insert(normal, found.into_iter().collect());
    }

    /// The normal keys that these users have, as far as the rows read so far tell, and that are still to be read.
    pub fn unread<'a>(&self, users: impl IntoIterator<Item = &'a UserKey>) -> Vec<UserKey> {
        let all: BTreeSet<_> = users.into_iter().flat_map(|user| self.normal_keys(user)).collect();
        all.into_iter().filter(|key| !self.read.contains_key(key)).collect()
    }

    /// One for the user's subject, and one for each that is linked to it, directly or through others.
    pub fn normal_keys(&self, user: &UserKey) -> BTreeSet<UserKey> {
        let (mut found, mut unvisited) = (BTreeSet::new(), vec![self.identities.normal(user)]);
        while let Some(next) = unvisited.pop() {
            let rows = self.read.get(&next).filter(|_| !found.contains(&next));
            for subject in rows.into_iter().flatten().flat_map(|(_, row)| &row.links) {
                unvisited
                    .push(self.identities.normal(&UserKey { subject: subject.clone(), proxy: next.proxy.clone() }));
            }
            found.insert(next);
        }
        found
    }

    /// The one with the latest event last.
    pub fn of(&self, user: &UserKey) -> Vec<(&UserKey, &Person)> {
        let mut rows: Vec<_> = self.normal_keys(user).iter().filter_map(|key| self.read.get(key)).flatten().collect();
        rows.sort_by_key(|(_, row)| row.version);
        rows
    }

    pub fn person(&self, user: &UserKey) -> Person {
        self.of(user).into_iter().fold(Person::default(), Person::merged)
    }

    /// Every key under which something of this user may be stored.
    pub fn keys(&self, user: &UserKey) -> BTreeSet<UserKey> {
        let normal = self.normal_keys(user);
        let subjects = self.of(user).into_iter().map(|(key, _)| key).chain(&normal).chain([user]);
        let ids = self.identities.proxy_ids(&user.proxy);
        let at_each = |key: &UserKey| {
            ids.iter().map(|id| UserKey { subject: key.subject.clone(), proxy: id.clone() }).collect::<Vec<_>>()
        };
        subjects.flat_map(at_each).collect()
    }

    pub fn row(&self, key: &UserKey) -> Option<&Person> {
        self.read.get(&self.identities.normal(key))?.get(key)
    }

    /// Makes it if there is none.
    pub fn row_mut(&mut self, key: &UserKey) -> &mut Person {
        self.read.entry(self.identities.normal(key)).or_default().entry(key.clone()).or_default()
    }
}
