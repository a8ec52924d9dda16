//! The browser's part of a flow.

mod detached;
mod ending;
mod front_channel;
mod notice;
mod ownership;
mod retry;

use actix_web::http::Method;
use actix_web::{HttpRequest, HttpResponse, web};
use ownership::FlowCookies;
use retry::{Alert, Retry};

use super::html::{self, Frame};
use super::{Routes, body, cookies, observe};
use crate::app::App;
use crate::input::FieldError;
use crate::login::{self, Answer, Answered, Browser, Choice, Handover, Step};
use crate::model::{Flow, State};

pub fn routes(routes: &mut Routes) {
    routes
        .add(Method::GET, "/n/{ticket}", |app, request| with_flow(app, request, show))
        .add(Method::POST, "/n/{ticket}", |app, request, form| {
            with_flow(app, request, async |at, flow| submit(at, flow, form).await)
        })
        .add(Method::GET, "/n/{ticket}/open", |app, request| {
            with_flow(app, request, async |at, flow| at.go_to(&flow, ""))
        })
        .add(Method::POST, "/n/{ticket}/open", |app, request| with_flow(app, request, detached::open))
        .add(Method::GET, "/n/{ticket}/declined", |app, request| with_flow(app, request, declined))
        .add(Method::GET, "/n/{ticket}/return", |app, request| with_flow(app, request, leave))
        .add(Method::GET, "/n/{ticket}/finished", |app, request| with_flow(app, request, finished))
        .add(Method::GET, "/n/{ticket}/not-me", |app, request| with_flow(app, request, not_me));
    front_channel::routes(routes);
}

type Outcome = login::Result<HttpResponse>;

/// One request for a page of a flow.
struct PageRequest {
    app: web::Data<App>,
    request: HttpRequest,
    frame: Frame,
    cookies: FlowCookies,
}

impl PageRequest {
    /// Gives the secret with which this browser owns the flow.
    fn admit(&self, flow: &Flow) -> login::Result<String> {
        let secret = self.cookies.secret_for(flow)?;
        self.app.logins.admit(flow, &secret).map(|()| secret)
    }

    /// The secret with which this browser owns the flow, or is to own it.
    fn secret_to_own(&mut self, flow: &Flow) -> login::Result<String> {
        if flow.browser.is_none() { Ok(self.cookies.take(flow)) } else { self.cookies.secret_for(flow) }
    }

    fn is_cross_origin(&self) -> bool {
        cookies::is_cross_origin(self.app.catalogue().config(), &self.request)
    }

    fn go_to(&self, flow: &Flow, page: &str) -> Outcome {
        Ok(html::see_other(&path(&self.frame, flow, page)))
    }
}

/// The link to a page of the flow. It names a language only if the reader picked one, because that is remembered.
fn path(frame: &Frame, flow: &Flow, page: &str) -> String {
    let joint = if page.contains('?') { '&' } else { '?' };
    let language = frame.choice.as_ref().map(|tag| format!("{joint}lang={tag}")).unwrap_or_default();
    format!("{}/n/{}{page}{language}", frame.prefix, flow.ticket.as_str())
}

async fn with_flow(
    app: web::Data<App>,
    request: HttpRequest,
    handle: impl AsyncFnOnce(&mut PageRequest, Flow) -> Outcome,
) -> HttpResponse {
    let (ticket, catalogue) = (request.match_info().query("ticket"), app.catalogue());
    let flow = app.logins.flow(ticket).await;
    observe::note_ticket(&request, ticket);
    flow.iter().for_each(|flow| observe::note_proxy(&request, &flow.proxy));
    let frame = Frame::new(&app, &request, flow.as_ref().ok());
    if request.method() == Method::GET && cookies::is_unseen(&request) {
        return html::own_window(&frame);
    }
    let cookies = FlowCookies::read(catalogue.config(), &request);
    // Whoever comes from one of our pages was given a cookie there.
    let lost_cookie = cookies.is_empty()
        && (request.method() == Method::POST || cookies::header(&request, "sec-fetch-site") == Some("same-origin"));
    let mut at = PageRequest { app, request, frame, cookies };
    let response = async { handle(&mut at, flow?).await }.await.unwrap_or_else(|error| match error {
        login::Error::AnotherBrowser if lost_cookie => html::cookies_blocked(&at.frame),
        error => html::failure(&at.frame, error),
    });
    // Also after a fault of ours: a write that timed out may yet make this browser the owner.
    match response.status().is_client_error() {
        true => response,
        false => at.cookies.send(catalogue.config(), &at.request, response),
    }
}

async fn show(at: &mut PageRequest, flow: Flow) -> Outcome {
    if flow.is_detached() && flow.browser.is_none() {
        return detached::invitation(at, &flow);
    }
    let secret = at.secret_to_own(&flow)?;
    let catalogue = at.app.catalogue();
    let retry = Retry::read(catalogue.config(), &at.request, &flow);
    let page = present(at, flow, &secret, retry.as_ref()).await?;
    Ok(retry.into_iter().fold(page, |page, retry| retry.forget(catalogue.config(), page)))
}

async fn present(at: &PageRequest, flow: Flow, secret: &str, retry: Option<&Retry>) -> Outcome {
    let PageRequest { app, frame, .. } = at;
    let reader = Browser { cookie: secret, language: frame.t.clone(), choice: frame.choice.clone() };
    match app.logins.present(flow, &reader).await? {
        Step::Show(showing) => notice::page(frame, &showing, retry),
        Step::Return(flow) => ending::go_back(app, frame, &flow),
        Step::Done(flow) => ending::done(app, frame, &flow),
    }
}

/// Every answer that a user can give ends in a redirect, because a browser cannot go back to the answer to a POST.
async fn submit(at: &mut PageRequest, flow: Flow, payload: web::Payload) -> Outcome {
    let browser = at.admit(&flow)?;
    let mut form = match body::form(payload).await {
        Ok(form) => form,
        Err(problem) => return Ok(html::bad_request(&at.frame, &problem)),
    };
    let mut take = |name| form.remove(name).unwrap_or_default();
    let choice = Choice::parse(&take("decision"))
        .ok_or_else(|| FieldError::new("decision", "must be accept, accept_required, later or decline"))?;
    if at.is_cross_origin() {
        return present(at, flow, &browser, Some(&Retry { alert: Alert::UnknownForm, email: String::new() })).await;
    }
    let answer = Answer { choice, browser, form_token: take("shown"), email: take("email") };
    let (answered, flow) = at.app.logins.answer(flow, &answer).await?;
    observe::note_outcome(&at.request, flow.state.as_str());
    let alert = match answered {
        Answered::Accepted => {
            return match at.app.logins.way_back(&flow)? {
                Some(Handover::Redirect(url)) => Ok(html::see_other(url.as_str())),
                _ => at.go_to(&flow, "/return"),
            };
        }
        Answered::Declined => return at.go_to(&flow, "/declined"),
        Answered::Changed => Alert::Changed,
        Answered::UnknownForm => Alert::UnknownForm,
        Answered::EmailMissing => Alert::EmailMissing,
        Answered::EmailInvalid => Alert::EmailInvalid,
    };
    Ok(Retry { alert, email: answer.email }.redirect(at.app.catalogue().config(), &at.frame, &flow))
}

async fn declined(at: &mut PageRequest, flow: Flow) -> Outcome {
    at.admit(&flow)?;
    match flow.state {
        State::Declined => ending::declined(&at.app, &at.frame, &flow, at.app.logins.way_back(&flow)?),
        _ => at.go_to(&flow, ""),
    }
}

/// Back to the proxy, with a response that is made now.
async fn leave(at: &mut PageRequest, flow: Flow) -> Outcome {
    at.admit(&flow)?;
    if flow.state == State::Open {
        return at.go_to(&flow, "");
    }
    at.app.logins.note_collected(&flow).await;
    ending::go_back(&at.app, &at.frame, &flow)
}

/// The proxy has ended this login, so nothing here leads back to it.
async fn finished(at: &mut PageRequest, flow: Flow) -> Outcome {
    at.admit(&flow)?;
    match flow.state {
        State::Open => at.go_to(&flow, ""),
        State::Declined => ending::declined(&at.app, &at.frame, &flow, None),
        State::Accepted(_) => ending::finished(&at.app, &at.frame, &flow),
    }
}

/// A link, because the page has one form, and Enter would press a button that came first in it.
async fn not_me(at: &mut PageRequest, flow: Flow) -> Outcome {
    // Whoever finds a page that has expired must still be able to sign its user out.
    if !flow.is_owned_by(&at.cookies.secret_for(&flow)?) {
        return Err(login::Error::AnotherBrowser);
    }
    if at.is_cross_origin() {
        return at.go_to(&flow, "");
    }
    at.app.logins.abandon(&flow).await?;
    at.cookies.disown(&flow);
    observe::note_outcome(&at.request, "not_me");
    Ok(ending::abandoned(&at.frame))
}
