//! Thousands of items on one spot overlap in so many pairs that listing them would exhaust the memory.

use super::Grids;
use crate::problem::Vector;

/// A little over all the pairs of 2,000 items.
const MOST_OVERLAPS: usize = 2_000_000;

/// Two items that overlap, if the layout is such a heap.
pub fn pair_in_heap<const D: usize>(centres: &[Vector<D>], radii: &[f64]) -> Option<(usize, usize)> {
    if centres.len() * (centres.len() - 1) / 2 <= MOST_OVERLAPS {
        return None;
    }
    let (mut grids, mut overlaps, mut last) = (Grids::new(radii, 0.0), 0, (0, 0));
    grids.file(centres);
    (0..centres.len()).find_map(|i| {
        grids.near(centres[i], radii[i], |j| {
            if i < j && (centres[i] - centres[j]).length() < radii[i] + radii[j] {
                (overlaps, last) = (overlaps + 1, (i, j));
            }
        });
        (overlaps > MOST_OVERLAPS).then_some(last)
    })
}
