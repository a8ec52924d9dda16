//! The notices that only confidential services need.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Catalogue, Community, Proxy, paths};
use crate::notice::{NoticeId, builtin};

#[derive(Debug, Default)]
pub(super) struct Confidential {
    /// By proxy: each such notice, with the services to which it is released.
    readers: HashMap<Arc<str>, HashMap<NoticeId, Vec<Arc<str>>>>,
    /// Those of them that no proxy needs openly.
    hidden: HashSet<NoticeId>,
}

impl Catalogue {
    /// Whether an agreement to this notice is kept from that service.
    pub fn is_withheld(&self, proxy: &Proxy, id: &NoticeId, service: &str) -> bool {
        let readers = self.confidential().readers.get(&proxy.config.id).and_then(|notices| notices.get(id));
        readers.is_some_and(|readers| readers.iter().all(|reader| **reader != *service))
    }

    /// Whether the notice is left off public pages.
    pub fn is_hidden(&self, id: &NoticeId) -> bool {
        self.confidential().hidden.contains(id)
    }

    pub fn hidden(&self) -> impl Iterator<Item = &NoticeId> {
        self.confidential().hidden.iter()
    }

    /// Its page, for someone who may read it. That of a hidden notice opens only with the hash of a revision.
    pub fn page_of(&self, id: &NoticeId) -> String {
        match self.publishes(id).filter(|_| self.is_hidden(id)) {
            Some(notice) => paths::revision_page(id, notice.revision()),
            None => paths::notice_page(id),
        }
    }

    fn confidential(&self) -> &Confidential {
        self.confidential.get_or_init(|| {
            let (mut found, mut all_open) = (Confidential::default(), HashSet::new());
            if !self.proxies.iter().any(|proxy| proxy.has_confidential) {
                return found;
            }
            let general = [NoticeId::known(builtin::WISE), self.config().offline_access_notice.clone()];
            for proxy in self.proxies() {
                let open = self.with_related(general.iter().chain(asked_openly(proxy)));
                let readers = found.readers.entry(proxy.config.id.clone()).or_default();
                for service in proxy.services.values().filter(|service| service.config.confidential) {
                    let here = proxy.communities.values().filter(|it| it.services.contains(&service.config.id));
                    let asked = service.notices.iter().chain(here.flat_map(|community| &community.notices));
                    for id in self.with_related(asked).difference(&open) {
                        readers.entry((*id).clone()).or_default().push(service.config.id.clone());
                    }
                }
                all_open.extend(open);
            }
            let all = found.readers.values().flat_map(HashMap::keys);
            found.hidden = all.filter(|id| !all_open.contains(id)).cloned().collect();
            found
        })
    }

    /// With their other versions, and all that any of them includes or augments, now or later.
    fn with_related<'a>(&'a self, ids: impl Iterator<Item = &'a NoticeId>) -> HashSet<&'a NoticeId> {
        let (mut found, mut unvisited) = (HashSet::new(), Vec::from_iter(ids));
        while let Some(id) = unvisited.pop() {
            if found.insert(id) {
                let revisions = self.contents.notices.get(id).into_iter().chain(self.contents.predecessors.get(id));
                unvisited.extend(revisions.flat_map(|notice| &notice.augments).chain(self.versions(id)));
                unvisited.extend(self.covered_by(id));
                unvisited.extend(self.contents.notices.get(id).into_iter().flat_map(|newest| &newest.includes));
            }
        }
        found
    }
}

/// What is needed at any service that is not confidential.
fn asked_openly(proxy: &Proxy) -> impl Iterator<Item = &NoticeId> {
    let is_open = |id: &Arc<str>| proxy.services.get(id).is_none_or(|service| !service.config.confidential);
    let applies_openly = move |it: &&Community| {
        it.config.services.is_none() || it.services.is_empty() || it.services.iter().any(is_open)
    };
    let of_services = proxy.services.values().filter(|it| !it.config.confidential).flat_map(|it| &it.notices);
    let of_communities = proxy.communities.values().filter(applies_openly).flat_map(|it| &it.notices);
    let purposes = proxy.communities.values().flat_map(|it| &it.purposes);
    proxy.config.notices.iter().chain(purposes).chain(of_services).chain(of_communities)
}
