//! What the log says of one person, as far as it can still matter.

use chrono::{NaiveDate, TimeDelta};

use super::UserKey;
use crate::clock::Time;
use crate::decision::{Evidence, Fact, Source, Whereabouts};
use crate::input::time::as_stored;
use crate::ledger::{Contact, Entry, EventNotice, Kind};
use crate::notice::NoticeId;

const WARNING_LASTS: TimeDelta = TimeDelta::days(7);
/// For each notice. An issuer whose clock is fast can bring a new one with every login.
const DATES_AHEAD_KEPT: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Person {
    /// Changes whenever a fact is added, so that a decision made outside the lock can be refused.
    pub version: u64,
    /// Of each notice, the latest from each source and the latest withdrawal. No earlier one can count where it does not.
    pub facts: Vec<Fact>,
    pub contact: Contact,
    /// What they last picked on a page. Like `seen`, it is not in the log.
    pub language: Option<String>,
    pub seen: Option<Seen>,
    /// When they were last shown each notice that was coming, as far as that still spares them a page.
    pub warned: Vec<(NoticeId, Time)>,
    pub reminded: Vec<Reminded>,
    /// The other subjects that the log links this one to. Sorted.
    pub links: Vec<String>,
    /// Where several rows may make up this person, the key of the one with the latest event.
    pub latest_row: Option<UserKey>,
}

/// A person's last login.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seen {
    /// In UTC.
    pub day: NaiveDate,
    pub whereabouts: Whereabouts,
}

/// The mails that a person has had about one due time of a notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reminded {
    pub notice: NoticeId,
    pub due: Time,
    /// Which of `remind_days` the last one was for.
    pub days: i64,
    /// When the first one went out.
    pub since: Time,
}

impl Person {
    /// Takes in their next event. `partner` is the subject of the event that it pairs with.
    pub fn add(&mut self, entry: &Entry, partner: Option<&str>) {
        if !entry.kind.has_facts() {
            return;
        }
        self.version = entry.position + 1;
        let (known, given) = (std::mem::take(&mut self.contact), entry.contact.clone().unwrap_or_default());
        // A record from long ago must not bring back an old address.
        let is_late =
            matches!(entry.kind, Kind::Imported | Kind::Recorded) && self.facts.iter().any(|it| it.time() > entry.time);
        self.contact = if is_late { given.updated(known) } else { known.updated(given) };
        if let Some(partner) = partner {
            self.links.retain(|linked| linked != partner);
            self.links.extend((entry.kind == Kind::Linked).then(|| partner.into()));
            self.links.sort();
        }
        self.facts.extend(history_of([entry]));
        // The spelling settles a tie, as it does in the decision.
        let rank = |fact: &Fact| (fact.time(), fact.notice().to_string());
        self.facts.sort_by(|one, other| topic(one).cmp(&topic(other)).then_with(|| rank(other).cmp(&rank(one))));
        let latest = |facts: &[Fact]| match facts[0] {
            Fact::Heard { .. } => facts[facts.len() - 1..].to_vec(),
            Fact::DatedAhead { .. } => facts[..facts.len().min(DATES_AHEAD_KEPT)].to_vec(),
            Fact::Agreed(_) | Fact::Withdrew { .. } => facts[..1].to_vec(),
        };
        self.facts = self.facts.chunk_by(|one, other| topic(one) == topic(other)).flat_map(latest).collect();
    }

    pub fn was_warned_of(&self, id: &NoticeId, now: Time) -> bool {
        self.warned.iter().any(|(notice, time)| notice == id && now < *time + WARNING_LASTS)
    }

    pub fn warn_of(&mut self, notices: &[NoticeId], now: Time) {
        self.warned.retain(|(id, time)| now < *time + WARNING_LASTS && !notices.contains(id));
        self.warned.extend(notices.iter().map(|id| (id.clone(), now)));
    }

    /// The day of their last login, or of their last agreement if that is later.
    pub fn last_seen(&self) -> Option<NaiveDate> {
        self.facts.iter().map(|fact| fact.time().date_naive()).chain(self.seen.as_ref().map(|seen| seen.day)).max()
    }

    pub fn whereabouts(&self) -> &Whereabouts {
        self.seen.as_ref().map_or(Whereabouts::UNKNOWN, |seen| &seen.whereabouts)
    }

    /// With what a row that has a later event says.
    pub(super) fn merged(mut self, (key, later): (&UserKey, &Self)) -> Self {
        self.facts.extend_from_slice(&later.facts);
        self.warned.extend_from_slice(&later.warned);
        self.reminded.extend_from_slice(&later.reminded);
        // The last mail about a due time comes first, which is the one that is looked for.
        self.reminded.sort_by_key(|reminded| reminded.days);
        Self {
            version: later.version,
            contact: self.contact.updated(later.contact.clone()),
            language: later.language.clone().or(self.language),
            seen: self.seen.into_iter().chain(later.seen.clone()).max_by_key(|seen| seen.day),
            latest_row: Some(key.clone()),
            ..self
        }
    }

    /// Whether both say the same of the log.
    pub fn agrees_with(&self, other: &Self) -> bool {
        (self.version, &self.facts, &self.contact, &self.links)
            == (other.version, &other.facts, &other.contact, &other.links)
    }
}

fn topic(fact: &Fact) -> (&str, u8, Option<&Source>) {
    let (sort, source) = match fact {
        Fact::Withdrew { .. } => (0, None),
        Fact::DatedAhead { .. } => (1, None),
        Fact::Heard { .. } => (2, None),
        Fact::Agreed(evidence) => (3, Some(&evidence.source)),
    };
    (fact.notice().key(), sort, source)
}

/// What these events mean for the decision.
pub fn history_of<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Vec<Fact> {
    let each = |entry: &'a Entry| facts(entry.kind, entry.time, entry.issuer.as_deref(), entry.notices.clone());
    entries.into_iter().flat_map(each).collect()
}

/// The event that is this evidence.
pub fn event_of<'a>(entries: &'a [Entry], evidence: &Evidence) -> Option<&'a Entry> {
    let fact = Fact::Agreed(evidence.clone());
    entries.iter().rfind(|entry| history_of([*entry]).contains(&fact))
}

pub fn facts(kind: Kind, time: Time, issuer: Option<&str>, notices: Vec<EventNotice>) -> impl Iterator<Item = Fact> {
    notices.into_iter().flat_map(move |EventNotice { id: notice, agreed_at, dated_ahead, repeat, .. }| {
        let ahead = dated_ahead.map(|date| Fact::DatedAhead { notice: notice.clone(), time, date });
        let heard = agreed_at.map(|_| Fact::Heard { notice: notice.clone(), time });
        let agreed =
            |source, notice| Some(Fact::Agreed(Evidence { notice, time: agreed_at.map_or(time, as_stored), source }));
        let fact = match kind {
            Kind::Accepted => agreed(Source::Accepted, notice),
            Kind::Imported => agreed(Source::Imported, notice),
            Kind::Recorded => agreed(Source::Recorded, notice),
            Kind::Asserted if repeat => None,
            Kind::Asserted => {
                agreed(Source::Asserted { issuer: issuer.map(String::from), dated: agreed_at.is_some() }, notice)
            }
            Kind::Withdrawn => Some(Fact::Withdrew { notice, time }),
            Kind::Presented | Kind::Declined | Kind::Erased | Kind::Linked | Kind::Unlinked => None,
        };
        fact.into_iter().chain(ahead).chain(heard)
    })
}
