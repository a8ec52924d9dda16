//! What a change would do, for its author and its reviewer. Nothing is stored.

use std::sync::Arc;

use super::{Error, Publishing, Result};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::Time;
use crate::config::Grant;
use crate::decision::{Decision, Visit, decide, renewal};
use crate::evidence::AuditError;
use crate::model::Step;
use crate::notice::Notice;
use crate::registry::Editable;
use crate::store;

pub struct Rehearsal {
    /// As it would be at the start.
    pub catalogue: Catalogue,
    pub notice: Arc<Notice>,
    pub start: Time,
    /// The known users who would need it and lack it.
    pub asked: u64,
    /// Whether any proxy, service or community asks for it.
    pub is_needed: bool,
    /// The proxy's id, with a newcomer's login there that shows the notice.
    pub login: Option<(Arc<str>, Visit, Decision)>,
}

impl Publishing {
    /// Why these steps cannot be taken, if they cannot.
    pub async fn obstacle(&self, grant: &Grant, present: &Editable, steps: &[Step]) -> Result<Option<Error>> {
        match self.check(grant, present, steps, true).await {
            Err(Error::Store(error)) => Err(error.into()),
            other => Ok(other.err()),
        }
    }

    /// None if the steps publish no notice.
    pub async fn rehearse(&self, grant: &Grant, present: &Editable, steps: &[Step]) -> Result<Option<Rehearsal>> {
        let Some(notice) = steps.iter().find_map(Step::notice).cloned() else { return Ok(None) };
        let start = notice.valid_from.into_iter().fold(self.clock.now(), Time::max);
        let changed = Arc::new(self.registry.would_be(present, steps).await?);
        let asked =
            self.audit.would_be_asked(grant, changed.clone(), &notice.id, start).await.map_err(
                |error| match error {
                    AuditError::Store(error) => error,
                    other => store::Error::Unusable(other.to_string()),
                },
            )?;
        let catalogue = changed.at(start);
        let proxies = || grant.proxies_in(&catalogue);
        let real = proxies().find_map(|proxy| {
            let showing = |visit: Visit| {
                let decision = decide(&catalogue, proxy, &visit, &[], start).ok()?;
                let shows = decision.pending.iter().any(|need| need.notice.id == notice.id);
                // Notices offered ahead for other services could be ones that this editor may not know of.
                shows.then(|| (proxy.config.id.clone(), visit, Decision { ahead: Vec::new(), ..decision }))
            };
            visits(&catalogue, proxy, &notice).into_iter().find_map(showing)
        });
        let alone = |proxy: &Proxy| {
            let decision = renewal(&catalogue, proxy, std::slice::from_ref(&notice.id), &[], start);
            (proxy.config.id.clone(), anywhere(proxy), decision)
        };
        let is_named = |proxy: &Proxy| catalogue.versions(&notice.id).any(|id| proxy.asks_for(id));
        let (is_needed, login) = (proxies().any(is_named), real.or_else(|| proxies().next().map(alone)));
        Ok(Some(Rehearsal { catalogue: catalogue.clone(), notice, start, asked, is_needed, login }))
    }
}

/// A login at a service that has no notices, which the page calls by the proxy's name.
fn anywhere(proxy: &Proxy) -> Visit {
    Visit { service: proxy.config.name.fallback().into(), ..Visit::default() }
}

/// Those at which a version of the notice is asked for.
fn visits(catalogue: &Catalogue, proxy: &Proxy, notice: &Notice) -> Vec<Visit> {
    let names = |ids: &[_]| catalogue.versions(&notice.id).any(|version| ids.contains(version));
    let is_open = |id: &&Arc<str>| proxy.services.get(*id).is_none_or(|known| !known.config.confidential);
    let of_communities = proxy.communities.values().filter(|it| names(&it.notices)).map(|community| Visit {
        service: community.services.iter().find(is_open).map_or_else(|| anywhere(proxy).service, ToString::to_string),
        entitlements: vec![community.config.id.to_string()],
        ..Visit::default()
    });
    let of_services = proxy.services.values().filter(|it| names(&it.notices));
    let of_services = of_services.map(|it| Visit { service: it.config.id.to_string(), ..Visit::default() });
    [anywhere(proxy)].into_iter().chain(of_communities).chain(of_services).collect()
}
