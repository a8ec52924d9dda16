//! One file that proves one event, offline.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use super::tree::{Hash, leaf_hash};
use super::{Checkpoint, Entry, Flaw, PublicKey};
use crate::crypto::sha256_hex;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Receipt {
    pub event: Entry,
    /// The words shown, as HTML; null for an event without a page.
    #[schema(required)]
    pub snapshot: Option<String>,
    /// The RFC 9162 inclusion proof, from the leaf upwards, in base64.
    pub proof: Vec<String>,
    pub checkpoint: String,
    /// The key that the receipt claims; a verifier brings its own copy.
    pub public_key: String,
}

impl Receipt {
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        let receipt: Self = serde_json::from_str(text).map_err(|error| Flaw(format!("not a receipt: {error}")))?;
        match serde_json::from_str::<Value>(text).ok() == serde_json::to_value(&receipt).ok() {
            true => Ok(receipt),
            false => Err(Flaw("the receipt was changed: a field was added, removed or respelled".into())),
        }
    }

    /// As a file.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", serde_json::json!(self))
    }

    pub fn verify(&self, keys: &[PublicKey]) -> Result<Checkpoint, Flaw> {
        let (checkpoint, entry) = (Checkpoint::open(&self.checkpoint, keys)?, &self.event);
        let is_included =
            self.proof.iter().map(|hash| Hash::parse_hash(hash)).collect::<Result<_, _>>().and_then(|proof| {
                tlog_tiles::check_record(&proof, checkpoint.size, checkpoint.root, entry.position, leaf_hash(entry))
            });
        let flaw = |what| Err(Flaw(format!("event {} ({}) {what}", entry.position, entry.id)));
        if is_included.is_err() {
            flaw("is not in the log that the checkpoint signs: it, or its proof, was changed")
        } else if !entry.keeps_commitment() {
            flaw("has another subject or contact than it was written with")
        } else if self.snapshot.as_ref().map(sha256_hex) != entry.snapshot {
            flaw("showed other words than those in the receipt")
        } else {
            Ok(checkpoint)
        }
    }
}
