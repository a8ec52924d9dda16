//! What a user had agreed to at some time.

use serde::Serialize;
use serde_json::json;
use utoipa::ToSchema;

use super::{Audit, Result};
use crate::clock::Time;
use crate::config::Grant;
use crate::decision::{Evidence, Fact, Source, Standing, standings};
use crate::input::FieldError;
use crate::ledger::Kind;
use crate::model::{UserKey, event_of, history_of};
use crate::notice::{NoticeId, sorted_ids};

#[derive(Serialize, ToSchema)]
pub struct StandingAt {
    #[schema(value_type = String, format = DateTime)]
    pub at: Time,
    /// The notices that were fulfilled, sorted.
    pub agreements: Vec<String>,
    /// Every notice that the user's evidence touched, fulfilled or not.
    pub notices: Vec<NoticeStanding>,
}

#[derive(Serialize, ToSchema)]
pub struct NoticeStanding {
    #[schema(value_type = String)]
    pub id: NoticeId,
    /// The revision in force at that time.
    pub revision: Option<String>,
    /// The revision that the user accepted here. Null for an agreement that was made elsewhere.
    pub agreed_revision: Option<String>,
    /// `fulfilled`, `withdrawn`, `lapsed`, `asked_again`, or `echoed` for an undated assertion that does not count.
    pub state: &'static str,
    /// `accepted`, `imported`, `recorded` (on paper) or `asserted`.
    pub source: Option<&'static str>,
    /// The notice that was agreed to, if that is another which includes this one.
    #[schema(value_type = Option<String>)]
    pub through: Option<NoticeId>,
    #[schema(value_type = Option<String>, format = DateTime)]
    pub agreed_at: Option<Time>,
    /// When the agreement ended, or was to end.
    #[schema(value_type = Option<String>, format = DateTime)]
    pub until: Option<Time>,
}

impl Audit {
    /// By the evidence up to that time, and the revisions and rules then in force. Without a time, as things stand now.
    pub async fn standing(&self, grant: &Grant, user: &UserKey, at: Option<Time>) -> Result<StandingAt> {
        let (filter, today, now) = (user.filter(), self.registry.catalogue(), self.clock.now());
        self.admit_filter(grant, &filter).await?;
        let (events, at) = (self.store.slow_read().await?.entries_of(user).await?, at.unwrap_or(now));
        let mut history = history_of(&events);
        history.retain(|fact| at == now || fact.time() <= at);
        let past = self.past(history.iter().map(Fact::notice).cloned().collect()).await?;
        let catalogue = if at < now { past.at(at) } else { today.at(at) };
        let unconfigured = "no longer in the configuration, so its rules are unknown; ask for its events";
        let proxy = catalogue.proxy(&user.proxy).ok_or_else(|| FieldError::new("proxy", unconfigured))?;
        self.record_read(grant, "standing", &filter, json!({"at": (at != now).then_some(at)})).await?;

        let mut found = standings(&catalogue, &proxy.config, history.iter(), at);
        found.retain(|id, _| grant.covers_notice(id));
        let fulfilled = found.iter().filter(|(_, standing)| standing.evidence().is_some());
        let agreed_revision = |id: &NoticeId, by: &Evidence| {
            let shown = &event_of(&events, by).filter(|entry| entry.kind == Kind::Accepted)?.notices;
            let own = shown.iter().find(|shown| shown.id == *id).map(|shown| shown.revision.clone());
            own.unwrap_or_else(|| Some(past.agreed_to(id, by.time)?.revision().into()))
        };
        let describe = |(id, standing): (&NoticeId, &Standing)| {
            let (state, by, until) = match standing {
                Standing::Fulfilled { by, lapses_at } => ("fulfilled", Some(by), *lapses_at),
                Standing::Withdrawn { at } => ("withdrawn", None, Some(*at)),
                Standing::Lapsed { by, at } => ("lapsed", Some(by), Some(*at)),
                Standing::AskedAgain { since } => ("asked_again", None, Some(*since)),
                Standing::Echoed => ("echoed", None, None),
            };
            NoticeStanding {
                id: id.clone(),
                revision: catalogue.notice(id).map(|notice| notice.revision().into()),
                agreed_revision: by.and_then(|by| agreed_revision(id, by)),
                state,
                source: by.map(|by| match by.source {
                    Source::Accepted => "accepted",
                    Source::Imported => "imported",
                    Source::Recorded => "recorded",
                    Source::Asserted { .. } => "asserted",
                }),
                through: by.map(|by| by.notice.clone()).filter(|outer| outer != id && grant.covers_notice(outer)),
                agreed_at: by.map(|by| by.time),
                until,
            }
        };
        Ok(StandingAt {
            at,
            agreements: sorted_ids(fulfilled.map(|(id, _)| id)),
            notices: found.iter().map(describe).collect(),
        })
    }
}
