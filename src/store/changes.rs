//! What a login writes. It is decided outside the lock, and a whole group is committed in a fixed number of statements.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::Arc;

use super::evidence::append;
use super::lookups::{lines, lines_query, numbered};
use super::sql::{Dialect, Sql, keys, sql};
use super::{Result, Store, Writer, flows, identity, people};
use crate::clock::Time;
use crate::ledger::{Entry, Event, Kind, Snapshot};
use crate::model::{Flow, Rows, Seen, Ticket, UserKey};
use crate::notice::NoticeId;

/// All of it is stored, or none.
#[derive(Default)]
pub struct Change {
    pub user: UserKey,
    /// The version of the person that it was decided on, if it depends on that.
    pub decided_on: Option<u64>,
    pub events: Vec<Event>,
    pub snapshot: Option<Arc<Snapshot>>,
    pub language: Option<String>,
    pub seen: Option<Seen>,
    /// The coming notices that the user is being shown, and when.
    pub warned: Option<(Vec<NoticeId>, Time)>,
    /// Set by [`Change::of_flow`].
    pub flow: Option<FlowChange>,
}

pub struct FlowChange {
    ticket: Ticket,
    version: u64,
    row: String,
}

impl Change {
    /// Stores the flow as it is now, if nobody else has changed it since it was read.
    pub fn of_flow(flow: &Flow) -> Result<Self> {
        let change = FlowChange { ticket: flow.ticket.clone(), version: flow.version, row: flows::progress(flow)? };
        Ok(Self { user: flow.user(), flow: Some(change), ..Self::default() })
    }

    fn alters_row(&self) -> bool {
        self.language.is_some() || self.warned.is_some() || self.events.iter().any(|event| event.kind.has_facts())
    }
}

impl Store {
    /// Answers once the change is durable. Gives false if its person or its flow has changed meanwhile: decide again.
    pub async fn commit(&self, change: Change) -> Result<bool> {
        self.writes.commit(change).await
    }
}

/// What makes a statement for an argument's number, and that argument.
type Statement = (fn(Dialect, usize) -> String, String);

/// What a group reads under the lock.
struct Stored {
    next_position: u64,
    people: Rows,
    /// For each change, its flow's version and whether its snapshot is kept.
    flows: Vec<Option<u64>>,
    has_snapshot: Vec<bool>,
}

impl Writer {
    /// Gives for each change whether it was made.
    pub(super) async fn apply(&mut self, changes: Vec<Change>) -> Result<Vec<bool>> {
        let Stored { mut next_position, mut people, flows, has_snapshot } = self.stored(&changes).await?;
        let (mut events, mut flow_rows, mut snapshots) = (Vec::new(), Vec::new(), BTreeMap::new());
        let (mut tickets, mut altered, mut withdrawn, mut made) =
            (HashSet::new(), BTreeSet::new(), Vec::new(), Vec::new());
        for (index, change) in changes.into_iter().enumerate() {
            let version = || people.of(&change.user).last().map_or(0, |(_, row)| row.version);
            let holds = change.decided_on.is_none_or(|decided_on| decided_on == version())
                && change
                    .flow
                    .as_ref()
                    .is_none_or(|flow| flows[index] == Some(flow.version) && tickets.insert(flow.ticket.clone()));
            made.push(holds);
            if !holds {
                continue;
            }
            // Its row is what finds a subject with capitals where case is ignored.
            let lacks_row = change.user.folded().is_some() && people.row(&change.user).is_none();
            altered.extend((change.alters_row() || lacks_row).then(|| change.user.clone()));
            if change.language.is_some() {
                let others: Vec<_> = people.of(&change.user).into_iter().map(|(key, _)| key.clone()).collect();
                for key in others.into_iter().chain([change.user.clone()]) {
                    people.row_mut(&key).language.clone_from(&change.language);
                    altered.insert(key);
                }
            }
            if change.events.iter().any(|event| event.kind == Kind::Withdrawn) {
                withdrawn.extend(people.keys(&change.user));
            }
            let person = people.row_mut(&change.user);
            person.seen = change.seen.or(person.seen.take());
            change.warned.iter().for_each(|(notices, time)| person.warn_of(notices, *time));
            flow_rows.extend(change.flow.map(|flow| flow.row));
            snapshots.extend(change.snapshot.filter(|_| !has_snapshot[index]).map(|it| (it.hash.clone(), it)));
            for event in change.events {
                events.push(append::row(next_position, &event)?);
                person.add(&Entry { position: next_position, event }, None);
                next_position += 1;
            }
        }
        if !snapshots.is_empty() {
            self.keep_snapshots(&snapshots.values().map(|snapshot| &**snapshot).collect::<Vec<_>>()).await?;
        }
        let people = people::rows(altered.iter().filter_map(|key| Some((key, people.row(key)?))))?;
        self.store_all([
            (append::insert, array(&events)),
            (people::upsert, people),
            (flows::update, array(&flow_rows)),
        ])
        .await?;
        if !withdrawn.is_empty() {
            // After a withdrawal, no earlier result of that user may be fetched.
            let void = format!(
                "UPDATE flows SET outcome = NULL, version = version + 1 FROM {}
                WHERE subject = value ->> 0 AND proxy = value ->> 1 AND outcome IS NOT NULL",
                self.dialect().items(1)
            );
            self.execute(sql(void).bind(keys(&withdrawn)?)).await?;
        }
        Ok(made)
    }

    async fn stored(&mut self, changes: &[Change]) -> Result<Stored> {
        let concerned =
            changes.iter().filter(|it| it.decided_on.is_some() || it.alters_row() || it.user.folded().is_some());
        let (users, mut people): (Vec<_>, _) =
            (concerned.map(|change| &change.user).collect(), Rows::new(self.identities()));
        let unread = people.unread(users.iter().copied());
        let others = changes
            .iter()
            .map(|it| (it.flow.as_ref().map(|flow| &flow.ticket), it.snapshot.as_ref().map(|it| &it.hash)));
        let dialect = self.dialect();
        let select = sql(format!(
            "SELECT ({}), ({}), ({}), ({})",
            append::NEXT_POSITION,
            lines_query(dialect, 1, &identity::look_up(dialect)),
            lines_query(dialect, 2, "SELECT version FROM flows WHERE ticket = value ->> 1"),
            lines_query(dialect, 2, "SELECT 1 FROM snapshots WHERE hash = value ->> 2"),
        ));
        let select = select.bind(identity::questions(&people, &unread)?).bind(numbered(others)?);
        let row = self.only_row(select).await?;
        for (line, normal) in lines(row.get(1)?, unread.len()).into_iter().zip(unread) {
            identity::take_in(&mut people, normal, line)?;
        }
        Ok(Stored {
            next_position: row.number(0)?,
            people: self.complete(people, &users).await?,
            flows: lines(row.get(2)?, changes.len()).into_iter().map(|line| line?.parse().ok()).collect(),
            has_snapshot: lines(row.get(3)?, changes.len()).into_iter().map(|line| line.is_some()).collect(),
        })
    }

    /// Each statement takes a JSON array of rows. PostgreSQL gets them all in one round trip.
    async fn store_all(&mut self, [events, people, flows]: [Statement; 3]) -> Result<()> {
        let dialect = self.dialect();
        if dialect == Dialect::Postgres {
            let all = format!(
                "WITH e AS ({}), p AS ({}) {}",
                events.0(dialect, 1),
                people.0(dialect, 2),
                flows.0(dialect, 3)
            );
            return self.execute([events.1, people.1, flows.1].into_iter().fold(sql(all), Sql::bind)).await.map(drop);
        }
        for (statement, rows) in [events, people, flows].into_iter().filter(|(_, rows)| rows != "[]") {
            self.execute(sql(statement(dialect, 1)).bind(rows)).await?;
        }
        Ok(())
    }
}

/// Of items that are JSON already.
pub(super) fn array(items: &[String]) -> String {
    format!("[{}]", items.join(","))
}
