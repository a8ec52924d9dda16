//! Services and communities, as the configuration and the API give them.

use std::borrow::Cow;
use std::sync::Arc;

use url::Url;

use crate::input::{Fields, value};
use crate::notice::{Localised, NoticeId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Service {
    pub id: Arc<str>,
    /// Empty if none was given.
    pub name: Localised,
    pub notices: Vec<NoticeId>,
    pub notices_url: Option<Url>,
    pub speaks_for: Vec<String>,
    pub communities: Vec<String>,
    pub offline_access: bool,
    pub sensitive: bool,
    pub everyone: bool,
}

impl Service {
    pub fn read(fields: &mut Fields<'_>) -> Option<Self> {
        let id = fields.required("id", "the SAML entity ID or OIDC client ID", value::identifier);
        id.iter().for_each(|id| fields.identify(id));
        Some(Self {
            name: fields.optional("name", Localised::read).unwrap_or_default(),
            notices: fields.list("notices", NoticeId::read),
            notices_url: fields.optional("notices_url", value::web_url),
            speaks_for: fields.list("speaks_for", value::identifier),
            communities: fields.list("communities", value::identifier),
            offline_access: fields.optional("offline_access", value::flag).unwrap_or(false),
            sensitive: fields.optional("sensitive", value::flag).unwrap_or(false),
            everyone: fields.optional("everyone", value::flag).unwrap_or(false),
            id: id?.into(),
        })
    }

    /// Whether this service may define and include the notice. Ports do not matter.
    pub fn speaks_for(&self, id: &NoticeId) -> bool {
        let Some(list) = &self.notices_url else { return false };
        let is_on_its_host = || {
            Url::parse(id.as_str())
                .is_ok_and(|url| matches!(url.scheme(), "http" | "https") && url.host() == list.host())
        };
        self.speaks_for.iter().any(|prefix| prefix == "*" || id.key().starts_with(&prefix.to_ascii_lowercase()))
            || is_on_its_host()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Community {
    pub id: Arc<str>,
    /// Empty if none was given.
    pub name: Localised,
    pub notices: Vec<NoticeId>,
    /// None: its notices apply at every service.
    pub services: Option<Vec<String>>,
}

impl Community {
    pub fn read(fields: &mut Fields<'_>) -> Option<Self> {
        let id =
            fields.required("id", "the group's entitlement, like urn:geant:example.org:group:name", value::identifier);
        id.iter().for_each(|id| fields.identify(id));
        let lists_services = fields.has("services");
        Some(Self {
            name: fields.optional("name", Localised::read).unwrap_or_default(),
            notices: fields.list("notices", NoticeId::read),
            services: Some(fields.list("services", value::identifier)).filter(|_| lists_services),
            id: id?.into(),
        })
    }
}

/// An AARC-G069 group name as it is compared: without `#authority`, and with its namespace in lower case.
pub fn community_key(name: &str) -> Cow<'_, str> {
    let name = name.split('#').next().unwrap_or_default().trim();
    match name.split_once(":group:") {
        Some((namespace, group)) if namespace.bytes().any(|byte| byte.is_ascii_uppercase()) => {
            format!("{}:group:{group}", namespace.to_ascii_lowercase()).into()
        }
        _ => name.into(),
    }
}
