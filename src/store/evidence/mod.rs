//! The SQL of the evidence: searching, sealing, counting, erasing and importing.

pub(super) mod append;
mod counts;
mod entries;
mod erasure;
mod reads;
mod seal;
mod search;
mod staging;

pub use reads::Read;
pub use seal::LogHead;
pub use staging::Staging;

use super::sql::{Argument, Sql, sql};
use crate::config::Grant;

/// A statement whose conditions depend on the question.
#[derive(Default)]
struct Conditions {
    terms: Vec<String>,
    arguments: Vec<Argument>,
}

impl Conditions {
    /// Gives the argument's placeholder.
    fn bind(&mut self, argument: impl Into<Argument>) -> String {
        self.arguments.push(argument.into());
        format!("${}", self.arguments.len())
    }

    /// `?` in the term stands for the argument. Without an argument there is no condition.
    fn add(&mut self, term: &str, argument: Option<impl Into<Argument>>) {
        if let Some(argument) = argument {
            let placeholder = self.bind(argument);
            self.terms.push(term.replace('?', &placeholder));
        }
    }

    /// `?` in the term stands for the list.
    fn add_list<'a>(&mut self, term: &str, items: impl Iterator<Item = &'a str>) {
        let list: Vec<_> = items.map(|item| self.bind(item)).collect();
        self.terms.push(term.replace('?', &if list.is_empty() { "NULL".into() } else { list.join(", ") }));
    }

    /// Keeps to what the grant may see of the events `e`.
    fn limit_to(&mut self, grant: &Grant) {
        if let Some(proxies) = &grant.proxies {
            self.add_list("(e.proxy || '') IN (?)", proxies.iter().map(String::as_str));
        }
        if !grant.notices.is_empty() || grant.is_manager() {
            self.add_list(NAMES_NOTICE, grant.notices.iter().map(|id| id.key()));
        }
    }

    fn into_sql(self, before: &str, after: &str) -> Sql {
        let terms = if self.terms.is_empty() { "TRUE".into() } else { self.terms.join(" AND ") };
        self.arguments.into_iter().fold(sql(format!("{before} WHERE {terms} {after}")), Sql::bind)
    }
}

const NAMES_NOTICE: &str = "EXISTS (SELECT 1 FROM event_notices x WHERE x.notice IN (?) AND x.position = e.position)";
