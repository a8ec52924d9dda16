//! CSV as spreadsheets write it: any usual delimiter, a title above the header, empty rows.

use std::io::{self, Cursor, Read};

use csv::StringRecord;

use super::Options;
use super::drawn::{self, Layout};
use super::field::{Field, bare};
use super::rows::Rows;
use crate::input::{Lines, value};
use crate::ledger::export::spreadsheet;
use crate::limits;
use crate::notice::NoticeId;

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How far down the header may stand.
pub const LINES_ABOVE_HEADER: u64 = 50;
/// A last row of our own, which no file can hold. If it does not arrive by itself, a quote was never closed.
const END: &str = "\0";

pub struct Header {
    delimiter: u8,
    names: StringRecord,
    fields: Vec<Option<Field>>,
}

pub fn reader<R: Read>(delimiter: u8, text: R) -> csv::Reader<R> {
    csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text)
}

/// The line's cells under each usual delimiter, the likeliest last.
pub fn splits(line: &str) -> impl Iterator<Item = (u8, StringRecord)> {
    let split = |delimiter| Some((delimiter, reader(delimiter, line.as_bytes()).into_records().next()?.ok()?));
    DELIMITERS.into_iter().rev().filter_map(split)
}

impl Header {
    pub fn new(delimiter: u8, names: StringRecord, options: &Options) -> Self {
        Self { delimiter, fields: names.iter().map(|name| Field::named(name, options)).collect(), names }
    }

    /// The line under the delimiter that gives the most columns which we know.
    fn best(line: &str, options: &Options) -> Option<Self> {
        splits(line)
            .map(|(delimiter, names)| Self::new(delimiter, names, options))
            .max_by_key(|it| it.fields.iter().flatten().count())
    }

    /// The columns that a file must have, and this one lacks.
    pub fn lacks(&self, options: &Options) -> Vec<&'static str> {
        let required = [
            ("subject", Field::Subject, options.subject.is_none()),
            ("notice", Field::Notice, options.notice.is_none()),
            ("time", Field::Time, true),
        ];
        let lacking =
            required.into_iter().filter(|(_, field, is_needed)| *is_needed && !self.fields.contains(&Some(*field)));
        lacking.map(|(name, ..)| name).collect()
    }

    /// Reports the columns that are not read, and those that stand twice.
    pub fn review(&self, line: u64, rows: &mut Rows<'_>) {
        for (index, (name, field)) in self.names.iter().zip(&self.fields).enumerate() {
            match field {
                None => rows.ignore(name),
                Some(own) if !own.may_repeat() && self.fields[..index].contains(field) => {
                    rows.error(
                        Some(line),
                        format!("the column {} doubles an earlier one; remove one", value::quote(name)),
                    );
                }
                Some(_) => {}
            }
        }
    }
}

/// Of the lines that are no header, the one that comes nearest.
pub struct Nearest(u64, Vec<&'static str>);

impl Nearest {
    pub fn from_line(line: u64) -> Self {
        Self(line, vec!["subject", "notice", "time", ""])
    }

    /// Gives the header back if it lacks nothing.
    pub fn offer(&mut self, line: u64, header: Header, options: &Options) -> Option<Header> {
        let lacks = header.lacks(options);
        let is_whole = lacks.is_empty();
        if lacks.len() < self.1.len() {
            *self = Self(line, lacks);
        }
        is_whole.then_some(header)
    }

    pub fn report(self, rows: &mut Rows<'_>) {
        let (Self(line, mut lacks), options) = (self, rows.options);
        lacks.retain(|name| !name.is_empty());
        let named = |name: &&'static str| match *name {
            "subject" => options.subject_field.as_deref().unwrap_or(name),
            "time" => options.time_field.as_deref().unwrap_or(name),
            _ => name,
        };
        let names = lacks.iter().map(named).collect::<Vec<_>>().join(", ");
        let remedies: String = lacks.iter().map(|name| options.remedy_for(name)).collect();
        rows.error(Some(line), format!("the header lacks {names}; add or rename columns{remedies}"));
    }
}

pub fn is_header(line: &str, options: &Options) -> bool {
    Header::best(line, options).is_some_and(|header| header.lacks(options).is_empty())
}

pub fn read(lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<()> {
    let Some(header) = find_header(lines, rows)? else { return Ok(()) };
    let above = lines.number;
    let mut reader = reader(header.delimiter, Joined { lines, line: Cursor::default(), is_over: false, row_bytes: 0 });
    let mut record = StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| io::Error::other(error.to_string()))? {
        reader.get_mut().row_bytes = 0;
        // The reader's own start of a record lies before the empty lines that it skipped, so count back from its end.
        let breaks = record.as_slice().matches('\n').count() as u64;
        let line = above + reader.position().line() - breaks;
        if record.as_slice().ends_with("\0\n") {
            rows.error(Some(line), "a quote opens here and is never closed; close or remove it");
        } else if record.as_slice() != END {
            add(&header, &record, line - 1, rows)?;
        }
    }
    Ok(())
}

/// None also once a table that a database client has drawn is read.
fn find_header(lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<Option<Header>> {
    let first = lines.number + 1;
    let mut nearest = Nearest::from_line(first);
    while let Some(line) = lines.next_line()?.filter(|_| lines.number < first + LINES_ABOVE_HEADER) {
        let number = lines.number;
        if drawn::begins_record(&line) {
            return drawn::read_records(lines, rows).map(|()| None);
        }
        if bare(&line).starts_with("contextidexpiresvalue") {
            let cause = "Shibboleth's records hold no time of acceptance, so they are no evidence; see \"Moving from another system\"";
            rows.error(Some(number), cause);
            return Ok(None);
        }
        let layout = lines.peek()?.and_then(|below| Layout::of(&line, below));
        let names = layout.as_ref().and_then(|layout| layout.cells(&line));
        let as_drawn =
            names.and_then(|names| nearest.offer(number, Header::new(b'|', names, rows.options), rows.options));
        if let Some((layout, header)) = layout.zip(as_drawn) {
            header.review(number, rows);
            return layout.read(&header, lines, rows).map(|()| None);
        }
        if let Some(header) = Header::best(&line, rows.options).and_then(|it| nearest.offer(number, it, rows.options)) {
            header.review(number, rows);
            return Ok(Some(header));
        }
    }
    nearest.report(rows);
    Ok(None)
}

pub fn add(header: &Header, record: &StringRecord, line: u64, rows: &mut Rows<'_>) -> io::Result<()> {
    let cells: Vec<_> = record.iter().map(unwrap).collect();
    let is_remark = cells.first().is_some_and(|first| first.starts_with('#') || drawn::is_footer(first))
        && cells[1..].concat().is_empty();
    if is_remark || cells.iter().all(|cell| cell.chars().all(|c| c == '-')) || record == &header.names {
        return Ok(());
    }
    let delimiter = char::from(header.delimiter);
    let is_row = |line: &str| {
        line.matches(delimiter).count() >= 2 && line.split(delimiter).any(|cell| NoticeId::parse(cell).is_ok())
    };
    if cells.iter().flat_map(|cell| cell.lines().skip(1)).any(is_row) {
        rows.error(Some(line), "a quote opens here and swallows the rows below; close or remove it");
        return Ok(());
    }
    if cells.iter().skip(header.fields.len()).any(|cell| !cell.is_empty()) {
        rows.error(Some(line), format!("more cells than the header has; put a value with {delimiter:?} in quotes"));
        return Ok(());
    }
    // Our own export puts an apostrophe before what a spreadsheet would take for a formula or a number.
    let is_ours = header.names.iter().any(|name| name == "revisions");
    let cells: Vec<_> =
        cells.into_iter().map(|cell| if is_ours { spreadsheet::unguarded(cell) } else { cell.into() }).collect();
    let texts = cells.iter().map(|cell| &**cell).chain(std::iter::repeat(""));
    rows.add(
        line,
        &header
            .fields
            .iter()
            .zip(texts)
            .map(|(field, text)| (field.unwrap_or(Field::Unread), text))
            .collect::<Vec<_>>(),
    )
}

/// Removes quotes that a space kept the reader from seeing, and Excel's `="007"`.
pub fn unwrap(cell: &str) -> &str {
    let trimmed = value::trim(cell);
    let opened = trimmed.strip_prefix("=\"").or_else(|| cell.strip_prefix(' ')?.trim_start().strip_prefix('"'));
    opened.and_then(|rest| rest.trim_end().strip_suffix('"')).unwrap_or(trimmed)
}

/// The lines as one text again, each ending in `\n`, and then [`END`].
struct Joined<'a> {
    lines: &'a mut Lines,
    line: Cursor<String>,
    is_over: bool,
    row_bytes: usize,
}

impl Read for Joined<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.position() == self.line.get_ref().len() as u64 && !self.is_over {
            let line = self.lines.next_line()?;
            // Ending a row that has grown this long makes its unclosed quote come to light.
            let line = line.filter(|_| self.row_bytes <= limits::TEXT);
            self.is_over = line.is_none();
            self.row_bytes += line.as_ref().map_or(0, String::len);
            self.line = Cursor::new(line.unwrap_or_else(|| END.into()) + "\n");
        }
        self.line.read(buffer)
    }
}
