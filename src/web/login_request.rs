//! The fields of a login, as both channels send them.

use serde::Deserialize;
use serde_json::Value;
use url::Url;
use utoipa::ToSchema;

use super::problem::Problem;
use crate::catalogue::Proxy;
use crate::config::ProxyConfig;
use crate::decision::{Assertion, ServiceInfo, Visit};
use crate::input::time;
use crate::input::value::{self, Parsed};
use crate::ledger::Contact;
use crate::limits;
use crate::login::Manner;
use crate::model::Login;
use crate::notice::{Localised, NoticeId};

/// Unknown fields are ignored, and null means absent. Wherever a list is expected, one value will do.
#[derive(Deserialize, ToSchema)]
pub struct LoginRequest {
    /// The user's identifier at the proxy, compared exactly. At most 512 bytes.
    #[schema(required, nullable = false, min_length = 1)]
    pub subject: Option<String>,
    /// The SAML entity ID or OIDC client ID.
    #[schema(required, nullable = false, min_length = 1)]
    service: Option<String>,
    /// Required unless `passive` or `detached`. All but its query must equal one of the proxy's `return_urls`.
    return_url: Option<String>,
    /// Echoed on the return.
    pub state: Option<String>,
    /// AARC-G069 group names; at most 5,000.
    #[serde(default)]
    #[schema(value_type = Option<Vec<String>>)]
    entitlements: Value,
    /// Agreements made upstream, each a URI or `{"uri", "time"}`; at most 1,000.
    #[serde(default)]
    #[schema(value_type = Option<Vec<Value>>)]
    agreements: Value,
    /// Another name for `agreements`.
    #[serde(default, rename = "voPersonPolicyAgreement")]
    #[schema(value_type = Option<Vec<Value>>)]
    saml_agreements: Value,
    /// Another name for `agreements`.
    #[serde(default)]
    #[schema(value_type = Option<Vec<Value>>)]
    vo_person_policy_agreement: Value,
    /// Another name for `agreements`.
    #[serde(default)]
    #[schema(value_type = Option<Vec<Value>>)]
    voperson_policy_agreement: Value,
    /// Who asserted the agreements.
    issuer: Option<String>,
    contact: Option<GivenContact>,
    /// As in OIDC: a string with spaces, or a list.
    #[serde(default)]
    #[schema(value_type = Option<String>)]
    scope: Value,
    /// As in OIDC: a string with spaces, or a list.
    #[serde(default)]
    #[schema(value_type = Option<String>)]
    ui_locales: Value,
    /// Never start a flow.
    passive: Option<bool>,
    /// For a link that is printed in a terminal. The browser returns nowhere; poll `result`.
    detached: Option<bool>,
    /// Whoever is impersonating the user. The check is then passive, and stores nothing.
    #[serde(default)]
    #[schema(value_type = Option<String>)]
    actor: Value,
    service_info: Option<GivenServiceInfo>,
    /// Kept with the flow and returned with its result. At most 64 KiB.
    stash: Option<String>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(default, expecting = "an object with `name` and `email`")]
struct GivenContact {
    #[schema(value_type = Option<String>)]
    name: Value,
    #[schema(value_type = Option<String>)]
    email: Value,
}

/// From the service's metadata.
#[derive(Default, Deserialize, ToSchema)]
#[serde(default, expecting = "an object with `name`, `terms_url` and `privacy_url`")]
struct GivenServiceInfo {
    /// Text, or an object of texts by language.
    #[schema(value_type = Option<String>)]
    name: Value,
    terms_url: Option<String>,
    privacy_url: Option<String>,
    /// Where a user can sign in to the service again.
    #[schema(value_type = Option<String>)]
    home_url: Value,
}

pub struct ValidLogin {
    pub login: Login,
    /// None if the check may start a flow.
    pub passive: Option<Manner>,
    pub is_detached: bool,
    pub return_url: Option<Url>,
    pub state: Option<String>,
}

impl LoginRequest {
    pub fn validate(self, proxy: &Proxy) -> Result<ValidLogin, Problem> {
        let subject = subject(self.subject)?;
        let service = field("service", required(self.service, limits::ID))?;
        let issuer = field("issuer", optional(self.issuer, limits::ID))?;
        let lists =
            [self.agreements, self.saml_agreements, self.vo_person_policy_agreement, self.voperson_policy_agreement];
        let (agreements, mut ignored) = field("agreements", agreements(lists))?;
        if !proxy.config.trusts(issuer.as_deref()) {
            ignored.extend(agreements.iter().map(|given| given.notice.to_string()));
        }
        ignored.sort_unstable();
        ignored.dedup();
        let service_info = self.service_info.unwrap_or_default();
        let home_url = service_info.home_url.as_str().filter(|url| url.len() <= limits::ID);
        let service_url = home_url.and_then(|url| value::parse_web_url(value::trim(url)).ok());
        let service_info = service_info.validate(proxy.relies_on_metadata(&service))?;
        let visit = Visit {
            subject,
            service,
            entitlements: field("entitlements", strings(self.entitlements, limits::ENTITLEMENTS))?,
            agreements,
            issuer,
            wants_offline_access: field("scope", words(&items(self.scope)))?.any(|scope| scope == "offline_access"),
            service_info,
        };
        field("stash", self.stash.iter().try_for_each(|stash| value::within(stash, limits::STASH)))?;
        field("state", self.state.iter().try_for_each(|state| value::within(state, limits::STATE)))?;
        let ui_locales = ui_locales(self.ui_locales)?;
        Ok(ValidLogin {
            login: Login {
                visit,
                contact: self.contact.unwrap_or_default().validate()?,
                ui_locales,
                stash: self.stash,
                service_url,
                ignored,
            },
            passive: match items(self.actor).iter().any(|actor| actor != "" && actor != false) {
                true => Some(Manner::Impersonated),
                false => self.passive.unwrap_or(false).then_some(Manner::Passive),
            },
            is_detached: self.detached.unwrap_or(false),
            return_url: field("return_url", self.return_url.map(|url| return_url(&url, &proxy.config)).transpose())?,
            state: self.state,
        })
    }
}

pub fn subject(given: Option<String>) -> Result<String, Problem> {
    subject_in("subject", given)
}

pub fn subject_in(name: &str, given: Option<String>) -> Result<String, Problem> {
    field(name, required(given, limits::SUBJECT))
}

pub fn ui_locales(given: Value) -> Result<Vec<String>, Problem> {
    Ok(field("ui_locales", words(&items(given)))?.take(16).map(String::from).collect())
}

pub fn missing_return_url() -> Problem {
    Problem::invalid("return_url", "missing; send one of the proxy's `return_urls`")
}

impl GivenContact {
    /// SAML attributes have several values, so the first usable one is taken.
    fn validate(self) -> Result<Contact, Problem> {
        let trimmed = |given| strings(given, 100).map(|all| all.into_iter().map(|text| value::trim(&text).to_owned()));
        Ok(Contact {
            paper: None,
            name: field("contact.name", trimmed(self.name))?.find(|name| !name.is_empty()),
            email: field("contact.email", trimmed(self.email))?.find(|email| value::given_email(email, "").is_ok()),
        })
    }
}

impl GivenServiceInfo {
    /// Metadata is often untidy, so only terms that the user would have to accept can stop a login.
    fn validate(self, terms_count: bool) -> Result<ServiceInfo, Problem> {
        let link = |url: String| {
            value::parse_web_url(value::trim(&url)).and_then(|_| NoticeId::parse(&url.trim().replace(' ', "%20")))
        };
        field("service_info.name", value::within(&self.name.to_string(), limits::STATE))?;
        let terms_url = field("service_info.terms_url", optional(self.terms_url, limits::ID))?.filter(|_| terms_count);
        let privacy_url = field("service_info.privacy_url", optional(self.privacy_url, limits::ID))?;
        Ok(ServiceInfo {
            name: Localised::read(self.name).unwrap_or_default(),
            terms_url: field("service_info.terms_url", terms_url.map(link).transpose())?,
            privacy_url: privacy_url.and_then(|url| link(url).ok()),
        })
    }
}

fn field<T>(name: &str, parsed: Parsed<T>) -> Result<T, Problem> {
    parsed.map_err(|cause| Problem::invalid(name, cause))
}

/// PostgreSQL cannot store NUL, and no identifier has one.
fn storable(text: &str, limit: usize) -> Parsed<()> {
    value::within(text, limit)?;
    if text.contains('\0') { Err("holds a NUL character; remove it".into()) } else { Ok(()) }
}

fn optional(given: Option<String>, limit: usize) -> Parsed<Option<String>> {
    given.filter(|text| !text.trim().is_empty()).map(|text| storable(&text, limit).map(|()| text)).transpose()
}

fn required(given: Option<String>, limit: usize) -> Parsed<String> {
    optional(given, limit)?.ok_or_else(|| "missing or empty; it is required".into())
}

fn items(given: Value) -> Vec<Value> {
    let mut items = if let Value::Array(items) = given { items } else { vec![given] };
    items.retain(|item| !item.is_null());
    items
}

fn at_most(count: usize, limit: usize) -> Parsed<()> {
    if count > limit { Err(format!("{count} values are more than the limit of {limit}; send fewer")) } else { Ok(()) }
}

fn strings(given: Value, limit: usize) -> Parsed<Vec<String>> {
    let items = items(given);
    at_most(items.len(), limit)?;
    let string = |item| match item {
        Value::String(text) => storable(&text, limits::ID).map(|()| text),
        other => Err(format!("expected a string or a list of strings, found {}", value::describe(&other))),
    };
    items.into_iter().map(string).collect()
}

fn words(items: &[Value]) -> Parsed<impl Iterator<Item = &str>> {
    match items.iter().find(|item| !item.is_string()) {
        Some(other) => Err(format!("expected a string or a list of strings, found {}", value::describe(other))),
        None => Ok(items.iter().filter_map(Value::as_str).flat_map(str::split_whitespace)),
    }
}

fn return_url(text: &str, proxy: &ProxyConfig) -> Parsed<Url> {
    let url = value::parse_web_url(text)?;
    match proxy.allows_return_to(&url) {
        true => Ok(url),
        false => {
            Err("its scheme, host, port and path are not those of any of this proxy's `return_urls`; add it there"
                .into())
        }
    }
}

/// The agreements, and the values that are none.
fn agreements(lists: [Value; 4]) -> Parsed<(Vec<Assertion>, Vec<String>)> {
    let given: Vec<_> = lists.into_iter().flat_map(items).collect();
    at_most(given.len(), limits::AGREEMENTS)?;
    let (mut agreements, mut ignored) = (Vec::new(), Vec::new());
    for item in &given {
        let uri = item.as_str().or_else(|| item["uri"].as_str());
        uri.iter().try_for_each(|uri| value::within(uri.trim(), limits::ID))?;
        match (uri.map(NoticeId::parse), time::asserted(&item["time"])) {
            (Some(Ok(notice)), Some(time)) => agreements.push(Assertion { notice, time }),
            _ => ignored.push(uri.map_or_else(|| item.to_string(), String::from)),
        }
    }
    Ok((agreements, ignored))
}
