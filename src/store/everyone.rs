//! Reading the rows of all people, many to a text, because each row of an answer costs more than its content.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::from_str;

use super::forms::v2;
use super::sql::{Dialect, Row, sql};
use super::{Reader, Result, Store};
use crate::decision::Whereabouts;
use crate::model::{Reminded, Seen, UserKey};

/// A megabyte at most, for usual histories.
const ROWS: i64 = 2_500;
const POSTGRES_PAGES: i64 = 64;

pub type StoredFact<'a> = v2::Fact<'a>;

#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// What a question about everyone needs of one person.
pub struct Outline<'a> {
    subject: Text<'a>,
    proxy: Text<'a>,
    facts: Vec<StoredFact<'a>>,
    seen: Option<Seen>,
    reminded: Option<Vec<v2::Reminded>>,
}

impl<'a> Outline<'a> {
    /// In the order of [`UserKey`].
    pub fn key(&self) -> (&str, &str) {
        (&self.subject.0, &self.proxy.0)
    }

    pub fn user(&self) -> UserKey {
        UserKey { subject: self.subject.0.to_string(), proxy: self.proxy.0.to_string() }
    }

    pub fn facts(&self) -> &[StoredFact<'a>] {
        &self.facts
    }

    pub fn whereabouts(&self) -> &Whereabouts {
        self.seen.as_ref().map_or(Whereabouts::UNKNOWN, |seen| &seen.whereabouts)
    }

    pub fn reminded(&self) -> impl Iterator<Item = Reminded> {
        self.reminded.iter().flatten().map(Into::into)
    }
}

/// For each field of [`Outline`], a line of JSON for each person. Joining them would double PostgreSQL's work.
pub struct Batch([String; 5]);

impl Batch {
    fn read(row: &Row) -> Result<Self> {
        Ok(Self([row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?, row.get(4)?]))
    }

    pub fn people(&self) -> impl Iterator<Item = Result<Outline<'_>>> {
        let [subjects, proxies, facts, seen, reminded] = self.0.each_ref().map(|column| column.lines());
        subjects.zip(proxies).zip(facts).zip(seen.zip(reminded)).map(|(((subject, proxy), facts), (seen, reminded))| {
            Ok(Outline {
                subject: from_str(subject)?,
                proxy: from_str(proxy)?,
                facts: from_str(facts)?,
                seen: from_str::<Option<v2::Seen>>(seen)?.map(Into::into),
                reminded: from_str(reminded)?,
            })
        })
    }
}

fn columns(dialect: Dialect) -> String {
    let [subject, proxy] = ["subject", "proxy"].map(|column| dialect.quoted(column));
    let fields = [&subject, &proxy, "facts", "COALESCE(seen, 'null')", "COALESCE(reminded, 'null')"];
    fields.map(|field| format!("COALESCE(string_agg({field}, '\n'), '')")).join(", ")
}

impl Reader {
    /// The next few after a user, and the last of them. None at the end.
    pub async fn people_after(&mut self, after: &UserKey) -> Result<Option<(Batch, UserKey)>> {
        let select = sql(format!(
            "WITH next AS (SELECT * FROM people WHERE (subject, proxy) > ($1, $2) ORDER BY subject, proxy LIMIT {ROWS})
            SELECT * FROM (SELECT {} FROM next WHERE version > 0) batch,
                (SELECT subject, proxy FROM next ORDER BY subject DESC, proxy DESC LIMIT 1) last_user",
            columns(self.dialect())
        ));
        let row = self.row(select.bind(&*after.subject).bind(&*after.proxy)).await?;
        row.map(|row| Ok((Batch::read(&row)?, UserKey { subject: row.get(5)?, proxy: row.get(6)? }))).transpose()
    }
}

/// Everyone once, in the order in which they are stored, which is far quicker than that of their keys.
pub struct Everyone {
    db: Reader,
    next: i64,
    end: i64,
}

impl Store {
    pub async fn everyone(&self) -> Result<Everyone> {
        let mut db = self.slow_read().await?;
        db.freeze().await?;
        let end = match db.dialect() {
            Dialect::Sqlite => "SELECT COALESCE(MAX(rowid), 0) + 1 FROM people",
            Dialect::Postgres => "SELECT pg_relation_size('people') / current_setting('block_size')::bigint",
        };
        let end = db.only_row(sql(end)).await?.get(0)?;
        Ok(Everyone { db, next: 0, end })
    }
}

impl Everyone {
    pub async fn next(&mut self) -> Result<Option<Batch>> {
        let (from, dialect) = (self.next, self.db.dialect());
        let (step, range) = match dialect {
            _ if from >= self.end => return Ok(None),
            Dialect::Sqlite => (ROWS, "rowid >= $1 AND rowid < $2"),
            Dialect::Postgres => {
                (POSTGRES_PAGES, "ctid >= format('(%s,0)', $1)::tid AND ctid < format('(%s,0)', $2)::tid")
            }
        };
        self.next += step;
        let select = sql(format!("SELECT {} FROM people WHERE {range} AND version > 0", columns(dialect)));
        Batch::read(&self.db.only_row(select.bind(from).bind(self.next)).await?).map(Some)
    }
}
