//! Dates, lists, scripts and writing direction, from ICU.

use std::cell::RefCell;
use std::collections::HashMap;

use chrono::{Datelike, Timelike};
use icu_calendar::{Date, Gregorian};
use icu_datetime::FixedCalendarDateTimeFormatter as DateFormatter;
use icu_datetime::fieldsets::{YMD, YMDT};
use icu_datetime::input::DateTime;
use icu_datetime::options::TimePrecision;
use icu_list::ListFormatter;
use icu_list::options::{ListFormatterOptions, ListLength};
use icu_locale::subtags::Script;
use icu_locale::{Locale, LocaleDirectionality, LocaleExpander};

use crate::clock::Time;

pub(super) struct Formats {
    date: DateFormatter<Gregorian, YMD>,
    date_time: DateFormatter<Gregorian, YMDT>,
    list: ListFormatter,
}

thread_local! {
    /// By interface language. ICU's formatters cannot be shared between threads.
    static FORMATS: RefCell<HashMap<String, Option<Formats>>> = RefCell::default();
}

impl Formats {
    pub(super) fn with<T>(tag: &str, format: impl FnOnce(&Self) -> Option<T>) -> Option<T> {
        FORMATS.with_borrow_mut(|all| format(all.entry(tag.into()).or_insert_with(|| Self::new(tag)).as_ref()?))
    }

    fn new(tag: &str) -> Option<Self> {
        // ICU's plain English is American; ours is British.
        let locale: Locale = if tag == "en" { "en-GB" } else { tag }.parse().ok()?;
        let with_time = YMD::long().with_time(TimePrecision::Minute);
        let in_words = ListFormatterOptions::default().with_length(ListLength::Wide);
        Some(Self {
            date: DateFormatter::try_new((&locale).into(), YMD::long()).ok()?,
            date_time: DateFormatter::try_new((&locale).into(), with_time).ok()?,
            list: ListFormatter::try_new_and((&locale).into(), in_words).ok()?,
        })
    }

    pub(super) fn date(&self, time: Time) -> Option<String> {
        Some(self.date.format(&day(time)?).to_string())
    }

    pub(super) fn date_time(&self, time: Time) -> Option<String> {
        let clock = icu_datetime::input::Time::try_new(time.hour() as u8, time.minute() as u8, 0, 0).ok()?;
        Some(format!("{} UTC", self.date_time.format(&DateTime { date: day(time)?, time: clock })))
    }

    pub(super) fn list<'a>(&self, items: impl Iterator<Item = &'a str> + Clone) -> String {
        self.list.format(items).to_string()
    }
}

fn day(time: Time) -> Option<Date<Gregorian>> {
    Date::try_new_gregorian(time.year(), time.month() as u8, time.day() as u8).ok()
}

/// The script that a tag names or implies, as `zh-TW` does traditional Chinese.
pub(super) fn script(language: &unic_langid::LanguageIdentifier) -> Option<Script> {
    let mut likely = language.to_string().parse().ok()?;
    LocaleExpander::new_common().maximize(&mut likely);
    likely.script
}

/// The value of a `dir` attribute.
pub(super) fn direction(tag: &str) -> &'static str {
    match tag.parse() {
        Ok(language) if LocaleDirectionality::new_common().is_right_to_left(&language) => "rtl",
        _ => "ltr",
    }
}
