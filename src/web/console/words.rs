//! The console's messages, with their parts filled in.

use std::fmt;
use std::sync::Arc;

use askama::filters::{HtmlSafe, Safe};

use crate::i18n::{Language, Markup};
use crate::notice::NoticeId;
use crate::web::session::Console;

/// It can stand in an attribute too, if its parts are plain text.
pub struct Message<'a> {
    t: &'a Language,
    id: &'a str,
    count: usize,
    parts: Vec<(&'a str, Markup)>,
}

impl<'a> Message<'a> {
    pub fn with(mut self, name: &'a str, part: impl Part) -> Self {
        self.parts.push((name, part.markup()));
        self
    }

    /// Gives it `$count` to choose a plural form by, and `$number` to show.
    pub fn count(self, count: impl fmt::Display) -> Self {
        Self { count: count.to_string().parse().unwrap_or_default(), ..self.with("number", super::grouped(&count)) }
    }
}

impl HtmlSafe for Message<'_> {}

impl fmt::Display for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<_> = self.parts.iter().map(|(name, part)| (*name, part)).collect();
        self.t.filled(self.id, self.count, &parts).0.fmt(f)
    }
}

/// What can be filled in. Only markup, and a `let` block that is marked `safe`, goes in as it is.
pub trait Part {
    fn markup(&self) -> Markup;
}

macro_rules! parts {
    ($convert:expr => $($type:ty),*) => {$(
        impl Part for $type {
            fn markup(&self) -> Markup {
                $convert(self.to_string())
            }
        }
    )*};
}

parts!(Markup::trusted => Markup, Message<'_>);
parts!(|text: String| Markup::text(&text) => str, String, Arc<str>, NoticeId, chrono::NaiveDate, u64, i64, usize);

impl<T: fmt::Display> Part for Safe<T> {
    fn markup(&self) -> Markup {
        Markup::trusted(self.0.to_string())
    }
}

impl<T: Part + ?Sized> Part for &T {
    fn markup(&self) -> Markup {
        T::markup(self)
    }
}

impl Console {
    /// For one of the API's fixed words, such as the kind of an event.
    pub(super) fn term(&self, word: &str) -> String {
        self.frame.t.plain("console-term", &[("term", word)])
    }

    pub(super) fn say<'a>(&'a self, id: &'a str) -> Message<'a> {
        Message { t: &self.frame.t, id, count: 0, parts: Vec::new() }
    }
}
