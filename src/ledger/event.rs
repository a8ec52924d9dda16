//! One entry of the log.

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;
use uuid::{NoContext, Timestamp, Uuid};

use super::Paper;
use crate::clock::Time;
use crate::config::{ContactPolicy, ProxyConfig};
use crate::crypto::{random_bytes, sha256_hex};
use crate::notice::{Notice, NoticeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Presented,
    Accepted,
    Declined,
    Withdrawn,
    Asserted,
    Imported,
    Erased,
    /// An acceptance on paper, which an operator has entered.
    Recorded,
    Linked,
    Unlinked,
}

impl Kind {
    pub const ALL: [Self; 10] = [
        Self::Presented,
        Self::Accepted,
        Self::Declined,
        Self::Withdrawn,
        Self::Asserted,
        Self::Imported,
        Self::Erased,
        Self::Recorded,
        Self::Linked,
        Self::Unlinked,
    ];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Presented => "presented",
            Self::Accepted => "accepted",
            Self::Declined => "declined",
            Self::Withdrawn => "withdrawn",
            Self::Asserted => "asserted",
            Self::Imported => "imported",
            Self::Erased => "erased",
            Self::Recorded => "recorded",
            Self::Linked => "linked",
            Self::Unlinked => "unlinked",
        }
    }

    /// Whether such an event bears on later decisions.
    pub fn has_facts(self) -> bool {
        !matches!(self, Self::Presented | Self::Declined | Self::Erased)
    }

    /// Whether it says what a user made of some notices.
    pub fn is_answer(self) -> bool {
        !matches!(self, Self::Presented | Self::Erased | Self::Linked | Self::Unlinked)
    }

    pub fn parse(text: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.as_str() == text)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Contact {
    pub name: Option<String>,
    pub email: Option<String>,
    /// Only in a `recorded` event.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub paper: Option<Box<Paper>>,
}

impl Contact {
    /// What this proxy lets us store of it.
    pub fn kept_at(self, proxy: &ProxyConfig) -> Self {
        if proxy.contact == ContactPolicy::None { Self::default() } else { self }
    }

    pub fn new(name: Option<String>, email: Option<String>) -> Self {
        Self { name, email, paper: None }
    }

    /// With what a later event says in place of what it said.
    pub fn updated(self, later: Self) -> Self {
        Self::new(later.name.or(self.name), later.email.or(self.email))
    }

    /// The newest name and the newest address in these events.
    pub fn latest<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_by_key(|entry| entry.time);
        entries.into_iter().filter_map(|entry| entry.contact.clone()).fold(Self::default(), Self::updated)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct EventNotice {
    #[schema(value_type = String)]
    pub id: NoticeId,
    /// None where the words are not known to us, as for an agreement made elsewhere.
    pub revision: Option<String>,
    /// The date that an upstream issuer gave.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<String>, format = DateTime)]
    pub agreed_at: Option<Time>,
    /// A date that the issuer gave, and that lay in the future. It never counts as a date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<String>, format = DateTime)]
    pub dated_ahead: Option<Time>,
    /// Only `dated_ahead` is new, and this is no further evidence.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub repeat: bool,
}

impl EventNotice {
    pub fn new(id: NoticeId, revision: Option<String>) -> Self {
        Self { id, revision, agreed_at: None, dated_ahead: None, repeat: false }
    }
}

impl From<&Notice> for EventNotice {
    fn from(notice: &Notice) -> Self {
        Self::new(notice.id.clone(), Some(notice.revision().into()))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Event {
    #[schema(value_type = String)]
    pub id: Uuid,
    #[schema(value_type = String, format = DateTime)]
    pub time: Time,
    /// For an import or a paper, when it was entered; `time` is then the original time.
    #[schema(value_type = Option<String>, format = DateTime)]
    pub recorded_at: Option<Time>,
    pub kind: Kind,
    pub proxy: String,
    pub subject: Option<String>,
    pub service: Option<String>,
    pub notices: Vec<EventNotice>,
    pub contact: Option<Contact>,
    pub language: Option<String>,
    pub issuer: Option<String>,
    pub snapshot: Option<String>,
    /// For an erasure, the positions of the events whose personal data it removed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub erases: Vec<u64>,
    /// For a link or its end, the position of the other subject's event. The previous subject's comes first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pairs_with: Option<u64>,
    /// Removed with the subject and contact on erasure, after which `commitment` says nothing about them.
    pub salt: Option<String>,
    /// The salted hash that stands for the subject and contact in the Merkle tree.
    pub commitment: String,
}

impl Event {
    pub fn new(kind: Kind, time: Time, proxy: &str, subject: &str, contact: &Contact) -> Self {
        let salt = contact.paper.as_ref().map_or_else(|| hex::encode(random_bytes::<16>()), |paper| paper.salt());
        let seconds = u64::try_from(time.timestamp()).unwrap_or_default();
        Self {
            id: Uuid::new_v7(Timestamp::from_unix(NoContext, seconds, time.timestamp_subsec_nanos())),
            time,
            recorded_at: None,
            kind,
            proxy: proxy.into(),
            subject: Some(subject.into()),
            service: None,
            notices: Vec::new(),
            contact: Some(contact.clone()).filter(|contact| *contact != Contact::default()),
            language: None,
            issuer: None,
            snapshot: None,
            erases: Vec::new(),
            pairs_with: None,
            commitment: commitment(&salt, subject, contact),
            salt: Some(salt),
        }
    }

    /// Says nothing of the person: its commitment is to a salt that is thrown away.
    pub fn erasure(time: Time, proxy: &str, erases: Vec<u64>) -> Self {
        Self { subject: None, salt: None, erases, ..Self::new(Kind::Erased, time, proxy, "", &Contact::default()) }
    }

    pub fn paper(&self) -> Option<&Paper> {
        self.contact.as_ref()?.paper.as_deref()
    }

    pub fn is_anonymous(&self) -> bool {
        self.subject.is_none() && self.contact.is_none() && self.salt.is_none()
    }

    /// Whether the subject and contact are those that the event was written with, or are gone altogether.
    pub fn keeps_commitment(&self) -> bool {
        match (&self.salt, &self.subject) {
            (Some(salt), Some(subject)) => {
                let is_papers = |paper: &Paper| paper.is_intact() && paper.salt() == *salt;
                commitment(salt, subject, &self.contact.clone().unwrap_or_default()) == self.commitment
                    && self.paper().map_or(self.kind != Kind::Recorded, is_papers)
            }
            _ => self.is_anonymous(),
        }
    }
}

fn commitment(salt: &str, subject: &str, contact: &Contact) -> String {
    sha256_hex(json!([salt, subject, contact.name, contact.email]).to_string())
}

/// An event at its place in the log.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Entry {
    /// Counts from 0 without gaps. It is also the index of the event's leaf.
    pub position: u64,
    #[serde(flatten)]
    pub event: Event,
}

impl Entry {
    /// For the user, to whom it is no matter who entered their paper. It still verifies.
    pub fn without_operator(mut self) -> Self {
        if let Some(contact) = &mut self.event.contact {
            contact.paper = contact.paper.take().map(|paper| Box::new(paper.without_operator()));
        }
        self
    }

    /// What the Merkle tree hashes: the entry without its personal data, as canonical JSON (RFC 8785).
    pub fn leaf(&self) -> String {
        let mut leaf = json!(self);
        if let Some(members) = leaf.as_object_mut() {
            members.retain(|name, _| !matches!(name.as_str(), "subject" | "contact" | "salt"));
        }
        leaf.sort_all_objects();
        leaf.to_string()
    }
}

impl std::ops::Deref for Entry {
    type Target = Event;

    fn deref(&self) -> &Event {
        &self.event
    }
}
