//! A notice's full text: Markdown in, harmless HTML out.

use std::collections::BTreeSet;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd, html};

use super::links::safe_url;
use crate::i18n::Markup;

pub struct Rendered {
    pub html: Markup,
    /// The highest number in the text's outermost numbered lists; 0 if it has none.
    pub last_clause: u64,
}

/// Raw HTML stays text, an image becomes a link, and an unsafe link becomes its words.
/// The text's headings begin at `<h{top_heading}>`.
pub fn markdown(text: &str, top_heading: usize) -> Rendered {
    let text = &*with_plain_markers(text);
    let parser = Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH);
    let events: Vec<_> = parser.into_offset_iter().collect();
    let levels: BTreeSet<_> = events
        .iter()
        .filter_map(|(event, _)| if let Event::End(TagEnd::Heading(level)) = event { Some(*level) } else { None })
        .collect();
    let moved = |level| HeadingLevel::try_from(top_heading + levels.range(..level).count()).unwrap_or(HeadingLevel::H6);
    let (mut numbering, mut open_links, mut in_comment) = (Numbering::default(), Vec::new(), false);
    let safe = events.into_iter().filter_map(|(event, place)| {
        let source = text.get(place).unwrap_or_default();
        Some(match event {
            Event::Start(Tag::HtmlBlock) | Event::End(TagEnd::HtmlBlock) if is_comment(source) => {
                in_comment = !in_comment;
                return None;
            }
            Event::Html(_) if in_comment => return None,
            Event::InlineHtml(_) if is_comment(source) => return None,
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Html(raw) | Event::InlineHtml(raw) => Event::Text(raw),
            Event::Start(Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. }) => {
                let address = if link_type == LinkType::Email { format!("mailto:{dest_url}").into() } else { dest_url };
                let url = safe_url(&address).filter(|_| open_links.is_empty());
                open_links.push(url.is_some());
                Event::InlineHtml(format!(r#"<a href="{}">"#, Markup::text(url?)).into())
            }
            Event::End(TagEnd::Link | TagEnd::Image) => open_links.pop()?.then_some(Event::End(TagEnd::Link))?,
            Event::Start(Tag::Heading { level, .. }) => Event::Html(format!("<{}>", moved(level)).into()),
            Event::End(TagEnd::Heading(level)) => Event::End(TagEnd::Heading(moved(level))),
            // The name of a code block's language would become a class.
            Event::Start(Tag::CodeBlock(_)) => Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)),
            // Alignment would be an inline style, which the page's policy forbids.
            Event::Start(Tag::Table(_)) => Event::Start(Tag::Table(Vec::new())),
            other => numbering.follow(other, source),
        })
    });
    let mut output = String::with_capacity(text.len() * 5 / 4);
    html::push_html(&mut output, safe);
    Rendered { html: Markup::trusted(output), last_clause: numbering.last_clause }
}

/// Text pasted from a word processor has no-break spaces around its clause numbers, where Markdown wants plain ones.
fn with_plain_markers(text: &str) -> String {
    let is_marker = |c: char| c.is_ascii_digit() || ".)-*#> \u{a0}".contains(c);
    let lines = text.split_inclusive('\n').map(|line| line.split_at(line.find(|c| !is_marker(c)).unwrap_or(0)));
    lines.flat_map(|(marker, words)| [marker.replace('\u{a0}', " "), words.into()]).collect()
}

fn is_comment(source: &str) -> bool {
    let inside = source.trim().strip_prefix("<!--").and_then(|rest| rest.strip_suffix("-->"));
    inside.is_some_and(|inside| !inside.contains("-->"))
}

/// Markdown counts on from a list's first number. A policy that skips a number means to, so we keep what it wrote.
#[derive(Default)]
struct Numbering {
    /// For each open list, the number that its next item would get; None for bullets.
    open: Vec<Option<u64>>,
    last_clause: u64,
}

impl Numbering {
    fn follow<'a>(&mut self, event: Event<'a>, source: &str) -> Event<'a> {
        let is_outermost = self.open.len() == 1;
        match (&event, self.open.last_mut()) {
            (Event::Start(Tag::List(first)), _) => self.open.push(*first),
            (Event::End(TagEnd::List(_)), _) => drop(self.open.pop()),
            (Event::Start(Tag::Item), Some(Some(next))) => {
                let written = source.trim_start().split(['.', ')']).next().and_then(|digits| digits.parse().ok());
                let (counted, number) = (*next, written.unwrap_or(*next).max(*next));
                *next = number + 1;
                if is_outermost {
                    self.last_clause = self.last_clause.max(number);
                }
                if number != counted {
                    return Event::Html(format!(r#"<li value="{number}">"#).into());
                }
            }
            _ => {}
        }
        event
    }
}
