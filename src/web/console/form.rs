//! The console's forms: their fields as the use cases read them, the choices that they offer, and their errors.

use actix_web::http::StatusCode;
use chrono::{NaiveTime, TimeDelta};
use url::form_urlencoded;

use crate::access::Denied;
use crate::clock::Time;
use crate::compose::plain_title;
use crate::evidence::AuditError;
use crate::input::value::{self, Parsed};
use crate::input::{Checked, FieldError};
use crate::ledger::Query;
use crate::notice::Localised;
use crate::web::session::Console;

/// A browser gets slow with more suggestions. Any other value can still be typed.
const MOST_SUGGESTIONS: usize = 500;

/// A value and its label.
pub type Choices = Vec<(String, String)>;

/// An answer, or what is wrong with the question. The form is shown again either way.
pub struct Asked<T> {
    pub answer: Option<T>,
    pub error: Option<FieldError>,
    pub status: StatusCode,
}

impl<T> Asked<T> {
    pub fn new(outcome: Result<T, AuditError>) -> Result<Self, AuditError> {
        let refused = |status, error| Ok(Self { answer: None, error: Some(error), status });
        match outcome {
            Ok(answer) => Ok(Self { answer: Some(answer), error: None, status: StatusCode::OK }),
            Err(AuditError::Invalid(error)) => refused(StatusCode::BAD_REQUEST, error),
            Err(AuditError::Forbidden(Denied(error))) => refused(StatusCode::FORBIDDEN, error),
            Err(other) => Err(other),
        }
    }

    pub fn faults(&self, field: &str) -> bool {
        self.error.as_ref().is_some_and(|error| error.field == field)
    }
}

/// The first moment after a day, which is how a form's "up to and including" reaches a use case.
pub fn end_of_day(text: &str) -> Parsed<Time> {
    Ok(Query::time(text)?.date_naive().and_time(NaiveTime::MIN).and_utc() + TimeDelta::days(1))
}

impl Console {
    /// The fields that were filled in. A subject is compared exactly, so only it keeps its spaces.
    pub(super) fn filled(&self) -> impl Iterator<Item = (String, String)> {
        let given = form_urlencoded::parse(self.request.query_string().as_bytes()).into_owned();
        let filled = given.filter(|(name, text)| name != "lang" && !value::trim(text).is_empty());
        filled.map(|(name, text)| if name == "subject" { (name, text) } else { (name, value::trim(&text).into()) })
    }

    pub(super) fn query<T>(&self, read: impl FnOnce(&mut Query) -> Checked<T>) -> Result<T, AuditError> {
        Query::read(self.filled(), read).map_err(AuditError::Invalid)
    }

    /// The same question, from its first page, at `path` and with one field set.
    pub(super) fn link_with(&self, path: &str, name: &str, text: &str) -> String {
        let kept = self.filled().filter(|(given, _)| given != name && given != "cursor");
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(kept).append_pair(name, text).finish();
        self.link(&format!("{path}?{query}"))
    }

    pub(super) fn proxies(&self) -> Choices {
        let catalogue = self.app.catalogue();
        let covered = catalogue.config().proxies.iter().filter(|proxy| self.grant().covers_proxy(&proxy.id));
        covered.map(|proxy| (proxy.id.to_string(), self.frame.t.pick(&proxy.name).text.into())).collect()
    }

    pub(super) fn notices(&self) -> Choices {
        let catalogue = self.app.catalogue();
        let covered = catalogue.contents().notices.values().filter(|notice| self.grant().covers_notice(&notice.id));
        covered
            .take(MOST_SUGGESTIONS)
            .map(|notice| (notice.id.to_string(), plain_title(notice, &self.frame.t)))
            .collect()
    }

    /// Which services there are is none of the business of someone who may see only some notices.
    pub(super) fn services(&self) -> Choices {
        let catalogue = self.app.catalogue();
        let proxies = self.grant().proxies_in(&catalogue);
        let services = proxies.flat_map(|proxy| proxy.services.values()).filter(|_| self.grant().covers_all_notices());
        services.take(MOST_SUGGESTIONS).map(|known| self.choice(&known.config.id, &known.config.name)).collect()
    }

    pub(super) fn communities(&self) -> Choices {
        let catalogue = self.app.catalogue();
        let proxies = self.grant().proxies_in(&catalogue);
        let communities = proxies.flat_map(|proxy| proxy.communities.values()).map(|community| &community.config);
        communities.take(MOST_SUGGESTIONS).map(|community| self.choice(&community.id, &community.name)).collect()
    }

    fn choice(&self, id: &str, name: &Localised) -> (String, String) {
        (id.into(), if name.is_empty() { id } else { self.frame.t.pick(name).text }.into())
    }
}
