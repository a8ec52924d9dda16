//! Recording an acceptance that was made on paper: a form, a check of the answers, and then the record.

use askama::Template;

use super::form::Asked;
use crate::evidence::AuditError;
use crate::ledger::Query;
use crate::people::PaperAcceptance;
use crate::web::html::{self, Frame};
use crate::web::session::{Console, Outcome};

const FIELDS: [&str; 7] = ["proxy", "subject", "notice", "date", "reference", "name", "email"];

#[derive(Template)]
#[template(path = "console/paper.html")]
struct Page<'a> {
    console: &'a Console,
    frame: &'a Frame,
    /// The answers that are to be checked.
    asked: Asked<Option<PaperAcceptance>>,
}

fn page(console: &Console, answers: Result<Option<PaperAcceptance>, AuditError>) -> Outcome {
    let page = Page { console, frame: &console.frame, asked: Asked::new(answers)? };
    Ok(html::page(page.asked.status, &page))
}

pub async fn form(console: &Console) -> Outcome {
    page(console, Ok(None))
}

pub async fn submit(console: &Console) -> Outcome {
    let given = FIELDS.into_iter().map(|name| (name, console.field(name).trim())).filter(|(_, text)| !text.is_empty());
    let paper = Query::read(given, PaperAcceptance::read).map_err(AuditError::from);
    let paper = paper.and_then(|paper| console.app.people.paper_event(console.grant(), &paper).map(|_| paper));
    match (console.field("step"), paper) {
        ("change", _) => page(console, Ok(None)),
        ("record", Ok(paper)) => {
            console.app.people.record_paper(console.grant(), &paper).await?;
            Ok(html::see_other(&console.user_link("/user", &paper.user.proxy, &paper.user.subject)))
        }
        (_, paper) => page(console, paper.map(Some)),
    }
}
