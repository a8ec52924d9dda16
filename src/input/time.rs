//! Moments as people write them. What could be read in two ways is refused.

use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, SubsecRound};
use serde_json::Value;

use super::value::{Parsed, describe, quote, trim, whole_number};
use crate::clock::Time;

const REMEDY: &str = "write it like 2026-03-01T09:00:00Z, or as seconds since 1970";
const YEARS: std::ops::RangeInclusive<i32> = 1970..=2200;

pub fn moment(value: Value) -> Parsed<Time> {
    let time = match (whole_number(&value), value.as_str()) {
        (Some(number), _) => from_epoch(number)?,
        (None, Some(text)) => from_text(trim(text))?,
        (None, None) => return Err(format!("{} is not a time; {REMEDY}", describe(&value))),
    };
    match YEARS.contains(&time.year()) {
        true => Ok(time.trunc_subsecs(6)),
        false => {
            Err(format!("{} lies in the year {}, which is not plausible; {REMEDY}", describe(&value), time.year()))
        }
    }
}

fn from_epoch(number: i64) -> Parsed<Time> {
    let doubt = |what| Err(format!("{number} looks like {what}, not like seconds since 1970; {REMEDY}"));
    match number {
        1_970..=2_200 => doubt("a year"),
        36_526..=73_050 => doubt("a spreadsheet's day number"),
        19_700_101..=22_001_231 => doubt("a date without hyphens"),
        100_000_000_000.. => doubt("milliseconds"),
        _ => DateTime::from_timestamp(number, 0).ok_or_else(|| format!("{number} is not a time; {REMEDY}")),
    }
}

fn from_text(text: &str) -> Parsed<Time> {
    const WITH_ZONE: [&str; 3] = ["%Y-%m-%d %H:%M:%S%.f%#z", "%Y-%m-%d %H:%M%#z", "%Y%m%d %H%M%S%#z"];
    const WITHOUT_ZONE: [&str; 2] = ["%Y-%m-%d %H:%M:%S%.f", "%Y-%m-%d %H:%M"];
    let upper = text.to_ascii_uppercase();
    let iso = upper.replace(" UTC", "Z").replace(" GMT", "Z").replace('T', " ");
    let zoned = WITH_ZONE.iter().find_map(|format| DateTime::parse_from_str(&iso, format).ok());
    if let Some(time) = zoned.or_else(|| DateTime::parse_from_rfc2822(text).ok()) {
        return Ok(time.to_utc());
    }
    if WITHOUT_ZONE.iter().any(|format| NaiveDateTime::parse_from_str(&iso, format).is_ok()) {
        return Err(format!("{} has no time zone; add Z for UTC, or an offset such as +01:00", quote(text)));
    }
    Ok(day(text)?.and_time(NaiveTime::MIN).and_utc())
}

/// A day alone begins at midnight UTC.
fn day(text: &str) -> Parsed<NaiveDate> {
    const FORMATS: [&str; 7] = ["%Y-%m-%d", "%d-%m-%Y", "%m-%d-%Y", "%d %B %Y", "%d-%B-%Y", "%B %d, %Y", "%B %d %Y"];
    let hyphenated = text.replace(['/', '.'], "-");
    let readings = FORMATS.iter().filter_map(|format| NaiveDate::parse_from_str(&hyphenated, format).ok());
    let mut readings: Vec<_> = readings.filter(|date| date.year() >= 1000).collect();
    readings.dedup();
    match readings[..] {
        [date] => Ok(date),
        [one, other, ..] => Err(format!("{} could be {one} or {other}; write the one that you mean", quote(text))),
        [] => Err(format!("{} is not a time that can be read with certainty; {REMEDY}", quote(text))),
    }
}
