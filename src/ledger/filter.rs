//! What an auditor asks of the log. A question that cannot be understood is refused, never answered with nothing.

use std::collections::BTreeMap;

use serde::Serialize;

use super::Kind;
use crate::clock::Time;
use crate::input::value::{self, Parsed, quote};
use crate::input::{Checked, FieldError, nearest, time};
use crate::limits;
use crate::notice::NoticeId;

/// The parameters of a request, taken one by one.
pub struct Query {
    given: BTreeMap<String, String>,
    known: Vec<&'static str>,
}

impl Query {
    /// Whatever `read` does not take is an error.
    pub fn read<T>(
        pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
        read: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        let mut query = Self { given: BTreeMap::new(), known: Vec::new() };
        for (name, value) in pairs {
            let name = name.into();
            if query.given.insert(name.clone(), value.into()).is_some() {
                return Err(FieldError::new(name.escape_debug().to_string(), "given twice; give it once"));
            }
        }
        let result = read(&mut query)?;
        let Some(unknown) = query.given.keys().next() else { return Ok(result) };
        let cause = match nearest(unknown, query.known) {
            Some(known) => format!("unknown parameter; the nearest known one is `{known}`"),
            None => "unknown parameter; this route takes none".into(),
        };
        Err(FieldError::new(quote(unknown), cause))
    }

    pub fn optional<T>(&mut self, name: &'static str, parse: impl FnOnce(&str) -> Parsed<T>) -> Checked<Option<T>> {
        self.known.push(name);
        let parse = |text: String| match text.as_str() {
            "" => Err("empty; give a value, or leave it out".into()),
            _ if text.contains('\0') => Err("holds a NUL character; remove it".into()),
            _ => value::within(&text, limits::ID).and_then(|()| parse(&text)),
        };
        self.given.remove(name).map(parse).transpose().map_err(|cause| FieldError::new(name, cause))
    }

    pub fn required<T>(&mut self, name: &'static str, parse: impl FnOnce(&str) -> Parsed<T>) -> Checked<T> {
        self.optional(name, parse)?.ok_or_else(|| FieldError::new(name, "missing; it is required"))
    }

    pub fn text(text: &str) -> Parsed<String> {
        Ok(text.into())
    }

    pub fn time(text: &str) -> Parsed<Time> {
        // In a URL, the + of an offset arrives as a space unless it was encoded.
        let with_plus = text.rsplit_once(' ').map(|(time, offset)| format!("{time}+{offset}"));
        time::moment(text.into()).or_else(|cause| time::moment(with_plus.into()).map_err(|_| cause))
    }

    pub fn sha256(text: &str) -> Parsed<String> {
        match text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            true => Ok(text.to_ascii_lowercase()),
            false => Err(format!("{} is no SHA-256; give its 64 hexadecimal digits", quote(text))),
        }
    }

    /// `limit`, the length of a page.
    pub fn limit(&mut self) -> Checked<u32> {
        self.count("limit")
    }

    pub fn count(&mut self, name: &'static str) -> Checked<u32> {
        let parse = |text: &str| match text.parse() {
            Ok(limit @ 1..=Paging::LONGEST) => Ok(limit),
            _ => Err(format!("{} is no number from 1 to the limit of {}", quote(text), Paging::LONGEST)),
        };
        Ok(self.optional(name, parse)?.unwrap_or(Paging::default().limit))
    }

    /// `cursor`, which `decode` refuses by giving None.
    pub fn cursor<T>(&mut self, decode: impl FnOnce(&str) -> Option<T>) -> Checked<Option<T>> {
        self.optional("cursor", |text| decode(text).ok_or_else(|| "not one of ours; pass the `next` of a page".into()))
    }
}

/// An event must meet every condition that is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Filter {
    pub proxy: Option<String>,
    /// Selects all of that user's events, also those under a subject that is linked to it.
    pub subject: Option<String>,
    /// Selects all events of the users who gave it. Compared ignoring case.
    pub email: Option<String>,
    /// The id of a notice that the event names.
    #[param(value_type = Option<String>)]
    pub notice: Option<NoticeId>,
    pub service: Option<String>,
    #[param(inline)]
    pub kind: Option<Kind>,
    /// The SHA-256 of the words shown.
    pub snapshot: Option<String>,
    /// At or after this time.
    #[param(value_type = Option<String>, format = DateTime)]
    pub from: Option<Time>,
    /// Before this time.
    #[param(value_type = Option<String>, format = DateTime)]
    pub until: Option<Time>,
}

impl Filter {
    pub fn read(query: &mut Query) -> Checked<Self> {
        let kinds = Kind::ALL.map(|kind| (kind.as_str(), kind));
        let filter = Self {
            proxy: query.optional("proxy", Query::text)?,
            subject: query.optional("subject", Query::text)?,
            email: query.optional("email", |text| value::given_email(value::trim(text), "give a whole one"))?,
            notice: query.optional("notice", NoticeId::parse)?,
            service: query.optional("service", Query::text)?,
            kind: query.optional("kind", |text| value::choice(text.into(), &kinds))?,
            snapshot: query.optional("snapshot", Query::sha256)?,
            from: query.optional("from", Query::time)?,
            until: query.optional("until", Query::time)?,
        };
        match filter.from.zip(filter.until) {
            Some((from, until)) if until < from => Err(FieldError::new("until", "earlier than `from`; swap them")),
            _ => Ok(filter),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paging {
    pub limit: u32,
    /// The position of the last item of the page before.
    pub cursor: Option<i64>,
    pub newest_first: bool,
}

impl Default for Paging {
    fn default() -> Self {
        Self { limit: 100, cursor: None, newest_first: false }
    }
}

impl Paging {
    pub const LONGEST: u32 = 1_000;

    pub fn read(query: &mut Query) -> Checked<Self> {
        let order = |text: &str| value::choice(text.into(), &[("oldest", false), ("newest", true)]);
        Ok(Self {
            limit: query.limit()?,
            cursor: query.cursor(|text| text.parse().ok().filter(|position| *position >= 0))?,
            newest_first: query.optional("order", order)?.unwrap_or(false),
        })
    }
}
