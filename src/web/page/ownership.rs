//! The cookie by which a browser owns its flows.
//!
//! Its value is a secret, and then for each proxy two tags: of that proxy, and of the user who last opened a flow there.
//! So the next user of a browser takes it over from the last, and nothing is written.

use actix_web::{HttpRequest, HttpResponse};

use crate::config::Config;
use crate::crypto::{is_token, random_token, sha256_hex};
use crate::login::{Error, Result};
use crate::model::Flow;
use crate::web::cookies::{CookieKind, TAG_LENGTH, new_ending};

const MOST_PROXIES: usize = 16;

struct FlowCookie {
    ending: String,
    secret: String,
    users: Vec<String>,
    must_be_sent: bool,
}

impl FlowCookie {
    fn tag(&self, text: &str) -> String {
        sha256_hex(format!("{} {text}", self.secret))[..TAG_LENGTH].into()
    }

    fn has_other_user(&self, flow: &Flow) -> bool {
        let proxy = self.tag(&flow.proxy);
        let user = self.users.iter().find_map(|tags| tags.strip_prefix(&proxy));
        user.is_some_and(|user| user != self.tag(&flow.login.visit.subject))
    }

    fn set_user(&mut self, proxy: &str, subject: &str) {
        let proxy = self.tag(proxy);
        self.users.retain(|tags| !tags.starts_with(&proxy));
        self.users.insert(0, proxy + &self.tag(subject));
        self.users.truncate(MOST_PROXIES);
    }
}

/// A browser has one, unless several tabs arrived together before it had any.
pub struct FlowCookies {
    cookies: Vec<FlowCookie>,
    has_changed_hands: bool,
}

impl FlowCookies {
    pub fn read(config: &Config, request: &HttpRequest) -> Self {
        let read = |(ending, value): (&str, &str)| {
            let mut parts = value.split('.').map(String::from);
            let secret = parts.next().filter(|secret| is_token(secret))?;
            Some(FlowCookie {
                ending: ending.into(),
                secret,
                users: parts.filter(|tags| !tags.is_empty()).collect(),
                must_be_sent: false,
            })
        };
        let mut cookies: Vec<_> = CookieKind::Flows.all(config, request).filter_map(read).collect();
        // The first gets every new flow, and the others run out.
        cookies.sort_by(|one, other| one.ending.cmp(&other.ending));
        Self { cookies, has_changed_hands: false }
    }

    pub fn is_empty(&self) -> bool {
        self.cookies.is_empty()
    }

    /// The secret with which this browser owns the flow; empty if it does not.
    pub fn secret_for(&self, flow: &Flow) -> Result<String> {
        match self.cookies.iter().find(|cookie| flow.is_owned_by(&cookie.secret)) {
            Some(cookie) if cookie.has_other_user(flow) => Err(Error::AnotherUser),
            owner => Ok(owner.map(|cookie| cookie.secret.clone()).unwrap_or_default()),
        }
    }

    /// Gives the browser a cookie if it has none.
    pub fn provide(&mut self) {
        if self.is_empty() {
            self.cookies.push(FlowCookie {
                ending: new_ending(),
                secret: random_token(),
                users: Vec::new(),
                must_be_sent: true,
            });
        }
    }

    /// For a flow that has no owner yet. Gives the secret that is to own it.
    pub fn take(&mut self, flow: &Flow) -> String {
        self.provide();
        for (index, cookie) in self.cookies.iter_mut().enumerate() {
            let had_other_user = cookie.has_other_user(flow);
            self.has_changed_hands |= had_other_user && !flow.is_renewal();
            cookie.must_be_sent = index == 0 || had_other_user;
            cookie.set_user(&flow.proxy, &flow.login.visit.subject);
        }
        self.cookies[0].secret.clone()
    }

    /// Gives up all flows of this flow's user.
    pub fn disown(&mut self, flow: &Flow) {
        self.has_changed_hands = true;
        for cookie in &mut self.cookies {
            // No subject is empty.
            cookie.set_user(&flow.proxy, "");
            cookie.must_be_sent = true;
        }
    }

    pub fn send(&self, config: &Config, request: &HttpRequest, mut response: HttpResponse) -> HttpResponse {
        for FlowCookie { ending, secret, users, .. } in self.cookies.iter().filter(|cookie| cookie.must_be_sent) {
            response = CookieKind::Flows.set(config, ending, Some(&format!("{secret}.{}", users.join("."))), response);
        }
        match self.has_changed_hands && CookieKind::Me.secret(config, request).is_some() {
            true => CookieKind::Me.set(config, "", None, response),
            false => response,
        }
    }
}
