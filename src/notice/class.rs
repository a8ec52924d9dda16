//! Policy classes and jurisdictions.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::input::value::{self, Parsed, quote};

/// In the order in which a composite notice presents them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Class {
    Purpose,
    AcceptableUse,
    Conditions,
    Sla,
    Privacy,
}

impl Class {
    pub const ALL: [Self; 5] = [Self::Purpose, Self::AcceptableUse, Self::Conditions, Self::Sla, Self::Privacy];

    pub fn read(value: Value) -> Parsed<Self> {
        value::choice(value, &Self::ALL.map(|class| (class.as_str(), class)))
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Purpose => "purpose",
            Self::AcceptableUse => "acceptable-use",
            Self::Conditions => "conditions",
            Self::Sla => "sla",
            Self::Privacy => "privacy",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct PolicyClass {
    pub class: Class,
    /// A country's top-level domain, `eea`, or a name under `.int`. Only privacy notices have one.
    pub jurisdiction: Option<String>,
}

impl TryFrom<String> for PolicyClass {
    type Error = String;

    fn try_from(text: String) -> Parsed<Self> {
        let Some((class, place)) = text.split_once('#') else {
            return Ok(Self { class: Class::read(text.into())?, jurisdiction: None });
        };
        let (class, place) = (Class::read(class.into())?, place.trim().trim_start_matches('.').to_ascii_lowercase());
        let is_label = |label: &str| !label.is_empty() && label.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-');
        if class != Class::Privacy {
            Err(format!("only `privacy` takes a jurisdiction; write {:?}", class.as_str()))
        } else if !place.split('.').all(is_label) {
            Err(format!(
                "{} is no jurisdiction; write a country domain (nl), eea, or a name like cern.int",
                quote(&place)
            ))
        } else {
            Ok(Self { class, jurisdiction: Some(place) })
        }
    }
}

impl PolicyClass {
    /// G083 asks for these forms "where possible", so another is suspect but legal.
    pub fn has_usual_jurisdiction(&self) -> bool {
        self.jurisdiction.as_deref().is_none_or(|place| place.len() == 2 || place == "eea" || place.ends_with(".int"))
    }
}

impl fmt::Display for PolicyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.class.as_str())?;
        self.jurisdiction.iter().try_for_each(|place| write!(f, "#{place}"))
    }
}

impl From<PolicyClass> for String {
    fn from(class: PolicyClass) -> Self {
        class.to_string()
    }
}
