//! Tables as database clients draw them: with bars, in columns of fixed width, or one record below the other.

use std::io;

use csv::StringRecord;

use super::field::Field;
use super::rows::Rows;
use super::table::{self, Header};
use crate::input::Lines;

const BARS: [char; 4] = ['|', '│', '║', '┃'];

pub enum Layout {
    /// The character at which each bar stands, or each column begins.
    Bars(Vec<usize>),
    Fixed(Vec<usize>),
}

fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c) && !BARS.contains(&c);
    line.contains(is_stroke) && line.chars().all(|c| is_stroke(c) || " +:".contains(c) || BARS.contains(&c))
}

/// As in `(2 rows)`, `2 rows in set (0.00 sec)` and `2 rows selected.`
pub fn is_footer(line: &str) -> bool {
    let (count, rest) = line.trim().trim_start_matches('(').split_once(' ').unwrap_or_default();
    let is_enclosed = line.trim().starts_with('(') && rest.ends_with(')');
    let is_counted = matches!(rest.split([' ', '.']).next(), Some("row" | "rows"));
    count.parse::<u64>().is_ok() && (is_enclosed || is_counted) && !rest.contains(BARS)
}

impl Layout {
    /// If there is a rule below the header.
    pub fn of(header: &str, below: &str) -> Option<Self> {
        let rule: Vec<_> = Some(below).filter(|below| is_rule(below))?.chars().collect();
        let starts = (0..rule.len()).filter(|at| rule[*at] != ' ' && (*at == 0 || rule[at - 1] == ' '));
        let bars: Vec<_> = header.chars().enumerate().filter(|(_, c)| BARS.contains(c)).map(|(at, _)| at).collect();
        Some(if !bars.is_empty() { Self::Bars(bars) } else { Self::Fixed(starts.collect()) })
    }

    /// None if a value runs into the next column.
    pub fn cells(&self, line: &str) -> Option<StringRecord> {
        let starts = match self {
            Self::Fixed(starts) => starts,
            Self::Bars(bars) => {
                // A value may hold a bar itself, as in `auth0|123`. Those of the table stand below the header's.
                let (is_aligned, mut place) =
                    (bars.iter().all(|at| line.chars().nth(*at).is_some_and(|c| BARS.contains(&c))), 0..);
                let is_cut =
                    |c: char| place.next().is_some_and(|at| BARS.contains(&c) && (!is_aligned || bars.contains(&at)));
                return Some(line.split(is_cut).map(str::trim).collect());
            }
        };
        let line: Vec<_> = line.chars().collect();
        let ends = starts.iter().skip(1).copied().chain([line.len()]);
        let cell =
            |(start, end): (&usize, usize)| String::from_iter(line.iter().take(end).skip(*start)).trim().to_owned();
        let is_apart = starts.iter().skip(1).all(|start| line.get(start - 1).is_none_or(|c| *c == ' '));
        is_apart.then(|| starts.iter().zip(ends).map(cell).collect())
    }

    pub fn read(&self, header: &Header, lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<()> {
        while let Some(line) = lines.next_line()? {
            match self.cells(&line) {
                _ if is_rule(&line) || is_footer(&line) => {}
                Some(cells) => table::add(header, &cells, lines.number, rows)?,
                None => {
                    rows.error(Some(lines.number), "this row does not keep to the columns; have the client write CSV")
                }
            }
        }
        Ok(())
    }
}

/// As in psql's `-[ RECORD 1 ]---` and MySQL's `*** 1. row ***`.
pub fn begins_record(line: &str) -> bool {
    line.starts_with("-[ RECORD ") || line.starts_with("***") && line.contains(". row ")
}

/// As in the `subject = ada` of sqlite3, whose records are parted by empty lines.
pub fn is_assignment(line: &str) -> bool {
    line.trim_start().split_once(" = ").is_some_and(|(name, _)| name.chars().all(|c| c.is_alphanumeric() || c == '_'))
}

pub fn read_records(lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<()> {
    let (mut start, mut cells) = (lines.number + 1, Vec::<(Field, String)>::new());
    loop {
        let line = lines.next_line()?;
        if let Some(line) = line.as_ref().filter(|line| !begins_record(line) && !line.trim().is_empty()) {
            let Some((name, text)) = line.split_once(['|', ':', '=']) else { continue };
            let field = Field::named(name, rows.options);
            field.is_none().then(|| rows.ignore(name));
            cells.push((field.unwrap_or(Field::Unread), text.into()));
            continue;
        }
        if !cells.is_empty() {
            rows.add(start, &cells.iter().map(|(field, text)| (*field, text.as_str())).collect::<Vec<_>>())?;
        }
        (start, cells) = (lines.number + 1, Vec::new());
        if line.is_none() {
            return Ok(());
        }
    }
}
