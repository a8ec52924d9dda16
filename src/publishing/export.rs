//! Published notices as the files of a notice folder.

use super::draft::slug;
use super::{Publishing, Result};
use crate::crypto::sha256_hex;
use crate::notice::{Notice, write};
use crate::store;
use crate::text::Format;

impl Publishing {
    /// Each with its name and its bytes.
    pub async fn files_of(&self, notice: &Notice) -> Result<Vec<(String, Vec<u8>)>> {
        let id = notice.id.key();
        let words = slug(id.split_once("://").map_or(id, |(_, rest)| rest)).unwrap_or_default();
        let stem = format!("{words}-{}", &sha256_hex(id)[..8]);
        let name = |locale: &str, ending: &str| match locale {
            "" => format!("{stem}.{ending}"),
            _ => format!("{stem}.{locale}.{ending}"),
        };
        let mut files = vec![(name("", "json"), format!("{:#}\n", write::strict(notice)).into_bytes())];
        for (locale, text) in notice.text.versions() {
            // The mark outranks whatever encoding a page once declared.
            let (ending, text) = match notice.formats.get(locale).copied().unwrap_or_default() {
                Format::Markdown => ("md", format!("{text}\n")),
                Format::Plain => ("txt", format!("{text}\n")),
                Format::Html | Format::Word => ("html", format!("\u{feff}{text}\n")),
            };
            files.push((name(locale, ending), text.into_bytes()));
        }
        for (locale, hash) in notice.pdfs.versions() {
            let pdf = self.store.read().await?.published_copy(hash).await?;
            files
                .push((name(locale, "pdf"), pdf.ok_or_else(|| store::Error::Corrupt(format!("no PDF {hash}")))?.bytes));
        }
        Ok(files)
    }
}
