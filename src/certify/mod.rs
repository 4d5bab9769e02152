//! From a nearly valid layout to an exactly valid one. This is the only way to make a result.

mod check;
mod decimals;
mod exact;
mod impossible;
mod mend;
mod simple;

use std::sync::Arc;

pub use check::{Certified, Inspection, inspect};
use check::{certificate, true_centroid};
pub use decimals::{has_long_decimals, is_valid_in_decimals};
pub use impossible::broken_bound;
pub use mend::mend;
pub use simple::{in_boxes, simple_layout};

use crate::physics::{Sharing, StallWatch, System, close_pairs, make_room};
use crate::problem::{Bodies, Layout, Vector};

/// A certified radius "fits" a container that is smaller by this fraction: seven unit discs fit in 3,
/// which no doubles can show exactly.
pub const FIT_TOLERANCE: f64 = 1e-9;

pub fn fits(needed: f64, container: f64) -> bool {
    needed <= container * (1.0 + FIT_TOLERANCE)
}

/// The room that items are given where spreading will not do, in mean radii. Each is tried until one outweighs the descent's error.
const MARGINS: [f64; 5] = [1e-12, 3e-11, 1e-9, 1e-7, 1e-4];
const RELAXING_MOVES: usize = 4000;
/// Certifying is one step, so a large layout gets fewer moves: this many, over its items.
const RELAXING_WORK: usize = 4_000_000;
const PARTING_SWEEPS: u32 = 50;

/// Makes a layout that nearly fits in `container` exactly valid, inside that container if it can.
pub fn certify<const D: usize>(
    bodies: &Arc<Bodies>,
    centres: &[Vector<D>],
    container: f64,
) -> Option<Certified> {
    let direct = make_valid(bodies, centres);
    if direct.as_ref().is_some_and(|layout| layout.radius <= bodies.user_radius(container)) {
        return direct;
    }
    smaller(direct, make_valid(bodies, &relax(bodies, centres, container)))
}

/// Makes a layout exactly valid while moving its items as little as it can.
pub fn make_valid<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Certified> {
    if bodies.pins.is_empty() && bodies.apart.is_empty() {
        smaller(spread(bodies, centres), spread(bodies, &part(bodies, centres)))
    } else {
        with_margin(bodies, centres)
    }
}

/// Pins forbid spreading, and one least distance would blow up the whole layout. So the free items are solved for
/// with a small margin, and then checked.
fn with_margin<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Certified> {
    let mut centres = centres.to_vec();
    bodies.put_on_pins(&mut centres);
    certificate(bodies, &centres).or_else(|| {
        MARGINS.into_iter().find_map(|margin| {
            make_room(bodies, &mut centres, margin * bodies.mean_radius);
            shift_into_balance(bodies, &mut centres, 16.0 * f64::EPSILON);
            certificate(bodies, &centres)
        })
    })
}

fn smaller(first: Option<Certified>, second: Option<Certified>) -> Option<Certified> {
    first.into_iter().chain(second).min_by(|a, b| a.radius.total_cmp(&b.radius))
}

/// Descends in a container that is a hair too small, which leaves room for the spreading.
fn relax<const D: usize>(bodies: &Arc<Bodies>, centres: &[Vector<D>], container: f64) -> Layout<D> {
    let tight = container * (1.0 - FIT_TOLERANCE / 4.0);
    let mut system = System::new(bodies.clone(), Sharing::Gradient, centres.into(), tight, 0);
    let mut watch = StallWatch::new(system.elastic_energy());
    let rounding = container * f64::EPSILON;
    for _ in 0..RELAXING_MOVES.min(RELAXING_WORK / centres.len()) {
        system.advance(0.25, 1.0);
        if system.elastic_energy() < rounding * rounding || watch.is_stuck(system.elastic_energy()) {
            break;
        }
    }
    system.centres().into()
}

/// Pushes each overlapping pair just clear, mostly by moving the smaller item. Spreading alone would
/// blow up the whole layout to part two tiny items.
fn part<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Layout<D> {
    let (mut centres, radii) = (centres.to_vec(), &bodies.radii);
    let clearance = 8.0 * f64::EPSILON * centres.iter().map(|centre| centre.length()).fold(0.0, f64::max);
    let mut pairs = Vec::new();
    for _ in 0..PARTING_SWEEPS {
        pairs.clear();
        close_pairs(&centres, radii, clearance, |i, j| pairs.push((i, j)));
        if pairs.is_empty() {
            break;
        }
        for &(i, j) in &pairs {
            let (apart, touch) = (centres[i] - centres[j], radii[i] + radii[j]);
            let depth = touch + 2.0 * clearance - apart.length();
            if depth > 0.0 && apart.length() > 0.0 {
                let push = apart * (depth / apart.length() / touch);
                centres[i] += push * radii[j];
                centres[j] -= push * radii[i];
            }
        }
    }
    centres
}

/// Spreads the centres by the least factor that parts every pair, and shifts them into balance.
fn spread<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Certified> {
    let mut factor = 1.0_f64;
    close_pairs(centres, &bodies.radii, 0.0, |i, j| {
        factor = factor.max((bodies.radii[i] + bodies.radii[j]) / (centres[i] - centres[j]).length());
    });
    // Rounding may undo either change, so the margin grows until the exact check passes.
    let margins = std::iter::successors(Some(f64::EPSILON), |margin| Some(margin * 4.0));
    [0.0].into_iter().chain(margins).take_while(|&margin| margin < 1.0 && factor < 1e6).find_map(|margin| {
        let mut centres: Layout<D> =
            centres.iter().map(|&centre| centre * (factor * (1.0 + margin))).collect();
        shift_into_balance(bodies, &mut centres, margin);
        certificate(bodies, &centres)
    })
}

/// Shifts the free items only as far as the balance rule requires.
fn shift_into_balance<const D: usize>(bodies: &Bodies, centres: &mut [Vector<D>], margin: f64) {
    let Some(balance) = bodies.balance.as_ref().filter(|balance| balance.free_share > 0.0) else { return };
    let centroid = true_centroid(&balance.masses, centres);
    if centroid.length() > balance.limit * (1.0 - margin) {
        let extent = centres.iter().map(|centre| centre.length()).fold(0.0, f64::max);
        let allowed = (balance.limit - margin * extent).max(0.0);
        let shift = centroid * ((1.0 - allowed / centroid.length()) / balance.free_share);
        bodies.free_items().for_each(|item| centres[item] -= shift);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Problem;

    fn certified(radii: &[f64], masses: Option<&[f64]>, centres: &[[f64; 2]], container: f64) -> Certified {
        let bodies = Arc::new(Bodies::new(&Problem::new(radii, masses).unwrap()));
        let centres: Layout<2> = centres.iter().map(|&centre| Vector(centre) * (1.0 / bodies.unit)).collect();
        certify(&bodies, &centres, container / bodies.unit).unwrap()
    }

    #[test]
    fn a_valid_layout_is_left_as_it_is() {
        let layout = certified(&[1.0, 1.0], Some(&[1.0, 1.0]), &[[-1.0, 0.0], [1.0, 0.0]], 2.0);
        assert_eq!((layout.radius, layout.gap, layout.offset), (2.0, Some(0.0), Some(0.0)));
    }

    #[test]
    fn a_layout_with_room_ends_inside_its_container() {
        let layout = certified(&[1.0, 1.0], None, &[[2.0 + 1e-6, 0.0], [1e-5, 0.0]], 3.0);
        assert!(layout.radius <= 3.0 && layout.gap >= Some(0.0));
    }

    #[test]
    fn tiny_overlapping_items_do_not_blow_up_the_layout() {
        let centres = [[-1.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1e-9, 1.0]];
        assert!(certified(&[1.0, 1.0, 1e-9, 1e-9], None, &centres, 2.0).radius < 2.0 + 1e-12);
    }
}
