//! A service or a community, as the API and the database take either.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use url::Url;

use crate::config::{CommunityConfig, ProxyConfig, ServiceConfig, community_key, speaks_for};
use crate::input::{Fields, Report};
use crate::notice::{Localised, NoticeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MemberKind {
    Service,
    Community,
}

impl MemberKind {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Service => "service",
            Self::Community => "community",
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        [Self::Service, Self::Community].into_iter().find(|kind| kind.as_str() == text)
    }

    /// An id as it is compared.
    pub fn key(self, id: &str) -> Cow<'_, str> {
        match self {
            Self::Service => id.into(),
            Self::Community => community_key(id),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Member {
    Service(Arc<ServiceConfig>),
    Community(Arc<CommunityConfig>),
}

impl Member {
    /// Reads the keys of the configuration's table from JSON.
    pub fn read(kind: MemberKind, keys: Value, report: &mut Report) -> Option<Self> {
        let mut fields = Fields::new(keys, "", "", report)?;
        let member = match kind {
            MemberKind::Service => ServiceConfig::read(&mut fields).map(Arc::new).map(Self::Service),
            MemberKind::Community => CommunityConfig::read(&mut fields).map(Arc::new).map(Self::Community),
        };
        fields.refuse_unknown();
        member.filter(|_| !report.has_errors())
    }

    pub fn id(&self) -> &str {
        match self {
            Self::Service(service) => &service.id,
            Self::Community(community) => &community.id,
        }
    }

    pub fn kind(&self) -> MemberKind {
        match self {
            Self::Service(_) => MemberKind::Service,
            Self::Community(_) => MemberKind::Community,
        }
    }

    pub fn notices(&self) -> &[NoticeId] {
        match self {
            Self::Service(service) => &service.notices,
            Self::Community(community) => &community.notices,
        }
    }

    pub fn name(&self) -> &Localised {
        match self {
            Self::Service(service) => &service.name,
            Self::Community(community) => &community.name,
        }
    }

    pub fn notices_url(&self) -> Option<&Url> {
        match self {
            Self::Service(service) => service.notices_url.as_ref(),
            Self::Community(community) => community.notices_url.as_ref(),
        }
    }

    /// Its `speaks_for`.
    pub fn prefixes(&self) -> &[String] {
        match self {
            Self::Service(service) => &service.speaks_for,
            Self::Community(community) => &community.speaks_for,
        }
    }

    /// Whether its list may define and include the notice.
    pub fn speaks_for(&self, id: &NoticeId) -> bool {
        speaks_for(self.notices_url(), self.prefixes(), id)
    }

    /// One that has nothing but its id.
    pub fn bare(kind: MemberKind, id: &str) -> Self {
        match kind {
            MemberKind::Service => Self::Service(Arc::new(ServiceConfig { id: id.into(), ..Default::default() })),
            MemberKind::Community => Self::Community(Arc::new(CommunityConfig { id: id.into(), ..Default::default() })),
        }
    }

    pub fn with(&self, name: Localised, notices: Vec<NoticeId>) -> Self {
        match self {
            Self::Service(old) => Self::Service(Arc::new(ServiceConfig { name, notices, ..ServiceConfig::clone(old) })),
            Self::Community(old) => {
                Self::Community(Arc::new(CommunityConfig { name, notices, ..CommunityConfig::clone(old) }))
            }
        }
    }

    /// What [`Self::read`] reads. What was not given is left out.
    pub fn to_json(&self) -> Value {
        let mut keys = match self {
            Self::Service(service) => json!({
                "id": service.id,
                "name": name_to_json(&service.name),
                "notices": service.notices,
                "notices_url": service.notices_url,
                "speaks_for": service.speaks_for,
                "communities": service.communities,
                "offline_access": service.offline_access,
                "sensitive": service.sensitive,
                "everyone": service.everyone,
                "confidential": service.confidential.then_some(true),
            }),
            Self::Community(community) => json!({
                "id": community.id,
                "name": name_to_json(&community.name),
                "notices": community.notices,
                "notices_url": community.notices_url,
                "speaks_for": Some(&community.speaks_for).filter(|prefixes| !prefixes.is_empty()),
                "services": community.services,
            }),
        };
        keys.as_object_mut().into_iter().for_each(|keys: &mut Map<_, _>| keys.retain(|_, value| !value.is_null()));
        keys
    }
}

fn name_to_json(name: &Localised) -> Value {
    if name.translations().next().is_none() { json!(name.untagged()) } else { json!(name) }
}

impl ProxyConfig {
    pub fn members(&self) -> impl Iterator<Item = Member> {
        let services = self.services.iter().cloned().map(Member::Service);
        services.chain(self.communities.iter().cloned().map(Member::Community))
    }

    pub fn member(&self, kind: MemberKind, id: &str) -> Option<Member> {
        self.members().find(|member| member.kind() == kind && kind.key(member.id()) == kind.key(id))
    }

    pub fn add_member(&mut self, member: Member) {
        match member {
            Member::Service(service) => self.services.push(service),
            Member::Community(community) => self.communities.push(community),
        }
    }
}
