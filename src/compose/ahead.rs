//! What other services will need, offered now so that they need not interrupt.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::document::Statement;
use super::entry::{Section, reading_order, without_repeats};
use super::names::{Names, some_of};
use crate::decision::{Decision, Need, Reason, by_id};
use crate::i18n::Markup;

/// Past either of these the notices are folded away, so that the buttons stay within reach.
const MOST_OPEN_NOTICES: usize = 4;
const MOST_OPEN_BYTES: usize = 2_500;
const NAMED_IN_INTRODUCTION: usize = 8;
const NAMED_IN_HEADING: usize = 4;

pub(super) struct Ahead {
    pub introduction: Markup,
    /// Never folded, because OpenID Connect wants explicit consent to it.
    pub offline: Option<Statement>,
    /// The label of the fold, if there is one.
    pub fold: Option<Markup>,
    pub groups: Vec<Group>,
}

/// The notices that concern the same services.
pub(super) struct Group {
    /// None if the introduction, or each notice's title, names just these services.
    pub heading: Option<Markup>,
    pub entries: Vec<Section>,
}

impl Ahead {
    pub fn new(names: &Names<'_>, decision: &Decision) -> Option<Self> {
        if decision.ahead.is_empty() {
            return None;
        }
        let t = names.t;
        let (offline, needs): (Vec<_>, Vec<_>) =
            decision.ahead.iter().partition(|need| need.notice.id == names.catalogue.config().offline_access_notice);
        let mut by_services: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for need in &needs {
            by_services.entry(concerned(need, decision)).or_default().push(*need);
        }
        let all: BTreeSet<_> =
            by_services.keys().flatten().chain(offline.iter().flat_map(|need| need.services.iter())).collect();
        let size = |Need { notice, .. }: &&Need| {
            notice.shown(t.pick(&notice.text).locale).map_or(0, |text| text.length)
                + t.pick(&notice.description).text.len()
        };
        let is_long = needs.len() > MOST_OPEN_NOTICES || needs.iter().map(size).sum::<usize>() > MOST_OPEN_BYTES;
        // The services are named in the introduction or in the headings, and in both only where those are folded away.
        let has_headings = by_services.len() + offline.len() > 1;
        let introduction = match has_headings && !is_long {
            true => t.phrase("ahead-introduction-unnamed"),
            false => {
                let services = some_of(names.services(all.iter().copied()), NAMED_IN_INTRODUCTION, t);
                t.count("ahead-introduction", all.len(), &[("services", &services)])
            }
        };

        let mut by_name: Vec<_> =
            by_services.into_iter().map(|(ids, needs)| (names.services(&ids), ids, needs)).collect();
        by_name.sort_by(|one, other| one.0.cmp(&other.0));
        let groups = by_name.into_iter().map(|(services, ids, needs)| {
            let unnamed = names.scope_of_services(&ids).filter(|_| services.len() > NAMED_IN_HEADING + 1);
            let names_them = |need: &&Need| {
                let title = t.pick(&need.notice.name).text;
                !ids.is_empty() && ids.iter().all(|id| title.contains(t.pick(&names.service_name(id)).text))
            };
            let has_heading = has_headings && !needs.iter().all(names_them);
            let top_heading = if has_heading { 4 } else { 3 };
            let entry = |need: &Need| {
                Section::new(names.catalogue, &need.notice, unnamed.iter().cloned().collect(), top_heading, t)
            };
            let mut entries: Vec<_> = reading_order(needs).into_iter().map(entry).collect();
            without_repeats(&mut entries);
            let heading = if services.is_empty() { names.proxy() } else { some_of(services, NAMED_IN_HEADING, t) };
            Group { entries, heading: has_heading.then_some(heading) }
        });
        Some(Self {
            introduction,
            offline: offline.first().map(|need| Statement::new(names, need, 4)),
            fold: is_long.then(|| t.count("ahead-read", needs.len(), &[])),
            groups: groups.collect(),
        })
    }
}

/// A notice that is only augmented concerns the services of those that augment it.
fn concerned(need: &Need, decision: &Decision) -> BTreeSet<Arc<str>> {
    let (mut services, mut seen, mut unvisited) = (BTreeSet::new(), BTreeSet::new(), vec![need]);
    while let Some(need) = unvisited.pop() {
        services.extend(need.services.iter().cloned());
        for reason in &need.reasons {
            if let Reason::AugmentedBy(id) = reason
                && seen.insert(id)
            {
                unvisited.extend(by_id(&decision.ahead, id));
            }
        }
    }
    services
}
