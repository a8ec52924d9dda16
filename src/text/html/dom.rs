//! HTML parsed as a browser does, within the limits, and with the line of each element.

use ego_tree::NodeId;
use html5ever::tendril::TendrilSink;
use html5ever::tree_builder::TreeBuilderOpts;
use html5ever::{ParseOpts, parse_document};
use scraper::{Html, HtmlTreeSink};

use super::tags::Tags;
use crate::text::Refusal;
use crate::text::source::{Lines, head};

/// Wrappers count here, and not towards the limit on what is kept.
const DEEPEST: usize = 200;
const MOST_NODES: usize = 520_000;
/// The limits are checked this often. A few bytes can make the parser copy every open element.
const STEP: usize = 256;

/// MDX and XHTML close these by `/>`. To a browser they would stay open, and hide the rest of the text.
const WITH_HIDDEN_CONTENT: [&str; 8] = ["audio", "canvas", "iframe", "object", "script", "textarea", "title", "video"];

pub struct Dom {
    pub html: Html,
    /// The last node that each line made.
    lines: Vec<(NodeId, usize)>,
}

impl Dom {
    pub fn parse(source: &Lines) -> Result<Self, Refusal> {
        let tree_builder = TreeBuilderOpts { scripting_enabled: false, ..TreeBuilderOpts::default() };
        let options = ParseOpts { tree_builder, ..ParseOpts::default() };
        let mut parser = parse_document(HtmlTreeSink::new(Html::new_document()), options);
        let (tags, mut lines, mut offset) = (Tags::of(&source.text), Vec::new(), 0);
        let mut unclosed = None;
        for (line, mut run) in source.runs() {
            while !run.is_empty() {
                let mut step = String::new();
                for piece in head(run, STEP).split_inclusive(['<', '>']) {
                    (offset, run) = (offset + piece.len(), &run[piece.len()..]);
                    match piece.strip_suffix('<').filter(|_| tags.opens_words(&source.text[offset - 1..])) {
                        Some(before) => step.extend([before, "&lt;"]),
                        None => step.push_str(piece),
                    }
                    if piece.ends_with('<') {
                        unclosed = WITH_HIDDEN_CONTENT.into_iter().find(|name| source.text[offset..].starts_with(name));
                    } else if let Some(name) = unclosed.take_if(|_| piece.ends_with('>'))
                        && source.text[..offset].ends_with("/>")
                    {
                        step.extend(["</", name, ">"]);
                    }
                }
                parser.process(step.into());
                let html = parser.tokenizer.sink.sink.0.borrow();
                let Some(last) = html.tree.nodes().next_back() else { continue };
                if last.ancestors().nth(DEEPEST).is_some() {
                    return Err(Refusal::TooDeep { line });
                }
                if html.tree.nodes().len() > MOST_NODES {
                    return Err(Refusal::TooLong);
                }
                if lines.last().is_none_or(|(id, _)| *id != last.id()) {
                    lines.push((last.id(), line));
                }
            }
        }
        Ok(Self { html: parser.finish(), lines })
    }

    pub fn line(&self, node: NodeId) -> usize {
        let made = self.lines.get(self.lines.partition_point(|(last, _)| *last < node));
        made.or(self.lines.last()).map_or(1, |(_, line)| *line)
    }
}
