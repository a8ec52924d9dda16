//! Two questions about a login that does not happen: what would the page be, and why would this user get one?

use askama::Template;
use chrono::TimeDelta;
use serde_json::Value;

use super::form::{Asked, Choices, end_of_day};
use super::rehearsal::Page;
use crate::access::{Denied, Permission};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::Time;
use crate::decision::{Assertion, Missing, Visit, decide};
use crate::evidence::AuditError;
use crate::input::value::quote;
use crate::input::{Checked, FieldError};
use crate::ledger::Query;
use crate::login::explain::Explanation;
use crate::login::{self, Error};
use crate::model::UserKey;
use crate::notice::NoticeId;
use crate::web::html::{self, Frame};
use crate::web::session::{Console, Outcome};

enum Finding<T> {
    /// The form has not been filled in yet.
    Unasked,
    Unavailable(Missing),
    Given(T),
}

/// The proxy that was named, or the first that the grant covers.
fn asked_proxy<'a>(console: &Console, catalogue: &'a Catalogue, id: Option<String>) -> Result<&'a Proxy, AuditError> {
    id.iter().try_for_each(|id| console.grant().require(Permission::AskAboutProxy(id)))?;
    let mut covered = console.grant().proxies_in(catalogue);
    let found = covered.find(|proxy| id.as_ref().is_none_or(|id| **id == *proxy.config.id));
    Ok(found.ok_or_else(|| {
        Denied(FieldError::new("proxy", format!("your access covers no {}", quote(&id.unwrap_or_default()))))
    })?)
}

/// The fields that both forms have.
fn visit(query: &mut Query) -> Checked<(Option<String>, Visit)> {
    let words = |text: &str| Ok(text.split_whitespace().map(String::from).collect());
    let visit = Visit {
        service: query.optional("service", Query::text)?.unwrap_or_default(),
        entitlements: query.optional("entitlements", words)?.unwrap_or_default(),
        wants_offline_access: query.optional("offline_access", Query::text)?.is_some(),
        ..Visit::default()
    };
    Ok((query.optional("proxy", Query::text)?, visit))
}

#[derive(Template)]
#[template(path = "console/preview.html")]
struct Preview<'a> {
    console: &'a Console,
    frame: &'a Frame,
    languages: Choices,
    /// Given None: such a login has no page.
    asked: Asked<Finding<Option<Page>>>,
    is_unknown_service: bool,
}

/// Decides for a user without a history, so there is nothing to read and nobody to record anything about.
pub async fn preview(console: &Console) -> Outcome {
    let catalogue = console.app.catalogue();
    let question = console.query(|query| {
        Ok((visit(query)?, query.optional("language", Query::text)?, query.optional("day", end_of_day)?))
    });
    let question = question.and_then(|((proxy, visit), language, day)| {
        Ok((asked_proxy(console, &catalogue, proxy)?, visit, language, day))
    });
    let mut frame = super::frame(&console.app, &console.request);
    let mut is_unknown_service = false;
    let answer = match question {
        Ok((proxy, visit, language, day)) if !visit.service.is_empty() => {
            frame.proxy = Some(proxy.config.clone());
            is_unknown_service = !proxy.services.contains_key(visit.service.as_str());
            let at = day.map(|end| end - TimeDelta::seconds(1)).into_iter().fold(console.app.clock.now(), Time::max);
            Ok(first_page(console, &catalogue.at(at), proxy, &visit, language.as_deref(), at)?)
        }
        other => other.map(|_| Finding::Unasked),
    };
    let languages = frame.t.interfaces().iter().map(|known| (known.tag.clone(), known.name.clone())).collect();
    let page = Preview { console, frame: &frame, languages, asked: Asked::new(answer)?, is_unknown_service };
    Ok(html::page(page.asked.status, &page))
}

fn first_page(
    console: &Console,
    catalogue: &Catalogue,
    proxy: &Proxy,
    visit: &Visit,
    language: Option<&str>,
    at: Time,
) -> login::Result<Finding<Option<Page>>> {
    let t = console.app.translations().negotiate(language);
    Ok(match decide(catalogue, proxy, visit, &[], at) {
        Err(missing) => Finding::Unavailable(missing),
        Ok(decision) if decision.pending.is_empty() => Finding::Given(None),
        Ok(decision) => Finding::Given(Some(Page::new(catalogue, proxy, visit, &decision, &t)?)),
    })
}

#[derive(Template)]
#[template(path = "console/explain.html")]
struct Explain<'a> {
    console: &'a Console,
    frame: &'a Frame,
    asked: Asked<Finding<Explanation>>,
    is_unknown_service: bool,
}

fn visit_of_user(query: &mut Query) -> Checked<(Option<String>, Visit)> {
    let assertion = |id: &str| Ok(Assertion { notice: NoticeId::parse(id)?, time: None });
    let agreements = query.optional("agreements", |text| text.split_whitespace().map(assertion).collect())?;
    let (subject, issuer) = (query.optional("subject", Query::text)?, query.optional("issuer", Query::text)?);
    let (proxy, visit) = visit(query)?;
    Ok((
        proxy,
        Visit { subject: subject.unwrap_or_default(), issuer, agreements: agreements.unwrap_or_default(), ..visit },
    ))
}

pub async fn explain(console: &Console) -> Outcome {
    let catalogue = console.app.catalogue();
    let question =
        console.query(visit_of_user).and_then(|(proxy, visit)| Ok((asked_proxy(console, &catalogue, proxy)?, visit)));
    let mut is_unknown_service = false;
    let answer = match question {
        Ok((proxy, visit)) if !visit.service.is_empty() && !visit.subject.is_empty() => {
            is_unknown_service = !proxy.services.contains_key(visit.service.as_str());
            let whom = UserKey::new(&proxy.config, &visit.subject).filter();
            console.app.audit.record_read(console.grant(), "explain", &whom, Value::Null).await?;
            match console.app.logins.explain(&catalogue, proxy, &visit, &console.frame.t).await {
                Err(Error::Missing(missing)) => Ok(Finding::Unavailable(missing)),
                other => Ok(Finding::Given(other?)),
            }
        }
        other => other.map(|_| Finding::Unasked),
    };
    let page = Explain { console, frame: &console.frame, asked: Asked::new(answer)?, is_unknown_service };
    Ok(html::page(page.asked.status, &page))
}
