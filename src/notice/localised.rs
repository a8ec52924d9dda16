//! Text that may come in several languages.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;
use unic_langid::LanguageIdentifier;

use crate::input::value::{self, Parsed, quote};

/// Texts by locale, spelled `nl_NL` as in G083's examples. The empty locale holds the text that names none.
/// They are sorted by locale and shared between clones, because a federation's metadata gives tens of thousands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(from = "BTreeMap<String, String>")]
pub struct Localised(Arc<[(String, String)]>);

impl From<BTreeMap<String, String>> for Localised {
    fn from(texts: BTreeMap<String, String>) -> Self {
        Self(texts.into_iter().collect())
    }
}

impl Serialize for Localised {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.versions())
    }
}

impl Localised {
    pub fn plain(text: impl Into<String>) -> Self {
        Self(Arc::new([(String::new(), text.into())]))
    }

    /// One text, or a table of them by locale.
    pub fn read(value: Value) -> Parsed<Self> {
        let Value::Object(table) = value else { return value::text(value).map(Self::plain) };
        let mut texts = Self::default();
        for (locale, text) in table.into_iter().filter(|(_, text)| !text.is_null()) {
            texts.add(&locale, value::text(text)?)?;
        }
        Ok(texts)
    }

    /// A tag in the spelling that texts are kept under.
    pub fn locale(tag: &str) -> Parsed<String> {
        match tag.trim() {
            "" => Ok(String::new()),
            given => match given.parse::<LanguageIdentifier>() {
                Ok(parsed) if parsed.language.as_str().len() <= 3 => Ok(parsed.to_string().replace('-', "_")),
                _ => Err(format!("{} is no locale; write a code like nl or nl_NL", quote(given))),
            },
        }
    }

    pub fn add(&mut self, locale: &str, text: String) -> Parsed<()> {
        let locale = Self::locale(locale)?;
        if self.get(&locale).is_some_and(|earlier| earlier != text) {
            return Err("one language is given twice with different texts; keep one".into());
        }
        if !text.is_empty() {
            self.set(&locale, text);
        }
        Ok(())
    }

    /// The locale is spelled as [`Self::locale`] gives it. An empty text removes the one that is there.
    pub fn set(&mut self, locale: &str, text: String) {
        let mut texts: Vec<_> = match Arc::get_mut(&mut self.0) {
            Some(own) => own.iter_mut().map(std::mem::take).collect(),
            None => self.0.to_vec(),
        };
        texts.retain(|(own, _)| own != locale);
        if !text.is_empty() {
            texts.insert(texts.partition_point(|(own, _)| own.as_str() < locale), (locale.into(), text));
        }
        self.0 = texts.into();
    }

    pub fn get(&self, locale: &str) -> Option<&str> {
        self.0.binary_search_by(|(own, _)| own.as_str().cmp(locale)).ok().map(|place| self.0[place].1.as_str())
    }

    /// Each text with its locale, which is empty for the one that names none.
    pub fn versions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(locale, text)| (locale.as_str(), text.as_str()))
    }

    /// The locales that stayed as they were while the original changed.
    pub fn translations_kept_from<'a>(&'a self, old: &'a Self) -> impl Iterator<Item = &'a str> {
        let has_changed = old.untagged().zip(self.untagged()).is_some_and(|(old, new)| old != new);
        let kept = self.translations().filter(move |(locale, text)| has_changed && old.get(locale) == Some(text));
        kept.map(|(locale, _)| locale)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The text that names no language.
    pub fn untagged(&self) -> Option<&str> {
        self.get("")
    }

    /// The texts that name their language, with that locale.
    pub fn translations(&self) -> impl Iterator<Item = (&str, &str)> {
        self.versions().filter(|(locale, _)| !locale.is_empty())
    }

    /// The text for a reader of unknown language: the untagged one, or English, or any.
    pub fn fallback(&self) -> &str {
        let english = || self.translations().find(|(locale, _)| locale.split('_').next() == Some("en"));
        self.untagged().or_else(|| english().or_else(|| self.translations().next()).map(|(_, text)| text)).unwrap_or("")
    }
}
