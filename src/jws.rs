//! Reading signed JSON, from a proxy or an OpenID provider.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::{Algorithm, DecodingKey};
use serde_json::{Map, Value};

use crate::limits;

/// A compact JWS. Nothing in it is to be believed before [`Self::is_signed_with`] says so.
pub struct Jws<'a> {
    pub algorithm: Algorithm,
    pub claims: Map<String, Value>,
    header: Map<String, Value>,
    signed: &'a str,
    signature: &'a str,
}

impl<'a> Jws<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (signed, signature) = text.rsplit_once('.')?;
        let (header, claims) = signed.split_once('.')?;
        let object = |part| {
            let json = URL_SAFE_NO_PAD.decode(part).ok().filter(|json| !limits::has_too_many_values(json))?;
            serde_json::from_slice::<Map<_, _>>(&json).ok()
        };
        let header = object(header)?;
        Some(Self { algorithm: algorithm(header.get("alg")?)?, claims: object(claims)?, header, signed, signature })
    }

    /// Whether the header leaves open that the key with this id made the signature.
    pub fn may_be_from(&self, key_id: Option<&str>) -> bool {
        key_id.zip(self.header.get("kid").and_then(Value::as_str)).is_none_or(|(one, other)| one == other)
    }

    /// No extension is understood, so a header that insists on one never verifies.
    pub fn is_signed_with(&self, key: &DecodingKey) -> bool {
        self.header.get("crit").is_none_or(Value::is_null)
            && jsonwebtoken::crypto::verify(self.signature, self.signed.as_bytes(), key, self.algorithm)
                .unwrap_or(false)
    }

    pub fn is_signed_with_secret(&self, secret: &str) -> bool {
        DecodingKey::from_secret(secret.as_bytes()).is_ok_and(|key| self.is_signed_with(&key))
    }
}

/// RFC 9864 gave EdDSA over its usual curve a name of its own.
pub fn algorithm(name: &Value) -> Option<Algorithm> {
    match name.as_str()? {
        "Ed25519" => Some(Algorithm::EdDSA),
        name => name.parse().ok(),
    }
}

/// Reads only the numbers of a JWK, so that members which the library does not know do no harm.
pub fn public_key(jwk: &Value) -> Result<DecodingKey, String> {
    let member = |name: &str| jwk[name].as_str().map(|text| text.trim_end_matches('=')).ok_or(format!("no `{name}`"));
    let key = match member("kty")? {
        "RSA" => DecodingKey::from_rsa_components(member("n")?, member("e")?),
        "EC" => DecodingKey::from_ec_components(member("x")?, member("y")?),
        "OKP" => DecodingKey::from_ed_components(member("x")?),
        _ => return Err("it is no public key".into()),
    };
    key.map_err(|error| error.to_string())
}

/// The size of an RSA key with which no signature can be verified.
pub fn unusable_rsa_bits(jwk: &Value) -> Option<usize> {
    let modulus = URL_SAFE_NO_PAD.decode(jwk["n"].as_str()?.trim_end_matches('=')).ok()?;
    let bits = 8 * modulus.iter().skip_while(|byte| **byte == 0).count();
    (!(2_048..=8_192).contains(&bits)).then_some(bits)
}
