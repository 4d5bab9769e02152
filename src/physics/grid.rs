//! Finds the close pairs in linear time. Items are filed in one grid for each size class, so that a
//! few large items do not make every cell large.

use crate::problem::Vector;

/// Up to this many items, trying every pair is quicker than building grids.
const FEW: usize = 96;
/// The largest reach in a size class over the smallest.
const CLASS_RATIO: f64 = 3.0;

/// Calls `found` once for each pair whose surfaces are less than `margin` apart.
pub fn close_pairs<const D: usize>(
    centres: &[Vector<D>],
    radii: &[f64],
    margin: f64,
    mut found: impl FnMut(usize, usize),
) {
    let mut test = |i: usize, j: usize| {
        let reach = radii[i] + radii[j] + margin;
        if (centres[i] - centres[j]).squared() < reach * reach {
            found(i, j);
        }
    };
    if centres.len() <= FEW {
        return (0..centres.len()).for_each(|i| (0..i).for_each(|j| test(i, j)));
    }
    // From the largest class down: each meets itself and all that are smaller.
    let mut remaining: Vec<usize> = (0..centres.len()).collect();
    while let Some(largest) = remaining.iter().map(|&i| radii[i]).reduce(f64::max) {
        let in_class = |i: &usize| (2.0 * radii[*i] + margin) * CLASS_RATIO >= 2.0 * largest + margin;
        let (class, smaller): (Vec<_>, Vec<_>) = remaining.into_iter().partition(in_class);
        let grid = Grid::new(centres, &class, 2.0 * largest + margin);
        let reach = |i: usize| radii[i] + largest + margin;
        for &i in &class {
            grid.near(centres[i], reach(i), |j| {
                if j < i {
                    test(i, j);
                }
            });
        }
        for &i in &smaller {
            grid.near(centres[i], reach(i), |j| test(i, j));
        }
        remaining = smaller;
    }
}

/// Items sorted by the cubic cell that holds their centre.
struct Grid<const D: usize> {
    corner: Vector<D>,
    cells_per_length: f64,
    cells_per_side: usize,
    /// Where each cell's items begin in `items`.
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl<const D: usize> Grid<D> {
    fn new(centres: &[Vector<D>], members: &[usize], least_cell: f64) -> Self {
        let along = |axis: usize| members.iter().map(move |&i| centres[i].0[axis]);
        let corner = Vector::from_fn(|axis| along(axis).fold(f64::INFINITY, f64::min));
        let side =
            (0..D).flat_map(|axis| along(axis).map(move |x| x - corner.0[axis])).fold(least_cell, f64::max);
        let affordable = (1..).find(|cells: &usize| cells.pow(D as u32) >= 4 * members.len()).unwrap_or(1);
        let cells_per_side = ((side / least_cell) as usize).clamp(1, affordable);
        let mut grid = Self {
            corner,
            cells_per_length: cells_per_side as f64 / side,
            cells_per_side,
            starts: vec![0; cells_per_side.pow(D as u32) + 1],
            items: vec![0; members.len()],
        };
        grid.file(centres, members);
        grid
    }

    /// A counting sort by cell.
    fn file(&mut self, centres: &[Vector<D>], members: &[usize]) {
        let cells: Vec<usize> = members.iter().map(|&i| self.index(self.cell(centres[i]))).collect();
        cells.iter().for_each(|&cell| self.starts[cell] += 1);
        (1..self.starts.len()).for_each(|cell| self.starts[cell] += self.starts[cell - 1]);
        for (&item, &cell) in members.iter().zip(&cells).rev() {
            self.starts[cell] -= 1;
            self.items[self.starts[cell] as usize] = item as u32;
        }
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
        let centres = random.layout::<D>(&radii, 2.0 + seed as f64);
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
