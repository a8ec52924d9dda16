//! Publishing notices, and the API by which services join.

mod cacheable;
mod documents;
mod members;
mod registry;
mod sources;

use actix_web::http::StatusCode;
pub(super) use cacheable::cacheable;

use super::Routes;
use super::problem::Problem;
use crate::catalogue::{Catalogue, Hub};
use crate::input::value::quote;

pub fn routes(routes: &mut Routes) {
    // A document's route must come before that of the pages, which would match it too.
    for group in [documents::routes, registry::routes, members::routes, sources::routes] {
        group(routes);
    }
}

fn hub<'a>(catalogue: &'a Catalogue, proxy: &str) -> Result<&'a Hub, Problem> {
    let unknown = || format!("proxy: there is no proxy {}; use the `id` of a [[proxy]]", quote(proxy));
    catalogue.hub(proxy).ok_or_else(|| Problem::new(StatusCode::NOT_FOUND, unknown()))
}
