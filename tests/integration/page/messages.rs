//! The message files against each other, and against the code that uses them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::Entry;

pub const LANGUAGES: [&str; 28] = [
    "ar", "bg", "cs", "da", "de", "el", "en", "es", "et", "fi", "fr", "ga", "hr", "hu", "it", "lt", "lv", "mt", "nb",
    "nl", "pl", "pt", "ro", "sk", "sl", "sv", "tr", "uk",
];

/// The texts of the files below a folder of the project, tests aside.
fn files(folder: &str) -> Vec<String> {
    let walk =
        walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).into_iter().map(Result::unwrap);
    let found = walk.filter(|entry| entry.file_type().is_file() && entry.file_name() != "tests.rs");
    found.map(|entry| std::fs::read_to_string(entry.path()).unwrap()).collect()
}

/// Each message of a language with the variables that it uses. Whether a count matters is up to the language.
fn messages(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut found = BTreeMap::new();
    for file in files(&format!("locales/{language}")) {
        let resource =
            fluent_syntax::parser::parse(&*file).unwrap_or_else(|(_, errors)| panic!("{language}: {errors:?}"));
        for entry in resource.body {
            let Entry::Message(message) = &entry else { continue };
            let id = message.id.name.to_owned();
            let source = fluent_syntax::serializer::serialize(&fluent_syntax::ast::Resource { body: vec![entry] });
            let names = source.split('$').skip(1).filter_map(|rest| rest.split([' ', ',', ')']).next());
            let variables = names.filter(|name| *name != "count").map(String::from).collect();
            assert!(found.insert(id.clone(), variables).is_none(), "{language} has {id} twice");
        }
    }
    found
}

#[test]
fn every_language_has_exactly_the_english_messages_with_their_variables() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/locales")).unwrap();
    let present: BTreeSet<_> = folders.map(|folder| folder.unwrap().file_name().into_string().unwrap()).collect();
    assert_eq!(present, LANGUAGES.map(String::from).into());
    // The console is built in only in English.
    let for_users = |language| messages(language).into_iter().filter(|(id, _)| !id.starts_with("console-")).collect();
    let english: BTreeSet<_> = for_users("en");
    for language in LANGUAGES {
        let own: BTreeSet<_> = for_users(language);
        let differences: Vec<_> = own.symmetric_difference(&english).collect();
        assert!(differences.is_empty(), "{language} differs from English in {differences:?}");
    }
}

/// An id that reaches its call through a variable is checked by a debug assertion when a test shows it.
#[test]
fn no_message_is_unused_and_none_is_missing() {
    let (code, english) = ([files("src"), files("templates")].concat().concat(), messages("en"));
    let unused: Vec<_> = english.keys().filter(|id| !code.contains(&format!("\"{id}\""))).collect();
    assert!(unused.is_empty(), "no template or source uses {unused:?}");

    let calls = ["console.say(", "t.say(", "t.with(", "t.phrase(", "t.fill(", "t.count("].into_iter();
    let arguments = calls.flat_map(|call| code.split(call).skip(1));
    let asked: Vec<_> = arguments.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next()).collect();
    assert!(asked.contains(&"skip-to-content") && asked.contains(&"offline-reach"), "the search finds no calls");
    let missing: Vec<_> = asked.into_iter().filter(|id| !english.contains_key(*id)).collect();
    assert!(missing.is_empty(), "locales/en lacks {missing:?}");
}
