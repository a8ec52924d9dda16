//! `[[proxy.gate]]`: an application behind a web server, and the addresses that are its own.

use percent_encoding::percent_decode_str;
use serde_json::Value;
use url::Url;

use crate::input::Fields;
use crate::input::value::{self, Parsed};

#[derive(Clone, Debug)]
pub struct Gate {
    pub service: String,
    pub url: Url,
    /// Of the path of `url`.
    segments: Vec<String>,
    /// The names of headers, in lower case.
    pub subject_header: String,
    pub email_header: Option<String>,
    pub name_header: Option<String>,
    pub entitlements_header: Option<String>,
}

impl Gate {
    pub(super) fn read(fields: &mut Fields<'_>) -> Option<Self> {
        let service = fields.required("service", "the id of the application's [[proxy.service]]", value::identifier);
        let url = fields.required("url", "the application's address, like \"https://lab.example.org/\"", base_url);
        fields.refuse_blank("subject_header");
        let [subject_header, email_header, name_header, entitlements_header] =
            ["subject_header", "email_header", "name_header", "entitlements_header"]
                .map(|key| fields.optional(key, header_name));
        Some(Self {
            service: service?,
            segments: tidied(url.as_ref()?.path()),
            url: url?,
            subject_header: subject_header.unwrap_or_else(|| "remote-user".into()),
            email_header,
            name_header,
            entitlements_header,
        })
    }

    /// The same for two gates that would cover the same addresses.
    pub(super) fn place(&self) -> String {
        format!("{}/{}", self.url.origin().ascii_serialization(), self.segments.join("/"))
    }

    /// The gate with the longest `url` that this path of that site is under.
    ///
    /// Web servers and applications tidy a path in different ways. One that could thus reach two applications has no gate.
    pub fn of_address<'a>(gates: &'a [Self], site: &Url, path: &str) -> Option<&'a Self> {
        let is_here = |gate: &&Self| {
            gate.url.scheme() == site.scheme() && gate.url.host() == site.host() && gate.url.port() == site.port()
        };
        let here: Vec<_> = gates.iter().filter(is_here).collect();
        if let [only] = here[..]
            && only.segments.is_empty()
        {
            return Some(only);
        }
        let longest = |segments: &[String], is_same: fn(&str, &str) -> bool| {
            let covers = |gate: &&Self| {
                gate.segments.len() <= segments.len()
                    && gate.segments.iter().zip(segments).all(|(own, it)| is_same(own, it))
            };
            here.iter().copied().filter(covers).max_by_key(|gate| gate.segments.len())
        };
        let as_spelled = || path.split('/').skip(1).map(decoded);
        let gate = longest(&Vec::from_iter(as_spelled()), str::eq)?;
        let unescaped = decoded(path);
        let without_parameters = unescaped.split(['/', '\\']).filter_map(|segment| segment.split(';').next());
        let readings = [
            as_spelled().collect(),
            without_dots(as_spelled()),
            without_dots(as_spelled().filter(|segment| !segment.is_empty())),
            tidied(path),
            without_dots(without_parameters.filter(|segment| !segment.is_empty()).map(String::from)),
        ];
        let is_it = |found: Option<&Self>| found.is_some_and(|other| std::ptr::eq(gate, other));
        let agree = |it: &Vec<String>| is_it(longest(it, str::eq)) && is_it(longest(it, str::eq_ignore_ascii_case));
        readings.iter().all(agree).then_some(gate)
    }
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// As nginx reads a path: decoded first, and then without empty and dot segments.
fn tidied(path: &str) -> Vec<String> {
    without_dots(decoded(path).split('/').filter(|segment| !segment.is_empty()).map(String::from))
}

fn without_dots(segments: impl Iterator<Item = String>) -> Vec<String> {
    let mut kept = Vec::new();
    for segment in segments {
        match &*segment {
            "." => {}
            ".." => drop(kept.pop()),
            _ => kept.push(segment),
        }
    }
    kept
}

fn base_url(given: Value) -> Parsed<Url> {
    let url = value::web_url(given)?;
    if url.as_str().contains('*') {
        return Err("the * is no wildcard; remove it, because a gate covers all paths below its `url`".into());
    }
    match url.query().is_some() || url.fragment().is_some() || url.authority().contains('@') {
        true => Err("has a query, a fragment or a user's name; keep only the host and the path".into()),
        false => Ok(url),
    }
}

fn header_name(given: Value) -> Parsed<String> {
    let name = value::text(given)?;
    match name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
        true => Ok(name.to_ascii_lowercase()),
        false => Err(format!("{} is no header's name; write one like \"Remote-User\"", value::quote(&name))),
    }
}
