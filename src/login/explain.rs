//! A decision's reasons in words, for operators.

use serde::{Deserialize, Serialize};

use super::{Logins, Result};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::display;
use crate::decision::{Decision, Due, Evidence, Need, Reason, Source, Standing, Visit, decide, is_fulfilled};
use crate::i18n::Language;
use crate::model::UserKey;
use crate::notice::NoticeId;

#[derive(Serialize, Deserialize)]
pub struct Explanation {
    /// What would happen at this login.
    pub summary: String,
    pub notices: Vec<Explained>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Explained {
    pub id: NoticeId,
    /// Its name, or its id.
    pub title: String,
    /// One of `shown`, `offered ahead`, `coming`, `skipped`, `linked` and `not needed here`.
    pub treatment: String,
    pub needed_because: String,
    pub standing: String,
}

impl Logins {
    /// Records nothing.
    pub async fn explain(
        &self,
        catalogue: &Catalogue,
        proxy: &Proxy,
        visit: &Visit,
        t: &Language,
    ) -> Result<Explanation> {
        let history = self.store.person(&UserKey::new(&proxy.config, &visit.subject)).await?.facts;
        Ok(explain(catalogue, proxy, &decide(catalogue, proxy, visit, &history, self.clock.now())?, t))
    }
}

pub fn explain(catalogue: &Catalogue, proxy: &Proxy, decision: &Decision, t: &Language) -> Explanation {
    let words = Words { catalogue, proxy, decision, t };
    let mut notices: Vec<_> = decision.needed.iter().map(|need| words.needed(need)).collect();
    notices
        .extend(decision.ahead.iter().map(|need| words.entry(&need.notice.id, "offered ahead", words.reasons(need))));
    for Due { need, at } in &decision.coming {
        notices.retain(|explained| explained.id != need.notice.id);
        notices.push(words.entry(
            &need.notice.id,
            "coming",
            t.plain("console-why-due", &[("reasons", &words.reasons(need)), ("time", &display(*at))]),
        ));
    }
    let answered_for = || t.say("console-why-cascading");
    notices.extend(decision.linked.iter().map(|notice| words.entry(&notice.id, "linked", answered_for())));
    for id in decision.standings.keys() {
        if !notices.iter().any(|explained| explained.id == *id) {
            let reason = match catalogue.required(id).filter(|version| version.id != *id) {
                Some(version) => t.plain("console-why-other-version", &[("id", version.id.as_str())]),
                None => t.say("console-why-unneeded"),
            };
            notices.push(words.entry(id, "not needed here", reason));
        }
    }
    let mut summary: String = match decision.pending.len() {
        _ if decision.exempt => t.say("console-why-exempt"),
        0 if !decision.coming.is_empty() => t.say("console-why-coming"),
        0 => t.say("console-why-no-page"),
        pending => t.plain(
            "console-why-page",
            &[("pending", &pending.to_string()), ("ahead", &decision.ahead.len().to_string())],
        ),
    };
    match (decision.grace_until, decision.valid_until.filter(|_| decision.pending.is_empty())) {
        (Some(until), _) => summary = t.plain("console-why-grace", &[("summary", &summary), ("time", &display(until))]),
        (None, Some(until)) => {
            summary = t.plain("console-why-until", &[("summary", &summary), ("time", &display(until))])
        }
        (None, None) => {}
    }
    Explanation { summary, notices }
}

struct Words<'a> {
    catalogue: &'a Catalogue,
    proxy: &'a Proxy,
    decision: &'a Decision,
    t: &'a Language,
}

impl Words<'_> {
    fn title(&self, id: &NoticeId) -> String {
        let name = self.catalogue.publishes(id).map(|notice| notice.name.fallback()).filter(|name| !name.is_empty());
        name.unwrap_or(id.as_str()).into()
    }

    fn entry(&self, id: &NoticeId, treatment: &'static str, needed_because: String) -> Explained {
        Explained {
            id: id.clone(),
            title: self.title(id),
            treatment: treatment.into(),
            needed_because,
            standing: self.standing(id),
        }
    }

    fn needed(&self, need: &Need) -> Explained {
        let id = &need.notice.id;
        let is_shown = self.decision.pending.iter().any(|shown| shown.notice.id == *id);
        let mut explained = self.entry(id, if is_shown { "shown" } else { "skipped" }, self.reasons(need));
        if !is_shown && !is_fulfilled(&self.decision.standings, id) {
            explained.standing =
                match self.decision.pending.iter().find(|shown| self.catalogue.covers(&shown.notice.id, id)) {
                    Some(shown) => self.t.plain(
                        "console-why-inside",
                        &[("standing", &explained.standing), ("notice", &self.title(&shown.notice.id))],
                    ),
                    None => self.t.plain("console-why-quiet", &[("standing", &explained.standing)]),
                };
        }
        explained
    }

    fn reasons(&self, need: &Need) -> String {
        let reasons = need.reasons.iter().map(|reason| match reason {
            Reason::Proxy => self.t.say("console-why-proxy"),
            Reason::Community(id) => {
                self.t.plain("console-why-community", &[("name", self.proxy.community_name(id).fallback())])
            }
            Reason::Service => {
                let names: Vec<_> =
                    need.services.iter().map(|id| self.proxy.service_name(id).fallback().to_owned()).collect();
                self.t.plain("console-why-service", &[("names", &names.join(", "))])
            }
            Reason::MetadataTerms => self.t.say("console-why-terms"),
            Reason::MetadataPrivacy => self.t.say("console-why-privacy"),
            Reason::Scope => self.t.say("console-why-scope"),
            Reason::Renewal => self.t.say("console-why-renewal"),
            Reason::AugmentedBy(id) => self.t.plain("console-why-augmented", &[("notice", &self.title(id))]),
        });
        let id = &need.notice.id;
        let replaces = self
            .catalogue
            .earlier_versions(id)
            .next()
            .map(|old| self.t.plain("console-why-replaces", &[("id", old.as_str())]));
        let successor =
            self.catalogue.replaced_at(id).map(|at| self.t.plain("console-why-replaced", &[("time", &display(at))]));
        reasons.chain(replaces).chain(successor).collect::<Vec<String>>().join("; ")
    }

    fn standing(&self, id: &NoticeId) -> String {
        match self.decision.standings.get(id) {
            None => self.t.say("console-why-open"),
            Some(Standing::Fulfilled { by, lapses_at: None }) => {
                self.t.plain("console-why-fulfilled", &[("evidence", &self.evidence(id, by))])
            }
            Some(Standing::Fulfilled { by, lapses_at: Some(at) }) => self
                .t
                .plain("console-why-fulfilled-until", &[("time", &display(*at)), ("evidence", &self.evidence(id, by))]),
            Some(Standing::Withdrawn { at }) => self.t.plain("console-why-withdrawn", &[("time", &display(*at))]),
            Some(Standing::Lapsed { by, at }) => {
                self.t.plain("console-why-lapsed", &[("time", &display(*at)), ("evidence", &self.evidence(id, by))])
            }
            Some(Standing::AskedAgain { since }) => {
                let asked = self.catalogue.reaccepts(id).iter().find(|reaccept| reaccept.deadline == *since);
                self.t.plain("console-why-again", &[("time", &display(asked.map_or(*since, |it| it.before)))])
            }
            Some(Standing::Echoed) => self.t.say("console-why-echoed"),
        }
    }

    fn evidence(&self, id: &NoticeId, by: &Evidence) -> String {
        let how = match &by.source {
            Source::Accepted => self.t.say("console-why-accepted"),
            Source::Imported => self.t.say("console-why-imported"),
            Source::Recorded => self.t.say("console-why-paper"),
            Source::Asserted { issuer, dated } => {
                let id = if *dated { "console-why-asserted" } else { "console-why-asserted-undated" };
                self.t.plain(id, &[("issuer", &issuer.clone().unwrap_or_else(|| self.t.say("console-why-own-proxy")))])
            }
        };
        let id = if by.notice == *id { "console-why-evidence" } else { "console-why-evidence-included" };
        self.t.plain(id, &[("notice", &self.title(&by.notice)), ("how", &how), ("time", &display(by.time))])
    }
}
