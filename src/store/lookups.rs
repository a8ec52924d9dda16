//! The reads of a login: a person, or a flow with its person.
//!
//! Look-ups that wait together share a statement, because a round trip costs more than they do. Nothing is cached,
//! and each statement starts after all who share it have asked, so no answer is stale.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde::Serialize;
use tokio::sync::oneshot;

use super::pool::Pool;
use super::queue::answer_in_time;
use super::server::{Purpose, Server};
use super::sql::{Dialect, sql};
use super::{Error, Result, flows, identity, people};

/// An HTTP worker keeps to one lane, so that its look-ups seldom wake another thread.
const LANES: usize = 3;
const LARGEST_GROUP: usize = 128;
const MOST_WAITING: usize = 8_192;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    Person,
    /// The rows of a subject in any case, at any proxy.
    Alike,
    Flow,
}

struct Question {
    topic: Topic,
    /// A subject and its proxy, or a ticket.
    key: [String; 2],
    reply: oneshot::Sender<Result<Option<String>>>,
}

#[derive(Default)]
struct Waiting {
    questions: Vec<Question>,
    is_served: bool,
}

struct Lane {
    pool: Pool,
    /// By topic.
    statements: [String; 3],
    waiting: Mutex<Waiting>,
}

#[derive(Clone)]
pub(super) struct Lookups(Arc<[Arc<Lane>; LANES]>);

/// A query for one text, with a line for each item of a JSON array for which `select` finds something.
/// An item begins with its number, and so does its line. To SQLite's driver each further row would be a hand-over.
pub(super) fn lines_query(dialect: Dialect, argument: usize, select: &str) -> String {
    format!("SELECT string_agg((value ->> 0) || ' ' || ({select}), '\n') FROM {}", dialect.items(argument))
}

/// The argument of such a query.
pub(super) fn numbered<A: Serialize, B: Serialize>(keys: impl Iterator<Item = (A, B)>) -> Result<String> {
    Ok(serde_json::to_string(&keys.enumerate().map(|(number, (one, other))| (number, one, other)).collect::<Vec<_>>())?)
}

/// Its answer for each of that many items.
pub(super) fn lines(text: Option<&str>, count: usize) -> Vec<Option<&str>> {
    let mut found = vec![None; count];
    for (number, line) in text.unwrap_or_default().split('\n').filter_map(|line| line.split_once(' ')) {
        if let Some(place) = number.parse().ok().and_then(|number: usize| found.get_mut(number)) {
            *place = Some(line);
        }
    }
    found
}

impl Lookups {
    pub fn new(server: &Arc<Server>) -> Self {
        let dialect = server.dialect();
        let statements = [people::look_up(dialect), identity::look_up_alike(dialect), flows::look_up(dialect)]
            .map(|select| lines_query(dialect, 1, &select));
        let lane = |_| {
            Arc::new(Lane {
                pool: Pool::new(server, Purpose::LookUp, 1),
                statements: statements.clone(),
                waiting: Mutex::default(),
            })
        };
        Self(Arc::new(std::array::from_fn(lane)))
    }

    pub fn pools(&self) -> impl Iterator<Item = &Pool> {
        self.0.iter().map(|lane| &lane.pool)
    }

    pub async fn ask(&self, topic: Topic, key: [String; 2]) -> Result<Option<String>> {
        static THREADS: AtomicUsize = AtomicUsize::new(0);
        thread_local!(static LANE: usize = THREADS.fetch_add(1, Ordering::Relaxed) % LANES);
        let (lane, (reply, answer)) = (&self.0[LANE.with(|lane| *lane)], oneshot::channel());
        {
            let mut waiting = lane.waiting();
            if waiting.questions.len() >= MOST_WAITING {
                return Err(Error::Timeout);
            }
            waiting.questions.push(Question { topic, key, reply });
            if !std::mem::replace(&mut waiting.is_served, true) {
                drop(waiting);
                tokio::spawn(Serving(Some(lane.clone())).run());
            }
        }
        answer_in_time(answer).await
    }
}

/// Frees its lane even if its thread stops first.
struct Serving(Option<Arc<Lane>>);

impl Serving {
    async fn run(mut self) {
        while let Some(lane) = &self.0 {
            // Requests that have arrived meanwhile get to join the group.
            tokio::task::yield_now().await;
            let Some(mut group) = lane.next_group() else { break };
            group.retain(|it| !it.reply.is_closed());
            for topic in [Topic::Person, Topic::Alike, Topic::Flow] {
                lane.answer(group.extract_if(.., |it| it.topic == topic).collect()).await;
            }
        }
        self.0 = None;
    }
}

impl Drop for Serving {
    fn drop(&mut self) {
        self.0.iter().for_each(|lane| *lane.waiting() = Waiting::default());
    }
}

impl Lane {
    fn waiting(&self) -> MutexGuard<'_, Waiting> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn next_group(&self) -> Option<Vec<Question>> {
        let mut waiting = self.waiting();
        let count = waiting.questions.len().min(LARGEST_GROUP);
        waiting.is_served = count > 0;
        (count > 0).then(|| waiting.questions.drain(..count).collect())
    }

    async fn answer(&self, group: Vec<Question>) {
        let Some(first) = group.first() else { return };
        let read = async {
            let keys = numbered(group.iter().map(|question| (&question.key[0], &question.key[1])))?;
            let select = sql(self.statements[first.topic as usize].clone()).bind(keys);
            self.pool.acquire().await?.only_row(select).await?.get::<Option<String>>(0)
        };
        let text = read.await;
        let found = text.as_ref().map(|text| lines(text.as_deref(), group.len()));
        for (index, question) in group.into_iter().enumerate() {
            drop(
                question
                    .reply
                    .send(found.as_ref().map(|found| found[index].map(String::from)).map_err(|error| (*error).clone())),
            );
        }
    }
}
