//! One proxy with its services and communities, indexed for the decision.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::Holdings;
use crate::config::{Community, Proxy, Service, community_key};
use crate::notice::{Localised, NoticeId};

#[derive(Debug)]
pub struct Hub {
    pub proxy: Arc<Proxy>,
    pub services: BTreeMap<Arc<str>, Connected>,
    /// By [`community_key`].
    pub communities: BTreeMap<String, Group>,
    /// The ids of the services marked `everyone`.
    pub open_to_all: Vec<Arc<str>>,
}

/// A service, with its notices from every source.
#[derive(Debug)]
pub struct Connected {
    pub service: Arc<Service>,
    pub notices: Vec<NoticeId>,
    /// It has a `notices_url` that has never been obtained, so `notices` is incomplete.
    pub lacks_list: bool,
}

/// A community, with the services that it lists and those that name it.
#[derive(Debug)]
pub struct Group {
    pub community: Arc<Community>,
    pub services: BTreeSet<Arc<str>>,
}

impl Group {
    pub fn applies_at(&self, service: &str) -> bool {
        self.community.services.is_none() || self.services.contains(service)
    }
}

impl Hub {
    pub(super) fn build(proxy: &Arc<Proxy>, holdings: &Holdings) -> Self {
        let mut hub = Self {
            proxy: proxy.clone(),
            services: BTreeMap::new(),
            communities: BTreeMap::new(),
            open_to_all: Vec::new(),
        };
        for community in &proxy.communities {
            let services = community.services.iter().flatten().map(|id| id.as_str().into()).collect();
            hub.communities
                .insert(community_key(&community.id).into(), Group { community: community.clone(), services });
        }
        for service in &proxy.services {
            hub.connect(service, holdings);
        }
        hub
    }

    fn connect(&mut self, service: &Arc<Service>, holdings: &Holdings) {
        for community in &service.communities {
            if let Some(group) = self.communities.get_mut(&*community_key(community)) {
                group.services.insert(service.id.clone());
            }
        }
        let list = holdings.lists.get(&(self.proxy.id.clone(), service.id.clone()));
        let offline = service.offline_access.then_some(&holdings.config.offline_access_notice);
        let notices: BTreeSet<_> =
            service.notices.iter().chain(list.into_iter().flatten()).chain(offline).cloned().collect();
        self.open_to_all.extend(service.everyone.then(|| service.id.clone()));
        let lacks_list = service.notices_url.is_some() && list.is_none();
        let connected = Connected { service: service.clone(), notices: notices.into_iter().collect(), lacks_list };
        self.services.insert(service.id.clone(), connected);
    }

    /// The communities that these entitlements name, or name a subgroup or role of.
    pub fn communities_of(&self, entitlements: &[String]) -> Vec<&Group> {
        let mut found = BTreeMap::new();
        for entitlement in entitlements {
            let name = entitlement.split('#').next().unwrap_or_default();
            // Real names have a handful of parts; the cap bounds the work on one that is all colons.
            for end in name.match_indices(':').map(|(end, _)| end).take(64).chain([name.len()]) {
                found.extend(self.communities.get_key_value(&*community_key(&name[..end])));
            }
        }
        found.into_values().collect()
    }

    /// Whether a service's notices come from its metadata, because the catalogue gives it none.
    pub fn relies_on_metadata(&self, service: &str) -> bool {
        self.services
            .get(service)
            .is_none_or(|known| known.service.notices.is_empty() && known.service.notices_url.is_none())
    }

    /// The community's name, or its id if it has none.
    pub fn community_name(&self, id: &str) -> Localised {
        let name = self.communities.get(&*community_key(id)).map(|group| &group.community.name);
        name.filter(|name| !name.is_empty()).cloned().unwrap_or_else(|| Localised::plain(id))
    }

    /// The service's name, or its id if it has none.
    pub fn service_name(&self, id: &str) -> Localised {
        let name = self.services.get(id).map(|connected| &connected.service.name).filter(|name| !name.is_empty());
        name.cloned().unwrap_or_else(|| Localised::plain(id))
    }
}
