//! What makes a certificate verifiable: the receipt inside it, and a signature over all that it displays.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Flaw, LogKey, PublicKey, Receipt};
use crate::crypto::sha256_hex;

const RECEIPT: [&str; 2] = ["<script type=\"application/json\" id=\"receipt\">", "</script>"];
const WORDS: [&str; 2] = ["<!-- words -->", "<!-- end of words -->"];
const SIGNATURE: [&str; 2] = ["<!-- signature ", " -->"];

/// Copying a file can change its line endings.
fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// A checkpoint has three lines, so neither can pass for the other.
fn message(page: &str) -> String {
    format!("noticeboard certificate\n{}\n", sha256_hex(page))
}

/// The snapshot as a certificate displays it. What was folded is open, or it would not be printed.
pub fn words(snapshot: &str) -> String {
    with_line_feeds(&[WORDS[0], &snapshot.replace("<details>", "<details open>"), WORDS[1]].concat())
}

pub fn embedded(receipt: &Receipt) -> String {
    [RECEIPT[0], &receipt.to_json().replace('<', "\\u003c"), RECEIPT[1]].concat()
}

pub fn signed(page: &str, key: &LogKey) -> String {
    let page = with_line_feeds(page) + "\n";
    format!("{page}{}{}{}\n", SIGNATURE[0], STANDARD.encode(key.sign_message(&message(&page))), SIGNATURE[1])
}

pub fn is_one(text: &str) -> bool {
    text.trim_start().starts_with('<')
}

pub fn receipt_in(text: &str) -> Result<Receipt, Flaw> {
    let found = text.split_once(RECEIPT[0]).and_then(|(_, rest)| rest.split_once(RECEIPT[1]));
    Receipt::parse(found.ok_or_else(|| Flaw("not a certificate: it has no receipt".into()))?.0)
}

/// The caller verifies the receipt. `text` has line feeds.
pub fn verify(text: &str, receipt: &Receipt, keys: &[PublicKey]) -> Result<(), Flaw> {
    if receipt.snapshot.as_ref().is_some_and(|snapshot| !text.contains(&words(snapshot))) {
        return Err(Flaw("the words that it displays are not those that were shown".into()));
    }
    let parts = text.trim_end().strip_suffix(SIGNATURE[1]).and_then(|rest| rest.rsplit_once(SIGNATURE[0]));
    let parts = parts.and_then(|(page, signature)| Some((message(page), STANDARD.decode(signature).ok()?)));
    match parts.is_some_and(|(message, signature)| keys.iter().any(|key| key.has_signed(&message, &signature))) {
        true => Ok(()),
        false => Err(Flaw(
            "the page was changed after it was signed; verify the file as it was downloaded, not as a browser saves it"
                .into(),
        )),
    }
}
