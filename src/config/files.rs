//! Paths and secrets, which the configuration gives relative to itself.

use std::path::{Path, PathBuf};

use crate::crypto::Secret;
use crate::input::value::{self, Parsed};
use crate::input::{Fields, Report, text};
use crate::limits;

const SHORTEST_SECRET: usize = 32;

pub struct Files {
    folder: PathBuf,
}

impl Files {
    pub fn beside(config: &Path) -> Self {
        Self { folder: config.parent().unwrap_or(Path::new("")).to_owned() }
    }

    pub fn resolve(&self, path: &str) -> PathBuf {
        self.folder.join(path)
    }

    pub fn path(&self, fields: &mut Fields<'_>, key: &str) -> Option<PathBuf> {
        fields.optional(key, value::text).map(|path| self.resolve(&path))
    }

    /// The text of the file that a value names.
    pub fn text(&self, path: serde_json::Value) -> Parsed<String> {
        let mut report = Report::default();
        text::read_file(&self.resolve(&value::text(path)?), limits::TEXT, &mut report).ok_or_else(|| report.summary())
    }

    /// The value of `key`, or the content of the file that `key_file` names. No message quotes it.
    pub fn inline_or_file(&self, fields: &mut Fields<'_>, key: &str) -> Option<String> {
        let file_key = format!("{key}_file");
        let inline =
            fields.optional(key, |given| value::text(given).map_err(|_| "must be plain text in quotes".into()));
        let filed = fields.optional(&file_key, |path| self.text(path)).map(|text| value::trim(&text).to_owned());
        if inline.is_some() && filed.is_some() {
            fields.error(key, format!("given together with `{file_key}`; keep one"));
        }
        inline.or(filed)
    }

    pub fn secret(&self, fields: &mut Fields<'_>, key: &str) -> Option<Secret> {
        let secret = self.inline_or_file(fields, key)?;
        if secret.chars().count() < SHORTEST_SECRET {
            fields
                .error(key, format!("shorter than {SHORTEST_SECRET} characters; make one with `openssl rand -hex 32`"));
        }
        Some(Secret::new(secret))
    }

    /// A secret that travels in an HTTP header.
    pub fn token(&self, fields: &mut Fields<'_>) -> Option<Secret> {
        let token = self.secret(fields, "token")?;
        if !token.expose().bytes().all(|byte| byte.is_ascii_graphic() || byte == b' ') {
            fields.error("token", "holds characters that no HTTP header can carry; use ASCII on one line");
        }
        Some(token)
    }
}
