//! How each source is doing, for operators.

use std::sync::Arc;

use serde::Serialize;
use utoipa::ToSchema;

use super::listing::note;
use super::live::{Live, View};
use super::plan::Want;
use super::urls;
use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::Grant;
use crate::notice::NoticeId;
use crate::store::federation::{Record, Source};

/// Worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Health {
    /// It, or a notice that it lists, has never been obtained, so the logins that need it fail.
    Missing,
    /// The last attempt failed. The last good copy, if there is one, stays in use.
    Failing,
    /// It answers, but part of the answer does not count.
    Degraded,
    /// It has not been tried yet.
    Pending,
    Ok,
}

impl Health {
    pub const ALL: [Self; 5] = [Self::Missing, Self::Failing, Self::Degraded, Self::Pending, Self::Ok];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Missing => "missing",
            Self::Failing => "failing",
            Self::Degraded => "degraded",
            Self::Pending => "pending",
            Self::Ok => "ok",
        }
    }
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct SourceState {
    /// `list` for a `notices_url`, `link` for a document that an index links to, `lookup` for an id at the resolvers.
    pub kind: &'static str,
    /// The address that is fetched, or for a lookup the notice's id.
    pub source: String,
    pub state: Health,
    /// Empty if only another notice or an issuer names it.
    pub used_by: Vec<SourceUser>,
    /// The ids that it gives or lists.
    #[schema(value_type = Vec<String>)]
    pub notices: Vec<NoticeId>,
    #[schema(value_type = Option<String>, format = DateTime, required)]
    pub last_success: Option<Time>,
    #[schema(value_type = Option<String>, format = DateTime, required)]
    pub last_attempt: Option<Time>,
    /// Why the last attempt failed, if it did.
    #[schema(required)]
    pub last_error: Option<String>,
    /// Null if it has never been tried, and so is due now.
    #[schema(value_type = Option<String>, format = DateTime, required)]
    pub next_attempt: Option<Time>,
    /// Bad documents, refused rollbacks, conflicts, and includes that do not count.
    pub problems: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
pub struct SourceUser {
    pub proxy: String,
    /// Null for the proxy itself or one of its communities.
    #[schema(required)]
    pub service: Option<String>,
}

impl SourceState {
    /// As much as this grant may see of it.
    pub fn seen_by(mut self, grant: &Grant) -> Option<Self> {
        self.used_by.retain(|user| grant.covers_proxy(&user.proxy));
        self.notices.retain(|id| grant.covers_notice(id));
        if !grant.notices.is_empty() {
            self.problems.retain(|problem| self.notices.iter().any(|id| problem.starts_with(&format!("{id}: "))));
        }
        let concerns_proxy = grant.proxies.is_none() || !self.used_by.is_empty();
        (concerns_proxy && (grant.notices.is_empty() || !self.notices.is_empty())).then_some(self)
    }
}

impl Source {
    /// Without a password or a query, which may be secret.
    pub(super) fn for_log(&self) -> String {
        match self {
            Self::List(url) => urls::for_log(url),
            Self::Link(_, id) | Self::Lookup(id) => id.to_string(),
        }
    }
}

impl Live {
    /// Worst first. An id that no login needs and no resolver knows is not a source.
    pub fn sources(&self) -> Vec<SourceState> {
        let mut states = states(&self.view.load(), &self.catalogue(self.clock.now()));
        states.sort_by(|one, other| (one.state, &one.source).cmp(&(other.state, &other.source)));
        states
    }

    pub(super) fn count_sources(&self, view: &View) {
        let states = states(view, &self.catalogue(self.clock.now()));
        for health in Health::ALL {
            let count = states.iter().filter(|source| source.state == health).count();
            self.metrics.sources.get_or_create(&[("state", health.as_str())]).set(count as i64);
        }
    }
}

pub(super) fn states(view: &View, catalogue: &Catalogue) -> Vec<SourceState> {
    let state = |(source, want): (&Source, &Want)| {
        let record = view.stored.records.get(source).map(|record| &**record);
        let has_news = record.is_some_and(|record| record.copy.is_some() || record.progress.last_error.is_some());
        (want.is_needed || has_news).then(|| state(catalogue, source, want, record))
    };
    view.plan.wants.iter().filter_map(state).collect()
}

fn state(catalogue: &Catalogue, source: &Source, want: &Want, record: Option<&Record>) -> SourceState {
    let (progress, copy) = (record.map(|record| &record.progress), record.and_then(|record| record.copy.as_ref()));
    let entries = copy.iter().flat_map(|copy| &copy.entries);
    let (kind, name, notices) = match source {
        Source::List(url) => ("list", urls::shown(url), entries.clone().map(|entry| entry.id.clone()).collect()),
        Source::Link(list, id) => ("link", urls::shown(want.link.as_ref().unwrap_or(list)), vec![id.clone()]),
        Source::Lookup(id) => ("lookup", id.to_string(), vec![id.clone()]),
    };
    let mut problems: Vec<_> = copy.iter().flat_map(|copy| &copy.problems).chain(&want.problems).cloned().collect();
    for entry in entries.filter(|entry| !catalogue.holds(&entry.id)) {
        let cause = match entry.notice {
            Some(_) => "the service does not speak for this id; add it to `speaks_for`, or to the notice folder",
            None => "no good document has been obtained for this id",
        };
        note(&mut problems, format!("{}: {cause}", entry.id));
    }
    let lacks_list = matches!(source, Source::List(_)) && copy.is_none();
    let state = match progress {
        None => Health::Pending,
        _ if want.is_needed && (lacks_list || notices.iter().any(|id| !catalogue.holds(id))) => Health::Missing,
        Some(progress) if progress.last_error.is_some() => Health::Failing,
        _ if !problems.is_empty() => Health::Degraded,
        _ => Health::Ok,
    };
    let user = |(proxy, service): &(Arc<str>, Option<Arc<str>>)| SourceUser {
        proxy: proxy.to_string(),
        service: service.as_deref().map(str::to_owned),
    };
    let mut used_by: Vec<_> = want.users.iter().map(user).collect();
    used_by.sort();
    used_by.dedup();
    SourceState {
        kind,
        source: name,
        state,
        used_by,
        notices,
        last_success: progress.and_then(|progress| progress.last_success),
        last_attempt: progress.map(|progress| progress.last_attempt),
        last_error: progress.and_then(|progress| progress.last_error.clone()),
        next_attempt: progress.map(|progress| progress.next_attempt),
        problems,
    }
}
