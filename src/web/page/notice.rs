//! The page that asks: the occasion, the composite notice and the form.

use actix_web::HttpResponse;
use actix_web::http::StatusCode;
use askama::Template;

use super::retry::{Alert, Retry};
use crate::compose::{Occasion, address, link};
use crate::config::ContactPolicy;
use crate::i18n::{Language, Markup};
use crate::login::{self, Showing};
use crate::model::{Login, WayBack};
use crate::web::html::{self, Frame};

/// In the outline, which must stay short.
const MOST_PARTS: usize = 10;

#[derive(Template)]
#[template(path = "notice.html")]
struct NoticePage<'a> {
    frame: &'a Frame,
    showing: &'a Showing,
    occasion: Occasion,
    signed_in: Markup,
    not_me: String,
    /// Without one, the fragment of a skip link would travel on to the proxy.
    action: String,
    alert: Option<Alert>,
    email: Option<EmailField>,
    /// Where the user can see their agreements, if they can sign in there.
    see_later: Option<Markup>,
}

struct EmailField {
    is_required: bool,
    typed: String,
    error: Option<&'static str>,
}

pub fn page(frame: &Frame, showing: &Showing, retry: Option<&Retry>) -> login::Result<HttpResponse> {
    let Showing { flow, catalogue, decision, .. } = showing;
    let proxy = catalogue.proxy(&flow.proxy).ok_or(login::Error::NoSuchFlow)?;
    let frame = &frame.around(decision.pending.iter().chain(decision.optional()).map(|need| need.notice.document()));
    let alert =
        retry.map(|retry| retry.alert).filter(|alert| !alert.is_about_email() || flow.asks_for_email(&proxy.config));
    let page = NoticePage {
        frame,
        showing,
        occasion: Occasion::new(catalogue, proxy, &flow.login.visit, decision, &frame.t),
        signed_in: signed_in(&flow.login, &frame.t),
        not_me: super::path(frame, flow, "/not-me"),
        action: super::path(frame, flow, ""),
        alert,
        see_later: catalogue.config().can_sign_in_at(&proxy.config).then(|| {
            let url = catalogue.config().public_url.join("/me");
            frame.t.fill("record-me", &[("link", &link(&url, &address(&url)))])
        }),
        email: flow.asks_for_email(&proxy.config).then(|| EmailField {
            is_required: proxy.config.contact == ContactPolicy::Required,
            typed: retry.map(|retry| retry.email.clone()).unwrap_or_default(),
            error: alert.filter(Alert::is_about_email).map(|alert| alert.message()),
        }),
    };
    Ok(html::page(if alert == Some(Alert::UnknownForm) { StatusCode::FORBIDDEN } else { StatusCode::OK }, &page))
}

fn signed_in(login: &Login, t: &Language) -> Markup {
    let [name, email] = [&login.contact.name, &login.contact.email].map(|text| text.as_deref().map(Markup::isolated));
    match (name, email) {
        (Some(name), Some(email)) => t.fill("signed-in-with-address", &[("name", &name), ("email", &email)]),
        (name, email) => {
            t.fill("signed-in", &[("name", &name.or(email).unwrap_or_else(|| Markup::isolated(&login.visit.subject)))])
        }
    }
}
