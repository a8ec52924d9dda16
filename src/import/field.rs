//! What a column or a key stands for, and what a cell says of whether its row is an acceptance.

use super::Options;

/// Columns that can say whether a row is an acceptance. From `ABOUT_ANYTHING` on, they may be about something else.
const STATES: [&str; 16] = [
    "accepted",
    "agreed",
    "consent",
    "consented",
    "decision",
    "answer",
    "signed",
    "state",
    "status",
    "kind",
    "action",
    "event",
    "outcome",
    "result",
    "response",
    "choice",
];
const ABOUT_ANYTHING: usize = 7;
/// Columns that are empty, or false, in an acceptance that stands.
const ENDINGS: [&str; 6] = ["withdrawn", "revoked", "declined", "rejected", "refused", "deleted"];

const YES: &str = "1 t y true yes ok active valid current success succeeded completed accept accepted agree agreed approve \
    approved confirm confirmed optin optedin signedup consent consented given grant granted sign signed imported recorded ja oui si sí sì ano wahr \
    vrai waar akzeptiert zugestimmt accepté geaccepteerd akkoord aceptado accettato přijato";
const NO: &str = "0 f n false no decline declined deny denied optout optedout disagree disagreed reject rejected refuse refused unsigned \
    pending skipped postponed expired failed failure error cancelled canceled presented shown viewed asserted erased nein non \
    nee ne falsch faux onwaar abgelehnt refusé geweigerd afgewezen rechazado rifiutato odmítnuto";
const WITHDRAWN: &str =
    "withdraw withdrawn withdrawal revoke revoked retracted widerrufen retiré ingetrokken retirado revocato odvoláno";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Subject,
    Notice,
    Time,
    Name,
    Email,
    /// By its place in `STATES`.
    State(usize),
    Ending(usize),
    /// Any other column, which is looked at only for a plain word of refusal.
    Unread,
    /// A peer's own name for its policy.
    Policy,
    /// Whose acceptance a row of COmanage is.
    Person,
    /// With `kind`, these two mark an export of ours.
    Proxy,
    Position,
}

pub fn bare(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

impl Field {
    pub const KIND: Self = Self::State(9);

    /// Whatever the case and punctuation of the name.
    pub fn named(name: &str, options: &Options) -> Option<Self> {
        let name = bare(name);
        let chosen = [(Self::Subject, &options.subject_field), (Self::Time, &options.time_field)];
        if let Some((field, _)) = chosen.iter().find(|(_, chosen)| chosen.as_deref().is_some_and(|it| bare(it) == name))
        {
            return Some(*field);
        }
        let usual = options.from.and_then(|peer| peer.field(&name)).or_else(|| Self::usual(&name));
        usual.filter(|usual| chosen.iter().all(|(field, chosen)| field != usual || chosen.is_none()))
    }

    fn usual(name: &str) -> Option<Self> {
        let ending = ["at", "on", "date", "time"].iter().find_map(|end| name.strip_suffix(end)).unwrap_or(name);
        let flag = name.strip_prefix("is").or_else(|| name.strip_prefix("has")).unwrap_or(ending);
        Some(match name {
            "subject" | "vopersonid" => Self::Subject,
            "notice" | "notices" | "vopersonpolicyagreement" => Self::Notice,
            "time" | "timestamp" | "acceptedat" => Self::Time,
            "name" | "displayname" => Self::Name,
            "email" | "mail" | "emailaddress" => Self::Email,
            "proxy" => Self::Proxy,
            "position" => Self::Position,
            _ if let Some(place) = ENDINGS.iter().position(|it| *it == flag) => Self::Ending(place),
            _ if name.ends_with("status") && !STATES.contains(&name) => Self::State(8),
            _ => Self::State(STATES.iter().position(|it| *it == name || *it == flag && ending == name)?),
        })
    }

    pub fn is_always_a_state(self) -> bool {
        matches!(self, Self::State(place) if place < ABOUT_ANYTHING)
    }

    /// Whether a file may have several columns for it.
    pub fn may_repeat(self) -> bool {
        matches!(self, Self::State(_) | Self::Ending(_) | Self::Unread)
    }
}

/// In the order in which they prevail, where a row's cells differ.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    Acceptance,
    NoAcceptance,
    Withdrawal,
    Link,
}

impl Meaning {
    /// None for a word that is not known. An empty cell is None as well.
    pub fn of(field: Field, cell: Option<&str>) -> Option<Self> {
        let word = cell.map(bare).unwrap_or_default();
        let is_in = |words: &str| words.split(' ').any(|known| known == word);
        match field {
            Field::Unread if ENDINGS[..2].contains(&&*word) => Some(Self::Withdrawal),
            Field::Unread => ENDINGS.contains(&&*word).then_some(Self::NoAcceptance),
            // MySQL writes a date of zeros for "never".
            Field::Ending(_) if word.bytes().all(|digit| digit == b'0') || is_in(NO) && !ENDINGS.contains(&&*word) => {
                Some(Self::Acceptance)
            }
            Field::Ending(0 | 1) => Some(Self::Withdrawal),
            Field::Ending(_) => Some(Self::NoAcceptance),
            _ if word.len() >= 6 && word.bytes().all(|digit| digit == b'0') => Some(Self::NoAcceptance),
            _ if is_in(YES) => Some(Self::Acceptance),
            _ if is_in(NO) || word.starts_with("not") || word == "unlinked" => Some(Self::NoAcceptance),
            _ if is_in(WITHDRAWN) => Some(Self::Withdrawal),
            _ if word == "linked" => Some(Self::Link),
            // A column called `accepted` or `signed` may hold the date.
            _ if field.is_always_a_state() && word.len() >= 6 && word.starts_with(char::is_numeric) => {
                Some(Self::Acceptance)
            }
            _ => None,
        }
    }
}
