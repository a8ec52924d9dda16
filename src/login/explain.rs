//! A decision's reasons in words, for operators.

use serde::{Deserialize, Serialize};

use super::{Logins, Result};
use crate::catalogue::{Catalogue, Proxy};
use crate::clock::display;
use crate::decision::{Decision, Due, Evidence, Need, Reason, Source, Standing, Visit, decide};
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
    pub async fn explain(&self, catalogue: &Catalogue, proxy: &Proxy, visit: &Visit) -> Result<Explanation> {
        let history = self.store.person(&UserKey::new(&proxy.config, &visit.subject)).await?.facts;
        Ok(explain(catalogue, proxy, &decide(catalogue, proxy, visit, &history, self.clock.now())?))
    }
}

pub fn explain(catalogue: &Catalogue, proxy: &Proxy, decision: &Decision) -> Explanation {
    let words = Words { catalogue, proxy, decision };
    let mut notices: Vec<_> = decision.needed.iter().map(|need| words.needed(need)).collect();
    notices
        .extend(decision.ahead.iter().map(|need| words.entry(&need.notice.id, "offered ahead", words.reasons(need))));
    for Due { need, at } in &decision.coming {
        notices.retain(|explained| explained.id != need.notice.id);
        notices.push(words.entry(
            &need.notice.id,
            "coming",
            format!("{}; it is due at {}", words.reasons(need), display(*at)),
        ));
    }
    let answered_for = || "under the cascading model the proxy answers for it".to_owned();
    notices.extend(decision.linked.iter().map(|notice| words.entry(&notice.id, "linked", answered_for())));
    for id in decision.standings.keys() {
        if !notices.iter().any(|explained| explained.id == *id) {
            let reason = match catalogue.required(id).filter(|version| version.id != *id) {
                Some(version) => format!("the version in force is {}", version.id),
                None => "nothing at this service asks for it".into(),
            };
            notices.push(words.entry(id, "not needed here", reason));
        }
    }
    let mut summary: String = match decision.pending.len() {
        _ if decision.exempt => "No page: this subject is exempt.".into(),
        0 if !decision.coming.is_empty() => {
            "Nothing is pending. A page offers what is coming, once in seven days.".into()
        }
        0 => "No page: nothing is pending.".into(),
        pending => format!("A page is shown, with {pending} pending and {} ahead.", decision.ahead.len()),
    };
    match (decision.grace_until, decision.valid_until.filter(|_| decision.pending.is_empty())) {
        (Some(until), _) => summary += &format!(" A passive check passes by grace until {}.", display(until)),
        (None, Some(until)) => summary += &format!(" This holds until {}.", display(until)),
        (None, None) => {}
    }
    Explanation { summary, notices }
}

struct Words<'a> {
    catalogue: &'a Catalogue,
    proxy: &'a Proxy,
    decision: &'a Decision,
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
        if !is_shown && self.decision.standings.get(id).and_then(Standing::evidence).is_none() {
            explained.standing +=
                &match self.decision.pending.iter().find(|shown| self.catalogue.covers(&shown.notice.id, id)) {
                    Some(shown) => format!("; it is included in {}, which is shown", self.title(&shown.notice.id)),
                    None => "; it never causes a page, and waits for the next one".into(),
                };
        }
        explained
    }

    fn reasons(&self, need: &Need) -> String {
        let reasons = need.reasons.iter().map(|reason| match reason {
            Reason::Proxy => "the proxy requires it of everyone".into(),
            Reason::Community(id) => {
                format!("the user is in the community {}", self.proxy.community_name(id).fallback())
            }
            Reason::Service => {
                let names: Vec<_> =
                    need.services.iter().map(|id| self.proxy.service_name(id).fallback().to_owned()).collect();
                format!("it is required at {}", names.join(", "))
            }
            Reason::MetadataTerms => "the service's metadata gives it as its terms".into(),
            Reason::MetadataPrivacy => "the service's metadata gives it as its privacy notice".into(),
            Reason::Scope => "the login asks for offline access".into(),
            Reason::Renewal => "the user asked to renew it".into(),
            Reason::AugmentedBy(id) => format!("{} builds on it", self.title(id)),
        });
        let id = &need.notice.id;
        let replaces = self.catalogue.earlier_versions(id).next().map(|old| format!("it replaces {old}"));
        let successor = self
            .catalogue
            .replaced_at(id)
            .map(|at| format!("it is needed until its next version begins at {}", display(at)));
        reasons.chain(replaces).chain(successor).collect::<Vec<String>>().join("; ")
    }

    fn standing(&self, id: &NoticeId) -> String {
        match self.decision.standings.get(id) {
            None => "not agreed to yet".into(),
            Some(Standing::Fulfilled { by, lapses_at: None }) => format!("fulfilled: {}", self.evidence(id, by)),
            Some(Standing::Fulfilled { by, lapses_at: Some(at) }) => {
                format!("fulfilled until {}: {}", display(*at), self.evidence(id, by))
            }
            Some(Standing::Withdrawn { at }) => format!("withdrawn at {}", display(*at)),
            Some(Standing::Lapsed { by, at }) => {
                format!("its refresh period ran out at {}: {}", display(*at), self.evidence(id, by))
            }
            Some(Standing::AskedAgain { since }) => {
                let asked = self.catalogue.reaccepts(id).iter().find(|reaccept| reaccept.deadline == *since);
                format!(
                    "[[reaccept]] asks for a dated agreement from {} or later",
                    display(asked.map_or(*since, |it| it.before))
                )
            }
            Some(Standing::Echoed) => {
                "an undated upstream agreement does not count once the notice has been answered here".into()
            }
        }
    }

    fn evidence(&self, id: &NoticeId, by: &Evidence) -> String {
        let how = match &by.source {
            Source::Accepted => "accepted here".into(),
            Source::Imported => "imported, accepted".into(),
            Source::Recorded => "entered by an operator, accepted on paper".into(),
            Source::Asserted { issuer, dated } => {
                let when = if *dated { "agreed" } else { "without a date, seen" };
                format!("asserted by {}, {when}", issuer.as_deref().unwrap_or("the proxy"))
            }
        };
        let through =
            if by.notice == *id { String::new() } else { format!("included in {}, ", self.title(&by.notice)) };
        format!("{through}{how} at {}", display(by.time))
    }
}
