//! A Verlet list: the pairs that may touch, good until some item has moved half the skin.

use super::{Grids, Random};
use crate::problem::{Bodies, Layout, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub first: u32,
    pub second: u32,
    /// The distance at which they touch.
    pub touch: f64,
    pub inverse_touch: f64,
}

impl Pair {
    fn new(first: usize, second: usize, touch: f64) -> Self {
        Self { first: first as u32, second: second as u32, touch, inverse_touch: 1.0 / touch }
    }

    /// If the items overlap, their distance and the direction that parts them. `apart` runs from the second
    /// centre to the first. Centres that coincide part at random.
    #[inline(always)]
    pub fn overlap<const D: usize>(&self, apart: Vector<D>, random: &mut Random) -> Option<(f64, Vector<D>)> {
        if apart.squared() < self.touch * self.touch {
            let distance = apart.length();
            return Some((
                distance,
                if distance > 0.0 { apart * (1.0 / distance) } else { random.direction() },
            ));
        }
        None
    }

    /// Twice the overlap's depth where it is shallow, without a square root or a branch.
    #[inline(always)]
    pub fn shallow_double_depth<const D: usize>(&self, apart: Vector<D>) -> f64 {
        let signed = self.touch - apart.squared() * self.inverse_touch;
        (signed + signed.abs()) * 0.5
    }
}

#[derive(Clone, Debug)]
pub struct Neighbours<const D: usize> {
    skin: f64,
    grids: Grids<D>,
    listed_at: Layout<D>,
    pairs: Vec<Pair>,
    /// The pairs that must keep a distance, and so touch from further off.
    apart: Vec<Pair>,
    /// Two pinned items have nothing to settle between them. Empty without pins.
    is_pinned: Vec<bool>,
}

impl<const D: usize> Neighbours<D> {
    pub fn new(bodies: &Bodies, skin: f64) -> Self {
        let apart = bodies
            .apart
            .iter()
            .map(|&(i, j, distance)| Pair::new(i, j, bodies.bare_radii[i] + bodies.bare_radii[j] + distance));
        Self {
            skin,
            grids: Grids::new(&bodies.radii, skin),
            listed_at: Vec::new(),
            pairs: Vec::new(),
            apart: apart.collect(),
            is_pinned: bodies.pins.iter().map(Option::is_some).collect(),
        }
    }

    pub fn pairs(&self) -> &[Pair] {
        &self.pairs
    }

    pub fn refresh(&mut self, centres: &[Vector<D>], radii: &[f64]) {
        if self.is_stale(centres) {
            self.list(centres, radii);
        }
    }

    fn list(&mut self, centres: &[Vector<D>], radii: &[f64]) {
        let Self { skin, grids, listed_at, pairs, apart, is_pinned } = self;
        centres.clone_into(listed_at);
        pairs.clear();
        grids.close_pairs(centres, radii, |i, j| pairs.push(Pair::new(i, j, radii[i] + radii[j])));
        let distance = |pair: &Pair| (centres[pair.first as usize] - centres[pair.second as usize]).length();
        pairs.extend(apart.iter().filter(|pair| distance(pair) < pair.touch + *skin));
        if !is_pinned.is_empty() {
            pairs.retain(|pair| !is_pinned[pair.first as usize] || !is_pinned[pair.second as usize]);
        }
    }

    fn is_stale(&self, centres: &[Vector<D>]) -> bool {
        let allowed = self.skin * self.skin / 4.0;
        let moves = centres.iter().zip(&self.listed_at).map(|(&now, &then)| (now - then).squared());
        // Most often none has moved far, and a loop with no early exit runs in SIMD lanes.
        centres.len() != self.listed_at.len()
            || moves.fold(false, |is_stale, moved| is_stale | (moved > allowed))
    }
}
