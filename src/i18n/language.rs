//! One reader's language: messages, dates, lists, and the best of a text's translations.

use std::sync::Arc;

use fluent::{FluentArgs, FluentValue};
use unic_langid::LanguageIdentifier;

use super::formats::{Formats, direction};
use super::{Interface, Translations, closest, format};
use crate::clock::Time;
use crate::notice::Localised;

#[derive(Clone)]
pub struct Language {
    pub(super) translations: Arc<Translations>,
    pub(super) interface: usize,
    /// Best first.
    pub(super) wanted: Vec<LanguageIdentifier>,
    /// How many of those the reader likes at least as well as the interface's language.
    pub(super) preferred: usize,
}

/// A text with the `lang` and `dir` that its element needs. An empty `lang` is HTML's "unknown".
pub struct Picked<'a> {
    pub text: &'a str,
    pub lang: String,
    pub dir: &'static str,
}

impl Language {
    pub fn interface(&self) -> &Interface {
        &self.translations.interfaces[self.interface]
    }

    /// All that a reader can switch to.
    pub fn interfaces(&self) -> &[Interface] {
        &self.translations.interfaces
    }

    pub fn tag(&self) -> String {
        self.interface().tag.clone()
    }

    pub fn dir(&self) -> &'static str {
        direction(&self.interface().tag)
    }

    pub fn say(&self, id: &str) -> String {
        self.format(id, None).0
    }

    /// In a template: `t.with(id, [("name", name.into())])`.
    pub fn with<'a>(&self, id: &str, arguments: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>) -> String {
        self.format(id, Some(&arguments.into_iter().collect())).0
    }

    /// The message, and whether English had to stand in.
    pub(super) fn format(&self, id: &str, arguments: Option<&FluentArgs<'_>>) -> (String, bool) {
        let interface = self.interface();
        let found = interface.chain.iter().map(|index| &self.translations.layers[*index]).find_map(|layer| {
            Some((format(&layer.bundle, id, arguments)?, layer.language.language != interface.language.language))
        });
        debug_assert!(found.is_some(), "the message {id} is missing, or lacks an argument");
        found.unwrap_or_else(|| (id.into(), false))
    }

    /// The day in UTC, as in "20 December 2026".
    pub fn date(&self, time: Time) -> String {
        Formats::with(&self.interface().tag, |formats| formats.date(time))
            .unwrap_or_else(|| time.date_naive().to_string())
    }

    /// As in "20 December 2026 at 14:05 UTC".
    pub fn date_time(&self, time: Time) -> String {
        Formats::with(&self.interface().tag, |formats| formats.date_time(time)).unwrap_or_else(|| time.to_string())
    }

    /// As in "a, b and c".
    pub fn list(&self, items: &[String]) -> String {
        Formats::with(&self.interface().tag, |formats| Some(formats.list(items.iter().map(String::as_str))))
            .unwrap_or_else(|| items.join(", "))
    }

    /// A language that the reader likes less than the interface's is used only if the text has no default.
    pub fn pick<'a>(&self, texts: &'a Localised) -> Picked<'a> {
        let in_language = |wish: &LanguageIdentifier| {
            let related = texts.translations().filter(|(locale, _)| locale.starts_with(wish.language.as_str()));
            closest(wish, related.filter_map(|found| Some((found.0.parse::<LanguageIdentifier>().ok()?, found))))
        };
        let tagged = |(locale, text): (&str, &'a str)| {
            let lang = locale.replace('_', "-");
            Picked { text, dir: direction(&lang), lang }
        };
        let (preferred, others) = self.wanted.split_at(self.preferred);
        if let Some(found) = preferred.iter().chain([&self.interface().language]).find_map(in_language) {
            return tagged(found);
        }
        let english = in_language(&super::english());
        let Some(text) = texts.untagged() else {
            let found = others.iter().find_map(in_language).or(english).or_else(|| texts.translations().next());
            return tagged(found.unwrap_or_default());
        };
        // G083 gives a default text no language. It is taken for English unless there is an English translation.
        let twin = english.into_iter().chain(texts.translations()).find(|(_, translation)| *translation == text);
        twin.map_or_else(|| Picked { text, lang: english.map_or("en", |_| "").into(), dir: "auto" }, tagged)
    }
}
