//! The shapes in which other systems give their acceptances, from their source and documentation.

use serde_json::{Map, Value};

use super::field::{Field, bare};
use crate::input::value::Parsed;

type Object = Map<String, Value>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    IndigoIam,
    Keycloak,
    Comanage,
    Entra,
    Perun,
}

impl Peer {
    pub const NAMES: [(&str, Self); 5] = [
        ("indigo-iam", Self::IndigoIam),
        ("keycloak", Self::Keycloak),
        ("comanage", Self::Comanage),
        ("entra", Self::Entra),
        ("perun", Self::Perun),
    ];

    /// `name` is in lower case, without punctuation.
    pub(super) fn field(self, name: &str) -> Option<Field> {
        Some(match (self, name) {
            (Self::IndigoIam | Self::Keycloak | Self::Perun, "id")
            | (Self::IndigoIam, "uuid")
            | (Self::Comanage, "identifier")
            | (Self::Entra, "userprincipalname") => Field::Subject,
            (Self::IndigoIam, "aupsignaturetime" | "signaturetime")
            | (Self::Keycloak, "termsandconditions")
            | (Self::Comanage, "agreementtime")
            | (Self::Entra, "recordeddatetime")
            | (Self::Perun, "signedon") => Field::Time,
            (Self::IndigoIam, "aupurl") | (Self::Perun, "link") => Field::Notice,
            (Self::Comanage, "cotermsandconditionsid") | (Self::Entra, "agreementid") => Field::Policy,
            (Self::Comanage, "copersonid") => Field::Person,
            (Self::Entra, "userdisplayname") => Field::Name,
            (Self::Entra, "useremail") | (Self::Perun, "preferredmail") => Field::Email,
            _ => return None,
        })
    }

    /// Whether it also lists those who have accepted nothing.
    pub(super) fn lists_everyone(self) -> bool {
        matches!(self, Self::IndigoIam | Self::Keycloak | Self::Perun)
    }

    /// COmanage keeps its times in UTC, and Perun keeps only a day.
    pub(super) fn is_in_utc(self) -> bool {
        matches!(self, Self::Comanage | Self::Perun)
    }

    /// One of its objects, as flat rows.
    pub(super) fn rows(self, mut object: Object) -> Parsed<Vec<Object>> {
        let whole = Value::Object(object.clone());
        let name = ["firstName", "lastName"].iter().filter_map(|key| whole[key].as_str()).collect::<Vec<_>>().join(" ");
        object.retain(|_, value| !value.is_object() && !value.is_array());
        let mut lift = |key: &str, value: &Value| {
            let first = value.get(0).unwrap_or(value);
            if !first.is_null() && !first.is_object() && !first.is_array() {
                object.entry(key).or_insert_with(|| first.clone());
            }
        };
        if !name.is_empty() && whole["displayName"].is_null() {
            lift("displayName", &name.into());
        }
        let mut policies = Vec::new();
        match self {
            Self::IndigoIam => {
                let emails = items(&whole["emails"]);
                lift(
                    "email",
                    &emails.clone().find(|it| it["primary"] == true).or(emails.clone().next()).unwrap_or(&Value::Null)
                        ["value"],
                );
                lift("aupUrl", &whole["aup"]["url"]);
                lift("aupSignatureTime", &whole["urn:indigo-dc:scim:schemas:IndigoUser"]["aupSignatureTime"]);
                members(&whole["account"]).for_each(|(key, value)| lift(key, value));
            }
            Self::Keycloak => {
                // Whoever has this action pending has been asked again, and has not answered.
                let is_terms = |name: &str| bare(name) == "termsandconditions";
                let is_asked = items(&whole["requiredActions"]).filter_map(Value::as_str).any(is_terms);
                let attributes = members(&whole["attributes"]).filter(|(key, _)| !(is_asked && is_terms(key)));
                attributes.for_each(|(key, value)| lift(&key.to_lowercase(), value));
            }
            Self::Comanage => lift("co_person_id", &whole["Person"]["Id"]),
            Self::Entra => {}
            Self::Perun => {
                for attribute in items(&whole["userAttributes"]).chain([&whole]) {
                    match attribute["friendlyName"].as_str() {
                        Some("aups") => policies = perun_policies(&attribute["value"])?,
                        Some(key) => lift(key, &attribute["value"]),
                        None => {}
                    }
                }
                // The id of an attribute that stands alone is not its user's.
                if whole["friendlyName"].is_string() {
                    object.clear();
                }
            }
        }
        let with = |policy: &Value| {
            object
                .clone()
                .into_iter()
                .chain(["link", "signed_on"].map(|key| (key.into(), policy[key].clone())))
                .collect()
        };
        Ok(if policies.is_empty() { vec![object.clone()] } else { policies.iter().map(with).collect() })
    }
}

fn items(list: &Value) -> impl Iterator<Item = &Value> + Clone {
    list.as_array().into_iter().flatten()
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

/// For each organisation, a list of policies, which is itself written as JSON text.
fn perun_policies(by_organisation: &Value) -> Parsed<Vec<Value>> {
    let read = |(_, list): (_, &Value)| match list {
        Value::String(text) => serde_json::from_str::<Vec<Value>>(text),
        other => serde_json::from_value(other.clone()),
    };
    let lists = members(by_organisation).map(read).collect::<Result<Vec<_>, _>>();
    Ok(lists.map_err(|_| "aups: not a list of policies for each organisation; export the attribute again")?.concat())
}
