//! Sorts the items into few enough kinds for a key, and gives each its colour.

use std::collections::BTreeMap;

use super::colours::{Colour, GREY, PALETTE, RAMP};
use crate::formats::drawing::Plan;
use crate::formats::lettering::one_line;
use crate::problem::{Item, sorted_by};

/// Beyond these, the user's own colours are still drawn, but share a line of the key.
const MOST_LISTED: usize = 24;

type Group<'a> = Vec<&'a Item>;

/// A line of the key.
pub struct Kind<'a> {
    pub items: Group<'a>,
    /// None where they differ.
    pub colour: Option<Colour>,
    /// May be empty.
    pub name: String,
}

impl Kind<'_> {
    pub fn fill(&self, item: &Item) -> Colour {
        self.colour.or_else(|| Colour::parse(&one_line(&item.colour))).unwrap_or(GREY)
    }

    /// Their size and mass.
    pub fn details(&self, plan: Plan) -> String {
        let span = |values: Vec<f64>| {
            Some([values.iter().copied().reduce(f64::min)?, values.into_iter().reduce(f64::max)?])
        };
        let sizes = span(self.items.iter().map(|item| item.radius).collect()).map(|radii| plan.sizes(radii));
        let masses = span(self.items.iter().filter_map(|item| item.mass).collect());
        Vec::from_iter(sizes.into_iter().chain(masses.map(|masses| plan.masses(masses)))).join(", ")
    }
}

/// Keep-out zones are of no kind.
pub fn kinds<'a>(plan: Plan<'a>) -> Vec<Kind<'a>> {
    let items = Vec::from_iter(plan.export.problem.items().iter().filter(|item| !item.is_keep_out()));
    if items.iter().any(|item| !item.colour.is_empty()) {
        return by_colour(&items, plan);
    }
    let (common, rest) = commonest(alike(&items), PALETTE.len());
    if 2 * rest.len() > items.len() || (!rest.is_empty() && common.iter().all(|group| group.len() == 1)) {
        return by_size(items);
    }
    let kind = |(items, colour): (Group<'a>, _)| Kind { name: name(&items), colour: Some(colour), items };
    common.into_iter().zip(PALETTE).map(kind).chain(others(rest, Some(GREY), plan)).collect()
}

/// Items that share a label, and of the rest those that share a size and a mass.
fn alike<'a>(items: &[&'a Item]) -> Vec<Group<'a>> {
    let by_label = grouped(items, |item| item.name());
    let (mut groups, single): (Vec<_>, Vec<_>) = by_label.into_iter().partition(|group| group.len() > 1);
    groups.extend(grouped(&single.concat(), |item| (item.radius.to_bits(), item.mass.map(f64::to_bits))));
    groups
}

/// A cell that is no colour, such as "power", names a kind all the same.
fn by_colour<'a>(items: &[&'a Item], plan: Plan) -> Vec<Kind<'a>> {
    let (blank, given): (Group, Group) = items.iter().partition(|item| item.colour.is_empty());
    let (listed, rest) =
        commonest(grouped(&given, |item| one_line(&item.colour).to_lowercase()), MOST_LISTED);
    let mut spare = PALETTE.into_iter();
    let kind = |items: Group<'a>| {
        let text = one_line(&items[0].colour);
        let (colour, name) = match (Colour::parse(&text), name(&items)) {
            (Some(colour), name) if !name.is_empty() || text.starts_with('#') => (colour, name),
            (colour, _) => (colour.or_else(|| spare.next()).unwrap_or(GREY), text),
        };
        Kind { items, colour: Some(colour), name }
    };
    let colour = rest.is_empty().then_some(GREY);
    listed.into_iter().map(kind).chain(others([blank, rest].concat(), colour, plan)).collect()
}

/// Classes of about equal numbers, for items that are mostly unlike.
fn by_size(items: Group) -> Vec<Kind> {
    let items = sorted_by(items, |item| -item.radius);
    let class =
        |item: &Item| items.partition_point(|other| other.radius > item.radius) * RAMP.len() / items.len();
    let classes = items.chunk_by(|a, b| class(a) == class(b));
    classes
        .map(|of| Kind { items: of.to_vec(), colour: Some(RAMP[class(of[0])]), name: String::new() })
        .collect()
}

fn others<'a>(items: Group<'a>, colour: Option<Colour>, plan: Plan) -> Option<Kind<'a>> {
    (!items.is_empty()).then(|| Kind { items, colour, name: plan.others() })
}

fn grouped<'a, Key: Ord>(items: &[&'a Item], key: impl Fn(&Item) -> Key) -> Vec<Group<'a>> {
    let mut groups = BTreeMap::<Key, Group>::new();
    items.iter().for_each(|item| groups.entry(key(item)).or_default().push(item));
    groups.into_values().map(|group| sorted_by(group, |item| item.id.into())).collect()
}

/// The `most` largest groups, in the input's order, and the items of the rest.
fn commonest(groups: Vec<Group>, most: usize) -> (Vec<Group>, Group) {
    let first = |group: &Group| f64::from(group[0].id);
    let mut groups = sorted_by(sorted_by(groups, first), |group| -(group.len() as f64));
    let rest = groups.split_off(most.min(groups.len())).concat();
    (sorted_by(groups, first), rest)
}

/// The items' names, where they are few and more than their numbers.
fn name(items: &[&Item]) -> String {
    let labelled = Vec::from_iter(items.iter().copied().filter(|item| item.name() != item.id.to_string()));
    let groups = sorted_by(grouped(&labelled, Item::name), |group| group[0].id.into());
    if groups.len() > 3 || labelled.len() < items.len() {
        return String::new();
    }
    Vec::from_iter(groups.iter().map(|group| one_line(&group[0].label))).join(", ")
}
