//! Sending the browser back to where it came from.

use url::Url;

use super::{Logins, Result};
use crate::config::Config;
use crate::model::{Flow, Outcome, Return, SignedRequest, State, Ticket, UserKey, WayBack};

/// gunicorn refuses a request line over 4,094 bytes.
const LONGEST_URL: usize = 3_999;

pub enum Handover {
    Redirect(String),
    /// A form that submits itself.
    Post {
        url: Url,
        fields: Vec<(&'static str, String)>,
    },
}

#[derive(Clone, Copy)]
pub enum Ending<'a> {
    Ok(&'a Outcome),
    Declined,
    InteractionRequired,
}

pub fn page_url(config: &Config, ticket: &Ticket) -> String {
    config.public_url.join(&format!("/n/{}", ticket.as_str()))
}

/// Where a proxy sends a browser that comes back to a login which has ended.
pub fn finished_url(config: &Config, ticket: &Ticket) -> String {
    page_url(config, ticket) + "/finished"
}

impl Logins {
    /// For a flow that was accepted or declined. None if it is open, its result can no longer be had, or no way leads back.
    pub fn way_back(&self, flow: &Flow) -> Result<Option<Handover>> {
        let ending = match (&flow.state, flow.fresh_outcome(self.clock.now())) {
            (State::Declined, _) => Some(Ending::Declined),
            (_, outcome) => outcome.map(Ending::Ok),
        };
        Ok(match (&flow.way_back, ending) {
            // The gate decides anew at each request, so after a refusal it would only lead to the page again.
            (WayBack::Gate { address }, _) => flow.is_accepted().then(|| Handover::Redirect(address.clone())),
            (WayBack::Detached, _) | (_, None) => None,
            (WayBack::Back(to), _) => Some(handover(to, ("ticket", flow.ticket.as_str().into()), false)),
            (WayBack::Front(to, request), Some(ending)) => {
                Some(self.respond(&flow.user(), (to, request), ending, Some(&flow.ticket))?)
            }
            (WayBack::Renewal { address, .. }, _) => Some(Handover::Redirect(address.clone())),
        })
    }

    /// The front channel's signed response.
    pub fn respond(
        &self,
        user: &UserKey,
        (to, request): (&Return, &SignedRequest),
        ending: Ending<'_>,
        ticket: Option<&Ticket>,
    ) -> Result<Handover> {
        let response =
            ("response", self.sign_response(user, &request.jti, request.signed_with_secret, ending, ticket)?);
        Ok(match handover(to, response.clone(), request.form_post) {
            Handover::Redirect(url) if url.len() > LONGEST_URL => handover(to, response, true),
            fitting => fitting,
        })
    }
}

fn handover(to: &Return, result: (&'static str, String), by_post: bool) -> Handover {
    let fields: Vec<_> = [result].into_iter().chain(to.state.clone().map(|state| ("state", state))).collect();
    let mut url = to.url.clone();
    if by_post {
        return Handover::Post { url, fields };
    }
    url.query_pairs_mut().extend_pairs(fields);
    Handover::Redirect(url.into())
}
