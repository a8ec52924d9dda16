//! One reader's language: messages, dates, lists, and the best of a text's translations.

use std::sync::Arc;

use fluent::{FluentArgs, FluentValue};
use unic_langid::LanguageIdentifier;

use super::Translations;
use crate::clock::Time;
use crate::notice::Localised;

#[derive(Clone)]
pub struct Language {
    pub(super) translations: Arc<Translations>,
    pub(super) interface: LanguageIdentifier,
    pub(super) wanted: Vec<LanguageIdentifier>,
}

/// A text with the `lang` and `dir` that its element needs.
pub struct Picked<'a> {
    pub text: &'a str,
    pub lang: String,
    pub dir: &'static str,
}

pub(super) fn english() -> LanguageIdentifier {
    "en".parse().unwrap_or_default()
}

impl Language {
    pub fn tag(&self) -> String {
        self.interface.to_string()
    }

    pub fn say(&self, id: &str) -> String {
        self.format(id, None)
    }

    /// In a template: `t.with("greeting", [("name", name.into())])`.
    pub fn with<'a>(&self, id: &str, arguments: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>) -> String {
        self.format(id, Some(&arguments.into_iter().collect()))
    }

    fn format(&self, id: &str, arguments: Option<&FluentArgs<'_>>) -> String {
        let mut bundles =
            [&self.interface, &english()].map(|language| self.translations.bundles.get(language)).into_iter().flatten();
        let text = bundles.find_map(|bundle| {
            Some(bundle.format_pattern(bundle.get_message(id)?.value()?, arguments, &mut Vec::new()).into_owned())
        });
        text.unwrap_or_else(|| id.into())
    }

    pub fn date(&self, time: Time) -> String {
        time.date_naive().to_string()
    }

    pub fn list(&self, items: &[String]) -> String {
        items.join(", ")
    }

    pub fn pick<'a>(&self, texts: &'a Localised) -> Picked<'a> {
        let is_in = |locale: &str, wish: &LanguageIdentifier| locale.split('_').next() == Some(wish.language.as_str());
        let own = self.wanted.first().and_then(|wish| texts.translations().find(|(locale, _)| is_in(locale, wish)));
        let (locale, text) = own.unwrap_or(("en", texts.fallback()));
        Picked { text, lang: locale.replace('_', "-"), dir: "auto" }
    }
}
