//! Rules 3, 7 and 9: which notices are needed where, and why.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{ServiceInfo, Standing, Standings, Visit, Whereabouts};
use crate::catalogue::{Catalogue, Community, Proxy, Service};
use crate::clock::Time;
use crate::config::{Model, ProxyConfig};
use crate::notice::{Class, Notice, NoticeId};

/// In the order of their claim to be shown, where notices include each other.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Reason {
    Proxy,
    Community(Arc<str>),
    /// The catalogue gives the notice to one of [`Need::services`].
    Service,
    /// The visited service's metadata links to it as its terms.
    MetadataTerms,
    MetadataPrivacy,
    /// The login's scope asks for offline access.
    Scope,
    /// The user asked to renew it ahead of time.
    Renewal,
    AugmentedBy(NoticeId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Need {
    pub notice: Arc<Notice>,
    pub reasons: BTreeSet<Reason>,
    /// The ids of the services that ask for it, themselves or through a community that applies only there.
    pub services: Arc<BTreeSet<Arc<str>>>,
}

impl Need {
    pub(super) fn rank(&self) -> u8 {
        match self.reasons.first() {
            Some(Reason::Proxy) => 0,
            Some(Reason::Community(_)) => 1,
            Some(Reason::AugmentedBy(_)) | None => 3,
            Some(_) => 2,
        }
    }

    /// Under the common model the set is the catalogue's own, and is copied only where a service is new to it.
    pub(super) fn add_services<'a>(&mut self, services: impl IntoIterator<Item = &'a Arc<str>>) {
        for service in services {
            if !self.services.contains(service) {
                Arc::make_mut(&mut self.services).insert(service.clone());
            }
        }
    }

    /// Whether this alone is reason enough for a page.
    pub fn interrupts(&self, proxy: &ProxyConfig) -> bool {
        !proxy.never_interrupt.contains(&self.notice.class()) && !self.is_privacy_link()
    }

    fn is_privacy_link(&self) -> bool {
        self.reasons.iter().all(|reason| *reason == Reason::MetadataPrivacy)
    }
}

/// Rule 12: something needed has never been obtained.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Missing {
    #[error(
        "the notice {0} is needed here but has never been obtained; add it to the notice folder, or restore its source"
    )]
    Notice(NoticeId),
    #[error(
        "the notices_url of the service {0:?} has never been obtained; restore that source, or correct the address"
    )]
    List(Arc<str>),
    #[error(
        "the notices_url of the community {0:?} has never been obtained; restore that source, or correct the address"
    )]
    CommunityList(Arc<str>),
}

pub struct Needs<'a> {
    catalogue: &'a Catalogue,
    proxy: &'a Proxy,
    found: BTreeMap<NoticeId, Need>,
    linked: Vec<Arc<Notice>>,
    missing: BTreeSet<Missing>,
    changes: BTreeSet<Time>,
}

pub struct Found {
    /// In the order of their ids.
    pub needed: Vec<Need>,
    pub linked: Vec<Arc<Notice>>,
    /// The times to come at which these may change.
    pub changes: BTreeSet<Time>,
}

impl<'a> Needs<'a> {
    pub(super) fn new(catalogue: &'a Catalogue, proxy: &'a Proxy) -> Self {
        Self {
            catalogue,
            proxy,
            found: BTreeMap::new(),
            linked: Vec::new(),
            missing: BTreeSet::new(),
            changes: BTreeSet::new(),
        }
    }

    /// Rule 13: the version that is needed where this id is required.
    fn required(&mut self, id: &NoticeId) -> Option<&'a Arc<Notice>> {
        self.changes.extend(self.catalogue.changes_of(id));
        self.catalogue.required(id)
    }

    /// What a user needs wherever they have been, as far as their record tells.
    pub(super) fn of_person(
        catalogue: &'a Catalogue,
        proxy: &'a Proxy,
        whereabouts: &Whereabouts,
        standings: &Standings,
    ) -> Self {
        let mut needs = Self::new(catalogue, proxy);
        needs.add_common();
        needs.add_all(&proxy.config.notices, &Reason::Proxy, None);
        for community in proxy.communities_of(&whereabouts.communities) {
            needs.add_all(&community.notices, &Reason::Community(community.config.id.clone()), None);
        }
        whereabouts.services.iter().filter_map(|id| proxy.services.get(&**id)).for_each(|used| needs.add_part(used));
        let is_required =
            |id: &NoticeId| proxy.of_members.contains_key(id) || *id == catalogue.config().offline_access_notice;
        for (id, standing) in standings {
            // Cover from another notice does not show that they ever needed this one.
            let is_own = match standing {
                Standing::Fulfilled { by, .. } | Standing::Lapsed { by, .. } => by.notice == *id,
                Standing::AskedAgain { .. } => true,
                Standing::Withdrawn { .. } | Standing::Echoed => false,
            };
            if is_own && catalogue.versions(id).any(is_required) {
                needs.add_all(std::slice::from_ref(id), &Reason::Service, None);
                // Having agreed to what one service alone asks for shows that they use it.
                let used =
                    catalogue.versions(id).filter_map(|id| proxy.services.get(proxy.of_members.get(id)?.as_ref()?));
                if !proxy.common.contains_key(id) {
                    used.for_each(|service| needs.add_part(service));
                }
            }
        }
        needs
    }

    /// What is missing for another service blocks nobody.
    fn add_common(&mut self) {
        for (id, services) in &self.proxy.common {
            let Some(notice) = self.required(id) else { continue };
            let need = self.add(notice, Reason::Service);
            if need.services.is_empty() { need.services = services.clone() } else { need.add_services(services.iter()) }
        }
    }

    /// These very versions, in force or not.
    pub(super) fn add_renewals(&mut self, ids: &[NoticeId]) {
        for notice in ids.iter().filter_map(|id| self.catalogue.publishes(id)) {
            self.add(notice, Reason::Renewal);
        }
    }

    pub(super) fn at_visit(
        catalogue: &'a Catalogue,
        proxy: &'a Proxy,
        communities: &[&Community],
        visit: &Visit,
    ) -> Result<Self, Missing> {
        let mut needs = Self::new(catalogue, proxy);
        let service = Arc::from(visit.service.as_str());
        needs.add_common();
        needs.add_all(&proxy.config.notices, &Reason::Proxy, None);
        needs.add_communities(communities, &service);
        let known = proxy.services.get(&service);
        known.into_iter().for_each(|known| needs.add_part(known));
        if proxy.relies_on_metadata(&service) {
            needs.add_metadata(&visit.service_info, &service);
        }
        if visit.wants_offline_access {
            needs.add_all(
                std::slice::from_ref(&catalogue.config().offline_access_notice),
                &Reason::Scope,
                Some(&service),
            );
        }
        needs.missing.pop_first().map_or(Ok(needs), Err)
    }

    /// What is needed at the other services that the user may reach.
    pub(super) fn elsewhere(
        catalogue: &'a Catalogue,
        proxy: &'a Proxy,
        communities: &[&Community],
        visited: &str,
    ) -> Vec<Need> {
        let mut needs = Self::new(catalogue, proxy);
        let reachable: BTreeSet<_> =
            communities.iter().flat_map(|community| &community.services).chain(&proxy.open_to_all).collect();
        for service in reachable.into_iter().filter(|service| ***service != *visited) {
            let known = proxy.services.get(service);
            if known.is_none_or(|known| !known.config.sensitive) {
                needs.add_communities(communities, service);
                known.into_iter().for_each(|known| needs.add_part(known));
            }
        }
        let mut found = needs.finish().needed;
        if proxy.config.model == Model::Coherent {
            found.retain(|need| need.notice.id == catalogue.config().offline_access_notice);
        }
        found
    }

    pub(super) fn finish(mut self) -> Found {
        self.add_augmented();
        self.linked.retain(|notice| !self.found.contains_key(&notice.id));
        Found { needed: self.found.into_values().collect(), linked: self.linked, changes: self.changes }
    }

    fn add_communities(&mut self, communities: &[&Community], service: &Arc<str>) {
        for community in communities.iter().filter(|community| !community.purposes.is_empty()) {
            self.add_all(&community.purposes, &Reason::Community(community.config.id.clone()), None);
        }
        for community in communities.iter().filter(|community| community.applies_at(service)) {
            let only_here = community.config.services.is_some().then_some(service);
            self.missing.extend(community.lacks_list.then(|| Missing::CommunityList(community.config.id.clone())));
            self.add_all(&community.notices, &Reason::Community(community.config.id.clone()), only_here);
        }
    }

    fn answers_for(&self, service: &str) -> bool {
        self.proxy.config.model == Model::Cascading
            && self.proxy.services.get(service).is_none_or(|known| !known.config.sensitive)
    }

    fn add_part(&mut self, known: &Service) {
        let service = &known.config.id;
        if !self.answers_for(service) {
            self.missing.extend(known.lacks_list.then(|| Missing::List(service.clone())));
            return self.add_all(&known.notices, &Reason::Service, Some(service));
        }
        for id in &known.notices {
            match *id == self.catalogue.config().offline_access_notice {
                true => self.add_all(std::slice::from_ref(id), &Reason::Service, Some(service)),
                false => self.linked.extend(self.catalogue.required(id).cloned()),
            }
        }
    }

    fn add_metadata(&mut self, info: &ServiceInfo, service: &Arc<str>) {
        let terms = (&info.terms_url, Class::Conditions, Reason::MetadataTerms);
        let in_file = self.proxy.services.get(service).and_then(|known| known.config.metadata.as_deref());
        let privacy_url = info.privacy_url.clone().or_else(|| NoticeId::parse(in_file?.privacy_urls.fallback()).ok());
        let privacy = (&privacy_url, Class::Privacy, Reason::MetadataPrivacy);
        for (url, class, reason) in [terms, privacy] {
            let Some(url) = url else { continue };
            let notice = match self.required(url) {
                Some(known) => known.clone(),
                None if self.catalogue.holds(url) => continue,
                None if info.name.is_empty() => {
                    Arc::new(ServiceInfo::notice(url, class, self.proxy.service_name(service), in_file))
                }
                None => Arc::new(ServiceInfo::notice(url, class, info.name.clone(), in_file)),
            };
            match self.answers_for(service) {
                true => self.linked.push(notice),
                false => self.add(&notice, reason).add_services([service]),
            }
        }
    }

    pub(super) fn add_all(&mut self, ids: &[NoticeId], reason: &Reason, service: Option<&Arc<str>>) {
        for id in ids {
            match self.required(id) {
                Some(notice) => self.add(notice, reason.clone()).add_services(service),
                None if self.catalogue.holds(id) => {}
                None => self.missing.extend([Missing::Notice(id.clone())]),
            }
        }
    }

    fn add(&mut self, notice: &Arc<Notice>, reason: Reason) -> &mut Need {
        let new = || Need { notice: notice.clone(), reasons: BTreeSet::new(), services: Arc::default() };
        let need = self.found.entry(notice.id.clone()).or_insert_with(new);
        need.reasons.insert(reason);
        need
    }

    fn add_augmented(&mut self) {
        // A privacy link causes no page, so it must not bring in anything that would.
        let augmenting = self.found.values().filter(|need| !need.notice.augments.is_empty() && !need.is_privacy_link());
        let mut unvisited: Vec<_> = augmenting.map(|need| need.notice.clone()).collect();
        while let Some(notice) = unvisited.pop() {
            for id in &notice.augments {
                let Some(base) = self.required(id) else { continue };
                if !self.found.contains_key(&base.id) {
                    unvisited.push(base.clone());
                }
                self.add(base, Reason::AugmentedBy(notice.id.clone()));
            }
        }
    }
}

/// A decision's lists are in the order of their ids.
pub fn by_id<'a>(needs: &'a [Need], id: &NoticeId) -> Option<&'a Need> {
    needs.binary_search_by(|need| need.notice.id.cmp(id)).ok().map(|index| &needs[index])
}
