//! Bearer tokens: a proxy's, and those of `[[access]]`.

use std::future::{Ready, ready};

use actix_web::dev::Payload;
use actix_web::http::{StatusCode, header};
use actix_web::{FromRequest, HttpRequest, web};

use crate::access::{Denied, Permission};
use crate::app::App;
use crate::catalogue::{Catalogue, Proxy};
use crate::config::Grant;
use crate::web::observe;
use crate::web::problem::Problem;

fn bearer(request: &HttpRequest) -> Result<&str, Problem> {
    let value = request.headers().get(header::AUTHORIZATION).and_then(|value| value.to_str().ok());
    match value.and_then(|value| value.split_once(' ')) {
        Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => Ok(token.trim()),
        _ => Err(Problem::new(StatusCode::UNAUTHORIZED, "Authorization: missing; send `Bearer <token>`")),
    }
}

pub fn calling_proxy<'a>(catalogue: &'a Catalogue, request: &HttpRequest) -> Result<&'a Proxy, Problem> {
    proxy_with(bearer(request)?, catalogue, request).ok_or_else(|| {
        Problem::new(StatusCode::UNAUTHORIZED, "Authorization: unknown token; send the `token` of a [[proxy]]")
    })
}

pub fn proxy_with<'a>(token: &str, catalogue: &'a Catalogue, request: &HttpRequest) -> Option<&'a Proxy> {
    let proxy =
        catalogue.proxies().iter().find(|proxy| proxy.config.token.as_ref().is_some_and(|own| own.matches(token)));
    proxy.inspect(|proxy| observe::note_proxy(request, &proxy.config.id))
}

fn grant(request: &HttpRequest, needed: Permission<'_>) -> Result<Grant, Problem> {
    let token = bearer(request)?;
    let catalogue = request.app_data::<web::Data<App>>().map(|app| app.catalogue());
    match catalogue.iter().flat_map(|catalogue| &catalogue.config().access).find(|access| access.token.matches(token)) {
        Some(access) => Ok(access.grant.require(needed).map(|()| access.grant.clone())?),
        None => Err(Problem::new(StatusCode::UNAUTHORIZED, "Authorization: unknown token; send one from [[access]]")),
    }
}

/// Defines an argument of a handler, which holds the grant of a caller who has this permission.
macro_rules! caller {
    ($name:ident, $permission:expr) => {
        pub struct $name(pub Grant);

        impl FromRequest for $name {
            type Error = Problem;
            type Future = Ready<Result<Self, Problem>>;

            fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
                ready(grant(request, $permission).map(Self))
            }
        }
    };
}

caller!(Helpdesk, Permission::FindPerson);
caller!(Counter, Permission::Count);
caller!(Editor, Permission::Publish);
caller!(MemberReader, Permission::SeeMembers);
caller!(EditReader, Permission::SeeEdits);
caller!(Auditor, Permission::Audit);
caller!(Operator, Permission::Operate);

impl From<Denied> for Problem {
    fn from(denied: Denied) -> Self {
        Self::new(StatusCode::FORBIDDEN, denied.to_string())
    }
}
