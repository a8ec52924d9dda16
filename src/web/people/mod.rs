//! Sign-in, `/me` and the console.

mod console;

mod gate;
mod me;
mod sign_in;

use super::Routes;
use super::audit::json_file;
use crate::crypto::sha256_hex;
use crate::flow::evidence::AuditError;
use crate::i18n::Markup;
use crate::ledger::Flaw;

pub fn routes(routes: &mut Routes) {
    sign_in::routes(routes);
    me::routes(routes);
    console::routes(routes);
}

/// A stored snapshot goes into a page only while it is the one that we wrote.
fn words_as_shown(hash: &str, snapshot: String) -> Result<Markup, AuditError> {
    match sha256_hex(&snapshot).eq_ignore_ascii_case(hash) {
        true => Ok(Markup::trusted(snapshot)),
        false => Err(Flaw(format!("the words stored as {hash} have been changed")).into()),
    }
}
