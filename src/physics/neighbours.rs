//! A Verlet list: the pairs that may touch, good until some item has moved half the skin.

use super::{Grids, Random};
use crate::problem::{Layout, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub first: u32,
    pub second: u32,
    /// The distance at which they touch.
    pub touch: f64,
    pub inverse_touch: f64,
}

impl Pair {
    /// If the items overlap, their distance and the direction that parts them. `apart` runs from the second
    /// centre to the first. Centres that coincide part at random.
    #[inline(always)]
    pub fn overlap<const D: usize>(&self, apart: Vector<D>, random: &mut Random) -> Option<(f64, Vector<D>)> {
        (apart.squared() < self.touch * self.touch).then(|| {
            let distance = apart.length();
            (distance, if distance > 0.0 { apart * (1.0 / distance) } else { random.direction() })
        })
    }
}

#[derive(Clone, Debug)]
pub struct Neighbours<const D: usize> {
    skin: f64,
    grids: Grids<D>,
    listed_at: Layout<D>,
    pairs: Vec<Pair>,
}

impl<const D: usize> Neighbours<D> {
    pub fn new(radii: &[f64], skin: f64) -> Self {
        Self { skin, grids: Grids::new(radii, skin), listed_at: Vec::new(), pairs: Vec::new() }
    }

    pub fn pairs(&self) -> &[Pair] {
        &self.pairs
    }

    pub fn refresh(&mut self, centres: &[Vector<D>], radii: &[f64]) {
        if self.is_stale(centres) {
            self.listed_at.clear();
            self.listed_at.extend_from_slice(centres);
            self.pairs.clear();
            self.grids.close_pairs(centres, radii, |i, j| {
                let touch = radii[i] + radii[j];
                self.pairs.push(Pair {
                    first: i as u32,
                    second: j as u32,
                    touch,
                    inverse_touch: 1.0 / touch,
                });
            });
        }
    }

    fn is_stale(&self, centres: &[Vector<D>]) -> bool {
        let allowed = self.skin * self.skin / 4.0;
        centres.len() != self.listed_at.len()
            || centres.iter().zip(&self.listed_at).any(|(&now, &then)| (now - then).squared() > allowed)
    }
}
