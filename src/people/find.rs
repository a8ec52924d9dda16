//! Finding a person by whatever they can tell a help desk.

use std::collections::BTreeSet;

use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

use super::People;
use crate::clock::Time;
use crate::config::Grant;
use crate::evidence::Result;
use crate::input::FieldError;
use crate::ledger::{Contact, Entry, Filter};
use crate::model::UserKey;

/// A search is for one person, and no way to list everyone.
const MOST_FOUND: usize = 20;
const SHORTEST_SEARCH: usize = 3;
const MOST_WORDS: usize = 8;

/// One user of one proxy.
#[derive(Serialize, ToSchema)]
pub struct Identity {
    pub proxy: String,
    /// That of their latest event.
    pub subject: String,
    /// Those that are linked to it, or differ only in case.
    pub other_subjects: BTreeSet<String>,
    pub contact: Contact,
    pub events: usize,
    #[schema(value_type = Option<String>, format = DateTime, required)]
    pub last_event: Option<Time>,
}

impl Identity {
    pub fn user(&self) -> UserKey {
        UserKey { subject: self.subject.clone(), proxy: self.proxy.clone() }
    }
}

#[derive(Default, Serialize, ToSchema)]
pub struct Found {
    pub people: Vec<Identity>,
    /// Others match too; search for more of the name.
    pub has_more: bool,
}

impl People {
    pub(super) fn identity(&self, user: &UserKey, events: &[Entry]) -> Identity {
        let mut subjects = events.iter().rev().filter_map(|entry| entry.subject.clone());
        let subject = subjects.next().unwrap_or_else(|| user.subject.clone());
        Identity {
            proxy: self.store.identities().normal(user).proxy,
            other_subjects: subjects.filter(|other| *other != subject).collect(),
            subject,
            contact: Contact::latest(events),
            events: events.len(),
            last_event: events.last().map(|entry| entry.recorded_at.unwrap_or(entry.time)),
        }
    }

    /// Each user once, as far as the grant may see their events, and none who has no such event.
    pub async fn identities(&self, grant: &Grant, users: &[UserKey]) -> Result<Vec<Identity>> {
        let (mut db, mut found) = (self.store.slow_read().await?, Vec::<Identity>::new());
        for user in users {
            let mut events = db.entries_of(user).await?;
            events.retain(|entry| grant.sees_event(entry));
            let identity = self.identity(user, &events);
            if identity.events > 0 && found.iter().all(|known| known.user() != identity.user()) {
                found.push(identity);
            }
        }
        Ok(found)
    }

    /// By a whole subject or address if there is one, and otherwise by parts of a name, an address or a subject.
    pub async fn find(&self, grant: &Grant, text: &str) -> Result<Found> {
        let words: Vec<_> = text
            .split([' ', ',', '<', '>', '"', '\t', '\u{a0}'])
            .filter(|word| !word.is_empty())
            .take(MOST_WORDS)
            .collect();
        let mut users = {
            let mut db = self.store.slow_read().await?;
            let email = words.iter().find(|word| word.contains('@')).unwrap_or(&text);
            [db.users_named(text).await?, db.users_with_email(Some(grant), email).await?].concat()
        };
        users.truncate(4 * MOST_FOUND);
        let mut people = self.identities(grant, &users).await?;
        if people.is_empty() && words.concat().chars().count() < SHORTEST_SEARCH {
            return Err(
                FieldError::new("find", format!("too short; give at least {SHORTEST_SEARCH} characters")).into()
            );
        }
        if people.is_empty() {
            let users = self.store.slow_read().await?.users_like(grant, &words, 4 * MOST_FOUND).await?;
            people = self.identities(grant, &users).await?;
        }
        people.sort_by_key(|identity| std::cmp::Reverse(identity.last_event));
        let has_more = !people.split_off(people.len().min(MOST_FOUND)).is_empty();
        self.record_reads(grant, "find", &people).await.map(|()| Found { people, has_more })
    }

    /// The record names whom a reader saw, and not what they typed, which erasure could not recognise.
    pub(super) async fn record_reads(&self, grant: &Grant, action: &str, people: &[Identity]) -> Result<()> {
        let filters =
            people.iter().map(|identity| identity.user().filter()).chain(people.is_empty().then(Filter::default));
        let reads: Vec<_> = filters.map(|whom| self.audit.read_record(grant, action, &whom, Value::Null)).collect();
        let job = self.store.write(move |db| {
            Box::pin(async move {
                for read in &reads {
                    db.record_read(read).await?;
                }
                Ok(())
            })
        });
        Ok(job.await?)
    }
}
