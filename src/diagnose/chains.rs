//! The contacts that carry stress: the chains that they form, and the items that they leave out.

use std::collections::BTreeSet;

use super::{Chain, ChainEnd};
use crate::physics::System;
use crate::problem::{ItemId, Vector, sorted_by};

const MAX_CHAINS: usize = 8;
const MAX_SEEDS: usize = 400;
/// A contact that is this shallow against the deepest is left over from the descent.
const FAINT: f64 = 1e-4;
/// So is one that is this shallow in mean radii.
const ROUNDING: f64 = 1e-11;
/// The cosine of the widest bend in a straight chain, about 2.5°.
const STRAIGHT: f64 = 0.999;

/// A contact, as one of its items sees it.
#[derive(Clone, Copy)]
struct Link<const D: usize> {
    item: usize,
    /// None for the wall.
    other: Option<usize>,
    toward: Vector<D>,
    depth: f64,
}

impl<const D: usize> Link<D> {
    /// The same from either side.
    fn contact(&self) -> (Option<usize>, Option<usize>) {
        (self.other.min(Some(self.item)), self.other.max(Some(self.item)))
    }
}

pub struct Network<'a, const D: usize> {
    system: &'a System<D>,
    /// Each item's links.
    links: Vec<Vec<Link<D>>>,
}

impl<'a, const D: usize> Network<'a, D> {
    pub fn new(system: &'a System<D>) -> Self {
        let (bodies, centres) = (&system.bodies, system.centres());
        let deepest = system.contacts().map(|contact| contact.depth).fold(0.0, f64::max);
        let least = (FAINT * deepest).max(ROUNDING * bodies.mean_radius);
        let mut links = vec![Vec::new(); centres.len()];
        let mut link = |item: usize, other, arm: Vector<D>, depth: f64| {
            if depth > least {
                links[item].push(Link { item, other, toward: arm * (1.0 / (arm.length() + 1e-100)), depth });
            }
        };
        let shape = bodies.shape();
        for (item, &centre) in centres.iter().enumerate() {
            shape.overlaps(system.container(), centre, bodies.radii[item], |wall| {
                link(item, None, wall.outward, wall.depth)
            });
        }
        for contact in system.contacts() {
            let (item, Some(other), depth) = (contact.item, contact.other, contact.depth) else { continue };
            link(item, Some(other), centres[other] - centres[item], depth);
            link(other, Some(item), centres[item] - centres[other], depth);
        }
        Self { system, links }
    }

    pub fn rattlers(&self) -> Vec<ItemId> {
        let bodies = &self.system.bodies;
        bodies.free_items().filter(|&item| self.links[item].is_empty()).map(|item| bodies.ids[item]).collect()
    }

    /// Each chain grows both ways from a deep contact. One that mostly retraces others is left out.
    pub fn chains(&self) -> Vec<Chain> {
        let is_seed = |link: &&Link<D>| link.other.is_some() || self.passes_nothing_on(link.item);
        let seeds = sorted_by(self.links.iter().flatten().filter(is_seed), |link| -link.depth);
        let (mut chains, mut passed) = (Vec::new(), BTreeSet::new());
        for &seed in seeds.into_iter().take(MAX_SEEDS) {
            let (chain, links) = self.through(seed);
            let known = links.iter().filter(|link| passed.contains(&link.contact())).count();
            if chains.len() < MAX_CHAINS && 2 * known <= links.len() {
                passed.extend(links.iter().map(Link::contact));
                chains.push(chain);
            }
        }
        sorted_by(chains, |chain| -chain.depth)
    }

    /// Whether no chain from another item leads through this one to the wall.
    fn passes_nothing_on(&self, item: usize) -> bool {
        self.system.bodies.is_pinned(item) || self.links[item].iter().all(|link| link.other.is_none())
    }

    fn through(&self, seed: Link<D>) -> (Chain, Vec<Link<D>>) {
        let (bodies, centres) = (&self.system.bodies, self.system.centres());
        let (mut items, mut links) = (vec![seed.item], vec![seed]);
        let first = self.follow(seed.toward * -1.0, &mut items, &mut links);
        items.reverse();
        let last = seed.other.map_or(ChainEnd::Wall, |other| {
            items.push(other);
            self.follow(seed.toward, &mut items, &mut links)
        });
        let are_apart =
            |i: usize, j: usize| (centres[i] - centres[j]).length() > bodies.radii[i] + bodies.radii[j];
        let chain = Chain {
            ends: [first, last],
            wall_to_wall: [first, last] == [ChainEnd::Wall; 2],
            at_distance: (1..items.len())
                .filter(|&place| are_apart(items[place - 1], items[place]))
                .collect(),
            straight: items.len() > 1
                && links.iter().all(|link| link.toward.dot(seed.toward).abs() > STRAIGHT),
            depth: links.iter().map(|link| link.depth).sum::<f64>() / links.len() as f64 * bodies.unit,
            items: items.into_iter().map(|item| bodies.ids[item]).collect(),
        };
        (chain, links)
    }

    /// From the last of `items`, takes the contact that bears most of the push each time, as far as the wall
    /// or a pin.
    fn follow(&self, mut heading: Vector<D>, items: &mut Vec<usize>, links: &mut Vec<Link<D>>) -> ChainEnd {
        while let Some(&last) = items.last().filter(|&&last| !self.system.bodies.is_pinned(last)) {
            let borne = |link: &Link<D>| link.depth * link.toward.dot(heading);
            let is_onward =
                |link: &&Link<D>| borne(link) > 0.0 && link.other.is_none_or(|other| !items.contains(&other));
            let onward = self.links[last].iter().filter(is_onward);
            let Some(&link) = onward.max_by(|a, b| borne(a).total_cmp(&borne(b))) else {
                return ChainEnd::Loose;
            };
            links.push(link);
            let Some(next) = link.other else { return ChainEnd::Wall };
            items.push(next);
            heading = link.toward;
        }
        ChainEnd::Pin
    }
}
