//! The largest holes of a layout, found by throwing points at it.

use crate::physics::{Grids, Random};
use crate::problem::{Shape, Vector, lesser};

const KEPT: usize = 16;
const THROWS_PER_ITEM: usize = 4;
const MAX_THROWS: usize = 4000;
/// A hole wider than this, in mean radii, counts as this wide.
const WIDEST: f64 = 1.0;

#[derive(Clone, Debug)]
pub struct Holes<const D: usize> {
    grids: Grids<D>,
    /// Each one's clearance and place, the roomiest first. Empty until they are surveyed.
    found: Vec<(f64, Vector<D>)>,
}

impl<const D: usize> Holes<D> {
    pub fn new(radii: &[f64]) -> Self {
        Self { grids: Grids::new(radii, 0.0), found: Vec::with_capacity(KEPT + 1) }
    }

    /// Call when the layout has changed.
    pub fn forget(&mut self) {
        self.found.clear();
    }

    /// One of the largest holes, and most often the very largest.
    pub fn pick(
        &mut self,
        centres: &[Vector<D>],
        radii: &[f64],
        container: (&Shape<D>, f64),
        random: &mut Random,
    ) -> Vector<D> {
        if self.found.is_empty() {
            self.survey(centres, radii, container, random);
        }
        let rank = (random.unit() * random.unit() * random.unit() * self.found.len() as f64) as usize;
        self.found.get(rank).map_or(Vector::ZERO, |&(_, place)| place)
    }

    fn survey(
        &mut self,
        centres: &[Vector<D>],
        radii: &[f64],
        (shape, size): (&Shape<D>, f64),
        random: &mut Random,
    ) {
        self.grids.file(centres);
        for _ in 0..(THROWS_PER_ITEM * centres.len()).clamp(40, MAX_THROWS) {
            let point = random.inside(shape, size, 0.0);
            let mut clearance = shape.clearance(size, point).min(WIDEST);
            self.grids.near(point, clearance.min(0.5), |item| {
                clearance = lesser(clearance, (point - centres[item]).length() - radii[item]);
            });
            self.keep(clearance, point);
        }
    }

    fn keep(&mut self, clearance: f64, point: Vector<D>) {
        let rank = self.found.partition_point(|&(other, _)| other >= clearance);
        let is_known = |&(other, place): &(f64, Vector<D>)| (place - point).squared() < other * other;
        if rank < KEPT && !self.found[..rank].iter().any(is_known) {
            self.found.insert(rank, (clearance, point));
            self.found.truncate(KEPT);
        }
    }
}
