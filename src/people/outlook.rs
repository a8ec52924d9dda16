//! What one user would be asked at each service, and why, by all that is remembered of them.

use std::collections::BTreeSet;

use super::People;
use crate::access::Permission;
use crate::config::Grant;
use crate::decision::{Missing, Visit, decide};
use crate::evidence::Result;
use crate::i18n::Language;
use crate::login::explain::{Explained, explain};
use crate::model::{Flow, UserKey};

/// Each costs a decision. Those that the user is known to use come first.
const MOST_SERVICES: usize = 300;

/// What would happen at some services.
pub struct Prospect {
    /// An empty id stands for any service that has no notices of its own.
    pub services: Vec<String>,
    /// What a page would show; nothing if there would be none.
    pub asked: std::result::Result<Vec<Explained>, Missing>,
}

pub struct Outlook {
    pub communities: Vec<String>,
    /// Those with a page first, and the one for any other service last.
    pub prospects: Vec<Prospect>,
    pub services_left_out: usize,
    pub is_exempt: bool,
}

impl People {
    /// The caller has recorded the read. None for a proxy that is no longer configured.
    pub async fn outlook(&self, grant: &Grant, user: &UserKey, t: &Language) -> Result<Option<Outlook>> {
        grant.require(Permission::ExplainPerson)?;
        grant.require(Permission::AskAboutProxy(&user.proxy))?;
        let (catalogue, now, mut db) = (self.registry.catalogue(), self.clock.now(), self.store.slow_read().await?);
        let Some(proxy) = catalogue.proxy(&user.proxy) else { return Ok(None) };
        let rows = db.rows_of(&[user]).await?;
        let (person, keys) = (rows.person(user), rows.keys(user));
        let (events, mut flows) = (db.entries_under(&keys).await?, db.flows_under(&keys).await?);
        // A recent login that met a page is the best witness: it has the scope and the service's metadata too.
        flows.retain(|flow| !flow.is_renewal());
        let is_later =
            |flow: &&Flow| person.seen.as_ref().is_none_or(|seen| seen.day <= flow.started_at().date_naive());
        let communities = flows
            .last()
            .filter(is_later)
            .map_or(&person.whereabouts().communities, |flow| &flow.login.visit.entitlements);

        let used = flows
            .iter()
            .rev()
            .map(|flow| &flow.login.visit.service)
            .chain(events.iter().rev().filter_map(|it| it.service.as_ref()));
        let all =
            used.chain(&person.whereabouts().services).map(String::as_str).chain(proxy.services.keys().map(|id| &**id));
        let mut taken = BTreeSet::new();
        let mut services: Vec<_> = all.filter(|id| taken.insert(*id)).collect();
        let services_left_out = services.split_off(services.len().min(MOST_SERVICES)).len();
        let mut prospects: Vec<Prospect> = Vec::new();
        for service in services.into_iter().chain([""]) {
            let last = flows.iter().rev().map(|flow| &flow.login.visit).find(|visit| visit.service == service);
            let usual = Visit { subject: user.subject.clone(), service: service.into(), ..Visit::default() };
            let visit = Visit { entitlements: communities.clone(), ..last.cloned().unwrap_or(usual) };
            let asked = decide(&catalogue, proxy, &visit, &person.facts, now).map(|decision| {
                let notices = explain(&catalogue, proxy, &decision, t).notices.into_iter();
                notices.filter(|notice| matches!(&*notice.treatment, "shown" | "coming")).collect()
            });
            match prospects.iter_mut().find(|known| known.asked == asked) {
                Some(known) => known.services.push(service.into()),
                None => prospects.push(Prospect { services: vec![service.into()], asked }),
            }
        }
        prospects
            .sort_by_key(|it| (it.services.iter().any(String::is_empty), it.asked.as_ref().is_ok_and(Vec::is_empty)));
        Ok(Some(Outlook {
            communities: communities.clone(),
            prospects,
            services_left_out,
            is_exempt: proxy.config.exempts(&user.subject),
        }))
    }
}
