//! Rewrites what may stand anywhere in a line: comments, template tags, attribute lists and MyST's roles.

use super::fence::Fence;
use super::{indented, notes};
use crate::input::value::quote;
use crate::text::front_matter::FrontMatter;
use crate::text::marker::Marker;
use crate::text::source::{Closers, Lines, argument, escape, head};
use crate::text::templates::{GAP, Replacement, Templates};
use crate::text::warnings::Warnings;

/// Stands for a comment that had a line to itself, because that line can end a list.
pub const COMMENT: &str = "<!-- -->";
/// Begins a line that gives the attributes of the list before or after it.
pub const LIST_ATTRIBUTES: &str = "<!--list ";
pub const CONTENTS: &str = "[TOC]";

/// How far to look for the end of what is only ever short.
const NEAR: usize = 1_000;

pub fn rewrite(source: &str, warnings: &mut Warnings) -> Lines {
    let front = FrontMatter::of(source);
    let mut scanner = Scanner {
        source,
        at: front.length,
        line: 1 + source[..front.length].matches('\n').count(),
        out: Lines::default(),
        templates: Templates::new(source, &front.values),
        closers: Closers::new(source),
        is_myst: ["```{note}", "```{admonition}", "```{warning}", ":::{", "{ref}`", ")=\n"]
            .iter()
            .any(|it| source.contains(it)),
        warnings,
    };
    let mut code = Code::default();
    while let Some(line) = source[scanner.at..].split_inclusive('\n').next() {
        if code.has(line) { scanner.copy(line.len()) } else { scanner.rest_of_line() }
    }
    scanner.out
}

/// Follows where code is, which must stay as it was typed.
struct Code {
    fence: Option<Fence>,
    /// Those of notes, whose last line looks like the first of code.
    notes: Vec<Fence>,
    /// An indented line would be code here, and not part of a list, a note or HTML.
    may_indent: bool,
    follows_words: bool,
}

impl Default for Code {
    fn default() -> Self {
        Self { fence: None, notes: Vec::new(), may_indent: true, follows_words: false }
    }
}

impl Code {
    fn has(&mut self, line: &str) -> bool {
        let (indent, text) = indented(line.trim_end());
        let bare = text.trim_start_matches(['>', ' ']);
        if let Some(fence) = self.fence {
            self.fence = self.fence.filter(|_| !fence.is_closed_by(bare));
            return true;
        }
        if self.notes.pop_if(|note| note.is_closed_by(bare)).is_some() {
            return false;
        }
        let marker = Marker::split(bare);
        if indent >= 4 && self.may_indent && !self.follows_words && marker.is_none() {
            return true;
        }
        self.fence = Fence::of_code(marker.as_ref().map_or(bare, |(_, rest)| rest.trim_start()));
        self.notes.extend(notes::fenced(bare).filter(|_| self.fence.is_none()).map(|note| note.fence));
        if !text.is_empty() && (indent == 0 && !self.follows_words || marker.is_some()) {
            self.may_indent = marker.is_none() && !text.starts_with(['!', '?', '=', '<', '{', ':', '[']);
        }
        self.follows_words = !text.is_empty() && !text.starts_with('#') && self.fence.is_none();
        self.fence.is_some()
    }
}

struct Scanner<'a> {
    source: &'a str,
    at: usize,
    line: usize,
    out: Lines,
    templates: Templates<'a>,
    closers: Closers<'a>,
    /// There, and only there, a line that begins with `%` is a comment.
    is_myst: bool,
    warnings: &'a mut Warnings,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    fn copy(&mut self, length: usize) {
        self.line = self.out.push_counting(self.line, &self.rest()[..length]);
        self.at += length;
    }

    fn skip(&mut self, length: usize) {
        self.line += self.rest()[..length].matches('\n').count();
        self.at += length;
    }

    /// The length of what is left of the line after that many bytes, if that is only white space.
    fn blank_after(&self, length: usize) -> Option<usize> {
        let after = &self.rest()[length..];
        let blank = after.len() - after.trim_start_matches([' ', '\t']).len();
        (blank == after.len()).then_some(blank).or(after[blank..].starts_with('\n').then_some(blank + 1))
    }

    fn rest_of_line(&mut self) {
        while let Some(next) =
            self.rest().find(['\n', '\\', '`', '<', '{', '^', '~', '=', ':', '-', '(', '*', '%', '#'])
        {
            self.copy(next);
            if self.rest().starts_with('\n') {
                return self.copy(1);
            }
            let Some(Replacement { length, text }) = self.replacement() else {
                self.copy(self.literal_length());
                continue;
            };
            // A line with nothing left on it must not end a table or a list.
            if let Some(blank) = self.blank_after(length).filter(|_| text.is_empty())
                && self.out.drop_blank_line()
            {
                return self.skip(length + blank);
            }
            self.out.push(self.line, &text);
            self.skip(length);
        }
        self.copy(self.rest().len());
    }

    /// An escaped sign, a code span, or one sign that turned out to begin nothing.
    fn literal_length(&self) -> usize {
        let rest = self.rest();
        match rest.as_bytes() {
            [b'\\', sign, ..] if sign.is_ascii_punctuation() => 2,
            [b'`', ..] => {
                let (ticks, after) = rest.split_at(rest.len() - rest.trim_start_matches('`').len());
                let line = head(after, NEAR).split('\n').next().unwrap_or_default();
                ticks.len() + line.find(ticks).map_or(0, |end| end + ticks.len())
            }
            _ => 1,
        }
    }

    /// The parser would take the colon of `:warning:` for a definition's marker, and drop it.
    fn opens_no_definition(&self) -> bool {
        self.rest()[1..].starts_with(char::is_alphanumeric)
            && self.out.line_so_far().is_some_and(|line| line.trim().is_empty())
            && !notes::is_option(head(self.rest(), NEAR))
    }

    fn replacement(&mut self) -> Option<Replacement> {
        let rest = self.rest();
        match rest.as_bytes().first()? {
            b'<' | b'{' => self
                .comment()
                .or_else(|| self.templates.replace(self.at, self.line, self.warnings))
                .or_else(|| link_component(rest))
                .or_else(|| self.braces()),
            b'\\' if rest.starts_with("\\{#") => self.braces(),
            b'^' | b'~' | b'=' => self.emphasis(),
            b':' => {
                icon(rest).or_else(|| self.opens_no_definition().then(|| Replacement { length: 1, text: "\\:".into() }))
            }
            b'*' => self.is_gender_star().then(|| Replacement { length: 1, text: "\\*".into() }),
            b'%' if self.is_myst && self.out.line_so_far() == Some("") => {
                Some(Replacement { length: rest.lines().next()?.len(), text: COMMENT.into() })
            }
            // pandoc numbers these.
            b'#' if rest.starts_with("#. ") && self.out.line_so_far().is_some_and(|line| line.trim().is_empty()) => {
                Some(Replacement { length: 1, text: "1".into() })
            }
            b'-' if rest.starts_with("--8<--") => {
                let line = rest.lines().next()?;
                self.warnings
                    .add(self.line, format!("{} names a file of your site; paste its words here", quote(line)));
                Some(Replacement { length: line.len(), text: GAP.into() })
            }
            b'(' if self.out.line_so_far() == Some("") => {
                let (label, _) = head(rest, 200).split_once(")=").filter(|(label, _)| !label.contains('\n'))?;
                self.blank_after(label.len() + 2)?;
                Some(Replacement { length: label.len() + 2, text: anchor(&label[1..]) })
            }
            _ => None,
        }
    }

    /// As in the German `Nutzer*innen` and `jede*r`. Two of them would be taken for an emphasis.
    fn is_gender_star(&self) -> bool {
        let after = &self.rest()[1..];
        self.out.text.ends_with(char::is_lowercase)
            && ["innen", "in ", "in,", "in.", "r ", "e ", "n "].iter().any(|ending| after.starts_with(ending))
    }

    fn comment(&mut self) -> Option<Replacement> {
        const KINDS: [(&str, &str); 3] = [("<!--", "-->"), ("{/*", "*/}"), ("{::comment}", "{:/")];
        let (opener, closer) = KINDS.into_iter().find(|(opener, _)| self.rest().starts_with(opener))?;
        let Some(end) = self.closers.find(closer, self.at + 2) else {
            self.warnings
                .add(self.line, format!("the comment that {opener} begins never ends, so it is shown; close it"));
            return Some(Replacement { length: 1, text: escape(&opener[..1]) });
        };
        let tail = if closer == "{:/" { head(&self.source[end..], 20).find('}')? + 1 } else { closer.len() };
        let length = end + tail - self.at;
        let is_alone =
            self.out.line_so_far().is_some_and(|line| line.trim().is_empty()) && self.blank_after(length).is_some();
        Some(Replacement { length, text: if is_alone { COMMENT.into() } else { String::new() } })
    }

    fn braces(&mut self) -> Option<Replacement> {
        let (tag, after) = head(self.rest(), NEAR).split_once('}').filter(|(tag, _)| !tag.contains('\n'))?;
        let (inner, length) = (tag.trim_start_matches('\\').strip_prefix('{')?.trim_end_matches('\\'), tag.len() + 1);
        if matches!(inner, "' '" | "\" \"") {
            return Some(Replacement { length, text: " ".into() });
        }
        if let Some((content, _)) = after.strip_prefix('`').and_then(|after| after.split_once('`')) {
            let is_role = inner.len() > 2 && inner.chars().all(|c| c.is_ascii_lowercase() || "-:".contains(c));
            if is_role && !content.contains("\n\n") {
                return Some(Replacement { length: length + content.len() + 2, text: role(inner, content) });
            }
        }
        self.attribute_list(inner.trim(), length).map(|text| Replacement { length, text })
    }

    /// Of kramdown, Python-Markdown and pandoc. Only an id and a list's numbering matter to a reader.
    fn attribute_list(&mut self, inner: &str, length: usize) -> Option<String> {
        let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "-_:.".contains(c));
        let first = inner.split_whitespace().next()?;
        let is_attribute = first.strip_prefix(['#', '.']).is_some_and(|name| is_name(name) && !name.starts_with('.'))
            || first.split_once('=').is_some_and(|(key, value)| is_name(key) && key.len() > 1 && !value.is_empty())
            || first == "-";
        let is_attached = self.out.text.ends_with([')', ']', '*', '`']) || self.blank_after(length).is_some();
        if !(inner.starts_with(':') && inner.len() > 2 || is_attribute && is_attached)
            || self.out.text.ends_with(['$', '='])
            || self.out.text.trim_end_matches(' ').ends_with(":::")
        {
            return None;
        }
        let attributes = inner.trim_start_matches([':', ' ']);
        let is_alone =
            self.out.line_so_far().is_some_and(|line| line.trim().is_empty()) && self.blank_after(length).is_some();
        let numbering = ["type", "start", "style"]
            .into_iter()
            .filter_map(|key| argument(attributes, key).map(|value| format!(" {key}=\"{}\"", escape(value))));
        let numbering: String = numbering.collect();
        if is_alone && attributes.split_whitespace().any(|word| word == "toc") {
            return Some(CONTENTS.into());
        }
        if is_alone && !numbering.is_empty() {
            return Some(format!("{LIST_ATTRIBUTES}{numbering}"));
        }
        self.unbracket();
        let id = attributes.split_whitespace().find_map(|word| word.strip_prefix('#')).or(argument(attributes, "id"));
        Some(id.map(anchor).unwrap_or_default())
    }

    /// pandoc writes `[words]{.underline}`, where the brackets only say how far the attributes reach.
    fn unbracket(&mut self) {
        let Some(inside) = self.out.text.strip_suffix(']') else { return };
        let near = inside.floor_char_boundary(inside.len().saturating_sub(NEAR));
        let opener = inside[near..].rfind(['[', ']']).map(|at| near + at).filter(|at| inside[*at..].starts_with('['));
        if let Some(opener) = opener.filter(|at| !inside[..*at].ends_with([']', '\\'])) {
            self.out.cut(1);
            // By a sign of the same length that is never shown, so that the lines keep their places.
            self.out.text.replace_range(opener..=opener, "\u{1}");
        }
    }

    /// `==marked==`, `^^underlined^^`, `10^6^` and `H~2~O`.
    fn emphasis(&self) -> Option<Replacement> {
        let kinds = [("==", "mark"), ("^^", "u"), ("^", "sup"), ("~", "sub")];
        let (sign, name) = kinds.into_iter().find(|(sign, _)| self.rest().starts_with(sign))?;
        let (content, after) =
            head(&self.rest()[sign.len()..], if sign.len() == 1 { 16 } else { NEAR }).split_once(sign)?;
        let before = self.out.text.chars().next_back().unwrap_or(' ');
        let fits = match sign.len() {
            1 => before.is_alphanumeric() && content.chars().all(char::is_alphanumeric) && !after.starts_with('~'),
            _ => {
                before.is_whitespace()
                    && content.starts_with(char::is_alphanumeric)
                    && !content.ends_with(char::is_whitespace)
                    && !content.contains(['\n', '{'])
            }
        };
        (fits && !content.is_empty()).then(|| Replacement {
            length: content.len() + 2 * sign.len(),
            text: format!("<{name}>{content}</{name}>"),
        })
    }
}

fn anchor(id: &str) -> String {
    format!("<span id=\"{}\"></span>", escape(id))
}

/// Docusaurus has an element of its own for a link.
fn link_component(rest: &str) -> Option<Replacement> {
    let forms = [("<Link to=", "<a href="), ("<Link href=", "<a href="), ("</Link>", "</a>")];
    let (written, meant) = forms.into_iter().find(|(written, _)| rest.starts_with(written))?;
    Some(Replacement { length: written.len(), text: meant.into() })
}

/// Material for MkDocs draws these as small pictures.
fn icon(rest: &str) -> Option<Replacement> {
    [":material-", ":fontawesome-", ":octicons-", ":simple-"].iter().find(|set| rest.starts_with(**set))?;
    let name = head(&rest[1..], 80).split_once(':')?.0;
    name.chars()
        .all(|c| c.is_ascii_alphanumeric() || c == '-')
        .then(|| Replacement { length: name.len() + 2, text: String::new() })
}

/// One of MyST's, as in ``{ref}`the quota <quota>` ``.
fn role(name: &str, content: &str) -> String {
    let labelled = content.strip_suffix('>').and_then(|content| content.rsplit_once('<'));
    let (words, target) = labelled.map_or((content, content), |(words, target)| (words.trim_end(), target));
    let (words, target) = (escape(words), escape(target));
    match name.rsplit(':').next().unwrap_or(name) {
        "ref" if labelled.is_none() && !target.contains(['\n', '\\']) => format!("[](<#{target}>)"),
        "ref" | "numref" | "any" | "doc" => format!("<a data-label=\"{target}\">{words}</a>"),
        "download" => format!("<a href=\"{target}\">{words}</a>"),
        "sub" | "subscript" | "sup" | "superscript" => format!("<{0}>{words}</{0}>", &name[..3]),
        "term" | "abbr" | "guilabel" | "menuselection" => words,
        _ => format!("`{content}`"),
    }
}
