//! One reader's language: messages, dates, lists, and the best of a text's translations.

use std::collections::BTreeSet;
use std::sync::Arc;

use fluent::{FluentArgs, FluentValue};

use super::formats::{Formats, direction, script};
use super::{Interface, Translations, Wish, closest, format};
use crate::clock::Time;
use crate::input::value::search_form;
use crate::notice::Localised;
use crate::notice::language::canonical;

#[derive(Clone)]
pub struct Language {
    pub(super) translations: Arc<Translations>,
    pub(super) interface: usize,
    /// Best first.
    pub(super) wanted: Vec<Wish>,
    /// How many of those the reader likes at least as well as the interface's language.
    pub(super) preferred: usize,
}

/// A text with the `lang` and `dir` that its element needs. An empty `lang` is HTML's "unknown".
pub struct Picked<'a> {
    pub text: &'a str,
    /// What the text is kept under.
    pub locale: &'a str,
    pub lang: String,
    pub dir: &'static str,
}

/// A line of the language switcher.
pub struct Offer {
    pub tag: String,
    /// In that language itself.
    pub name: String,
    pub is_current: bool,
}

impl Language {
    pub fn interface(&self) -> &Interface {
        &self.translations.interfaces[self.interface]
    }

    /// All that a reader can switch to.
    pub fn interfaces(&self) -> &[Interface] {
        &self.translations.interfaces
    }

    /// The interface's languages, and those of these locales that switching to one of them would not bring.
    pub fn offers(&self, locales: &BTreeSet<String>) -> Vec<Offer> {
        let mut all: Vec<_> = self.interfaces().iter().map(|known| (&known.language, known.name.clone())).collect();
        let is_new = |locale: &&String| self.interfaces().iter().all(|known| known.tag != **locale);
        let own: Vec<_> = locales.iter().filter(is_new).filter_map(|locale| Wish::parse(locale)).collect();
        for wish in &own {
            let is_alike = |other: &Wish| {
                other.family == wish.family
                    && script(&other.tag) == script(&wish.tag)
                    && (other.tag.language == "nn") == (wish.tag.language == "nn")
            };
            if !all.iter().any(|(other, _)| is_alike(other)) {
                let has_other_script =
                    own.iter().any(|other| other.family == wish.family && script(&other.tag) != script(&wish.tag));
                let name =
                    self.name_of(&if has_other_script { wish.tag.to_string() } else { wish.tag.language.to_string() });
                all.insert(all.partition_point(|(_, other)| search_form(other) <= search_form(&name)), (wish, name));
            }
        }
        let mut wishes = self.wanted[..self.preferred].iter().chain([&self.interface().language]);
        let current = wishes.find_map(|wish| closest(wish, all.iter().map(|(tag, _)| *tag).zip(0..)));
        let offer = |((wish, name), place): ((&Wish, String), usize)| Offer {
            tag: wish.tag.to_string(),
            name,
            is_current: current == Some(place),
        };
        all.into_iter().zip(0..).map(offer).collect()
    }

    /// What a language calls itself, with the tag's region or script after it.
    pub fn name_of(&self, tag: &str) -> String {
        let (code, rest) = tag.split_once(['-', '_']).unwrap_or((tag, ""));
        let own =
            self.interfaces().iter().find(|interface| interface.tag == code).map(|interface| interface.name.clone());
        let listed = || {
            let code = canonical(code);
            let name =
                isolang::Language::from_639_1(&code).or_else(|| isolang::Language::from_639_3(&code))?.to_autonym()?;
            let mut letters = name.split([',', '(']).next()?.trim_matches([' ', '\u{200e}']).chars();
            // Georgian has capitals in Unicode, but never begins a word with one.
            let first = letters.next()?;
            Some(if code == "ka" { first.to_string() } else { first.to_uppercase().collect() } + letters.as_str())
        };
        match own.or_else(listed) {
            Some(name) if rest.is_empty() => name,
            Some(name) => format!("{name} ({rest})"),
            None => tag.into(),
        }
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
            Some((format(layer.bundle(), id, arguments)?, layer.language.language != interface.language.tag.language))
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

    /// The text without a locale, whatever the reader's language.
    pub fn original<'a>(&self, texts: &'a Localised) -> Picked<'a> {
        let original =
            |text| Picked { text, locale: "", lang: texts.get("en").map_or("en", |_| "").into(), dir: "auto" };
        texts.untagged().map_or_else(|| self.pick(texts), original)
    }

    /// A language that the reader likes less than the interface's is used only if the text has no default.
    pub fn pick<'a>(&self, texts: &'a Localised) -> Picked<'a> {
        let offered: Vec<_> = texts.translations().filter_map(|found| Some((Wish::parse(found.0)?, found))).collect();
        let in_language = |wish: &Wish| closest(wish, offered.iter().map(|(tag, found)| (tag, *found)));
        let tagged = |(locale, text): (&'a str, &'a str)| {
            let lang = locale.replace('_', "-");
            Picked { text, locale, dir: direction(&lang), lang }
        };
        let (preferred, others) = self.wanted.split_at(self.preferred);
        if let Some(found) = preferred.iter().chain([&self.interface().language]).find_map(in_language) {
            return tagged(found);
        }
        let english = in_language(&super::english().into());
        let Some(text) = texts.untagged() else {
            let found = others.iter().find_map(in_language).or(english).or_else(|| texts.translations().next());
            return tagged(found.unwrap_or_default());
        };
        // G083 gives a default text no language. It is taken for English unless there is an English translation.
        let twin = english.into_iter().chain(texts.translations()).find(|(_, translation)| *translation == text);
        twin.map_or_else(|| Picked { text, locale: "", lang: english.map_or("en", |_| "").into(), dir: "auto" }, tagged)
    }
}

/// Equal where both would say everything in the same words.
impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.translations, &other.translations)
            && (self.interface, self.preferred) == (other.interface, other.preferred)
            && self.wanted.iter().map(|wish| &wish.tag).eq(other.wanted.iter().map(|wish| &wish.tag))
    }
}

impl Eq for Language {}

impl std::hash::Hash for Language {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.wanted.iter().for_each(|wish| wish.tag.hash(state));
    }
}
