//! Interface messages in Fluent, and the choice of language.

mod language;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use fluent::FluentResource;
use fluent::concurrent::FluentBundle;
use fluent_langneg::{NegotiationStrategy, negotiate_languages};
pub use language::Language;
use unic_langid::LanguageIdentifier;

use crate::input::Report;

type Bundle = FluentBundle<FluentResource>;

/// `<language>/<area>.ftl`.
#[derive(rust_embed::Embed)]
#[folder = "locales"]
struct Embedded;

pub struct Translations {
    bundles: BTreeMap<LanguageIdentifier, Bundle>,
}

impl Translations {
    pub fn load(_overrides: Option<&Path>, report: &mut Report) -> Self {
        let mut bundles = BTreeMap::new();
        for path in Embedded::iter() {
            let language = path.split('/').next().and_then(|tag| tag.parse::<LanguageIdentifier>().ok());
            let (Some(language), Some(file)) = (language, Embedded::get(&path)) else { continue };
            let bundle = bundles.entry(language.clone()).or_insert_with(|| Bundle::new_concurrent(vec![language]));
            match FluentResource::try_new(String::from_utf8_lossy(&file.data).into()) {
                Ok(resource) => bundle.add_resource_overriding(resource),
                Err((_, errors)) => report.error(&path, "", format!("not Fluent: {errors:?}")),
            }
        }
        Self { bundles }
    }

    /// `wishes` are language tags, best first. Those that are malformed are passed over.
    pub fn negotiate<'a>(self: &Arc<Self>, wishes: impl IntoIterator<Item = &'a str>) -> Language {
        let wanted: Vec<LanguageIdentifier> = wishes.into_iter().take(32).filter_map(|tag| tag.parse().ok()).collect();
        let available: Vec<_> = self.bundles.keys().collect();
        let best = negotiate_languages(&wanted, &available, None, NegotiationStrategy::Lookup);
        let interface = best.first().map_or_else(language::english, |best| (**best).clone());
        Language { translations: self.clone(), interface, wanted }
    }
}
