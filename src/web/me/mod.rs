//! `/me`: a user's own agreements.

mod link;
mod overview;
mod records;
mod withdraw;

use actix_web::http::Method;

use super::Routes;
use super::session::{Me, for_user};
use crate::evidence::AuditError;
use crate::i18n::Markup;
use crate::ledger::Entry;
use crate::people::Account;

pub fn routes(routes: &mut Routes) {
    link::routes(routes);
    routes
        .add(Method::GET, "/me", for_user(overview::show))
        .add(Method::POST, "/me/renew", for_user(overview::renew))
        .add(Method::GET, "/me/withdraw", for_user(withdraw::explain))
        .add(Method::POST, "/me/withdraw", for_user(withdraw::confirm))
        .add(Method::GET, "/me/words/{position}", for_user(records::words))
        .add(Method::GET, "/me/copies/{snapshot}/{sha256}", for_user(records::copy))
        .add(Method::GET, "/me/receipts/{position}", for_user(records::receipt))
        .add(Method::GET, "/me/certificates/{position}", for_user(records::certificate))
        .add(Method::GET, "/me/data", for_user(records::data));
}

/// The path of the overview, which then reports what has been recorded after these events.
fn overview_after(events: &[Entry]) -> String {
    format!("/me?after={}", events.iter().map(|entry| entry.position).max().unwrap_or_default())
}

impl Me {
    async fn account(&self) -> Result<Account, AuditError> {
        let account = self.app.people.account(&self.who).await?;
        let shown = account.events.iter().filter(|entry| entry.snapshot.is_some()).flat_map(|entry| &entry.notices);
        self.learn_titles(None, &self.who.key().filter(), shown.map(|notice| &notice.id)).await?;
        Ok(account)
    }

    fn titles_of(&self, entry: &Entry) -> Markup {
        self.frame.t.join(entry.notices.iter().map(|notice| self.title(&notice.id)))
    }

    fn link(&self, path: &str) -> String {
        format!("{}{path}", self.frame.prefix)
    }
}
