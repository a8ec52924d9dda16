//! Bytes to text, however an editor saved them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Report;
use crate::limits;

pub fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}; check the path and its permissions", path.display()))?;
    if bytes.len() > limit {
        return Err(format!("the file is larger than the limit of {}; shorten it", limits::describe(limit)));
    }
    Ok(bytes)
}

pub fn read_file(path: &Path, limit: usize, report: &mut Report) -> Option<String> {
    let source = path.display().to_string();
    let bytes = read_bytes(path, limit).map_err(|cause| report.error(&source, "", cause)).ok()?;
    decode(&bytes, &source, report)
}

/// Decodes UTF-8, UTF-16 or Windows-1252. Every line then ends in `\n`.
pub fn decode(bytes: &[u8], source: &str, report: &mut Report) -> Option<String> {
    let marked = Encoding::for_bom(bytes).or_else(|| unmarked_utf16(bytes).map(|encoding| (encoding, 0)));
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some((encoding, mark)), _) => {
            encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]).map(String::from)
        }
        (None, Ok(text)) => Some(text.to_owned()),
        // Part UTF-8 and part something else: either reading would garble some of it.
        (None, Err(_)) if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => None,
        (None, Err(_)) => Some(decode_legacy(bytes, source, report)),
    };
    let Some(text) = text.filter(|text| !text.contains('\0')) else {
        report.error(source, "", "this is not text in one encoding (UTF-8, UTF-16 or Windows-1252); save it as UTF-8");
        return None;
    };
    // Concatenated files repeat the byte-order mark, and DOS tools end a file with Ctrl-Z.
    Some(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// Drops the Markdown fence that comes along when a sample is copied. Line numbers stay.
pub fn unfenced(text: &str) -> &str {
    let fenced = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
    fenced.map_or(text, |inner| inner.trim_start_matches(|c: char| c.is_ascii_alphanumeric()))
}

/// Our formats begin with ASCII, so a zero in one of the first two bytes gives UTF-16 away.
pub fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [0, 1..=255, ..] => Some(UTF_16BE),
        [1..=255, 0, ..] => Some(UTF_16LE),
        _ => None,
    }
}

/// A code page cannot be told from the bytes, so the warning shows a word by which to check the guess.
fn decode_legacy(bytes: &[u8], source: &str, report: &mut Report) -> String {
    let text = WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned();
    let sample = text.split([' ', '"', '\n']).find(|word| !word.is_ascii()).unwrap_or_default();
    report.warn(source, "", format!("not UTF-8, so read as Windows-1252; if {sample:?} looks wrong, save it as UTF-8"));
    text
}
