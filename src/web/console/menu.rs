//! The console's pages, by what people come to do. Each role sees only its own.

use crate::access::Permission::{self, *};
use crate::web::session::Console;

/// Its label, who may open it, its path, and then those of the pages below it.
type Page = (&'static str, Permission<'static>, &'static [&'static str]);

const SECTIONS: [(&str, &[Page]); 5] = [
    (
        "console-section-notices",
        &[
            ("console-menu-notices", Publish, &["/notices", "/draft", "/draft/preview"]),
            ("console-menu-changes", SeeEdits, &["/changes", "/change"]),
            ("console-menu-rollouts", Audit, &["/rollouts", "/rollout"]),
            ("console-menu-counts", Count, &["/counts"]),
            ("console-menu-preview", SeeLogins, &["/preview"]),
        ],
    ),
    (
        "console-section-members",
        &[
            ("console-menu-members", Publish, &["/members", "/member"]),
            ("console-menu-catalogue", SeeLogins, &["/catalogue"]),
        ],
    ),
    (
        "console-section-people",
        &[
            ("console-menu-people", FindPerson, &["/people", "/user", "/paper"]),
            ("console-menu-requests", ExportPerson, &["/request"]),
            ("console-menu-lapsing", Audit, &["/lapsing"]),
            ("console-menu-explain", SeeLogins, &["/explain"]),
        ],
    ),
    (
        "console-section-evidence",
        &[
            ("console-menu-search", Audit, &["/events"]),
            ("console-menu-verification", Audit, &["/verification"]),
            ("console-menu-reads", Audit, &["/reads"]),
        ],
    ),
    (
        "console-section-health",
        &[("console-menu-overview", Audit, &[""]), ("console-menu-sources", Operate, &["/sources"])],
    ),
];

pub struct Tab {
    pub label: &'static str,
    pub link: String,
    pub is_current: bool,
}

impl Console {
    /// The sections, and the pages of the present one if it has several.
    pub(super) fn menu(&self) -> (Vec<Tab>, Vec<Tab>) {
        let (mut sections, mut present) = (Vec::new(), Vec::new());
        for (label, pages) in SECTIONS {
            let tab = |(label, _, paths): &Page| Tab {
                label,
                link: self.link(paths[0]),
                is_current: paths.iter().any(|path| self.request.path() == self.link(path)),
            };
            let pages: Vec<_> = pages.iter().filter(|(_, needed, _)| self.may(needed)).map(tab).collect();
            let is_current = pages.iter().any(|page| page.is_current);
            sections.extend(pages.first().map(|first| Tab { label, link: first.link.clone(), is_current }));
            if is_current && pages.len() > 1 {
                present = pages;
            }
        }
        (sections, present)
    }
}
