//! A login that waits for a page, as one state machine.
//!
//! ```text
//!  show            show
//!  ┌──┐            ┌──┐
//!  Open ─decline→ Declined ─accept→ Accepted(outcome) ─withdrawal→ Accepted(none)
//!    └───────────────accept──────────↗
//! ```
//!
//! The first browser that is shown a page owns the flow. Only the methods here change a flow's state.

use std::collections::BTreeMap;

use chrono::TimeDelta;
use serde_json::json;
use url::Url;

use super::{Person, Ticket, UserKey};
use crate::clock::Time;
use crate::config::{ContactPolicy, ProxyConfig};
use crate::crypto::{same_secret, sha256_hex};
use crate::decision::{Decision, Visit, by_id};
use crate::ledger::{Contact, Event, EventNotice, Kind};
use crate::notice::NoticeId;

const LIFETIME: TimeDelta = TimeDelta::hours(24);
const RESULT_LIFETIME: TimeDelta = TimeDelta::minutes(10);
const TIME_TO_RECONSIDER: TimeDelta = TimeDelta::minutes(10);
/// Enough for every language in a tab of its own.
const PRESENTATIONS_KEPT: usize = 12;

#[derive(Clone, Debug)]
pub struct Flow {
    pub ticket: Ticket,
    pub proxy: String,
    pub expires_at: Time,
    pub login: Login,
    pub way_back: WayBack,
    /// The hash of the owning browser's cookie.
    pub browser: Option<String>,
    /// The latest few, oldest first.
    pub presentations: Vec<Presentation>,
    pub state: State,
    /// Of the stored flow that this was read from.
    pub version: u64,
    /// Its user, as they were at that same moment.
    pub person: Person,
}

#[derive(Clone, Debug, Default)]
pub struct Login {
    pub visit: Visit,
    pub contact: Contact,
    pub ui_locales: Vec<String>,
    pub stash: Option<String>,
    /// The service's own start page.
    pub service_url: Option<Url>,
    /// The agreements that do not count because of their issuer or form, sorted.
    pub ignored: Vec<String>,
}

/// The channel by which the user came, and so where they go after the page.
#[derive(Clone, Debug)]
pub enum WayBack {
    Back(Return),
    Front(Return, SignedRequest),
    /// The user came from `/me`, to renew the notices named before they lapse.
    Renewal {
        address: String,
        notices: Vec<NoticeId>,
    },
    /// The address that the browser asked the web server for, as it was spelled.
    Gate {
        address: String,
    },
    /// The link was printed in a terminal, whose program asks for the result.
    Detached,
}

/// To a proxy.
#[derive(Clone, Debug)]
pub struct Return {
    pub url: Url,
    pub state: Option<String>,
}

#[derive(Clone, Debug)]
pub struct SignedRequest {
    pub jti: String,
    pub form_post: bool,
    pub signed_with_secret: bool,
}

/// One version of the page that was sent to the browser.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Presentation {
    pub snapshot: String,
    pub language: String,
    pub pending: Vec<EventNotice>,
    /// With what is coming.
    pub ahead: Vec<EventNotice>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum State {
    Open,
    Declined,
    /// Without an outcome once a withdrawal has voided it.
    Accepted(Option<Outcome>),
}

/// What a proxy is told of a user who may pass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub decided_at: Time,
    /// The released notices, with the time of the evidence for each.
    pub agreed_at: BTreeMap<String, Time>,
    pub valid_until: Option<Time>,
    pub coming: Vec<Coming>,
    pub grace_until: Option<Time>,
    pub offline_access: bool,
    pub exempt: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, utoipa::ToSchema)]
pub struct Coming {
    pub id: String,
    /// When the user would be stopped for it.
    #[schema(value_type = String, format = DateTime)]
    pub due: Time,
}

impl Coming {
    /// Sorted by id.
    pub fn of(decision: &Decision) -> Vec<Self> {
        let mut all: Vec<_> =
            decision.coming.iter().map(|due| Self { id: due.need.notice.id.to_string(), due: due.at }).collect();
        all.sort_by(|one, other| one.id.cmp(&other.id));
        all
    }
}

pub enum NotAdmitted {
    Expired,
    AnotherBrowser,
}

impl Flow {
    pub fn start(proxy: &ProxyConfig, login: Login, way_back: WayBack, now: Time) -> Self {
        Self {
            ticket: Ticket::random(),
            proxy: proxy.id.to_string(),
            expires_at: now + LIFETIME,
            login,
            way_back,
            browser: None,
            presentations: Vec::new(),
            state: State::Open,
            version: 0,
            person: Person::default(),
        }
    }

    pub fn started_at(&self) -> Time {
        self.expires_at - LIFETIME
    }

    pub fn user(&self) -> UserKey {
        UserKey { subject: self.login.visit.subject.clone(), proxy: self.proxy.clone() }
    }

    /// Makes the browser with this cookie the owner, unless another came first.
    pub fn claim(&mut self, cookie: &str, now: Time) -> Result<(), NotAdmitted> {
        self.browser.get_or_insert_with(|| sha256_hex(cookie));
        self.admit(cookie, now)
    }

    pub fn admit(&self, cookie: &str, now: Time) -> Result<(), NotAdmitted> {
        match self.is_owned_by(cookie) {
            _ if self.expires_at <= now => Err(NotAdmitted::Expired),
            true => Ok(()),
            false => Err(NotAdmitted::AnotherBrowser),
        }
    }

    pub fn is_owned_by(&self, cookie: &str) -> bool {
        self.browser.as_ref().is_some_and(|owner| same_secret(owner, &sha256_hex(cookie)))
    }

    /// Gives the event to record, unless these words were shown before.
    pub fn show(&mut self, shown: &Presentation, now: Time) -> Option<Event> {
        if self.presentations.contains(shown) {
            return None;
        }
        self.presentations.drain(..self.presentations.len().saturating_sub(PRESENTATIONS_KEPT - 1));
        self.presentations.push(shown.clone());
        Some(self.page_event(Kind::Presented, now, shown, [&shown.pending[..], &shown.ahead].concat()))
    }

    /// Gives the event to record, unless the flow has been answered already.
    pub fn decline(&mut self, shown: &Presentation, now: Time) -> Option<Event> {
        (self.state == State::Open).then(|| {
            self.state = State::Declined;
            self.page_event(Kind::Declined, now, shown, shown.pending.clone())
        })
    }

    /// Gives the event to record.
    pub fn accept(&mut self, shown: &Presentation, notices: Vec<EventNotice>, outcome: Outcome) -> Event {
        let event = self.page_event(Kind::Accepted, outcome.decided_at, shown, notices);
        self.pass(outcome);
        event
    }

    /// Ends the flow where nothing is left to ask.
    pub fn pass(&mut self, outcome: Outcome) {
        self.state = State::Accepted(Some(outcome));
    }

    pub fn is_accepted(&self) -> bool {
        matches!(self.state, State::Accepted(_))
    }

    pub fn fresh_outcome(&self, now: Time) -> Option<&Outcome> {
        let State::Accepted(Some(outcome)) = &self.state else { return None };
        (now < outcome.decided_at + RESULT_LIFETIME).then_some(outcome)
    }

    /// Whether its proxy may still ask where it stands.
    pub fn has_result(&self, now: Time) -> bool {
        // The proxy did not start these, so their `ok` must never pass for that of one of its logins.
        !matches!(self.way_back, WayBack::Renewal { .. } | WayBack::Gate { .. })
            && if self.is_accepted() { self.fresh_outcome(now).is_some() } else { now < self.expires_at }
    }

    pub fn is_renewal(&self) -> bool {
        matches!(self.way_back, WayBack::Renewal { .. })
    }

    pub fn is_detached(&self) -> bool {
        matches!(self.way_back, WayBack::Detached)
    }

    /// Whoever has refused and left may walk away from the browser, so the flow then expires sooner.
    pub fn expiry_once_collected(&self, now: Time) -> Option<Time> {
        Some(now + TIME_TO_RECONSIDER).filter(|at| self.state == State::Declined && *at < self.expires_at)
    }

    pub fn asks_for_email(&self, proxy: &ProxyConfig) -> bool {
        proxy.contact != ContactPolicy::None && self.login.contact.email.is_none()
    }

    /// Comes back with the form. It names what was shown, and only the owning browser can know it.
    pub fn form_token(&self, cookie: &str, shown: &Presentation) -> String {
        let Presentation { snapshot, language, pending, ahead } = shown;
        let shown = json!({"snapshot": snapshot, "language": language, "pending": pending, "ahead": ahead});
        sha256_hex(json!([cookie, self.ticket, shown]).to_string())
    }

    /// The page that a form was on.
    pub fn answered(&self, cookie: &str, form_token: &str) -> Option<&Presentation> {
        self.presentations.iter().rfind(|shown| same_secret(&self.form_token(cookie, shown), form_token))
    }

    fn page_event(&self, kind: Kind, time: Time, shown: &Presentation, notices: Vec<EventNotice>) -> Event {
        let (language, snapshot) = (Some(shown.language.clone()), Some(shown.snapshot.clone()));
        Event { notices, language, snapshot, ..self.login.event(kind, time, &self.proxy) }
    }
}

impl State {
    pub fn as_str(&self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Declined => "declined",
            Self::Accepted(_) => "accepted",
        }
    }
}

impl Login {
    pub fn event(&self, kind: Kind, time: Time, proxy: &str) -> Event {
        let service = Some(self.visit.service.clone()).filter(|service| !service.is_empty());
        Event { service, ..Event::new(kind, time, proxy, &self.visit.subject, &self.contact) }
    }
}

impl Outcome {
    pub fn of(decision: &Decision, now: Time) -> Self {
        Self::releasing(decision, now, |_| true)
    }

    /// Without the agreements that only other services need.
    pub fn of_needed(decision: &Decision, now: Time) -> Self {
        Self::releasing(decision, now, |id| by_id(&decision.needed, id).is_some())
    }

    fn releasing(decision: &Decision, now: Time, is_wanted: impl Fn(&NoticeId) -> bool) -> Self {
        Self {
            decided_at: now,
            agreed_at: decision
                .released()
                .filter(|(id, _)| is_wanted(id))
                .map(|(id, by)| (id.to_string(), by.time))
                .collect(),
            valid_until: decision.valid_until.into_iter().chain(decision.grace_until).min(),
            coming: Coming::of(decision),
            grace_until: decision.grace_until,
            offline_access: decision.offline_access,
            exempt: decision.exempt,
        }
    }
}
