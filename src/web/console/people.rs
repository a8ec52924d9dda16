//! Finding a person, and answering their request for access or erasure.

use askama::Template;

use super::form::Asked;
use crate::access::Permission;
use crate::catalogue::paths::encode;
use crate::evidence::AuditError;
use crate::input::FieldError;
use crate::ledger::Query;
use crate::people::{Found, Identity, Whom};
use crate::web::api::audit::person_file;
use crate::web::html::{self, Frame};
use crate::web::session::{Console, Outcome};

#[derive(Template)]
#[template(path = "console/people.html")]
struct Search<'a> {
    console: &'a Console,
    frame: &'a Frame,
    asked: Asked<Option<Found>>,
}

pub async fn find(console: &Console) -> Outcome {
    let search = async {
        let Some(text) = console.query(|query| query.optional("find", Query::text))? else { return Ok(None) };
        console.app.people.find(console.grant(), &text).await.map(Some)
    };
    let page = Search { console, frame: &console.frame, asked: Asked::new(search.await)? };
    Ok(html::page(page.asked.status, &page))
}

#[derive(Template)]
#[template(path = "console/request.html")]
struct Request<'a> {
    console: &'a Console,
    frame: &'a Frame,
    asked: Asked<Option<Vec<Identity>>>,
    erased: Option<usize>,
    lacks_confirmation: bool,
}

/// An address also finds those who have it as their subject.
fn whom(console: &Console) -> Result<Whom, AuditError> {
    let text = console.field("whom").trim();
    let read = Query::read(
        [(if text.contains('@') && text.len() <= crate::limits::EMAIL { "email" } else { "subject" }, text)],
        Whom::read,
    );
    Ok(read.map_err(|error| FieldError::new("whom", error.cause))?)
}

async fn page(console: &Console, lacks_confirmation: bool) -> Outcome {
    let search = async {
        match console.field("whom").trim() {
            "" => Ok(None),
            _ => console.app.people.everywhere(console.grant(), &whom(console)?).await.map(Some),
        }
    };
    let (asked, erased) = (Asked::new(search.await)?, console.field("erased").parse().ok());
    let page = Request { console, frame: &console.frame, asked, erased, lacks_confirmation };
    Ok(html::page(page.asked.status, &page))
}

pub async fn request(console: &Console) -> Outcome {
    page(console, false).await
}

pub async fn data(console: &Console) -> Outcome {
    Ok(person_file(&console.app, console.grant(), &whom(console)?).await?)
}

pub async fn erase(console: &Console) -> Outcome {
    if console.field("confirmed").is_empty() {
        return page(console, true).await;
    }
    let events = console.app.people.erase_everywhere(console.grant(), &whom(console)?).await?;
    Ok(html::see_other(&console.link(&format!("/request?erased={events}"))))
}
