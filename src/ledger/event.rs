//! One entry of the log.

use serde::{Deserialize, Serialize};
use uuid::{NoContext, Timestamp, Uuid};

use crate::clock::Time;
use crate::crypto::{random_bytes, sha256_hex};
use crate::notice::{Notice, NoticeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Presented,
    Accepted,
    Declined,
    Withdrawn,
    Asserted,
    Imported,
    Erased,
}

impl Kind {
    pub const ALL: [Self; 7] = [
        Self::Presented,
        Self::Accepted,
        Self::Declined,
        Self::Withdrawn,
        Self::Asserted,
        Self::Imported,
        Self::Erased,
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
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.as_str() == text)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, utoipa::ToSchema)]
pub struct Contact {
    pub name: Option<String>,
    pub email: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EventNotice {
    pub id: NoticeId,
    /// None where the words are not known to us, as for an agreement made elsewhere.
    pub revision: Option<String>,
    /// The date that an upstream issuer gave.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub agreed_at: Option<Time>,
}

impl From<&Notice> for EventNotice {
    fn from(notice: &Notice) -> Self {
        Self { id: notice.id.clone(), revision: Some(notice.revision().into()), agreed_at: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Event {
    pub id: Uuid,
    pub time: Time,
    /// For an import, when it was made; `time` is then the original time.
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
    /// Removed with the subject and contact on erasure, after which `commitment` says nothing about them.
    pub salt: Option<String>,
    /// The salted hash that stands for the subject and contact in the Merkle tree.
    pub commitment: String,
}

impl Event {
    pub fn new(kind: Kind, time: Time, proxy: &str, subject: &str, contact: &Contact) -> Self {
        let salt = hex::encode(random_bytes::<16>());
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
            commitment: sha256_hex(serde_json::json!([salt, subject, contact.name, contact.email]).to_string()),
            salt: Some(salt),
        }
    }
}
