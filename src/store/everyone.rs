//! Reading the rows of all people, many to a text, because each row of an answer costs more than its content.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::from_str;

use super::forms::v2;
use super::sql::{Dialect, Row, sql};
use super::{Reader, Result, Store};
use crate::decision::Whereabouts;
use crate::model::{Person, Reminded, Seen, UserKey};

/// A megabyte at most, for usual histories.
const ROWS: i64 = 2_500;
/// Reading users who have several rows takes far more memory than what is kept of them.
const MERGED_AT_ONCE: usize = 250;
const POSTGRES_PAGES: i64 = 192;
/// PostgreSQL sends one part while it joins the next, and small parts spare it fresh memory for each.
const POSTGRES_PART: i64 = 16;

pub type StoredFact<'a> = v2::Fact<'a>;

#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// What a question about everyone needs of one person.
pub struct Outline<'a> {
    subject: Text<'a>,
    proxy: Text<'a>,
    facts: Vec<StoredFact<'a>>,
    seen: Option<Seen>,
    reminded: Vec<Reminded>,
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

    pub fn reminded(&self) -> &[Reminded] {
        &self.reminded
    }
}

/// Stands in the last column of a row that may be only a part of its user.
const SHARED: &str = "shared";

pub struct Batch {
    /// In each part, for each field of [`Outline`], a line of JSON for each row. Joining them would double PostgreSQL's work.
    parts: Vec<[String; 5]>,
    /// The users who have several rows, and whose latest is in this batch.
    merged: Vec<(UserKey, Person)>,
}

impl Batch {
    async fn read(db: &mut Reader, rows: &[Row]) -> Result<Self> {
        let part = |row: &Row| Ok([row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?, row.get(4)?]);
        let parts = rows.iter().map(part).collect::<Result<Vec<[String; 5]>>>()?;
        let shared = parts.iter().filter(|part| part[4].contains(SHARED)).flat_map(fields).filter(|it| it[4] == SHARED);
        let keys = shared.map(|it| Ok(UserKey { subject: from_str(it[0])?, proxy: from_str(it[1])? }));
        let keys = keys.collect::<Result<Vec<_>>>()?;
        let mut merged = Vec::new();
        for keys in keys.chunks(MERGED_AT_ONCE) {
            let people = db.people(&keys.iter().collect::<Vec<_>>()).await?;
            merged.extend(
                keys.iter().cloned().zip(people).filter(|(key, person)| person.latest_row.as_ref() == Some(key)),
            );
        }
        Ok(Self { parts, merged })
    }

    pub fn people(&self) -> impl Iterator<Item = Result<Outline<'_>>> {
        let rows = self.parts.iter().flat_map(fields).filter(|it| it[4] != SHARED);
        let single = rows.map(|[subject, proxy, facts, seen, reminded]| {
            Ok(Outline {
                subject: from_str(subject)?,
                proxy: from_str(proxy)?,
                facts: from_str(facts)?,
                seen: from_str::<Option<v2::Seen>>(seen)?.map(Into::into),
                reminded: from_str::<Option<Vec<v2::Reminded>>>(reminded)?.iter().flatten().map(Into::into).collect(),
            })
        });
        let merged = self.merged.iter().map(|(key, person)| Outline {
            subject: Text(key.subject.as_str().into()),
            proxy: Text(key.proxy.as_str().into()),
            facts: person.facts.iter().map(Into::into).collect(),
            seen: person.seen.clone(),
            reminded: person.reminded.clone(),
        });
        // A link alone does not make someone a known user.
        single.chain(merged.filter(|outline| !outline.facts.is_empty()).map(Ok))
    }
}

/// Those of each row.
fn fields(part: &[String; 5]) -> impl Iterator<Item = [&str; 5]> {
    let [subjects, proxies, facts, seen, reminded] = part.each_ref().map(|column| column.lines());
    let rows = subjects.zip(proxies).zip(facts).zip(seen.zip(reminded));
    rows.map(|(((subject, proxy), facts), (seen, reminded))| [subject, proxy, facts, seen, reminded])
}

/// Of the rows `p`. Twins are looked for only as far as the configuration makes them one user.
fn columns(db: &Reader) -> String {
    let (dialect, identities) = (db.dialect(), db.identities());
    let mut shared = vec!["links IS NOT NULL"];
    if identities.proxies().iter().any(|proxy| proxy.ignores_case) {
        shared.push("folded IS NOT NULL AND EXISTS (SELECT 1 FROM people o WHERE o.subject = p.folded)");
        shared.push(
            "EXISTS (SELECT 1 FROM people o WHERE o.folded = COALESCE(p.folded, p.subject) AND o.subject <> p.subject)",
        );
    }
    if identities.proxies().iter().any(|proxy| !proxy.formerly.is_empty()) {
        shared.push("EXISTS (SELECT 1 FROM people o WHERE o.subject = p.subject AND o.proxy <> p.proxy)");
    }
    let last = format!("CASE WHEN {} THEN '{SHARED}' ELSE COALESCE(reminded, 'null') END", shared.join(" OR "));
    let [subject, proxy] = ["subject", "proxy"].map(|column| dialect.quoted(column));
    let fields = [&subject, &proxy, "facts", "COALESCE(seen, 'null')", &last];
    fields.map(|field| format!("COALESCE(string_agg({field}, '\n'), '')")).join(", ")
}

impl Reader {
    /// The next few after a user, and the last of them. None at the end.
    pub async fn people_after(&mut self, after: &UserKey) -> Result<Option<(Batch, UserKey)>> {
        let select = sql(format!(
            "WITH next AS (SELECT * FROM people WHERE (subject, proxy) > ($1, $2) ORDER BY subject, proxy LIMIT {ROWS})
            SELECT * FROM (SELECT {} FROM next p WHERE version > 0) batch,
                (SELECT subject, proxy FROM next ORDER BY subject DESC, proxy DESC LIMIT 1) last_user",
            columns(self)
        ));
        let row = self.row(select.bind(&*after.subject).bind(&*after.proxy)).await?;
        let Some(row) = row else { return Ok(None) };
        Ok(Some((
            Batch::read(self, std::slice::from_ref(&row)).await?,
            UserKey { subject: row.get(5)?, proxy: row.get(6)? },
        )))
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
        let (from, of_people) = (self.next, format!("SELECT {} FROM people p WHERE version > 0", columns(&self.db)));
        let (step, select) = match self.db.dialect() {
            _ if from >= self.end => return Ok(None),
            Dialect::Sqlite => (ROWS, format!("{of_people} AND rowid >= $1 AND rowid < $2")),
            Dialect::Postgres => (
                POSTGRES_PAGES,
                format!(
                    "SELECT part.* FROM generate_series($1::bigint, $2::bigint - 1, {POSTGRES_PART}) page, LATERAL ({of_people}
                     AND ctid >= format('(%s,0)', page)::tid AND ctid < format('(%s,0)', page + {POSTGRES_PART})::tid) part"
                ),
            ),
        };
        self.next += step;
        let rows = self.db.rows(sql(select).bind(from).bind(self.next)).await?;
        Batch::read(&mut self.db, &rows).await.map(Some)
    }
}
