//! What we publish: each proxy's list, and single documents.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::Value;
use url::Url;

use super::in_force::Registry;
use super::plan::Plan;
use crate::catalogue::{Catalogue, Proxy, paths};
use crate::config::{Model, ServiceConfig};
use crate::decision::Missing;
use crate::notice::{NoticeId, write};

pub struct Publisher {
    pub catalogue: Arc<Catalogue>,
    plan: Arc<Plan>,
    follower: Option<String>,
}

impl Registry {
    /// `follower` is the public URL of the Noticeboard that asks, if one does. It is not given what we have from it:
    /// two that follow each other would otherwise keep each other's old notices alive for ever.
    pub fn publisher(&self, follower: Option<&str>) -> Publisher {
        let follower = follower.map(|url| format!("{url}/"));
        Publisher { catalogue: self.catalogue(), plan: self.view.load().plan.clone(), follower }
    }
}

impl Publisher {
    fn is_followers(&self, url: &Url) -> bool {
        self.follower.as_ref().is_some_and(|follower| url.as_str().starts_with(follower))
    }

    pub fn document(&self, id: &NoticeId) -> Option<Value> {
        let notice = self.catalogue.publishes(id).filter(|_| !self.catalogue.is_hidden(id))?;
        if self.plan.origins.get(id).is_some_and(|origin| self.is_followers(origin)) {
            return None;
        }
        let mut document = write::strict(notice);
        // G083 has no key for the full text, and whoever shows this notice must be able to link to it.
        if notice.policy_uri.is_none() && notice.has_own_text() {
            document["policy_uri"] = self.catalogue.config().public_url.join(&paths::notice_page(&notice.id)).into();
        }
        Some(document)
    }

    /// Fails if one of the proxy's own is missing, because a list without it would tell others that it is not required.
    pub fn list(&self, proxy: &Proxy) -> Result<Vec<Value>, Missing> {
        if let Some(id) =
            proxy.config.notices.iter().find(|id| !self.catalogue.holds(id) && self.catalogue.required(id).is_none())
        {
            return Err(Missing::Notice(id.clone()));
        }
        let is_for_all = |service: &ServiceConfig| match proxy.config.model {
            Model::Aggregated => service.everyone && !service.sensitive,
            Model::Common => !service.sensitive,
            Model::Cascading | Model::Coherent => false,
        };
        let mut ids: BTreeSet<_> = proxy.config.notices.iter().collect();
        for known in proxy.services.values().filter(|known| is_for_all(&known.config)) {
            if !known.config.notices_url.as_ref().is_some_and(|url| self.is_followers(url)) {
                ids.extend(&known.notices);
            }
        }
        // A follower needs the version in force, and those to come.
        let versions = |id| {
            let versions: Vec<_> = self.catalogue.required_from_now(id).map(|notice| &notice.id).collect();
            if versions.is_empty() { vec![id] } else { versions }
        };
        let ids: BTreeSet<_> = ids.into_iter().flat_map(versions).collect();
        // What the follower defines and we require by our own choice must still be listed, if only by its id.
        let listed = |id: &NoticeId| self.document(id).or_else(|| self.catalogue.holds(id).then(|| id.as_str().into()));
        Ok(ids.into_iter().filter_map(listed).collect())
    }
}
