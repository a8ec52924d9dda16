//! What a proxy says about one login, as far as the decision depends on it.

use crate::clock::Time;
use crate::config::Metadata;
use crate::notice::{Class, Document, Localised, Notice, NoticeId};

#[derive(Clone, Debug, Default)]
pub struct Visit {
    pub subject: String,
    pub service: String,
    pub entitlements: Vec<String>,
    pub agreements: Vec<Assertion>,
    pub issuer: Option<String>,
    /// The scope contains `offline_access`.
    pub wants_offline_access: bool,
    pub service_info: ServiceInfo,
}

/// What is remembered of a user's logins, to tell what they need between them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Whereabouts {
    /// The ids of the catalogue's communities that their last login carried.
    pub communities: Vec<String>,
    /// The catalogue's services that they use, as far as their agreements do not show that. Sorted.
    pub services: Vec<String>,
}

impl Whereabouts {
    pub const UNKNOWN: &Self = &Self { communities: Vec::new(), services: Vec::new() };
}

/// An agreement made upstream.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assertion {
    pub notice: NoticeId,
    pub time: Option<Time>,
}

/// From the service's SAML or OIDC metadata. Both URLs are http or https.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ServiceInfo {
    pub name: Localised,
    pub terms_url: Option<NoticeId>,
    pub privacy_url: Option<NoticeId>,
}

impl ServiceInfo {
    /// A notice that is only a link, with the service as its authority.
    pub fn notice(url: &NoticeId, class: Class, service_name: Localised, in_file: Option<&Metadata>) -> Notice {
        Document {
            policy_uri: Some(url.to_string()),
            contacts: in_file.map(|it| it.contacts.clone()).unwrap_or_default(),
            security_contacts: in_file.map(|it| it.security_contacts.clone()).unwrap_or_default(),
            ..Document::new(url.clone(), service_name, class)
        }
        .into()
    }
}
