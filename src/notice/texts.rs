//! The files beside a document that hold its full text.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{Document, Notice, language, starter};
use crate::crypto::sha256_hex;
use crate::input::{self, Report};
use crate::limits;
use crate::text::{self, Format, Refusal, Setting, Text, Warning};

/// Of two for one language, the earlier is used. A PDF has no format, and is offered beside any of the others.
const ENDINGS: [(&str, Option<Format>); 7] = [
    ("md", Some(Format::Markdown)),
    ("markdown", Some(Format::Markdown)),
    ("html", Some(Format::Html)),
    ("htm", Some(Format::Html)),
    ("docx", Some(Format::Word)),
    ("txt", Some(Format::Plain)),
    ("pdf", None),
];
pub const NAMING: &str =
    "name a text x.md or x.<language>.md, beside x.json; .markdown, .html, .htm, .txt, .docx and .pdf are read too";

/// Files that are copied or checked out together differ by less.
const SAME_MOMENT: Duration = Duration::from_secs(1);

/// A file whose ending is that of a text.
pub struct TextFile {
    pub path: PathBuf,
    rank: usize,
    format: Option<Format>,
}

/// What a file holds, as a revision keeps it.
pub struct Source {
    pub text: String,
    pub format: Format,
    pub shown: Text,
}

impl TextFile {
    pub fn at(path: &Path) -> Option<Self> {
        let rank = ENDINGS
            .iter()
            .position(|(ending, _)| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(ending)))?;
        Some(Self { path: path.into(), rank, format: ENDINGS[rank].1 })
    }

    /// None for a PDF.
    pub fn format(&self) -> Option<Format> {
        self.format
    }

    pub fn is_pdf(&self) -> bool {
        self.format.is_none()
    }

    fn name(&self) -> String {
        self.path.display().to_string()
    }

    fn bytes(&self, limit: usize, report: &mut Report) -> Option<Vec<u8>> {
        input::text::read_bytes(&self.path, limit).map_err(|cause| report.error(&self.name(), "", cause)).ok()
    }

    /// The SHA-256 of a PDF.
    pub fn read_pdf(&self, report: &mut Report) -> Option<String> {
        let bytes = self.bytes(limits::FILE, report)?;
        if !text::is_pdf(&bytes) {
            report.error(&self.name(), "", "this is no PDF; export it again, or correct its name");
            return None;
        }
        Some(sha256_hex(bytes))
    }

    /// Reports all that is dropped or guessed. Gives None if there is an error, or nothing to show.
    pub fn read(&self, setting: Setting<'_>, report: &mut Report) -> Option<Source> {
        let (name, format) = (self.name(), self.format?);
        let bytes = self.bytes(if format == Format::Word { limits::FILE } else { limits::TEXT }, report)?;
        Source::of_file(&name, &bytes, format, setting, report)
    }
}

impl Source {
    pub fn of_file(
        name: &str,
        bytes: &[u8],
        format: Format,
        setting: Setting<'_>,
        report: &mut Report,
    ) -> Option<Self> {
        let converted = match format {
            Format::Word => text::from_docx(bytes),
            Format::Html => Ok((input::text::decode_html(bytes, None, name, report)?, Vec::new())),
            Format::Markdown | Format::Plain => Ok((input::text::decode(bytes, name, report)?, Vec::new())),
        };
        Self::read(name, converted, format, setting, report)
    }

    /// Of a text that was typed, sent or stored.
    pub fn of_text(name: &str, text: &str, format: Format, setting: Setting<'_>, report: &mut Report) -> Option<Self> {
        input::value::within(text, limits::TEXT).map_err(|cause| report.error(name, "", cause)).ok()?;
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        Self::read(name, Ok((text, Vec::new())), format, setting, report)
    }

    fn read(
        name: &str,
        converted: Result<(String, Vec<Warning>), Refusal>,
        format: Format,
        setting: Setting<'_>,
        report: &mut Report,
    ) -> Option<Self> {
        let read = converted.and_then(|(text, warnings)| Ok((Text::read(&text, format, setting)?, text, warnings)));
        let place = |line| format!("{} {line}", if format == Format::Word { "paragraph" } else { "line" });
        let (mut shown, text, mut warnings) = match read {
            Ok(read) => read,
            Err(refusal) => {
                let key = if let Refusal::TooDeep { line: line @ 1.. } = refusal { place(line) } else { String::new() };
                report.error(name, &key, refusal.to_string());
                return None;
            }
        };
        warnings.append(&mut shown.warnings);
        warnings.sort();
        warnings.into_iter().for_each(|Warning { line, message }| report.warn(name, &place(line), message));
        if shown.length == 0 {
            report.warn(name, "", "not used: it has no words to show; write them, or remove it");
            return None;
        }
        Some(Self { text: text.trim_start_matches('\n').trim_end().into(), format, shown })
    }
}

/// A text that is in use, and its file.
pub struct Used<T> {
    pub file: TextFile,
    pub content: T,
}

pub type ByLocale<T> = BTreeMap<String, Used<T>>;

/// Gives a document its texts. Each file comes with what its name has for a language.
/// Also gives the file of each PDF, by its SHA-256.
pub fn complete(
    mut document: Document,
    mut files: Vec<(String, TextFile)>,
    report: &mut Report,
) -> (Notice, Vec<(String, PathBuf)>) {
    files.sort_by_key(|(_, file)| file.rank);
    let (mut texts, mut pdfs) = (ByLocale::new(), ByLocale::new());
    for (tag, file) in files {
        let Some(locale) = language::of_file(&tag, &document) else {
            report.warn(&file.name(), "", format!("not used: {tag:?} is no language; remove the file, or {NAMING}"));
            continue;
        };
        match file.is_pdf() {
            true => add(&mut pdfs, &locale, file, report, TextFile::read_pdf),
            false => add(&mut texts, &locale, file, report, |file, report| {
                file.read(
                    Setting { base: document.policy_uri.as_deref(), id_prefix: &document.id_prefix(&locale) },
                    report,
                )
            }),
        }
    }
    starter::leave_out_stand_ins(&mut texts, report);
    report_outdated(&texts, report);
    report_outdated(&pdfs, report);

    let (mut shown, mut pdf_files) = (BTreeMap::new(), Vec::new());
    for (locale, Used { content: source, .. }) in texts {
        document.set_text(&locale, source.text, source.format);
        shown.insert(locale, source.shown);
    }
    for (locale, Used { file, content: hash }) in pdfs {
        document.pdfs.set(&locale, hash.clone());
        pdf_files.push((hash, file.path));
    }
    (Notice::with_texts(document, shown), pdf_files)
}

fn add<T>(
    used: &mut ByLocale<T>,
    locale: &str,
    file: TextFile,
    report: &mut Report,
    read: impl FnOnce(&TextFile, &mut Report) -> Option<T>,
) {
    match used.get(locale) {
        Some(first) => {
            let message = format!("not used, because {} is for the same language; keep one", first.file.name());
            report.warn(&file.name(), "", message);
        }
        None => used.extend(read(&file, report).map(|content| (locale.into(), Used { file, content }))),
    }
}

/// By the files' times. A reload also compares revisions, which a fresh checkout cannot mislead.
fn report_outdated<T>(texts: &ByLocale<T>, report: &mut Report) {
    let Some(original) = texts.get("").filter(|_| texts.len() > 1) else { return };
    let changed = |used: &Used<T>| std::fs::metadata(&used.file.path).and_then(|file| file.modified()).ok();
    for translation in texts.values() {
        if changed(translation).zip(changed(original)).is_some_and(|(own, others)| own + SAME_MOMENT < others) {
            let message =
                format!("older than {}; bring it up to date, or save it again if it is", original.file.name());
            report.warn(&translation.file.name(), "", message);
        }
    }
}
