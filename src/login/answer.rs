//! The user's answer to a page: accept, accept what is required, or decline.

use super::check::assertions;
use super::seen::seen;
use super::{Attempts, Error, Logins, Result, decide_flow};
use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::ContactPolicy;
use crate::decision::{Decision, after, by_id};
use crate::input::value;
use crate::ledger::{EventNotice, Kind};
use crate::model::{Flow, Outcome, Presentation, facts};
use crate::store::Change;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Accept,
    AcceptRequired,
    Decline,
    /// On a page with nothing pending.
    Later,
}

impl Choice {
    pub fn parse(text: &str) -> Option<Self> {
        [Self::Accept, Self::AcceptRequired, Self::Decline, Self::Later]
            .into_iter()
            .find(|choice| choice.as_str() == text)
    }

    fn as_str(self) -> &'static str {
        match self {
            Self::Accept => "accept",
            Self::AcceptRequired => "accept_required",
            Self::Decline => "decline",
            Self::Later => "later",
        }
    }
}

pub struct Answer {
    pub choice: Choice,
    /// The value of the browser's cookie.
    pub browser: String,
    pub form_token: String,
    /// As typed; empty if the page did not ask.
    pub email: String,
}

/// Only `Accepted` and `Declined` have stored anything.
pub enum Answered {
    /// Or left for later. Durably, by this request or an earlier one.
    Accepted,
    Declined,
    /// The form is not that of the page which would be shown now.
    Changed,
    /// The form is not one that we gave this browser, or too many have followed it.
    UnknownForm,
    EmailMissing,
    EmailInvalid,
}

impl Logins {
    /// Gives the flow as it is afterwards.
    pub async fn answer(&self, mut flow: Flow, answer: &Answer) -> Result<(Answered, Flow)> {
        let attempts = Attempts::start();
        loop {
            let (answered, change) = self.judge_answer(&mut flow, answer)?;
            let Some(change) = change else { return Ok((answered, flow)) };
            if self.store.commit(change).await? {
                self.metrics.submissions.get_or_create(&[("decision", answer.choice.as_str())]).inc();
                return Ok((answered, flow));
            }
            attempts.allow_another()?;
            flow = self.flow(flow.ticket.as_str()).await?;
        }
    }

    /// What the answer comes to, once the change is stored.
    fn judge_answer(&self, flow: &mut Flow, answer: &Answer) -> Result<(Answered, Option<Change>)> {
        let now = self.clock.now();
        flow.admit(&answer.browser, now)?;
        if flow.is_accepted() {
            return Ok((Answered::Accepted, None));
        }
        let Some(shown) = flow.answered(&answer.browser, &answer.form_token).cloned() else {
            return Ok((Answered::UnknownForm, None));
        };
        match answer.choice {
            Choice::Accept => return accept(&self.registry.catalogue(), flow, &shown, answer, now),
            _ if shown.pending.is_empty() => return postpone(&self.registry.catalogue(), flow, now),
            Choice::AcceptRequired => return accept(&self.registry.catalogue(), flow, &shown, answer, now),
            Choice::Later => return Ok((Answered::UnknownForm, None)),
            Choice::Decline => {}
        }
        let Some(event) = flow.decline(&shown, now) else { return Ok((Answered::Declined, None)) };
        Ok((Answered::Declined, Some(Change { events: vec![event], ..Change::of_flow(flow)? })))
    }
}

/// Lets the user pass with nothing recorded, unless the due time has come while they read.
fn postpone(catalogue: &Catalogue, flow: &mut Flow, now: Time) -> Result<(Answered, Option<Change>)> {
    let proxy = catalogue.proxy(&flow.proxy).ok_or(Error::NoSuchFlow)?;
    let decision = decide_flow(catalogue, proxy, flow, &flow.person.facts, now)?;
    if !decision.pending.is_empty() {
        return Ok((Answered::Changed, None));
    }
    flow.pass(Outcome::of(&decision, now));
    Ok((Answered::Accepted, Some(Change { decided_on: Some(flow.person.version), ..Change::of_flow(flow)? })))
}

fn accept(
    catalogue: &Catalogue,
    flow: &mut Flow,
    shown: &Presentation,
    answer: &Answer,
    now: Time,
) -> Result<(Answered, Option<Change>)> {
    let proxy = catalogue.proxy(&flow.proxy).ok_or(Error::NoSuchFlow)?;
    let now = after(&flow.person.facts, now);
    let ahead = if answer.choice == Choice::Accept { &shown.ahead[..] } else { &[] };
    let accepted = [&shown.pending, ahead].concat();
    if !still_holds(catalogue, &decide_flow(catalogue, proxy, flow, &flow.person.facts, now)?, &accepted) {
        return Ok((Answered::Changed, None));
    }
    if flow.asks_for_email(&proxy.config) {
        match value::trim(&answer.email) {
            "" if proxy.config.contact == ContactPolicy::Required => return Ok((Answered::EmailMissing, None)),
            "" => {}
            email if value::is_email(email) => flow.login.contact.email = Some(email.into()),
            _ => return Ok((Answered::EmailInvalid, None)),
        }
    }
    let history: Vec<_> =
        flow.person.facts.iter().cloned().chain(facts(Kind::Accepted, now, None, accepted.clone())).collect();
    let decision = decide_flow(catalogue, proxy, flow, &history, now)?;
    // In case the write at the check was blocked.
    let asserted = assertions(catalogue, &proxy.config, &flow.login, &flow.person, now);
    let events = asserted.into_iter().chain([flow.accept(shown, accepted, Outcome::of(&decision, now))]).collect();
    let seen = (!flow.is_renewal()).then(|| seen(proxy, &flow.login.visit, false, &decision, &flow.person, now));
    let change = Change { decided_on: Some(flow.person.version), events, seen, ..Change::of_flow(flow)? };
    Ok((Answered::Accepted, Some(change)))
}

/// Whether the accepted revisions are those in force, and leave nothing pending.
fn still_holds(catalogue: &Catalogue, decision: &Decision, accepted: &[EventNotice]) -> bool {
    let is_current = |shown: &EventNotice| {
        // A notice from a service's metadata is in the decision alone.
        let needed = || by_id(&decision.needed, &shown.id).map(|need| &need.notice);
        catalogue.publishes(&shown.id).or_else(needed).map(|notice| notice.revision()) == shown.revision.as_deref()
    };
    let covered: std::collections::BTreeSet<_> =
        accepted.iter().flat_map(|shown| catalogue.covered_by(&shown.id)).collect();
    accepted.iter().all(is_current) && decision.pending.iter().all(|need| covered.contains(&need.notice.id))
}
