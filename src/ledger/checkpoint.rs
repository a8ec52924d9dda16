//! Signed checkpoints (c2sp.org/tlog-checkpoint) and their keys (c2sp.org/signed-note).

use aws_lc_rs::signature::{Ed25519KeyPair, KeyPair};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use signed_note::{Note, Signature, StandardVerifier, Verifier, VerifierList};

use super::Flaw;
use super::tree::Hash;
use crate::crypto::sha256;

/// The signed-note format's number for Ed25519.
const ED25519: u8 = 1;
/// The tree's arithmetic would overflow not far above this.
const LARGEST_SIZE: u64 = 1 << 60;

/// A size and root of the log, whose signature has been checked.
#[derive(Clone, Debug, PartialEq)]
pub struct Checkpoint {
    pub size: u64,
    pub root: Hash,
    /// The signed text.
    pub note: String,
}

/// A verifier key: `<name>+<id>+<key>`.
#[derive(Clone)]
pub struct PublicKey {
    text: String,
    verifier: StandardVerifier,
}

impl PublicKey {
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        let text = crate::input::value::trim(text);
        let verifier = StandardVerifier::new(text)
            .map_err(|_| Flaw("not a public key of a log; `noticeboard audit public-key` prints one".into()))?;
        Ok(Self { text: text.into(), verifier })
    }

    pub(super) fn has_signed(&self, message: &str, signature: &[u8]) -> bool {
        self.verifier.verify(message.as_bytes(), signature)
    }
}

impl std::fmt::Display for PublicKey {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

impl Checkpoint {
    /// Reads a checkpoint that one of these keys has signed.
    pub fn open(text: &str, keys: &[PublicKey]) -> Result<Self, Flaw> {
        let (note, origin, checkpoint) = Self::parse(text)?;
        let signed = |key: &PublicKey| note.verify(&VerifierList::new(vec![Box::new(key.verifier.clone())])).is_ok();
        match keys.iter().any(|key| key.verifier.name() == origin && signed(key)) {
            true => Ok(checkpoint),
            false => Err(Flaw(format!("the checkpoint of {origin:?} was changed, or is not signed by a trusted key"))),
        }
    }

    /// What a checkpoint claims, for when the key that signed it is lost.
    pub fn open_on_trust(text: &str) -> Result<Self, Flaw> {
        Self::parse(text).map(|(.., checkpoint)| checkpoint)
    }

    fn parse(text: &str) -> Result<(Note, String, Self), Flaw> {
        // Editors and shells add and drop line breaks at the end.
        let text = format!("{}\n", text.trim());
        let read = || {
            let note = Note::from_bytes(text.as_bytes()).ok()?;
            let body =
                tlog_tiles::Checkpoint::from_bytes(note.text()).ok().filter(|body| body.size() < LARGEST_SIZE)?;
            Some((note, body.origin().into(), Self { size: body.size(), root: *body.hash(), note: text.clone() }))
        };
        read().ok_or_else(|| Flaw("not a signed checkpoint; `noticeboard audit checkpoint` prints one".into()))
    }
}

/// The key that signs checkpoints.
pub struct LogKey {
    pair: Ed25519KeyPair,
    pub public: PublicKey,
}

impl LogKey {
    /// The log is named after its key, so that the name outlives a change of address.
    pub fn new(seed: &[u8; 32]) -> Result<Self, Flaw> {
        let pair = Ed25519KeyPair::from_seed_unchecked(seed).map_err(unusable)?;
        let name = format!("noticeboard/{}", hex::encode(&sha256(pair.public_key())[..8]));
        let key = [&[ED25519], pair.public_key().as_ref()].concat();
        let id = signed_note::key_id(&name, &key);
        Ok(Self { pair, public: PublicKey::parse(&format!("{name}+{id:08x}+{}", STANDARD.encode(key)))? })
    }

    pub fn sign(&self, size: u64, root: Hash) -> Result<Checkpoint, Flaw> {
        let (name, id) = (self.public.verifier.name(), self.public.verifier.key_id());
        let body = tlog_tiles::Checkpoint::new(name, size, root, "").map_err(unusable)?.to_bytes();
        let signature = Signature::new(name.into(), id, self.pair.sign(&body).as_ref().into()).map_err(unusable)?;
        let note = String::from_utf8(Note::new(&body, &[signature]).map_err(unusable)?.to_bytes()).map_err(unusable)?;
        Ok(Checkpoint { size, root, note })
    }

    /// The message must not be able to pass for a checkpoint.
    pub(super) fn sign_message(&self, message: &str) -> Vec<u8> {
        self.pair.sign(message.as_bytes()).as_ref().into()
    }

    pub fn open(&self, note: &str) -> Result<Checkpoint, Flaw> {
        Checkpoint::open(note, std::slice::from_ref(&self.public))
    }
}

fn unusable(cause: impl std::fmt::Display) -> Flaw {
    Flaw(format!("the log's key cannot sign: {cause}"))
}
