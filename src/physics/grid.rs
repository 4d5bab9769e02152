//! Finds the close pairs in linear time. Items are filed in one grid for each size class, so that a
//! few large items do not make every cell large.

use crate::problem::{Vector, greater, lesser};

/// Up to this many items, trying every pair is quicker than building grids.
const FEW: usize = 64;
/// The largest reach in a size class over the smallest.
const CLASS_RATIO: f64 = 3.0;

/// Calls `found` once for each pair whose surfaces are less than `margin` apart.
pub fn close_pairs<const D: usize>(
    centres: &[Vector<D>],
    radii: &[f64],
    margin: f64,
    found: impl FnMut(usize, usize),
) {
    Grids::new(radii, margin).close_pairs(centres, radii, found);
}

/// The grids for one set of items, which can be filed again and again without allocating.
#[derive(Clone, Debug)]
pub struct Grids<const D: usize> {
    margin: f64,
    /// The largest size class first.
    classes: Vec<Grid<D>>,
}

impl<const D: usize> Grids<D> {
    pub fn new(radii: &[f64], margin: f64) -> Self {
        let (mut remaining, mut classes): (Vec<usize>, _) = ((0..radii.len()).collect(), Vec::new());
        while let Some(largest) = remaining.iter().map(|&i| radii[i]).reduce(f64::max) {
            let in_class = |i: &usize| (2.0 * radii[*i] + margin) * CLASS_RATIO >= 2.0 * largest + margin;
            let (class, smaller) = remaining.into_iter().partition(in_class);
            classes.push(Grid::new(class, largest));
            remaining = smaller;
        }
        Self { margin, classes }
    }

    pub fn file(&mut self, centres: &[Vector<D>]) {
        self.classes.iter_mut().for_each(|grid| grid.file(centres, self.margin));
    }

    /// Visits every filed item whose surface is within `reach` of `point`, and some beyond.
    pub fn near(&self, point: Vector<D>, reach: f64, mut visit: impl FnMut(usize)) {
        self.classes.iter().for_each(|grid| grid.near(point, reach + grid.largest, &mut visit));
    }

    pub fn close_pairs(&mut self, centres: &[Vector<D>], radii: &[f64], mut found: impl FnMut(usize, usize)) {
        let margin = self.margin;
        let is_close = |i: usize, j: usize| {
            let reach = radii[i] + radii[j] + margin;
            (centres[i] - centres[j]).squared() < reach * reach
        };
        if centres.len() <= FEW {
            for i in 0..centres.len() {
                // A mask has no branch to mispredict.
                let mut close = (0..i).fold(0_u64, |mask, j| mask | u64::from(is_close(i, j)) << j);
                while close != 0 {
                    found(i, close.trailing_zeros() as usize);
                    close &= close - 1;
                }
            }
            return;
        }
        self.file(centres);
        // Each class meets itself and all that are smaller.
        for (rank, grid) in self.classes.iter().enumerate() {
            for (own, class) in self.classes[rank..].iter().enumerate().map(|(k, class)| (k == 0, class)) {
                for &i in &class.members {
                    grid.near(centres[i], radii[i] + grid.largest + margin, |j| {
                        if (j < i || !own) & is_close(i, j) {
                            found(i, j);
                        }
                    });
                }
            }
        }
    }
}

/// The items of one size class, sorted by the cubic cell that holds their centre.
#[derive(Clone, Debug)]
struct Grid<const D: usize> {
    members: Vec<usize>,
    largest: f64,
    corner: Vector<D>,
    cells_per_length: f64,
    cells_per_side: usize,
    /// Where each cell's items begin in `items`.
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl<const D: usize> Grid<D> {
    fn new(members: Vec<usize>, largest: f64) -> Self {
        let items = vec![0; members.len()];
        Self {
            members,
            largest,
            corner: Vector::ZERO,
            cells_per_length: 0.0,
            cells_per_side: 1,
            starts: Vec::new(),
            items,
        }
    }

    /// A counting sort by cell.
    fn file(&mut self, centres: &[Vector<D>], margin: f64) {
        self.cover(centres, 2.0 * self.largest + margin);
        self.starts.clear();
        self.starts.resize(self.cells_per_side.pow(D as u32) + 1, 0);
        for &item in &self.members {
            let cell = self.index(self.cell(centres[item]));
            self.starts[cell] += 1;
        }
        (1..self.starts.len()).for_each(|cell| self.starts[cell] += self.starts[cell - 1]);
        for &item in self.members.iter().rev() {
            let cell = self.index(self.cell(centres[item]));
            self.starts[cell] -= 1;
            self.items[self.starts[cell] as usize] = item as u32;
        }
    }

    /// Lays the cells over the members, with no more than about four cells for each.
    fn cover(&mut self, centres: &[Vector<D>], least_cell: f64) {
        let along = |axis: usize| self.members.iter().map(move |&i| centres[i].0[axis]);
        let corner = Vector::from_fn(|axis| along(axis).fold(f64::INFINITY, lesser));
        let side =
            (0..D).flat_map(|axis| along(axis).map(move |x| x - corner.0[axis])).fold(least_cell, greater);
        let affordable =
            (1..).find(|cells: &usize| cells.pow(D as u32) >= 4 * self.members.len()).unwrap_or(1);
        self.cells_per_side = ((side / least_cell) as usize).clamp(1, affordable);
        (self.corner, self.cells_per_length) = (corner, self.cells_per_side as f64 / side);
    }

    fn cell(&self, point: Vector<D>) -> [usize; 3] {
        let scaled = (point - self.corner) * self.cells_per_length;
        scaled.to_point().map(|x| (x as u32 as usize).min(self.cells_per_side - 1))
    }

    fn index(&self, [x, y, z]: [usize; 3]) -> usize {
        (z * self.cells_per_side + y) * self.cells_per_side + x
    }

    /// Visits every item within `reach` of `point`, and some beyond.
    fn near(&self, point: Vector<D>, reach: f64, mut visit: impl FnMut(usize)) {
        let (low, high) = (self.cell(point - Vector([reach; D])), self.cell(point + Vector([reach; D])));
        for z in low[2]..=high[2] {
            for y in low[1]..=high[1] {
                let row =
                    self.starts[self.index([low[0], y, z])]..self.starts[self.index([high[0], y, z]) + 1];
                self.items[row.start as usize..row.end as usize]
                    .iter()
                    .for_each(|&item| visit(item as usize));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::Random;

    fn agrees_with_all_pairs<const D: usize>(seed: u64) {
        let mut random = Random::new(seed);
        let spread = [0.0, 1.0, 4.0, 20.0][seed as usize % 4];
        let radii: Vec<f64> = (0..300).map(|_| libm::exp(-spread * random.unit())).collect();
        let centres = random.layout::<D>(&radii, &crate::problem::Shape::Round, 2.0 + seed as f64);
        let margin = 0.3 * (seed % 3) as f64;
        let mut found = Vec::new();
        close_pairs(&centres, &radii, margin, |i, j| found.push((i.max(j), i.min(j))));
        found.sort_unstable();
        let all = (0..300).flat_map(|i| (0..i).map(move |j| (i, j)));
        let close =
            |&(i, j): &(usize, usize)| (centres[i] - centres[j]).length() < radii[i] + radii[j] + margin;
        assert_eq!(found, all.filter(close).collect::<Vec<_>>(), "seed {seed}");
    }

    #[test]
    fn grids_find_exactly_the_close_pairs() {
        (0..24).for_each(agrees_with_all_pairs::<2>);
        (0..24).for_each(agrees_with_all_pairs::<3>);
    }
}
