//! Flows as they are kept between requests, so that any replica can take any step.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use url::Url;

use super::db::sql;
use super::{Db, Error, Result};
use crate::clock::Time;
use crate::decision::Visit;
use crate::ledger::{Contact, EventNotice};

#[derive(Clone, Debug)]
pub struct Flow {
    pub ticket: String,
    pub proxy: String,
    pub expires_at: Time,
    pub login: Login,
    pub way_back: WayBack,
    /// The hash of the owning browser's cookie.
    pub browser: Option<String>,
    /// The latest few, oldest first.
    pub presentations: Vec<Presentation>,
    pub state: State,
    /// What this user last picked on a page, in this flow or another.
    pub chosen_language: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Login {
    pub visit: Visit,
    pub contact: Contact,
    pub ui_locales: Vec<String>,
    pub stash: Option<String>,
    /// The agreements that do not count because of their issuer or form, sorted.
    pub ignored: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WayBack {
    pub url: Url,
    pub state: Option<String>,
    pub channel: Channel,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Channel {
    Back,
    Front {
        jti: String,
        form_post: bool,
        signed_with_secret: bool,
    },
    /// The user came from `/me`, to renew the notices named before they lapse.
    Renewal {
        notices: Vec<crate::notice::NoticeId>,
    },
}

/// One version of the page that was sent to the browser.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Presentation {
    pub snapshot: String,
    pub language: String,
    pub pending: Vec<EventNotice>,
    pub ahead: Vec<EventNotice>,
}

/// Open and Declined can both become Accepted, which is final.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum State {
    Open,
    Declined,
    /// Without an outcome once a withdrawal has voided it.
    Accepted(Option<Outcome>),
}

/// What a proxy is told of a user who may pass.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcome {
    pub decided_at: Time,
    /// The released notices, with the time of the evidence for each.
    pub agreed_at: BTreeMap<String, Time>,
    pub valid_until: Option<Time>,
    pub offline_access: bool,
    pub exempt: bool,
}

/// The part of a flow that never changes.
#[derive(Serialize, Deserialize)]
struct Request<L, W> {
    login: L,
    way_back: W,
}

impl Db {
    /// Gives the flow's ticket: this one's, or that of the flow which the same request has started already.
    /// None if its `jti` was used for another user.
    pub async fn start_flow(&mut self, flow: &Flow) -> Result<Option<String>> {
        let jti = if let Channel::Front { jti, .. } = &flow.way_back.channel { Some(jti.as_str()) } else { None };
        let insert = sql("INSERT INTO flows (ticket, proxy, subject, jti, expires_at, login, presentations, state)
            VALUES ($1, $2, $3, $4, $5, $6, '[]', 'open') ON CONFLICT DO NOTHING")
        .bind(&*flow.ticket)
        .bind(&*flow.proxy)
        .bind(&*flow.login.visit.subject)
        .bind(jti)
        .bind(flow.expires_at)
        .bind(serde_json::to_string(&Request { login: &flow.login, way_back: &flow.way_back })?);
        if self.execute(insert).await? == 1 {
            return Ok(Some(flow.ticket.clone()));
        }
        let select = sql("SELECT ticket FROM flows WHERE proxy = $1 AND jti = $2 AND subject = $3");
        let earlier = self.row(select.bind(&*flow.proxy).bind(jti).bind(&*flow.login.visit.subject)).await?;
        earlier.map(|row| row.get(0)).transpose()
    }

    pub async fn flow(&mut self, ticket: &str) -> Result<Option<Flow>> {
        let select =
            sql("SELECT f.proxy, expires_at, login, browser, presentations, state, outcome, language FROM flows f
            LEFT JOIN language_choices c ON c.proxy = f.proxy AND c.subject = f.subject WHERE ticket = $1");
        let Some(row) = self.row(select.bind(ticket)).await? else { return Ok(None) };
        let Request { login, way_back } = row.json(2)?;
        Ok(Some(Flow {
            ticket: ticket.into(),
            proxy: row.get(0)?,
            expires_at: row.time(1)?,
            login,
            way_back,
            browser: row.get(3)?,
            presentations: row.json(4)?,
            state: match row.get(5)? {
                "open" => State::Open,
                "declined" => State::Declined,
                "accepted" => State::Accepted(row.json(6)?),
                _ => return Err(Error::Corrupt("a flow's state".into())),
            },
            chosen_language: row.get(7)?,
        }))
    }

    pub async fn save_progress(&mut self, flow: &Flow) -> Result<()> {
        let (state, outcome) = match &flow.state {
            State::Open => ("open", None),
            State::Declined => ("declined", None),
            State::Accepted(outcome) => ("accepted", outcome.as_ref().map(serde_json::to_string).transpose()?),
        };
        let update =
            sql("UPDATE flows SET browser = $1, presentations = $2, state = $3, outcome = $4 WHERE ticket = $5");
        let presentations = serde_json::to_string(&flow.presentations)?;
        let update =
            update.bind(flow.browser.as_deref()).bind(presentations).bind(state).bind(outcome).bind(&*flow.ticket);
        self.execute(update).await.map(drop)
    }

    /// After a withdrawal, no earlier result of this user may be fetched.
    pub async fn void_outcomes(&mut self, proxy: &str, subject: &str) -> Result<()> {
        let update = sql("UPDATE flows SET outcome = NULL WHERE subject = $1 AND proxy = $2 AND outcome IS NOT NULL");
        self.execute(update.bind(subject).bind(proxy)).await.map(drop)
    }

    pub async fn keep_language_choice(&mut self, proxy: &str, subject: &str, language: &str) -> Result<()> {
        let upsert = sql("INSERT INTO language_choices (proxy, subject, language) VALUES ($1, $2, $3)
            ON CONFLICT (proxy, subject) DO UPDATE SET language = excluded.language");
        self.execute(upsert.bind(proxy).bind(subject).bind(language)).await.map(drop)
    }
}
