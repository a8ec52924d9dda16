//! The words of a reminder, as text and as HTML.

use askama::Template;
use lettre::message::header::{HeaderName, HeaderValue};
use lettre::message::{Mailbox, Message, MultiPart};
use serde_json::json;

use super::Owed;
use crate::catalogue::Catalogue;
use crate::clock::Time;
use crate::compose::{due_message, plain_title};
use crate::config::Mail;
use crate::crypto::sha256_hex;
use crate::decision::Due;
use crate::i18n::Language;
use crate::input::value::shortened;
use crate::store::outbox::Claim;

/// `--accent` in `base.css`.
const USUAL_ACCENT: &str = "1d5c8f";
const LONGEST_IN_HEADER: usize = 150;

/// All of it is plain text.
struct Letter<'a> {
    t: &'a Language,
    proxy: &'a str,
    accent: &'a str,
    subject: String,
    greeting: String,
    introduction: String,
    items: Vec<Item>,
    /// The id of the message that says where to agree, and the address of that place if we know it.
    way: (&'static str, Option<String>),
    help_url: Option<&'a str>,
    reason: String,
    stop_url: String,
}

struct Item {
    when: String,
    summary: String,
    url: String,
}

#[derive(Template)]
#[template(path = "mail/reminder.txt")]
struct AsText<'a>(&'a Letter<'a>);

#[derive(Template)]
#[template(path = "mail/reminder.html")]
struct AsHtml<'a>(&'a Letter<'a>);

/// No error quotes the user.
pub fn write(
    catalogue: &Catalogue,
    mail: &Mail,
    claim: &Claim,
    owed: &Owed,
    t: &Language,
    now: Time,
) -> Result<Message, String> {
    let config = catalogue.config();
    let (proxy, first) = config.proxy(&claim.user.proxy).zip(owed.dues.first()).ok_or("nothing is due")?;
    let say = |id: &str, parts: &[(&str, &str)]| {
        one_line(&t.with(id, parts.iter().map(|(name, text)| (*name, (*text).into()))))
    };
    let item = |Due { need, at }: &Due| {
        let (notice, message) = (&need.notice, due_message(catalogue, &need.notice));
        Item {
            when: say(message, &[("notice", &plain_title(notice, t)), ("date", &t.date_time(*at))]),
            summary: if message == "due-again" { "" } else { t.pick(&notice.change_summary).text }.into(),
            url: match config.public_url.join(&catalogue.page_of(&notice.id)) {
                page if page.contains('?') => format!("{page}&lang={}", t.tag()),
                page => format!("{page}?lang={}", t.tag()),
            },
        }
    };
    let (proxy_name, name) = (t.pick(&proxy.name).text, owed.contact.name.as_deref().map(short));
    let titles = short(&t.list(&owed.dues.iter().map(|due| plain_title(&due.need.notice, t)).collect::<Vec<_>>()));
    let letter = Letter {
        t,
        proxy: proxy_name,
        accent: proxy.branding.accent.as_deref().unwrap_or(USUAL_ACCENT),
        subject: say("mail-subject", &[("date", &t.date_time(first.at)), ("notices", &titles)]),
        greeting: name
            .as_ref()
            .map_or_else(|| t.say("mail-greeting"), |name| say("mail-greeting-by-name", &[("name", name)])),
        introduction: say("mail-introduction", &[("proxy", proxy_name)]),
        items: owed.dues.iter().map(item).collect(),
        way: match config.can_sign_in_at(proxy) {
            true => ("mail-at-me", Some(config.public_url.join("/me"))),
            false => ("mail-at-a-service", proxy.branding.home_url.as_ref().map(ToString::to_string)),
        },
        help_url: proxy.branding.help_url.as_ref().map(|url| url.as_str()),
        reason: say("mail-reason", &[("proxy", proxy_name)]),
        stop_url: format!("{}?lang={}", config.public_url.join(&format!("/reminders/{}", claim.token)), t.tag()),
    };
    let address = owed
        .contact
        .email
        .as_deref()
        .and_then(|email| email.parse().ok())
        .ok_or("the address is not one that SMTP takes")?;
    // The same for a mail that is sent twice, so that mailboxes can drop the second.
    let stages: Vec<_> = owed.reminded.iter().map(|it| (it.notice.key(), it.due, it.days)).collect();
    let id = format!("<{}@{}>", &sha256_hex(json!([claim.token, stages]).to_string())[..32], mail.from.email.domain());
    let headers = [
        ("List-Unsubscribe", format!("<{}>", letter.stop_url)),
        ("List-Unsubscribe-Post", "List-Unsubscribe=One-Click".into()),
        ("Auto-Submitted", "auto-generated".into()),
        ("Content-Language", t.tag()),
    ];
    let builder = Message::builder().from(mail.from.clone()).to(Mailbox::new(name, address)).subject(&letter.subject);
    let builder = headers.into_iter().fold(builder.message_id(Some(id)).date(now.into()), |builder, (name, value)| {
        builder.raw_header(HeaderValue::new(HeaderName::new_from_ascii_str(name), value))
    });
    let parts = AsText(&letter).render().and_then(|text| Ok((text, AsHtml(&letter).render()?)));
    let (text, html) = parts.map_err(|_| "the message cannot be written")?;
    builder
        .multipart(MultiPart::alternative_plain_html(text, html))
        .map_err(|_| "the message cannot be put together".into())
}

/// Without line breaks, which would begin another header, and without Fluent's marks.
fn one_line(text: &str) -> String {
    let words = text.replace(['\u{2068}', '\u{2069}'], "");
    words.split(|c: char| c.is_control() || c == ' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn short(text: &str) -> String {
    shortened(&one_line(text), LONGEST_IN_HEADER)
}
