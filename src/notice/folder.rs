//! Reads notice files, and the full texts beside them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::{Document, Notice, NoticeId, builtin, read};
use crate::input::{Report, json, text};
use crate::limits;

/// A notice and the file that defines it.
#[derive(Clone, Debug)]
pub struct Filed {
    pub notice: Arc<Notice>,
    pub file: PathBuf,
}

pub type Folder = BTreeMap<NoticeId, Filed>;

pub fn read_file(path: &Path, report: &mut Report) -> Vec<Document> {
    let source = path.display().to_string();
    let value = text::read_file(path, limits::LIST, report).and_then(|text| json::parse(&text, &source, report));
    value.map(|value| read::documents(value, &source, report)).unwrap_or_default()
}

pub fn read_folder(root: &Path, report: &mut Report) -> Folder {
    let files = list_files(root, report);
    let mut texts: Vec<_> = files.iter().filter(|path| has_extension(path, "md")).collect();
    let mut folder = Folder::new();
    // Longest first, so that `a.de.json` claims `a.de.md` before `a.json` can take it for a translation.
    let mut sources: Vec<_> = files.iter().filter(|path| has_extension(path, "json")).collect();
    sources.sort_by_key(|path| std::cmp::Reverse(path.as_os_str().len()));
    for file in sources {
        let mut documents = read_file(file, report);
        let beside: Vec<_> = texts.extract_if(.., |text| text_locale(file, text).is_some()).collect();
        for path in beside {
            match &mut documents[..] {
                [] => {}
                [document] => add_text(document, &text_locale(file, path).unwrap_or_default(), path, report),
                _ => report.warn(&path.display().to_string(), "", "not used: give its notice a JSON file of its own"),
            }
        }
        for document in documents {
            add_notice(&mut folder, Filed { notice: Arc::new(document.into()), file: file.clone() }, report);
        }
    }
    if !folder.contains_key(&NoticeId::known(builtin::WISE)) {
        let mut wise = builtin::wise();
        let mut file = None;
        for path in std::mem::take(&mut texts) {
            match text_locale(&path.with_file_name(builtin::WISE_FILE_STEM), path) {
                Some(locale) => add_text(&mut wise, &locale, file.insert(path.clone()), report),
                None => texts.push(path),
            }
        }
        folder.extend(file.map(|file| (wise.id.clone(), Filed { notice: Arc::new(wise.into()), file })));
    }
    for path in
        texts.into_iter().filter(|path| !path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("readme")))
    {
        report.warn(&path.display().to_string(), "", "not used: name a text x.md or x.<language>.md, beside x.json");
    }
    folder
}

/// Hidden entries are editors' lock files, or a mounted volume's second copy of everything.
fn list_files(root: &Path, report: &mut Report) -> Vec<PathBuf> {
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    let visible =
        walk.filter_entry(|entry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let entries = visible.filter_map(|entry| {
        let remedy = "create the folder, or correct `notices` in the configuration";
        let mut complain = |error: walkdir::Error| {
            let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
            report.error(&error.path().unwrap_or(root).display().to_string(), "", format!("{cause}; {remedy}"));
        };
        entry.map_err(&mut complain).ok()
    });
    entries.filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path).collect()
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// For `x.json`: the empty locale of `x.md`, the `nl` of `x.nl.md`, and nothing for any other file.
fn text_locale(document: &Path, text: &Path) -> Option<String> {
    let rest = text.file_stem()?.to_str()?.strip_prefix(document.file_stem()?.to_str()?)?;
    let locale = if rest.is_empty() { rest } else { rest.strip_prefix('.')? };
    let is_locale = super::Localised::default().add(locale, String::new()).is_ok();
    (is_locale && document.parent() == text.parent()).then(|| locale.to_owned())
}

fn add_text(document: &mut Document, locale: &str, path: &Path, report: &mut Report) {
    let Some(text) = text::read_file(path, limits::TEXT, report) else { return };
    let is_blank = |piece: &str| piece.split("<!--").next().is_none_or(|visible| visible.trim().is_empty());
    if text.split("-->").all(is_blank) {
        return report.warn(
            &path.display().to_string(),
            "",
            "not used: it has no words to show; write them, or remove it",
        );
    }
    if let Err(cause) = document.text.add(locale, text.trim_start_matches('\n').trim_end().to_owned()) {
        report.error(&path.display().to_string(), "", cause);
    }
}

fn add_notice(folder: &mut Folder, filed: Filed, report: &mut Report) {
    let source = filed.file.display().to_string();
    match folder.get(&filed.notice.id) {
        Some(earlier) if earlier.notice != filed.notice => {
            let (id, other) = (&filed.notice.id, earlier.file.display());
            report.error(&source, "id", format!("{id} is defined differently in {other}; keep one, or change an id"));
        }
        _ => drop(folder.insert(filed.notice.id.clone(), filed)),
    }
}
