//! HTML, reduced to structure. Beside HTML's own, it reads the few attributes by which the other formats say more:
//! `data-marker` on an item, `data-label` on a link, and `data-footnotes`.

mod dom;
mod lists;
mod page;
mod style;
mod tables;
pub mod tags;

use std::cell::Cell;

use dom::Dom;
pub use page::Scope;
use scraper::ElementRef;
use style::Sheet;
use tags::is_among;

use super::Refusal;
use super::front_matter::FrontMatter;
use super::source::{Closers, Lines, head};
use super::templates::Templates;
use super::tree::{self, Kind, Link, Node};
use super::warnings::Warnings;
use crate::input::value::quote;
use crate::limits;

/// Elements that only set their words on lines of their own.
pub const CONTAINERS: &str = "address article body center dialog div fieldset figcaption figure footer form header \
    hgroup html legend main nav p section tabs";
/// Classes by which themes and frameworks show a box.
const BOXES: &str = "admonition alert callout";

/// An HTML file may be a template, with front matter and tags for its site to fill in.
pub fn without_templates(source: &str, warnings: &mut Warnings) -> Lines {
    let front = FrontMatter::of(source);
    let (mut templates, mut closers) = (Templates::new(source, &front.values), Closers::new(source));
    let (mut lines, mut at, mut line) =
        (Lines::default(), front.length, 1 + source[..front.length].matches('\n').count());
    while let Some(next) = source[at..].find(['{', '<']) {
        line = lines.push_counting(line, &source[at..at + next]);
        at += next;
        let literal = [("<script", "</script"), ("<style", "</style"), ("<code", "</code"), ("<!--", "-->")];
        let literal = literal.into_iter().find(|(opener, _)| source[at..].starts_with(opener));
        if let Some(replacement) = templates.replace(at, line, warnings) {
            lines.push(line, &replacement.text);
            line += source[at..at + replacement.length].matches('\n').count();
            at += replacement.length;
        } else {
            let end = literal.and_then(|(_, closer)| closers.find(closer, at + 1)).unwrap_or(at + 1);
            line = lines.push_counting(line, &source[std::mem::replace(&mut at, end)..end]);
        }
    }
    lines.push_counting(line, &source[at..]);
    lines
}

pub fn read(source: Lines, scope: Scope, warnings: &mut Warnings) -> Result<Vec<Node>, Refusal> {
    let dom = Dom::parse(&source)?;
    drop(source);
    let (root, whole) = (page::root(&dom.html, scope), dom.html.root_element());
    if page::size(root) < page::size(whole) {
        let message = "only what <main> holds is shown; move into it any other words that belong to the text";
        warnings.add(dom.line(root.id()), message);
    }
    // A page on the web has scripts, which may show what its classes hide.
    let sheet = if scope == Scope::MainText { Sheet::of(&dom.html).without_classes() } else { Sheet::of(&dom.html) };
    let mut reader = Reader {
        dom: &dom,
        sheet,
        scope,
        warnings,
        depth: 0,
        is_preformatted: false,
        is_word_item: false,
        markup: Cell::new(0),
        item: String::new(),
    };
    if scope == Scope::All {
        // The parser moves a script or a style that opens a text into the head.
        let head = whole.child_elements().filter(|element| element.value().name() == "head");
        head.flat_map(|head| head.child_elements()).try_for_each(|element| reader.element(element, &mut Vec::new()))?;
    }
    reader.children(root).map(tree::blocks)
}

struct Reader<'a> {
    dom: &'a Dom,
    sheet: Sheet,
    scope: Scope,
    warnings: &'a mut Warnings,
    /// The lists, quotes, notes, tables and emphases that are open.
    depth: usize,
    is_preformatted: bool,
    is_word_item: bool,
    /// The least bytes that links and emphases take as HTML. One around many paragraphs is repeated in each.
    markup: Cell<usize>,
    /// The number of the open item, with those of the items around it.
    item: String,
}

impl Reader<'_> {
    fn warn(&mut self, element: ElementRef<'_>, message: impl Into<String>) {
        self.warnings.add(self.dom.line(element.id()), message);
    }

    fn left_out(&self, element: ElementRef<'_>) -> Option<String> {
        let is_marker = self.is_word_item && lists::is_word_marker(element);
        is_marker.then(String::new).or_else(|| page::left_out(element, &self.sheet.style(element), self.scope))
    }

    fn children(&mut self, parent: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let mut nodes = Vec::new();
        parent.children().try_for_each(|child| self.node(child, &mut nodes))?;
        Ok(nodes)
    }

    /// The children of an element that counts towards the limit on depth.
    fn nested<T>(
        &mut self,
        element: ElementRef<'_>,
        read: impl FnOnce(&mut Self, ElementRef<'_>) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        if self.depth == limits::TEXT_DEPTH {
            return Err(Refusal::TooDeep { line: self.dom.line(element.id()) });
        }
        self.depth += 1;
        read(self, element).inspect(|_| self.depth -= 1)
    }

    fn node(&mut self, node: ego_tree::NodeRef<'_, scraper::Node>, nodes: &mut Vec<Node>) -> Result<(), Refusal> {
        match (ElementRef::wrap(node), node.value().as_text()) {
            (Some(element), _) => return self.element(element, nodes),
            (_, Some(text)) if self.is_preformatted => nodes.push(Node::Words(text.to_string())),
            (_, Some(text)) => match nodes.last_mut() {
                Some(Node::Words(words)) => add_collapsed(words, text),
                _ => {
                    let mut words = String::with_capacity(text.len());
                    add_collapsed(&mut words, text);
                    nodes.push(Node::Words(words));
                }
            },
            _ => {}
        }
        Ok(())
    }

    fn element(&mut self, element: ElementRef<'_>, nodes: &mut Vec<Node>) -> Result<(), Refusal> {
        let name = element.value().name();
        if let Some(warning) = self.left_out(element) {
            if !warning.is_empty() {
                self.warn(element, warning);
            }
            return Ok(());
        }
        let anchor = element.attr("id").or(element.attr("name").filter(|_| name == "a"));
        nodes.extend(anchor.map(|anchor| Node::Anchor(anchor.into())));
        let has_class = |names| element.value().classes().any(|class| is_among(names, class));
        let (kind, children) = match name {
            "p" if let Some(level) = lists::word_level(element) => {
                return self.nested(element, |reader, item| reader.word_item(item, level, nodes));
            }
            _ if let Some(address) = element.attr("data-cfemail").and_then(hidden_address) => {
                nodes.push(Node::Words(address));
                return Ok(());
            }
            "br" => {
                nodes.push(Node::Break);
                return Ok(());
            }
            "hr" => {
                nodes.push(Node::Element(Kind::Rule, Vec::new()));
                return Ok(());
            }
            "img" => {
                nodes.extend(self.image(element));
                return Ok(());
            }
            "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => {
                if self.sheet.numbered_headings.contains(&name) {
                    self.warn(element, "a stylesheet numbers this heading, and the number is left out; type it");
                }
                (Kind::Heading(name.as_bytes()[1] - b'0'), self.line(element)?)
            }
            "summary" => (Kind::Title, self.line(element)?),
            "p" | "div" if has_class("admonition-title") => (Kind::Title, self.line(element)?),
            "blockquote" => {
                let children = self.nested(element, Self::children)?;
                (Kind::Quote, tree::blocks(self.within(children, self.strike(element).into_iter().collect())?))
            }
            "aside" | "details" | "admonition" | "tabitem" => (Kind::Note, self.nested(element, Self::note)?),
            "div" if has_class(BOXES) => (Kind::Note, self.nested(element, Self::note)?),
            "div" if element.attr("data-footnotes").is_some() => {
                (Kind::Footnotes, tree::blocks(self.children(element)?))
            }
            "pre" | "xmp" | "listing" | "plaintext" => (Kind::Preformatted, self.preformatted(element)?),
            "ul" | "ol" | "menu" | "dir" => return self.nested(element, |reader, list| reader.list(list, nodes)),
            "li" => return self.nested(element, |reader, item| reader.stray_item(item, nodes)),
            "table" => return self.nested(element, |reader, table| reader.table(table, nodes)),
            "dl" => (Kind::Definitions, self.nested(element, Self::definitions)?),
            "dt" => (Kind::Title, self.line(element)?),
            _ if name == "dd" || is_among(CONTAINERS, name) => {
                if name == "form" {
                    self.warn(
                        element,
                        "<form> is left out, and its words are kept; link to a page of yours that has it",
                    );
                }
                let children = self.inline(element)?;
                nodes.extend(tree::blocks(children));
                return Ok(());
            }
            _ => return self.inline(element).map(|children| nodes.extend(children)),
        };
        let node = Node::Element(kind, children);
        if node.is_blank() {
            nodes.extend(tree::anchors(vec![node]))
        } else {
            nodes.push(node)
        }
        Ok(())
    }

    /// The children, within whatever link or emphasis the element gives them.
    fn inline(&mut self, element: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let (name, style) = (element.value().name(), &self.sheet.style(element));
        let own = match name {
            // Google Docs puts all that is copied from it in a <b> that is not bold.
            "b" if style::property(style, "font-weight").is_some_and(|weight| weight == "normal") => None,
            "b" | "strong" => Some(Kind::Span("strong")),
            "i" | "em" | "cite" | "dfn" | "var" => Some(Kind::Span("em")),
            "s" | "strike" | "del" => Some(Kind::Span("del")),
            "u" | "ins" => Some(Kind::Span("u")),
            "code" | "kbd" | "samp" | "tt" if !self.is_preformatted => Some(Kind::Span("code")),
            "sub" => Some(Kind::Span("sub")),
            "sup" => Some(Kind::Span("sup")),
            "mark" => Some(Kind::Span("mark")),
            "abbr" | "acronym" => element.attr("title").map(|title| Kind::Abbreviation(head(title, 500).into())),
            "a" => self.link(element),
            _ => None,
        };
        let styled = style::emphasis(style).map(Kind::Span).filter(|kind| Some(kind) != own.as_ref());
        let kinds: Vec<_> = styled.chain(own.clone()).collect();
        let mut children =
            if kinds.is_empty() { self.children(element)? } else { self.nested(element, Self::children)? };
        if name == "q" {
            children.insert(0, Node::Words("“".into()));
            children.push(Node::Words("”".into()));
        }
        if !is_among(KNOWN, name) && !is_among(CONTAINERS, name) && !name.contains(':') && own.is_none() {
            self.warn(
                element,
                format!("<{name}> is not understood, so only the words in it are shown; write them out"),
            );
        }
        self.within(children, kinds)
    }

    fn within(&mut self, nodes: Vec<Node>, kinds: Vec<Kind>) -> Result<Vec<Node>, Refusal> {
        let nodes = kinds.iter().fold(nodes, |nodes, kind| within(nodes, kind, &self.markup));
        if self.markup.get() > limits::SHOWN_TEXT { Err(Refusal::TooLong) } else { Ok(nodes) }
    }

    fn link(&mut self, link: ElementRef<'_>) -> Option<Kind> {
        let label = link.attr("data-label");
        let target = label.or(link.attr("href")).filter(|target| !matches!(target.trim(), "" | "#"))?;
        let title = link.attr("title").filter(|title| !title.is_empty()).map(|title| head(title, 500).into());
        let line = self.dom.line(link.id());
        Some(Kind::Link(Box::new(Link { target: target.into(), title, is_label: label.is_some(), line })))
    }

    /// A link to the picture, under the words that describe it.
    fn image(&mut self, image: ElementRef<'_>) -> Option<Node> {
        let address = image.attr("src").filter(|address| !address.starts_with("data:")).unwrap_or_default();
        let message = format!("the picture {} is not shown; say in words what it shows", quote(address));
        self.warn(image, message);
        let described = image.attr("alt").or(image.attr("title")).filter(|words| !words.trim().is_empty());
        let name = address.split(['?', '#']).next().and_then(|path| path.rsplit('/').next());
        let named = name.filter(|name| !name.is_empty()).map(|name| format!("[{name}]"));
        let words = Node::Words(described.map(String::from).or(named)?);
        let link = Link { target: address.into(), title: None, is_label: false, line: self.dom.line(image.id()) };
        Some(if address.is_empty() { words } else { Node::Element(Kind::Link(Box::new(link)), vec![words]) })
    }

    /// The children of an element that holds no blocks.
    fn line(&mut self, element: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let children = without_blocks(self.children(element)?);
        self.within(children, self.strike(element).into_iter().collect()).map(tree::trimmed)
    }

    fn note(&mut self, note: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let title = ["title", "label"].into_iter().find_map(|name| note.attr(name)).filter(|title| !title.is_empty());
        let title = title.map(|title| Node::Element(Kind::Title, vec![Node::Words(title.into())]));
        Ok(title.into_iter().chain(tree::blocks(self.children(note)?)).collect())
    }

    fn preformatted(&mut self, element: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let outer = std::mem::replace(&mut self.is_preformatted, true);
        let children = self.children(element)?;
        self.is_preformatted = outer;
        Ok(without_blocks(children))
    }

    /// The children of an item, a cell or a definition.
    fn content(&mut self, element: ElementRef<'_>) -> Result<Vec<Node>, Refusal> {
        let style = &self.sheet.style(element);
        let children = self.children(element)?;
        let kinds = style::emphasis(style).filter(|name| *name != "del").map(Kind::Span).chain(self.strike(element));
        Ok(tree::wrap_runs(self.within(children, kinds.collect())?, tree::trimmed))
    }

    /// If the element is struck out, or the list or the table that it is a part of.
    fn strike(&self, element: ElementRef<'_>) -> Option<Kind> {
        let is_frame = |it: &ElementRef<'_>| is_among("dl ol table tbody tfoot thead tr ul", it.value().name());
        let mut all = [element].into_iter().chain(element.ancestors().map_while(ElementRef::wrap).take_while(is_frame));
        all.any(|it| style::emphasis(&self.sheet.style(it)).any(|name| name == "del")).then_some(Kind::Span("del"))
    }
}

/// Elements that add nothing to their words that a reader would miss.
const KNOWN: &str = "a abbr acronym b bdi bdo big button code col colgroup data dd font kbd label nobr noscript picture q \
    rp rt ruby samp small span time tt wbr";

/// Cloudflare puts this in place of a mail address, for a script to decode.
fn hidden_address(code: &str) -> Option<String> {
    let bytes = hex::decode(code).ok()?;
    let (key, address) = bytes.split_first()?;
    let address = String::from_utf8(address.iter().map(|byte| byte ^ key).collect()).ok()?;
    (address.contains('@') && !address.contains(char::is_control)).then_some(address)
}

/// White space as a browser shows it. Word pads with runs of no-break spaces, which would not wrap on a phone.
fn add_collapsed(words: &mut String, text: &str) {
    let is_space = |c: char| c.is_ascii_whitespace() || c == '\u{a0}';
    for c in text.chars().filter(|c| is_space(*c) || !c.is_control()) {
        match is_space(c) {
            true if words.ends_with(is_space) => {
                words.pop();
                words.push(' ');
            }
            true if c != '\u{a0}' => words.push(' '),
            _ => words.push(c),
        }
    }
}

/// Puts nodes within a link or an emphasis. Where they have blocks, it goes inside each of those.
fn within(nodes: Vec<Node>, kind: &Kind, markup: &Cell<usize>) -> Vec<Node> {
    let inside = |node| match node {
        Node::Element(block, children) if !block.is_inline() => Node::Element(block, within(children, kind, markup)),
        other => other,
    };
    let length = match kind {
        Kind::Link(link) => link.target.len() + link.title.as_ref().map_or(0, |title| title.len()),
        Kind::Abbreviation(title) => title.len(),
        _ => 0,
    };
    tree::wrap_runs(nodes.into_iter().map(inside).collect(), |run| {
        if run.iter().all(Node::is_blank) || markup.get() > limits::SHOWN_TEXT {
            return run;
        }
        markup.update(|sum| sum + "<u></u>".len() + length);
        vec![Node::Element(kind.clone(), run)]
    })
}

fn without_blocks(nodes: Vec<Node>) -> Vec<Node> {
    let mut flat = Vec::new();
    for node in nodes {
        match node {
            Node::Element(kind, children) if !kind.is_inline() => {
                flat.extend(flat.last().is_some_and(|last: &Node| !last.is_blank()).then_some(Node::Break));
                flat.extend(without_blocks(children));
                flat.push(Node::Break);
            }
            other => flat.push(other),
        }
    }
    flat
}
