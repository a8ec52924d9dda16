//! One user: who they are, where they stand, what they would be asked, and their timeline.

use askama::Template;
use chrono::TimeDelta;

use super::form::{Asked, end_of_day};
use super::search::newest_first;
use crate::access::Permission;
use crate::compose::some_of;
use crate::evidence::{EventPage, StandingAt};
use crate::i18n::Markup;
use crate::ledger::{Contact, Kind, Query};
use crate::model::UserKey;
use crate::people::Outlook;
use crate::web::html::{self, Frame};
use crate::web::session::{Console, Outcome};

const SERVICES_NAMED: usize = 30;

#[derive(Template)]
#[template(path = "console/user.html")]
struct Timeline<'a> {
    console: &'a Console,
    frame: &'a Frame,
    proxy: String,
    subject: String,
    contact: Contact,
    other_subjects: Vec<String>,
    outlook: Option<Outlook>,
    asked: Asked<StandingAt>,
    page: EventPage,
}

pub async fn show(console: &Console) -> Outcome {
    let (proxy, subject, day, paging) = console.query(|query| {
        let (proxy, subject) = (query.required("proxy", Query::text)?, query.required("subject", Query::text)?);
        Ok((proxy, subject, query.optional("day", end_of_day)?, newest_first(query)?))
    })?;
    let user = UserKey { subject: subject.clone(), proxy: proxy.clone() };
    let page = console.app.audit.events(console.grant(), &user.filter(), paging).await?;
    let last_moment = day.map(|end| end - TimeDelta::microseconds(1));
    let asked = Asked::new(console.app.audit.standing(console.grant(), &user, last_moment).await)?;
    console.learn_titles_in(&page.events).await?;
    let (people, grant) = (&console.app.people, console.grant());
    let outlook =
        if grant.may(Permission::ExplainPerson) { people.outlook(grant, &user, &console.frame.t).await? } else { None };
    let asked_for =
        outlook.iter().flat_map(|it| &it.prospects).flat_map(|it| it.asked.iter().flatten()).map(|it| &it.id);
    console.learn_titles(Some(grant), &user.filter(), asked_for).await?;
    let identity = people.identities(grant, &[user]).await?.pop();
    let contact = identity.as_ref().map(|it| it.contact.clone()).unwrap_or_default();
    let subjects = identity.into_iter().flat_map(|it| it.other_subjects.into_iter().chain([it.subject]));
    let other_subjects = subjects.filter(|other| *other != subject).collect();
    let page =
        Timeline { console, frame: &console.frame, proxy, subject, contact, other_subjects, outlook, asked, page };
    Ok(html::page(page.asked.status, &page))
}

impl Timeline<'_> {
    fn services(&self, ids: &[String]) -> Markup {
        let named = ids.iter().filter(|id| !id.is_empty()).map(|id| self.console.service(&self.proxy, id)).collect();
        match (ids.iter().any(String::is_empty), self.outlook.as_ref().map_or(0, |outlook| outlook.prospects.len())) {
            (true, 1) => self.frame.t.phrase("console-at-every-service"),
            (true, _) => self.frame.t.phrase("console-at-every-other-service"),
            (false, _) => some_of(named, SERVICES_NAMED, &self.frame.t),
        }
    }

    fn community(&self, id: &str) -> Markup {
        let catalogue = self.console.app.catalogue();
        catalogue
            .proxy(&self.proxy)
            .map_or_else(|| Markup::isolated(id), |proxy| self.frame.t.name(&proxy.community_name(id)))
    }

    fn last_service(&self) -> &str {
        self.page.events.iter().find_map(|entry| entry.service.as_deref()).unwrap_or_default()
    }
}
