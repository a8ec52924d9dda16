//! Finding all that belongs to one user, whatever subjects and proxy ids it is stored under.

use std::collections::BTreeSet;

use super::forms::v2;
use super::lookups::{Topic, lines, lines_query, numbered};
use super::sql::{Dialect, sql};
use super::{Reader, Result, Store, people};
use crate::model::{Person, Rows, UserKey};

pub(super) fn look_up_alike(dialect: Dialect) -> String {
    let ([subject, proxy], row) = (["p.subject", "p.proxy"].map(|it| dialect.quoted(it)), people::as_json(dialect));
    format!(
        "SELECT '[' || string_agg('[' || {subject} || ',' || {proxy} || ',' || {row} || ']', ',') || ']' FROM people p
        WHERE p.subject = value ->> 1 OR p.folded = value ->> 1"
    )
}

/// For the items that [`questions`] makes.
pub(super) fn look_up(dialect: Dialect) -> String {
    let (exact, alike) = (people::look_up(dialect), look_up_alike(dialect));
    format!("SELECT CASE WHEN value ->> 2 IS NULL THEN ({alike}) ELSE ({exact}) END")
}

pub(super) fn questions(rows: &Rows, normal: &[UserKey]) -> Result<String> {
    numbered(normal.iter().map(|key| (&key.subject, Some(&key.proxy).filter(|id| rows.identities().is_exact(id)))))
}

pub(super) fn take_in(rows: &mut Rows, normal: UserKey, line: Option<&str>) -> Result<()> {
    let found = match line {
        None => Vec::new(),
        Some(_) if rows.identities().is_exact(&normal.proxy) => vec![(normal.clone(), people::read(line)?)],
        Some(line) => {
            let alike = serde_json::from_str::<Vec<(String, String, v2::Person<'_>)>>(line)?.into_iter();
            alike
                .map(|(subject, proxy, row)| Ok((UserKey { subject, proxy }, row.try_into()?)))
                .collect::<Result<_>>()?
        }
    };
    rows.insert(normal, found);
    Ok(())
}

impl Store {
    /// One look-up, and one more for each subject that is linked.
    pub async fn person(&self, user: &UserKey) -> Result<Person> {
        let own = match self.server.identities.load().is_exact(&user.proxy) {
            true => people::read(self.look_up(Topic::Person, user).await?.as_deref())?,
            false => Person::default(),
        };
        self.whole_person(user, own).await
    }

    /// `own` is the row under exactly this key.
    pub(super) async fn whole_person(&self, user: &UserKey, own: Person) -> Result<Person> {
        let is_exact = self.server.identities.load().is_exact(&user.proxy);
        if is_exact && own.links.is_empty() {
            return Ok(own);
        }
        let mut rows = Rows::new(self.identities());
        let topic = if rows.identities().is_exact(&user.proxy) { Topic::Person } else { Topic::Alike };
        if is_exact && topic == Topic::Person {
            *rows.row_mut(user) = own;
        }
        while let Some(normal) = rows.unread([user]).pop() {
            let line = self.look_up(topic, &normal).await?;
            take_in(&mut rows, normal, line.as_deref())?;
        }
        Ok(rows.person(user))
    }

    async fn look_up(&self, topic: Topic, user: &UserKey) -> Result<Option<String>> {
        self.lookups.ask(topic, [user.subject.clone(), user.proxy.clone()]).await
    }
}

impl Reader {
    pub async fn rows_of(&mut self, users: &[&UserKey]) -> Result<Rows> {
        self.complete(Rows::new(self.identities()), users).await
    }

    /// Reads what is still lacking of these users, with one statement for each step along their links.
    pub(super) async fn complete(&mut self, mut rows: Rows, users: &[&UserKey]) -> Result<Rows> {
        loop {
            let unread = rows.unread(users.iter().copied());
            if unread.is_empty() {
                return Ok(rows);
            }
            let select = sql(lines_query(self.dialect(), 1, &look_up(self.dialect()))).bind(questions(&rows, &unread)?);
            let answer = self.only_row(select).await?;
            for (line, normal) in lines(answer.get(0)?, unread.len()).into_iter().zip(unread) {
                take_in(&mut rows, normal, line)?;
            }
        }
    }

    /// In the order asked.
    pub async fn people(&mut self, users: &[&UserKey]) -> Result<Vec<Person>> {
        let rows = self.rows_of(users).await?;
        Ok(users.iter().map(|user| rows.person(user)).collect())
    }

    /// Every key under which events of these users can be.
    pub async fn keys_of(&mut self, users: &[&UserKey]) -> Result<BTreeSet<UserKey>> {
        let rows = self.rows_of(users).await?;
        Ok(users.iter().flat_map(|user| rows.keys(user)).collect())
    }
}
