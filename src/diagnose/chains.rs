//! The contacts that carry stress: the chains that they form, and the items that they leave out.

use std::collections::BTreeSet;

use super::Chain;
use crate::physics::System;
use crate::problem::{Bodies, ItemId, Vector, sorted_by};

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

pub struct Network<const D: usize> {
    /// Each item's links.
    links: Vec<Vec<Link<D>>>,
}

impl<const D: usize> Network<D> {
    pub fn new(system: &System<D>) -> Self {
        let centres = system.centres();
        let deepest = system.contacts().map(|contact| contact.depth).fold(0.0, f64::max);
        let least = (FAINT * deepest).max(ROUNDING * system.bodies.mean_radius);
        let mut links = vec![Vec::new(); centres.len()];
        for contact in system.contacts().filter(|contact| contact.depth > least) {
            let (item, other, depth) = (contact.item, contact.other, contact.depth);
            let arm = other.map_or(centres[item], |other| centres[other] - centres[item]);
            let toward = arm * (1.0 / (arm.length() + 1e-100));
            links[item].push(Link { item, other, toward, depth });
            if let Some(other) = other {
                links[other].push(Link { item: other, other: Some(item), toward: toward * -1.0, depth });
            }
        }
        Self { links }
    }

    pub fn rattlers(&self, bodies: &Bodies) -> Vec<ItemId> {
        bodies.ids.iter().zip(&self.links).filter(|(_, links)| links.is_empty()).map(|(&id, _)| id).collect()
    }

    /// Each chain grows both ways from a deep contact. One that mostly retraces others is left out.
    pub fn chains(&self, bodies: &Bodies) -> Vec<Chain> {
        let is_seed = |link: &&Link<D>| link.other.is_some() || self.links[link.item].len() == 1;
        let seeds = sorted_by(self.links.iter().flatten().filter(is_seed), |link| -link.depth);
        let (mut chains, mut passed) = (Vec::new(), BTreeSet::new());
        for &seed in seeds.into_iter().take(MAX_SEEDS) {
            let (chain, links) = self.through(seed, bodies);
            let known = links.iter().filter(|link| passed.contains(&link.contact())).count();
            if chains.len() < MAX_CHAINS && 2 * known <= links.len() {
                passed.extend(links.iter().map(Link::contact));
                chains.push(chain);
            }
        }
        sorted_by(chains, |chain| -chain.depth)
    }

    fn through(&self, seed: Link<D>, bodies: &Bodies) -> (Chain, Vec<Link<D>>) {
        let (mut items, mut links) = (vec![seed.item], vec![seed]);
        self.follow(seed.toward * -1.0, &mut items, &mut links);
        items.reverse();
        if let Some(other) = seed.other {
            items.push(other);
            self.follow(seed.toward, &mut items, &mut links);
        }
        let chain = Chain {
            wall_to_wall: links.iter().filter(|link| link.other.is_none()).count() == 2,
            straight: items.len() > 1
                && links.iter().all(|link| link.toward.dot(seed.toward).abs() > STRAIGHT),
            depth: links.iter().map(|link| link.depth).sum::<f64>() / links.len() as f64 * bodies.unit,
            items: items.into_iter().map(|item| bodies.ids[item]).collect(),
        };
        (chain, links)
    }

    /// From the last of `items`, takes the contact that bears most of the push each time, as far as the wall.
    fn follow(&self, mut heading: Vector<D>, items: &mut Vec<usize>, links: &mut Vec<Link<D>>) {
        while let Some(&last) = items.last() {
            let borne = |link: &Link<D>| link.depth * link.toward.dot(heading);
            let is_onward =
                |link: &&Link<D>| borne(link) > 0.0 && link.other.is_none_or(|other| !items.contains(&other));
            let onward = self.links[last].iter().filter(is_onward);
            let Some(&link) = onward.max_by(|a, b| borne(a).total_cmp(&borne(b))) else { return };
            links.push(link);
            let Some(next) = link.other else { return };
            items.push(next);
            heading = link.toward;
        }
    }
}
