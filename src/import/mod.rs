//! Importing earlier acceptances and lists of changed subjects. All of a file is checked before any of it is stored.

mod drawn;
mod field;
mod json;
mod ldif;
mod pairs;
mod peers;
mod rows;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Cursor, Read};

use anyhow::Context;
use encoding_rs::Encoding;
use jiff::tz::TimeZone;
pub use pairs::read_pairs;
pub use peers::Peer;
use rows::{Acceptance, Item, Rows};
use tokio::sync::mpsc;

use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::config::ProxyConfig;
use crate::input::time::{DateOrder, Settled};
use crate::input::{Lines, Report, is_workbook, value};
use crate::ledger::{Event, EventNotice, Kind};
use crate::limits;
use crate::notice::NoticeId;
use crate::store::Store;
use crate::store::evidence::Staging;

const ROWS_PER_BATCH: usize = 2_000;
const UNKNOWN_NOTICES_NAMED: usize = 10;

/// What a file does not say of itself.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub from: Option<Peer>,
    pub subject_field: Option<String>,
    pub time_field: Option<String>,
    /// Of a file that is about one person, and does not name them.
    pub subject: Option<String>,
    pub notice: Option<NoticeId>,
    /// Only the rows with this name for their policy are read.
    pub policy: Option<String>,
    pub date_order: Option<DateOrder>,
    pub zone: Option<TimeZone>,
    pub encoding: Option<&'static Encoding>,
    /// Of the proxy whose users these are, the present one first.
    pub proxy_ids: Vec<String>,
}

impl Options {
    fn settled(&self) -> Settled<'_> {
        static UTC: TimeZone = TimeZone::UTC;
        Settled {
            order: self.date_order,
            zone: self.zone.as_ref().or(self.from.filter(|peer| peer.is_in_utc()).map(|_| &UTC)),
        }
    }

    /// What to add to an error about a field that is missing.
    fn remedy_for(&self, field: &str) -> &'static str {
        match (field, self.from) {
            ("subject", Some(Peer::Perun)) => ", or give it with --subject",
            ("subject", Some(_)) => ", or name the subject's with --subject-field",
            ("subject", None) => ", or name the subject's with --subject-field, or the file's system with --from",
            ("notice", _) => ", or give the notice with --notice",
            _ => ", or name the time's with --time-field",
        }
    }
}

pub struct Staged {
    /// If it has an error, nothing may be imported.
    pub report: Report,
    /// The acceptances in the file that it does not withdraw.
    pub found: u64,
    pub rows: Staging,
}

/// Reads a file into a temporary table, and takes no lock.
pub async fn stage(
    store: &Store,
    catalogue: &Catalogue,
    now: Time,
    proxy: &ProxyConfig,
    (name, file): (String, impl Read + Send + 'static),
    options: Options,
) -> anyhow::Result<Staged> {
    let (sender, mut receiver) = mpsc::channel(ROWS_PER_BATCH);
    let source = name.clone();
    let reading = tokio::task::spawn_blocking(move || {
        read(file, &source, &options, now, &mut |item| sender.blocking_send(item).is_ok())
    });
    let mut rows = store.stage_import(&proxy.id, now).await?;
    let (mut batch, mut unknown, mut including) = (Vec::new(), BTreeMap::<NoticeId, u64>::new(), HashMap::new());
    while receiver.recv_many(&mut batch, ROWS_PER_BATCH).await > 0 {
        let (mut events, mut withdrawals, mut links) = (Vec::new(), Vec::new(), Vec::new());
        for item in batch.drain(..) {
            match item {
                Item::Acceptance(acceptance) => {
                    if unknown.len() < UNKNOWN_NOTICES_NAMED && catalogue.spelling(&acceptance.notice).is_none() {
                        unknown.entry(acceptance.notice.clone()).or_insert(acceptance.line);
                    }
                    events.push(event(catalogue, proxy, acceptance));
                }
                Item::Withdrawal(Acceptance { subject, notice, time, .. }) => {
                    let ended = including.entry(notice).or_insert_with_key(|id| with_those_that_include(catalogue, id));
                    withdrawals.extend(ended.iter().map(|id| (subject.clone(), id.clone(), time)));
                }
                Item::Link(pair) => links.push(pair),
            }
        }
        rows.add(&events).await?;
        rows.add_withdrawals(&withdrawals).await?;
        rows.add_links(&links).await?;
    }
    let mut report = reading.await.context("reading the file failed")?;
    for (id, line) in unknown {
        let doubt = format!("{id} is not in the catalogue; if it is misspelled, users will be asked again");
        report.warn(&name, &format!("line {line}"), doubt);
    }
    let withdrawn = rows.drop_withdrawn().await?;
    if withdrawn > 0 {
        report.warn(&name, "", format!("acceptances that the file withdraws, and that are left out: {withdrawn}"));
    }
    let standing = rows.withdrawn_but_imported().await?;
    if standing > 0 {
        let remedy = "they stay in force until the proxy sends their withdrawals";
        report.warn(
            &name,
            "",
            format!("acceptances that the file withdraws, and that were imported before: {standing}; {remedy}"),
        );
    }
    Ok(Staged { report, found: rows.len() - withdrawn, rows })
}

/// Importing any of these would bring a withdrawn agreement back.
fn with_those_that_include(catalogue: &Catalogue, id: &NoticeId) -> Vec<NoticeId> {
    let known = catalogue.contents().notices.keys().chain(catalogue.config().equivalents.iter().flatten());
    known.filter(|outer| catalogue.covers(outer, id)).chain([id]).cloned().collect()
}

/// The words that were accepted are not known to us, so the event names no revision.
fn event(catalogue: &Catalogue, proxy: &ProxyConfig, acceptance: Acceptance) -> Event {
    let Acceptance { subject, notice, time, contact, .. } = acceptance;
    let contact = contact.kept_at(proxy);
    let id = catalogue.spelling(&notice).cloned().unwrap_or(notice);
    let notices = vec![EventNotice::new(id, None)];
    Event { notices, ..Event::new(Kind::Imported, time, &proxy.id, &subject, &contact) }
}

/// Hands each good row to `keep`, until that gives false.
fn read(
    mut file: impl Read + Send + 'static,
    name: &str,
    options: &Options,
    now: Time,
    keep: &mut dyn FnMut(Item) -> bool,
) -> Report {
    let (mut rows, mut start, mut guess) = (Rows::new(name, options, now, keep), Vec::new(), None);
    let outcome = file.by_ref().take(4).read_to_end(&mut start).and_then(|_| {
        if is_workbook(&start) {
            return workbook::read(Cursor::new(start).chain(file), &mut rows);
        }
        let mut lines = Lines::new(Cursor::new(start).chain(file), options.encoding, limits::TEXT)?;
        if let Err(error) = read_by_format(&mut lines, &mut rows) {
            rows.error(Some(lines.number), error.to_string());
        }
        guess = lines.guess;
        Ok(())
    });
    if let Err(error) = outcome {
        rows.error(None, error.to_string());
    }
    rows.finish(guess)
}

/// The first line that says anything tells the format; a file's name does not.
fn read_by_format(lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<()> {
    let mut follows_comment = false;
    while !lines.is_at_json()? {
        let Some(line) = lines.next_line()? else { return Ok(()) };
        let start = value::trim(&line).to_ascii_lowercase();
        // LDIF folds its comments too, and `ldapsearch` begins with a banner. A table's header may be written as a comment.
        let is_banner = ["#", "//", "sasl/", "sasl ", "enter ldap password"].iter().any(|mark| start.starts_with(mark));
        follows_comment = is_banner || follows_comment && line.starts_with(' ');
        if start.is_empty() || follows_comment && !table::is_header(&line, rows.options) {
            continue;
        }
        let is_record = drawn::is_assignment(&line) && !start.starts_with("sep");
        lines.put_back(line);
        return match start {
            _ if is_record => drawn::read_records(lines, rows),
            _ if start.starts_with(['{', '[']) => break,
            _ if start.starts_with("dn:") || start.starts_with("version:") => ldif::read(lines, rows),
            _ => table::read(lines, rows),
        };
    }
    json::read(lines, rows)
}
