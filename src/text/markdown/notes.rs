//! The lines that open a titled note, in each generator's way. Each gives the note's title.

use super::fence::Fence;
use crate::text::source::{argument, quoted};

/// The kinds whose name is their title when they have no other.
const KINDS: [&str; 16] = [
    "note",
    "tip",
    "info",
    "hint",
    "important",
    "attention",
    "caution",
    "warning",
    "danger",
    "error",
    "success",
    "question",
    "example",
    "summary",
    "abstract",
    "seealso",
];
/// Directives of MyST that only frame their content.
const FRAMES: [&str; 14] = [
    "admonition",
    "dropdown",
    "card",
    "tab-set",
    "tab-item",
    "grid",
    "grid-item",
    "grid-item-card",
    "topic",
    "sidebar",
    "margin",
    "epigraph",
    "table",
    "glossary",
];

/// MkDocs: `!!! warning "No backups"`, `??? note` or `=== "Tab"`, with the body indented.
pub fn before_indented(line: &str) -> Option<String> {
    let (sign, rest) = line.split_at_checked(3).filter(|(sign, _)| ["!!!", "???", "==="].contains(sign))?;
    let rest = rest.strip_prefix('+').unwrap_or(rest).trim();
    let (kind, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(rest.len()));
    let is_class = |word: &str| ["inline", "end"].contains(&word) || is_kind(word);
    let titled = after.split_once('"').filter(|(classes, _)| classes.split_whitespace().all(is_class));
    let title = titled.and_then(|(_, title)| title.strip_suffix('"')).filter(|_| sign != "===" || kind.is_empty());
    match title {
        Some(title) => Some(title.into()),
        None if sign == "===" || kind.is_empty() || after.contains('!') => None,
        None if after.split_whitespace().all(is_class) => Some(named(kind)),
        // Without quotes the words are no title, but they must not be lost.
        None => (is_kind(kind) || kind.starts_with(char::is_lowercase)).then(|| format!("{}:{after}", named(kind))),
    }
}

pub struct Fenced {
    pub fence: Fence,
    pub title: String,
    /// A directive of MyST whose work only Sphinx can do.
    pub is_unknown: bool,
}

/// Docusaurus: `:::tip[Title]` or `:::tip Title`. MyST: `:::{note}` or backticks. PyMdown: `/// note | Title`.
pub fn fenced(line: &str) -> Option<Fenced> {
    let (fence, info) = Fence::split(line).filter(|(_, info)| !info.is_empty())?;
    let (mut is_unknown, is_name) = (false, |c: char| c.is_alphanumeric() || "-_".contains(c));
    let title = match info.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
        Some((name, title)) if name.chars().all(is_name) => {
            is_unknown = !KINDS.contains(&name) && !FRAMES.contains(&name);
            match title.trim() {
                title if !KINDS.contains(&name) => title.into(),
                "" => named(name),
                words => format!("{}: {words}", named(name)),
            }
        }
        // pandoc and Quarto: `::: {.callout-note title="Title"}`.
        Some((attributes, _)) => {
            let kind =
                attributes.split_whitespace().find_map(|it| it.strip_prefix(".callout-")).filter(|it| is_kind(it));
            argument(attributes, "title").map(String::from).or(kind.map(named)).unwrap_or_default()
        }
        None => {
            let (kind, title) = info.split_at(info.find(|c| !is_name(c)).unwrap_or(info.len()));
            let title = title.trim().trim_start_matches('|').trim();
            let bracketed = title.strip_prefix('[').and_then(|title| Some(title.rsplit_once(']')?.0));
            let is_known = is_kind(kind);
            match bracketed.or(quoted(title).filter(|_| title.starts_with(['"', '{']))).unwrap_or(title) {
                _ if kind.is_empty() || fence.is_of_slashes() && !is_known && !["details", "tab"].contains(&kind) => {
                    return None;
                }
                "" if is_known => named(kind),
                title => title.into(),
            }
        }
    };
    Some(Fenced { fence, title, is_unknown })
}

/// GitHub: a quote that begins with `[!NOTE]`.
pub fn quoted_alert(line: &str) -> Option<String> {
    let (kind, title) = line.trim().strip_prefix("[!")?.split_once(']')?;
    let title = title.trim_start_matches(['+', '-', ' ']);
    (kind.chars().all(|c| c.is_ascii_alphabetic()) && !kind.is_empty() && !title.starts_with('('))
        .then(|| if title.is_empty() { named(kind) } else { title.into() })
}

/// A line of settings at the top of one of MyST's directives, such as `:class: tip`.
pub fn is_option(line: &str) -> bool {
    let option = line.strip_prefix(':').and_then(|rest| rest.split_once(':'));
    let known = "animate chevron class class-body class-container class-title collapsible color icon label margin name open \
        selected sync title";
    option.is_some_and(|(name, _)| known.split(' ').any(|known| known == name))
}

fn is_kind(word: &str) -> bool {
    KINDS.contains(&&*word.to_lowercase())
}

fn named(kind: &str) -> String {
    let kind = kind.to_lowercase().replace("seealso", "see also");
    kind.chars().take(1).flat_map(char::to_uppercase).chain(kind.chars().skip(1)).collect()
}
