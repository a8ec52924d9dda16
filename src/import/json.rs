//! JSON of any size: objects on lines of their own, in an array, or in the list that an API wraps around them.

use std::io;

use serde_json::{Map, Value};

use super::field::{Field, bare};
use super::rows::Rows;
use crate::input::value::{self, Parsed, quote};
use crate::input::{Lines, Report, json};
use crate::limits;

const LISTS: [&str; 6] = ["value", "resources", "users", "cotandcagreements", "events", "acceptances"];
const NO_OBJECT: &str = "not one JSON object; look there for a missing comma, quote or bracket";

/// Cuts the text into objects, so that only one is in memory at a time.
#[derive(Default)]
struct Cutter {
    /// The object so far, and its first line.
    text: String,
    line: u64,
    depth: usize,
    is_in_string: bool,
    is_escaped: bool,
    is_in_comment: bool,
    /// The arrays that are open around the objects.
    arrays: usize,
    /// The object whose list is being read, as far as that list.
    wrapper: Option<(String, u64)>,
    /// Once that list has ended, how many objects it had.
    listed: Option<u64>,
    count: u64,
}

pub fn read(lines: &mut Lines, rows: &mut Rows<'_>) -> io::Result<()> {
    let mut cutter = Cutter::default();
    lines.give_pieces();
    while let Some(piece) = lines.next_line()? {
        for c in piece.chars().chain((!lines.is_cut).then_some('\n')) {
            cutter.take(c, lines.number, rows)?;
        }
        if cutter.text.len() > limits::LIST {
            break;
        }
    }
    if !cutter.text.is_empty() {
        rows.error(Some(cutter.line), NO_OBJECT);
    } else if cutter.wrapper.is_some() || cutter.arrays > 0 {
        rows.error(Some(lines.number), "the file ends inside a list, so it was cut off; export it again");
    }
    Ok(())
}

impl Cutter {
    fn take(&mut self, c: char, line: u64, rows: &mut Rows<'_>) -> io::Result<()> {
        if self.text.is_empty() {
            self.between_objects(c, line, rows);
            return Ok(());
        }
        self.text.push(c);
        match c {
            '\n' if self.is_in_string => {
                rows.error(Some(line), NO_OBJECT);
                (self.text, self.is_in_string) = (String::new(), false);
            }
            _ if self.is_escaped => self.is_escaped = false,
            '\\' => self.is_escaped = self.is_in_string,
            '"' => self.is_in_string = !self.is_in_string,
            _ if self.is_in_string => {}
            '[' if self.depth == 1 && self.wrapper.is_none() && self.is_at_list() => {
                (self.wrapper, self.count) = (Some((std::mem::take(&mut self.text), self.line)), 0);
            }
            '{' | '[' => self.depth += 1,
            '}' | ']' if self.depth > 1 => self.depth -= 1,
            '}' | ']' => return self.finish_object(rows),
            _ => {}
        }
        Ok(())
    }

    fn between_objects(&mut self, c: char, line: u64, rows: &mut Rows<'_>) {
        match c {
            '\n' => self.is_in_comment = false,
            _ if self.is_in_comment || c == ',' || value::trim(c.encode_utf8(&mut [0; 4])).is_empty() => {}
            '{' => (self.text, self.line, self.depth) = (c.into(), line, 1),
            '[' if self.wrapper.is_none() => self.arrays += 1,
            ']' => match self.wrapper.take() {
                Some((text, line)) => {
                    (self.text, self.line, self.depth, self.listed) = (text + "]", line, 1, Some(self.count))
                }
                None => self.arrays = self.arrays.saturating_sub(1),
            },
            '#' | '/' | '`' => self.is_in_comment = true,
            _ => {
                rows.error(Some(line), NO_OBJECT);
                self.is_in_comment = true;
            }
        }
    }

    fn is_at_list(&self) -> bool {
        self.text.rsplit('"').nth(1).is_some_and(|key| LISTS.contains(&&*bare(key)))
    }

    fn finish_object(&mut self, rows: &mut Rows<'_>) -> io::Result<()> {
        let Some(Value::Object(object)) = json::parse(&std::mem::take(&mut self.text), "", &mut Report::default())
        else {
            rows.error(Some(self.line), NO_OBJECT);
            return Ok(());
        };
        let has = |field| object.keys().any(|key| Field::named(key, rows.options) == Some(field));
        // A row can have an empty list of its own under such a name.
        if let Some(listed) =
            self.listed.take().filter(|listed| *listed > 0 || !(has(Field::Subject) && has(Field::Time)))
        {
            let has_more = ["@odata.nextLink", "next"].iter().any(|key| object.get(*key).is_some_and(Value::is_string));
            if has_more || object.get("totalResults").and_then(Value::as_u64).is_some_and(|total| total > listed) {
                rows.warn("this is one page of a longer list; import its other pages too");
            }
            return Ok(());
        }
        self.count += 1;
        let objects = match rows.options.from {
            Some(peer) => peer.rows(object),
            // The lines that follow the events in an export of ours.
            None if matches!(object.get("type").and_then(Value::as_str), Some("snapshot" | "copy" | "checkpoint")) => {
                Ok(Vec::new())
            }
            None => Ok(vec![object]),
        };
        match objects
            .and_then(|objects| objects.into_iter().map(|object| cells(object, rows)).collect::<Parsed<Vec<_>>>())
        {
            Ok(all) => all.iter().try_for_each(|cells| {
                rows.add(self.line, &cells.iter().map(|(field, text)| (*field, text.as_str())).collect::<Vec<_>>())
            }),
            Err(cause) => {
                rows.error(Some(self.line), cause);
                Ok(())
            }
        }
    }
}

fn cells(mut object: Map<String, Value>, rows: &mut Rows<'_>) -> Parsed<Vec<(Field, String)>> {
    let contact = object.get_mut("contact").and_then(Value::as_object_mut).map(std::mem::take);
    contact.as_ref().inspect(|_| drop(object.remove("contact")));
    let mut cells: Vec<(Field, String)> = Vec::new();
    for (key, given) in object.into_iter().chain(contact.unwrap_or_default()) {
        let Some(field) = Field::named(&key, rows.options) else {
            (!given.is_null()).then(|| rows.ignore(&key));
            cells.extend(
                given.as_str().filter(|_| rows.options.from.is_none()).map(|text| (Field::Unread, text.into())),
            );
            continue;
        };
        let text = match given {
            Value::Null => Ok(String::new()),
            // This is how the parser marks a key that stands twice.
            Value::String(text) if text.starts_with('\0') => Err("given twice; keep one".into()),
            Value::Number(number) if field == Field::Time || number.is_u64() => Ok(number.to_string()),
            Value::Array(notices) if bare(&key) == "notices" => {
                let id = |notice: &Value| value::text(notice.get("id").unwrap_or(notice).clone());
                notices.iter().map(id).collect::<Parsed<Vec<_>>>().map(|ids| ids.join(" "))
            }
            other if field.may_repeat() && !other.is_string() => Ok(other.to_string()),
            other => value::text(other),
        };
        let text = text.map_err(|cause| format!("{}: {cause}", key.escape_debug()))?;
        let differs = |(known, earlier): &(Field, String)| *known == field && !earlier.is_empty() && *earlier != text;
        if !text.is_empty() && !field.may_repeat() && cells.iter().any(differs) {
            return Err(format!("{} doubles an earlier key; remove one", quote(&key)));
        }
        cells.push((field, text));
    }
    Ok(cells)
}
