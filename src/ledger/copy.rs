//! Words that a snapshot names by their SHA-256 and does not hold: a PDF, or the copy of a linked text.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Flaw;
use crate::crypto::sha256_hex;

/// As `templates/parts.html` writes it. No text can, because its `<` is escaped and this element is not allowed.
const MARK: &str = r#"<template data-copy=""#;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TextCopy {
    pub sha256: String,
    /// As its server gave it, or as its bytes show.
    pub media_type: String,
    #[serde(rename = "base64", serialize_with = "encode", deserialize_with = "decode")]
    pub bytes: Vec<u8>,
}

impl TextCopy {
    pub fn new(media_type: String, bytes: Vec<u8>) -> Self {
        Self { sha256: sha256_hex(&bytes), media_type, bytes }
    }

    pub fn file_name(&self) -> String {
        let endings = [("pdf", "pdf"), ("html", "html"), ("wordprocessingml", "docx"), ("text/", "txt")];
        let ending =
            endings.into_iter().find(|(part, _)| self.media_type.contains(part)).map_or("bin", |(_, ending)| ending);
        format!("{}.{ending}", self.sha256)
    }

    pub fn verify(&self) -> Result<(), Flaw> {
        match sha256_hex(&self.bytes) == self.sha256 {
            true => Ok(()),
            false => Err(Flaw(format!("copy {} was changed", self.sha256.escape_debug()))),
        }
    }
}

/// The SHA-256 of each copy that a snapshot names, with the id of its notice, which is still escaped as HTML.
pub fn named_copies(snapshot: &str) -> impl Iterator<Item = (&str, &str)> {
    snapshot.match_indices(MARK).filter_map(|(at, _)| {
        let mut values = snapshot[at + MARK.len()..].split('"').step_by(2);
        Some((values.next()?, values.next()?))
    })
}

fn encode<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&STANDARD.encode(bytes))
}

fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
    STANDARD.decode(String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
}
