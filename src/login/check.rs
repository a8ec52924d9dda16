//! A proxy hands over a user: let them pass, or start a flow.

use std::sync::Arc;

use super::seen::seen;
use super::{Attempts, BRIEFLY, Error, Logins, Result};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::Time;
use crate::config::{ProxyConfig, group_name, groups_of};
use crate::decision::{Decision, Source, Visit, dated_ahead, decide, unrecorded};
use crate::input::FieldError;
use crate::ledger::{Event, EventNotice, Kind};
use crate::model::{Coming, Flow, Login, Outcome, Person, Seen, Ticket, UserKey, WayBack};
use crate::notice::{NoticeId, sorted_ids};
use crate::store::Change;

/// What a check may do besides deciding.
pub enum Manner {
    Interactive(WayBack),
    /// It never starts a flow.
    Passive,
    /// Someone else acts as the user, so it is passive, and stores nothing.
    Impersonated,
    /// A web server asks. It has a way back only for a browser's navigation, and learns only of what is needed there.
    Gate(Option<WayBack>),
}

pub enum Verdict {
    Pass(Outcome),
    Interact { ticket: Ticket, pending: Vec<String>, ahead: Vec<String>, coming: Vec<Coming> },
    InteractionRequired { pending: Vec<String>, coming: Vec<Coming> },
}

impl Verdict {
    pub fn status(&self) -> &'static str {
        match self {
            Self::Pass(_) => "ok",
            Self::Interact { .. } => "interact",
            Self::InteractionRequired { .. } => "interaction_required",
        }
    }
}

impl Logins {
    pub async fn check(
        &self,
        catalogue: &Arc<Catalogue>,
        proxy: &Proxy,
        login: Login,
        manner: Manner,
    ) -> Result<Verdict> {
        let verdict = self.judge(catalogue, proxy, login, manner).await;
        let status = match &verdict {
            Ok(verdict) => verdict.status(),
            Err(Error::Invalid(_)) => "invalid",
            Err(_) => "unavailable",
        };
        self.metrics.decisions.get_or_create(&[("status", status)]).inc();
        verdict
    }

    async fn judge(
        &self,
        catalogue: &Arc<Catalogue>,
        proxy: &Proxy,
        mut login: Login,
        manner: Manner,
    ) -> Result<Verdict> {
        login.contact = login.contact.kept_at(&proxy.config);
        let user = UserKey::new(&proxy.config, &login.visit.subject);
        let person = self.store.person(&user).await?;
        let now = self.clock.now();
        let may_store = !matches!(manner, Manner::Impersonated);
        if may_store && proxy.config.trusts(login.visit.issuer.as_deref()) {
            self.registry
                .heard_of(login.visit.agreements.iter().map(|given| &given.notice).filter(|id| !catalogue.holds(id)));
        }
        if may_store && !proxy.config.discover_communities.is_empty() {
            self.registry.heard_of(unknown_groups(catalogue, &proxy.config, &login.visit.entitlements).iter());
        }
        let decision = decide(catalogue, proxy, &login.visit, &person.facts, now)?;
        let needs_warning = decision.coming.iter().any(|due| !person.was_warned_of(&due.need.notice.id, now));
        if may_store {
            let seen =
                seen(proxy, &login.visit, matches!(manner, Manner::Passive | Manner::Gate(_)), &decision, &person, now);
            self.seen.add(&user, &person, &seen);
            self.remember(catalogue, &proxy.config, &login, (person, seen), now).await;
        }

        let (pending, coming) =
            (sorted_ids(decision.pending.iter().map(|need| &need.notice.id)), Coming::of(&decision));
        let is_gate = matches!(manner, Manner::Gate(_));
        let pass = || {
            self.count_spared_page(proxy, &decision);
            Ok(Verdict::Pass(if is_gate { Outcome::of_needed(&decision, now) } else { Outcome::of(&decision, now) }))
        };
        let way_back = match manner {
            Manner::Interactive(way_back) | Manner::Gate(Some(way_back)) if !pending.is_empty() || needs_warning => {
                way_back
            }
            _ if pending.is_empty() || decision.grace_until.is_some() => return pass(),
            _ => return Ok(Verdict::InteractionRequired { pending, coming }),
        };
        login.visit.entitlements = proxy.community_ids(&login.visit.entitlements);
        let starting = self.start_flow(&proxy.config, login, way_back);
        let ticket = match pending.is_empty() {
            false => starting.await?,
            // The user may pass, so a warning that cannot be given must not stop them.
            true => match tokio::time::timeout(BRIEFLY, starting).await {
                Ok(Err(Error::Store(_))) | Err(_) => return pass(),
                Ok(started) => started?,
            },
        };
        Ok(Verdict::Interact {
            ticket,
            pending,
            ahead: sorted_ids(decision.ahead.iter().map(|need| &need.notice.id)),
            coming,
        })
    }

    pub async fn start_flow(&self, proxy: &ProxyConfig, login: Login, way_back: WayBack) -> Result<Ticket> {
        let ticket = self.store.start_flow(Flow::start(proxy, login, way_back, self.clock.now())).await?;
        Ok(ticket.ok_or_else(|| FieldError::new("jti", "used already; send a new one with each request"))?)
    }

    /// Stores what the login taught us. The decision does not depend on it, so a blocked write must not stop the login.
    async fn remember(
        &self,
        catalogue: &Arc<Catalogue>,
        proxy: &Arc<ProxyConfig>,
        login: &Login,
        (mut person, seen): (Person, Seen),
        now: Time,
    ) {
        let link = self.privacy_links.unrecorded(&proxy.id, &login.visit, now);
        if link.is_none() && news(catalogue, proxy, &login.visit, &person, now).is_empty() {
            return;
        }
        let (store, new_link) = (self.store.clone(), link.clone());
        let (catalogue, proxy, login) = (catalogue.clone(), proxy.clone(), login.clone());
        let writing = async move {
            let (user, attempts) = (UserKey::new(&proxy, &login.visit.subject), Attempts::start());
            while let Some(event) = assertions(&catalogue, &proxy, &login, &person, now) {
                let change = Change {
                    user: user.clone(),
                    decided_on: Some(person.version),
                    events: vec![event],
                    seen: Some(seen.clone()),
                    ..Change::default()
                };
                if store.commit(change).await? {
                    break;
                }
                attempts.allow_another()?;
                let earlier = std::mem::replace(&mut person, store.person(&user).await?);
                // They have been erased meanwhile, and must not come back.
                if person.version < earlier.version {
                    break;
                }
            }
            if let Some(link) = new_link {
                store.write(move |db| Box::pin(async move { db.keep_privacy_link(&link).await })).await?;
            }
            Ok(())
        };
        let warn = |error: &Error| tracing::warn!(%error, "a login passed, but what it carried was not stored");
        // In a task, so that it goes on after we stop waiting.
        let writing = tokio::spawn(async move { writing.await.inspect_err(warn) });
        if let (Ok(Ok(Ok(()))), Some(link)) = (tokio::time::timeout(BRIEFLY, writing).await, link) {
            self.privacy_links.note(link);
        }
    }

    fn count_spared_page(&self, proxy: &Proxy, decision: &Decision) {
        let needs = decision.needed.iter().filter(|need| need.interrupts(&proxy.config));
        let reasons = needs.filter_map(|need| match decision.standings.get(&need.notice.id)?.evidence()? {
            by if matches!(by.source, Source::Asserted { .. }) => Some("upstream"),
            by if by.notice != need.notice.id => Some("inclusion"),
            _ => None,
        });
        if let Some(reason) = reasons.max() {
            self.metrics.pages_spared.get_or_create(&[("reason", reason)]).inc();
        }
    }
}

/// The groups for which a resolver may have a notice.
fn unknown_groups(catalogue: &Catalogue, proxy: &ProxyConfig, entitlements: &[String]) -> Vec<NoticeId> {
    let groups = entitlements.iter().flat_map(|held| groups_of(held)).filter(|group| proxy.discovers(group));
    groups.filter_map(|group| NoticeId::parse(&group_name(group)).ok()).filter(|id| !catalogue.holds(id)).collect()
}

/// The event for those of the login's upstream agreements that are new, if any are.
pub(super) fn assertions(
    catalogue: &Catalogue,
    proxy: &ProxyConfig,
    login: &Login,
    person: &Person,
    now: Time,
) -> Option<Event> {
    let notices = news(catalogue, proxy, &login.visit, person, now);
    (!notices.is_empty()).then(|| Event {
        notices,
        issuer: login.visit.issuer.clone(),
        ..login.event(Kind::Asserted, now, &proxy.id)
    })
}

fn news(catalogue: &Catalogue, proxy: &ProxyConfig, visit: &Visit, person: &Person, now: Time) -> Vec<EventNotice> {
    let named = |id: &NoticeId| {
        let revision = catalogue.notice(id).map(|notice| notice.revision().into());
        EventNotice::new(catalogue.spelling(id).unwrap_or(id).clone(), revision)
    };
    let (mut ahead, mut notices) = (dated_ahead(proxy, visit, &person.facts, now), Vec::new());
    for given in unrecorded(catalogue, proxy, visit, &person.facts, now) {
        notices.push(EventNotice {
            agreed_at: given.time,
            dated_ahead: ahead.remove(&given.notice),
            ..named(&given.notice)
        });
    }
    notices.extend(ahead.iter().map(|(id, date)| EventNotice { dated_ahead: Some(*date), repeat: true, ..named(id) }));
    notices
}
