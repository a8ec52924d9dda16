//! Checks of configuration and notices together: what cannot work, and what is probably a mistake.

use std::collections::{BTreeMap, BTreeSet};

use url::Url;

use super::{Catalogue, Proxy};
use crate::clock;
use crate::config::Model;
use crate::input::{Report, nearest};
use crate::limits;
use crate::notice::folder::Folder;
use crate::notice::{NoticeId, builtin};

const DAY: i64 = 86_400;

pub fn review(catalogue: &Catalogue, folder: &Folder, report: &mut Report) {
    let mut review =
        Review { catalogue, folder, source: catalogue.config().file.display().to_string(), report, searches: 0 };
    let references = references(catalogue);
    review.undefined(&references);
    review.documents();
    review.coming_versions(&references);
    review.lines_of_versions();
    for resolver in &catalogue.config().resolvers {
        review.fetchable("resolvers", resolver);
    }
    review.lookalikes(&references);
    review.wise_text(&references);
    for proxy in catalogue.proxies() {
        review.memberships(proxy);
        review.lists(proxy);
        review.common_authority(proxy);
    }
}

/// Whether the configuration requires a notice that the catalogue lacks.
pub fn lacks_any(catalogue: &Catalogue) -> bool {
    references(catalogue).iter().any(|(_, id)| !catalogue.holds(id) && !catalogue.may_fetch(id))
}

/// Each notice that the configuration requires of someone, with the key that names it.
fn references(catalogue: &Catalogue) -> Vec<(String, &NoticeId)> {
    let mut found = Vec::new();
    for proxy in &catalogue.config().proxies {
        let place = format!("proxy[{:?}]", proxy.id);
        let communities =
            proxy.communities.iter().map(|one| (format!("{place}.community[{:?}]", one.id), &one.notices));
        let services = proxy.services.iter().map(|one| (format!("{place}.service[{:?}]", one.id), &one.notices));
        for (place, ids) in communities.chain(services).chain([(place.clone(), &proxy.notices)]) {
            found.extend(ids.iter().map(|id| (format!("{place}.notices"), id)));
        }
    }
    found
}

struct Review<'a> {
    catalogue: &'a Catalogue,
    folder: &'a Folder,
    source: String,
    report: &'a mut Report,
    searches: usize,
}

impl Review<'_> {
    /// Each search goes through all that is known, so only the first few problems get one.
    fn nearest<'k>(&mut self, id: &str, known: impl Iterator<Item = &'k str>) -> String {
        self.searches += 1;
        let found = (self.searches <= limits::PROBLEMS).then(|| nearest(id, known)).flatten();
        found.map(|other| format!(" (the nearest is {other})")).unwrap_or_default()
    }

    fn nearest_held(&mut self, id: &NoticeId) -> String {
        self.nearest(id.as_str(), self.catalogue.contents().notices.keys().map(NoticeId::as_str))
    }

    fn undefined(&mut self, references: &[(String, &NoticeId)]) {
        let config = self.catalogue.config();
        for (key, id) in
            references.iter().filter(|(_, id)| !self.catalogue.holds(id) && self.catalogue.required(id).is_none())
        {
            if !self.catalogue.may_fetch(id) {
                let nearest = self.nearest_held(id);
                self.report.error(
                    &self.source,
                    key,
                    format!("no document has the id {id}{nearest}; add one to the notice folder, or correct the id"),
                );
            } else {
                self.report.warn(
                    &self.source,
                    key,
                    format!("{id} is not in the notice folder; logins that need it fail until it has been fetched"),
                );
            }
        }
        for id in config.reaccepts.iter().map(|reaccept| &reaccept.notice).filter(|id| !self.catalogue.holds(id)) {
            let nearest = self.nearest_held(id);
            self.report.warn(
                &self.source,
                "reaccept.notice",
                format!("{id} is not in the notice folder{nearest}; check the id"),
            );
        }
    }

    fn documents(&mut self) {
        for filed in self.folder.values() {
            let (file, notice) = (filed.file.display().to_string(), &filed.notice);
            if let Some(seconds) = notice.refresh_seconds.filter(|seconds| *seconds < DAY) {
                self.report.warn(
                    &file,
                    "notice_refresh_period",
                    format!(
                        "{seconds} seconds is under a day, so users are asked again that often; a year is 31536000"
                    ),
                );
            }
            for id in
                notice.augments.iter().filter(|id| !self.catalogue.versions(id).any(|id| self.catalogue.holds(id)))
            {
                let nearest = self.nearest_held(id);
                self.report.warn(&file, "augments_policy_uris", format!("{id} is unknown{nearest}, so it is not shown with this notice; add its document, or correct the id"));
            }
            if !notice.has_own_text() && notice.description.is_empty() && notice.policy_uri.is_none() {
                self.report.warn(
                    &file,
                    "description",
                    "there is nothing for users to read; add a description, a `policy_uri` or a .md file",
                );
            }
        }
    }

    fn coming_versions(&mut self, references: &[(String, &NoticeId)]) {
        let catalogue = self.catalogue;
        let is_listed = |id: &NoticeId| references.iter().any(|(_, listed)| *listed == id);
        for filed in self.folder.values() {
            let (file, notice) = (filed.file.display().to_string(), &filed.notice);
            let Some(from) = notice.valid_from.filter(|_| catalogue.notice(&notice.id).is_none()).map(clock::display)
            else {
                continue;
            };
            if catalogue.required(&notice.id).is_some() {
                continue;
            }
            self.searches += 1;
            let earlier =
                (self.searches <= limits::PROBLEMS).then(|| catalogue.likely_earlier_version(notice)).flatten();
            let (key, message) = match (notice.replaces.first(), earlier) {
                (Some(old), _) => (
                    "replaces_policy_uris",
                    format!(
                        "no version is in force before {from} unless the service has stored {old}, which is not in the notice folder{}; keep its file until then",
                        self.nearest_held(old)
                    ),
                ),
                (None, Some(old)) => {
                    let harm = match is_listed(&notice.id) && !is_listed(old) {
                        true => format!("no version is in force before {from}, so users pass without one"),
                        false => format!("from {from} it stands beside {old}, and not in its place"),
                    };
                    (
                        "valid_from",
                        format!("{harm}; if it is the next version, add \"replaces_policy_uris\": [\"{old}\"]"),
                    )
                }
                (None, None) => (
                    "valid_from",
                    format!(
                        "not in force before {from}; until then users get the earlier revision, or are not asked if there is none. A new version names the old one in `replaces_policy_uris`"
                    ),
                ),
            };
            self.report.warn(&file, key, message);
        }
    }

    fn lines_of_versions(&mut self) {
        let catalogue = self.catalogue;
        for filed in self.folder.values().filter(|filed| !filed.notice.replaces.is_empty()) {
            let (file, id) = (filed.file.display().to_string(), &filed.notice.id);
            let later: BTreeSet<_> = catalogue.later_versions(id).collect();
            let earlier: BTreeSet<_> = catalogue.earlier_versions(id).collect();
            let is_rival = |other: &&NoticeId| *other != id && !later.contains(other) && !earlier.contains(other);
            let rival = filed.notice.replaces.iter().flat_map(|old| catalogue.later_versions(old)).find(is_rival);
            if let Some(other) = later.intersection(&earlier).next() {
                self.report.warn(
                    &file,
                    "replaces_policy_uris",
                    format!("this and {other} replace each other; remove it from the older one"),
                );
            } else if let Some(other) = rival {
                self.report.warn(&file, "replaces_policy_uris", format!("{other} replaces the same notice, and only one takes its place; let the later of the two replace the other"));
            }
            for old in &filed.notice.replaces {
                if let Some(old) = catalogue.publishes(old) {
                    for locale in filed.notice.translations_kept_from(old) {
                        let old = &old.id;
                        self.report.warn(&file, "replaces_policy_uris", format!("the text differs from that of {old}, but the translation into {locale} does not; bring it up to date, or remove it"));
                    }
                } else if self.searches < limits::PROBLEMS {
                    self.searches += 1;
                    if let Some(older) = catalogue.likely_earlier_version(&filed.notice) {
                        self.report.warn(&file, "replaces_policy_uris", format!("{old} is not in the notice folder, so no file ties this to {older}; if that is an earlier version, name it here too"));
                    }
                }
            }
        }
        for reaccept in catalogue.config().reaccepts.iter().filter(|it| catalogue.is_for_replaced(it)) {
            let (old, then) = (&reaccept.notice, catalogue.at(reaccept.deadline));
            if let Some(new) = then.required(old).filter(|_| reaccept.deadline > catalogue.time) {
                let message = format!("{old} is replaced by then, so this asks nobody; name {} instead", new.id);
                self.report.warn(&self.source, "reaccept.notice", message);
            }
        }
    }

    fn lookalikes(&mut self, references: &[(String, &NoticeId)]) {
        let config = self.catalogue.config();
        let mut mentions: Vec<(String, String, &NoticeId)> = Vec::new();
        for (id, notice) in &self.catalogue.contents().notices {
            let file = self.folder.get(id).map_or("built in".into(), |filed| filed.file.display().to_string());
            let keys = [
                ("id", std::slice::from_ref(id)),
                ("includes_policy_uris", &notice.includes),
                ("augments_policy_uris", &notice.augments),
                ("replaces_policy_uris", &notice.replaces),
            ];
            mentions.extend(
                keys.into_iter()
                    .flat_map(|(key, ids)| ids.iter().map(move |id| (key, id)))
                    .map(|(key, id)| (file.clone(), key.into(), id)),
            );
        }
        // Built-in ids first, so that a warning points at the spelling that the operator can change.
        mentions.sort_by_key(|(_, key, id)| (key != "id", self.folder.contains_key(id)));
        let equivalents = config.equivalents.iter().flatten().map(|id| ("equivalent.notices".to_owned(), id));
        let in_config = references.iter().cloned().chain(equivalents);
        mentions.extend(in_config.map(|(key, id)| (self.source.clone(), key, id)));
        let mut first_spellings = BTreeMap::new();
        for (source, key, id) in mentions {
            let bare = id.key().split_once("://").map_or(id.key(), |(_, rest)| rest).trim_end_matches('/');
            let first = *first_spellings.entry(bare).or_insert(id);
            if first != id && !(self.catalogue.covers(first, id) && self.catalogue.covers(id, first)) {
                self.report.warn(&source, &key, format!("{id} differs from {first} only by a trailing slash or the scheme, yet counts as another notice; use one spelling"));
            }
        }
    }

    fn wise_text(&mut self, references: &[(String, &NoticeId)]) {
        let wise = NoticeId::known(builtin::WISE);
        let is_shown = references.iter().any(|(_, id)| **id == wise)
            || self
                .folder
                .values()
                .any(|filed| filed.notice.augments.contains(&wise) && !self.catalogue.covers(&filed.notice.id, &wise));
        if is_shown && self.catalogue.notice(&wise).is_some_and(|notice| !notice.has_own_text()) {
            let config = self.catalogue.config();
            let folder = config.notices.clone().unwrap_or_else(|| config.file.with_file_name("notices"));
            let file =
                self.folder.get(&wise).map_or_else(|| folder.join(builtin::WISE_FILE_STEM), |filed| filed.file.clone());
            self.report.warn(&file.with_extension("md").display().to_string(), "", "missing, so pages only link to the WISE Baseline AUP; add this file with its ten clauses as a numbered list");
        }
    }

    fn memberships(&mut self, proxy: &Proxy) {
        let place = format!("proxy[{:?}]", proxy.config.id);
        for service in &proxy.config.services {
            for id in service.communities.iter().filter(|id| proxy.named(id).next().is_none()) {
                let nearest = self.nearest(id, proxy.config.communities.iter().map(|community| &*community.id));
                let message = format!(
                    "there is no community {id:?} in this file{nearest}; correct the id, unless it joins by API"
                );
                self.report.warn(&self.source, &format!("{place}.service[{:?}].communities", service.id), message);
            }
        }
        // A service needs no entry of its own, so only an id that looks like a slip is suspect.
        for community in &proxy.config.communities {
            for id in community.services.iter().flatten().filter(|id| !proxy.services.contains_key(id.as_str())) {
                let is_close = |other: &&str| {
                    strsim::osa_distance(&id.to_lowercase(), &other.to_lowercase()) <= (id.len() / 4).clamp(1, 3)
                };
                let nearest = self.nearest(id, proxy.services.keys().map(|other| &**other).filter(is_close));
                if !nearest.is_empty() {
                    let message = format!(
                        "there is no service {id:?} in this file{nearest}; correct the id, or add a [[proxy.service]] for it"
                    );
                    self.report.warn(&self.source, &format!("{place}.community[{:?}].services", community.id), message);
                }
            }
        }
    }

    fn lists(&mut self, proxy: &Proxy) {
        for member in proxy.config.members() {
            let key = |key| format!("proxy[{:?}].{}[{:?}].{key}", proxy.config.id, member.kind().as_str(), member.id());
            match member.notices_url() {
                Some(url) => self.fetchable(&key("notices_url"), url),
                None if member.prefixes().is_empty() => {}
                None => self.report.warn(&self.source, &key("speaks_for"), "has no effect; add a `notices_url`"),
            }
        }
    }

    fn fetchable(&mut self, key: &str, url: &Url) {
        if url.scheme() != "https" && !self.catalogue.config().allow_private_fetch {
            let message =
                "is never fetched, because it is not HTTPS; correct the address, or set `allow_private_fetch`";
            self.report.warn(&self.source, key, message);
        }
    }

    fn common_authority(&mut self, proxy: &Proxy) {
        let offline = &self.catalogue.config().offline_access_notice;
        let open = proxy.services.values().filter(|known| !known.config.sensitive);
        let notices = open
            .flat_map(|known| &known.notices)
            .filter(|id| *id != offline)
            .filter_map(|id| self.catalogue.notice(id));
        let authorities: BTreeSet<_> = notices.map(|notice| notice.aut_name.fallback()).collect();
        if proxy.config.model == Model::Common && authorities.len() > 1 {
            let names = authorities.into_iter().take(5).collect::<Vec<_>>().join(", ");
            let key = format!("proxy[{:?}].model", proxy.config.id);
            self.report.warn(&self.source, &key, format!("`common` is meant for one authority, but the services have different authorities ({names}); use `aggregated`"));
        }
    }
}
