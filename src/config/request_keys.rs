//! The public keys with which a proxy signs front-channel requests.

use std::fmt;

use jsonwebtoken::jwk::{AlgorithmParameters, EllipticCurve, Jwk};
use jsonwebtoken::{Algorithm, DecodingKey};
use serde_json::Value;

use crate::input::value::Parsed;
use crate::input::{Report, json};

/// The key fixes the algorithm; a request's header cannot choose another.
#[derive(Clone)]
pub struct RequestKey {
    pub id: Option<String>,
    pub algorithm: Algorithm,
    pub key: DecodingKey,
}

impl fmt::Debug for RequestKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RequestKey({:?}, {:?})", self.id, self.algorithm)
    }
}

/// Reads a JWK set or one JWK. A proxy's own set may also hold keys for encryption, which are passed over.
pub fn parse(text: &str) -> Parsed<Vec<RequestKey>> {
    let mut report = Report::default();
    let value =
        json::parse(text, "", &mut report).ok_or_else(|| format!("{}; it must be a JWK set", report.summary()))?;
    let listed = value.get("keys").and_then(Value::as_array).cloned().unwrap_or_else(|| vec![value]);
    let keys: Vec<_> = listed.into_iter().filter(|key| key["use"] != "enc").map(read_key).collect::<Parsed<_>>()?;
    if keys.is_empty() {
        return Err("the file holds no signing key; add the proxy's public key".into());
    }
    Ok(keys)
}

fn read_key(value: Value) -> Parsed<RequestKey> {
    if value.get("d").is_some() {
        return Err("the file holds a private key; export only the public part".into());
    }
    let jwk: Jwk =
        serde_json::from_value(value).map_err(|error| format!("not a JWK ({error}); export the key again"))?;
    let algorithm = match &jwk.algorithm {
        AlgorithmParameters::RSA(_) => Algorithm::RS256,
        AlgorithmParameters::EllipticCurve(key) if key.curve == EllipticCurve::P256 => Algorithm::ES256,
        AlgorithmParameters::OctetKeyPair(key) if key.curve == EllipticCurve::Ed25519 => Algorithm::EdDSA,
        _ => return Err("a key is of a kind that is not supported; use RSA, P-256 or Ed25519".into()),
    };
    let key = DecodingKey::from_jwk(&jwk).map_err(|error| format!("a key is damaged ({error}); export it again"))?;
    Ok(RequestKey { id: jwk.common.key_id, algorithm, key })
}
