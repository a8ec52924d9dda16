//! The picture of what includes and augments what.
//!
//! Notices stand in one column, with inclusion drawn on its left and augmenting on its right. No line then ever
//! crosses a notice, whatever cycles there are.

use std::collections::{BTreeMap, BTreeSet};

use crate::catalogue::Catalogue;
use crate::compose::plain_title;
use crate::i18n::Language;
use crate::notice::NoticeId;

const MOST_NOTICES: usize = 40;
const LONGEST_LABEL: usize = 40;
/// The boxes begin at 0, and the arrows lie to either side.
pub const BOX_WIDTH: usize = 300;
const WIDEST_BEND: usize = 160;
pub const BOX_HEIGHT: usize = 36;
const ROW: usize = 48;
/// Between groups that have nothing to do with each other.
const GAP: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    Includes,
    Augments,
}

impl Relation {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Includes => "includes",
            Self::Augments => "augments",
        }
    }
}

/// What a notice itself points at. An `[[equivalent]]` is inclusion both ways.
pub fn from<'a>(catalogue: &'a Catalogue, id: &'a NoticeId) -> impl Iterator<Item = (&'a NoticeId, Relation)> {
    let notice = catalogue.notice(id).into_iter();
    let equivalents = catalogue.config().equivalents.iter().filter(move |group| group.contains(id)).flatten();
    let included = notice.clone().flat_map(|notice| &notice.includes).chain(equivalents);
    let augmented = notice.flat_map(|notice| &notice.augments).map(|other| (other, Relation::Augments));
    included.map(|other| (other, Relation::Includes)).chain(augmented).filter(move |(other, _)| *other != id)
}

pub struct Picture {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    /// Related notices for which there was no room.
    pub left_out: usize,
}

pub struct Node {
    pub title: String,
    pub is_held: bool,
    pub top: usize,
}

pub struct Arrow {
    pub relation: Relation,
    pub path: String,
    bend: usize,
    /// The same in words.
    pub sentence: String,
}

impl Node {
    pub fn label(&self) -> String {
        match self.title.chars().count() > LONGEST_LABEL {
            true => self.title.chars().take(LONGEST_LABEL - 1).chain(['…']).collect(),
            false => self.title.clone(),
        }
    }
}

impl Picture {
    /// Has each relation of these notices that has a wanted one at either end.
    pub fn new(
        catalogue: &Catalogue,
        notices: &BTreeSet<&NoticeId>,
        is_wanted: impl Fn(&NoticeId) -> bool,
        t: &Language,
    ) -> Self {
        let all = notices.iter().flat_map(|&id| from(catalogue, id).map(move |(other, how)| (id, other, how)));
        let relations: BTreeSet<_> = all.filter(|(id, other, _)| is_wanted(id) || is_wanted(other)).collect();
        let order = in_groups(relations.iter().map(|&(id, other, _)| (id, other)));
        let mut nodes = BTreeMap::new();
        for (row, &(group, id)) in order.iter().take(MOST_NOTICES).enumerate() {
            let title = catalogue.notice(id).map_or_else(|| id.to_string(), |notice| plain_title(notice, t));
            nodes.insert(id, Node { title, is_held: catalogue.holds(id), top: 1 + row * ROW + group * GAP });
        }
        let arrows =
            relations.iter().filter_map(|&(id, other, how)| Some(arrow(nodes.get(id)?, nodes.get(other)?, how, t)));
        Self { arrows: arrows.collect(), left_out: order.len() - nodes.len(), nodes: nodes.into_values().collect() }
    }

    /// The room that the arrows need on each side.
    pub fn margin(&self) -> usize {
        self.arrows.iter().map(|arrow| arrow.bend * 3 / 4 + 4).max().unwrap_or_default()
    }

    pub fn width(&self) -> usize {
        BOX_WIDTH + 2 * self.margin()
    }

    pub fn height(&self) -> usize {
        self.nodes.iter().map(|node| node.top + BOX_HEIGHT + 1).max().unwrap_or_default()
    }
}

/// Each notice with the number of its group. A group begins with what most point at, and neighbours stay close.
fn in_groups<'a>(relations: impl Iterator<Item = (&'a NoticeId, &'a NoticeId)>) -> Vec<(usize, &'a NoticeId)> {
    let (mut neighbours, mut pointed_at) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, usize>::new());
    for (id, other) in relations {
        neighbours.entry(id).or_default().push(other);
        neighbours.entry(other).or_default().push(id);
        *pointed_at.entry(other).or_default() += 1;
    }
    let mut roots: Vec<_> = pointed_at.into_iter().collect();
    roots.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let mut order: Vec<(usize, &NoticeId)> = Vec::new();
    for (root, _) in roots {
        let (group, mut unvisited) = (order.last().map_or(0, |(last, _)| last + 1), vec![root]);
        while let Some(id) = unvisited.pop() {
            if let Some(near) = neighbours.remove(id) {
                order.push((group, id));
                unvisited.extend(near.into_iter().rev());
            }
        }
    }
    order
}

/// Leaves a box on the side of its middle that faces the other, so that a line out is never a line in.
fn arrow(from: &Node, to: &Node, relation: Relation, t: &Language) -> Arrow {
    let (start, end) = (from.top + BOX_HEIGHT / 2, to.top + BOX_HEIGHT / 2);
    let start = if start < end { start + 10 } else { start - 10 };
    let bend = (26 + start.abs_diff(end) / 4).min(WIDEST_BEND);
    let x = |distance: usize| match relation {
        Relation::Includes => -distance.cast_signed(),
        Relation::Augments => (BOX_WIDTH + distance).cast_signed(),
    };
    Arrow {
        relation,
        path: format!("M{} {start}C{} {start} {} {end} {} {end}", x(0), x(bend), x(bend), x(8)),
        bend,
        sentence: t
            .plain("console-relation", &[("from", &from.title), ("relation", relation.as_str()), ("to", &to.title)]),
    }
}
