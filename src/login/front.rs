//! The signatures of the front channel.

use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Map, Value, json};

use super::{Ending, Error, Logins, Result, finished_url};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::Time;
use crate::config::ProxyConfig;
use crate::input::{FieldError, value};
use crate::jws::Jws;
use crate::limits;
use crate::model::{SignedRequest, Ticket, UserKey};

const LONGEST_REQUEST_LIFE: f64 = 600.0;
const RESPONSE_LIFE: i64 = 120;
/// How far a proxy's clock may run ahead of ours, in seconds.
const SKEW: f64 = 60.0;

/// A request whose signature, audience and times have been checked.
pub struct Verified<'a> {
    pub proxy: &'a Proxy,
    pub signed: SignedRequest,
    pub claims: Map<String, Value>,
}

fn invalid<T>(field: &'static str, cause: impl Into<String>) -> Result<T> {
    Err(Error::Invalid(FieldError::new(field, cause)))
}

pub fn verify<'a>(catalogue: &'a Catalogue, jws: &str, now: Time) -> Result<Verified<'a>> {
    // Only `iss` and the header are looked at before the signature is, to find the key.
    let Some(jws) = Jws::parse(jws) else {
        let cause = format!("not a compact JWS with a JSON payload of at most {} values", limits::REQUEST_VALUES);
        return invalid("request", cause + "; sign it with HS256, RS256, ES256 or EdDSA");
    };
    let claims = &jws.claims;
    let text = |name| claims.get(name).and_then(Value::as_str);
    let Some(proxy) = text("iss").and_then(|id| catalogue.proxy(id).filter(|proxy| *proxy.config.id == *id)) else {
        return invalid("iss", "not the id of a configured proxy; send the `id` of its [[proxy]] table");
    };
    if !is_signed_by(&proxy.config, &jws) {
        return invalid(
            "request",
            "the signature is not from this proxy's `request_secret` or `request_keys`; compare them",
        );
    }
    let public_url = catalogue.config().public_url.as_str();
    let is_us = |audience: &Value| audience.as_str().is_some_and(|url| url.trim_end_matches('/') == public_url);
    if !claims.get("aud").is_some_and(|aud| is_us(aud) || aud.as_array().is_some_and(|all| all.iter().any(is_us))) {
        return invalid("aud", format!("must be {public_url}"));
    }
    check_times(claims, now.timestamp() as f64)?;
    let Some(jti) = text("jti").filter(|jti| !jti.is_empty()) else {
        return invalid("jti", "missing or not a string; send a new random string with each request");
    };
    value::one_line(jti, limits::SUBJECT).or_else(|cause| invalid("jti", cause))?;
    let form_post = match claims.get("response_mode").filter(|mode| !mode.is_null()).map(Value::as_str) {
        None | Some(Some("query")) => false,
        Some(Some("form_post")) => true,
        Some(_) => return invalid("response_mode", "must be query or form_post"),
    };
    let signed = SignedRequest { jti: jti.into(), form_post, signed_with_secret: jws.algorithm == Algorithm::HS256 };
    Ok(Verified { proxy, signed, claims: jws.claims })
}

fn is_signed_by(proxy: &ProxyConfig, jws: &Jws<'_>) -> bool {
    if jws.algorithm == Algorithm::HS256 {
        return proxy.request_secret.as_ref().is_some_and(|secret| jws.is_signed_with_secret(secret.expose()));
    }
    let mut keys = proxy.request_keys.iter().filter(|key| key.algorithm == jws.algorithm);
    keys.any(|key| jws.may_be_from(key.id.as_deref()) && jws.is_signed_with(&key.key))
}

fn check_times(claims: &Map<String, Value>, now: f64) -> Result<()> {
    let [issued, expires, not_before] = ["iat", "exp", "nbf"].map(|name| claims.get(name).and_then(Value::as_f64));
    match (issued, expires) {
        (None, _) => invalid("iat", "missing or not a number; send the time of signing in seconds since 1970"),
        (_, None) => invalid("exp", "missing or not a number; send a time at most 10 minutes after `iat`"),
        (_, Some(expires)) if expires <= now => invalid("exp", "the request has expired; start the login again"),
        (Some(issued), Some(expires)) if !(0.0..=LONGEST_REQUEST_LIFE).contains(&(expires - issued)) => {
            invalid("exp", "must lie within 10 minutes after `iat`")
        }
        (Some(issued), _) if issued.max(not_before.unwrap_or(issued)) > now + SKEW => {
            invalid("iat", "the request is not valid yet; check the proxy's clock")
        }
        _ => Ok(()),
    }
}

impl Logins {
    pub(super) fn sign_response(
        &self,
        user: &UserKey,
        jti: &str,
        with_secret: bool,
        ending: Ending<'_>,
        ticket: Option<&Ticket>,
    ) -> Result<String> {
        let (catalogue, keys, now) = (self.registry.catalogue(), self.keys.load_full(), self.clock.now());
        let proxy = catalogue.config().proxy(&user.proxy).ok_or(Error::NoSuchFlow)?;
        let mut claims = json!({
            "iss": catalogue.config().public_url.as_str(),
            "aud": proxy.id,
            "sub": user.subject,
            "in_response_to": jti,
            "iat": now.timestamp(),
            "exp": now.timestamp() + RESPONSE_LIFE,
            "status": match ending {
                Ending::Ok(_) => "ok",
                Ending::Declined => "declined",
                Ending::InteractionRequired => "interaction_required",
            },
        });
        if let Some(ticket) = ticket {
            claims["flow_id"] = ticket.flow_id().into();
            claims["finished_url"] = finished_url(catalogue.config(), ticket).into();
        }
        if let Ending::Ok(outcome) = ending {
            for name in &proxy.claim_names {
                claims[name] = outcome.agreed_at.keys().cloned().collect();
            }
            claims["valid_until"] = json!(outcome.valid_until);
            claims["offline_access"] = outcome.offline_access.into();
            if !outcome.coming.is_empty() {
                claims["coming"] = json!(outcome.coming);
            }
            if let Some(until) = outcome.grace_until {
                claims["grace_until"] = json!(until);
            }
            if outcome.exempt {
                claims["exempt"] = true.into();
            }
        }
        let signed = match proxy.request_secret.as_ref().filter(|_| with_secret) {
            Some(secret) => EncodingKey::from_secret(secret.expose().as_bytes())
                .and_then(|key| jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &key)),
            None => {
                let key = keys.response_key(now);
                jsonwebtoken::encode(
                    &Header { kid: Some(key.id.clone()), ..Header::new(Algorithm::ES256) },
                    &claims,
                    &key.private,
                )
            }
        };
        signed.map_err(|error| Error::Internal(format!("cannot sign the response: {error}")))
    }
}
