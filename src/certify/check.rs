//! Measures a layout. No rounding error can hide an overlap here, or understate a radius.

use serde::Serialize;
use tsify::Tsify;

use super::exact::ExactSum;
use super::make_valid;
use crate::physics::{close_pairs, pair_in_heap};
use crate::problem::{Bodies, ItemId, Point, Problem, Vector};

/// A layout in which every two items keep the gap and the balance rule holds, in exact arithmetic.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Certified {
    /// A container of this radius, around the origin, holds every item.
    pub radius: f64,
    /// In the order of the problem's items; a disc's z is 0.
    pub centres: Vec<Point>,
    /// The least gap between two items; none for a single item.
    pub gap: Option<f64>,
    /// The centroid's distance from the origin; none without a balance rule.
    pub offset: Option<f64>,
}

pub fn certificate<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Certified> {
    if !centres.iter().all(|centre| centre.squared().is_finite()) {
        return None;
    }
    let Inspection { radius, closest, offset, valid, .. } =
        measure(bodies, centres, tightest_pair(bodies, centres));
    valid.then(|| Certified {
        radius,
        centres: centres.iter().map(|&centre| bodies.user_point(centre)).collect(),
        gap: closest.map(|pair| pair.gap),
        offset,
    })
}

/// The certifier's verdict on a layout as it stands, which need not be valid.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Inspection {
    /// The least container around the origin that holds every item.
    pub radius: f64,
    /// None for a single item.
    pub closest: Option<ClosestPair>,
    /// The centroid's distance from the origin; none without a balance rule.
    pub offset: Option<f64>,
    pub balanced: bool,
    /// Whether it is balanced, and every two items keep the gap.
    pub valid: bool,
    /// The certified radius, once any overlap and imbalance are mended; none if they are past mending.
    pub mended: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct ClosestPair {
    pub first: ItemId,
    pub second: ItemId,
    /// Between their surfaces; negative where they overlap.
    pub gap: f64,
}

pub fn inspect(problem: &Problem, centres: &[Point]) -> Inspection {
    fn in_dim<const D: usize>(bodies: &Bodies, centres: &[Point]) -> Inspection {
        let centres = bodies.solver_layout::<D>(centres);
        if let Some((i, j)) = pair_in_heap(&centres, &bodies.radii) {
            return measure(bodies, &centres, Some((i, j, spare(bodies, &centres, i, j))));
        }
        Inspection {
            mended: make_valid(bodies, &centres).map(|layout| layout.radius),
            ..measure(bodies, &centres, tightest_pair(bodies, &centres))
        }
    }
    let in_dim = if problem.dim() == 2 { in_dim::<2> } else { in_dim::<3> };
    in_dim(&Bodies::new(problem), centres)
}

/// Two items, and the room that they have to spare beyond the gap.
type Pair = (usize, usize, f64);

fn measure<const D: usize>(bodies: &Bodies, centres: &[Vector<D>], tightest: Option<Pair>) -> Inspection {
    let balance = bodies.balance.as_ref();
    let offset = balance.map(|balance| true_centroid(&balance.masses, centres).length());
    let reaches = centres.iter().zip(&bodies.bare_radii).map(|(&centre, &radius)| reach(centre, radius));
    let balanced =
        offset.map(|offset| offset * (1.0 + 16.0 * f64::EPSILON)) <= balance.map(|rule| rule.limit);
    Inspection {
        radius: reaches.fold(0.0, f64::max) * bodies.unit,
        closest: tightest.map(|(i, j, spare)| ClosestPair {
            first: bodies.ids[i.min(j)],
            second: bodies.ids[i.max(j)],
            gap: (spare + bodies.gap) * bodies.unit,
        }),
        offset: offset.map(|offset| offset * bodies.unit),
        balanced,
        valid: balanced && tightest.is_none_or(|(_, _, spare)| spare >= 0.0),
        mended: None,
    }
}

pub fn true_centroid<const D: usize>(masses: &[f64], centres: &[Vector<D>]) -> Vector<D> {
    let moment = |arm: &dyn Fn(Vector<D>) -> f64| {
        let mut sum = ExactSum::default();
        masses.iter().zip(centres).for_each(|(&mass, &centre)| sum.add_product(mass, arm(centre)));
        sum.value()
    };
    let total = moment(&|_| 1.0);
    Vector::from_fn(|axis| moment(&|centre| centre.0[axis]) / total)
}

fn tightest_pair<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Pair> {
    let mut tightest = None;
    let mut margin = 1e-6 * bodies.mean_radius;
    while tightest.is_none() && centres.len() > 1 && margin.is_finite() {
        close_pairs(centres, &bodies.radii, margin, |i, j| {
            let spare = spare(bodies, centres, i, j);
            if tightest.is_none_or(|(_, _, least)| spare < least) {
                tightest = Some((i, j, spare));
            }
        });
        margin *= 8.0;
    }
    tightest
}

/// Exact in its sign.
pub fn spare<const D: usize>(bodies: &Bodies, centres: &[Vector<D>], i: usize, j: usize) -> f64 {
    let (a, b, needed) = (centres[i], centres[j], [bodies.bare_radii[i], bodies.bare_radii[j], bodies.gap]);
    let mut surplus = ExactSum::default();
    (0..D).for_each(|axis| surplus.add_square(1.0, &[a.0[axis], -b.0[axis]]));
    surplus.add_square(-1.0, &needed);
    surplus.value() / needed.iter().fold((a - b).length(), |sum, length| sum + length)
}

/// The radius of a container that holds the item, rounded up.
pub fn reach<const D: usize>(centre: Vector<D>, radius: f64) -> f64 {
    let pokes_out = |container: f64| {
        let mut room = ExactSum::default();
        room.add_square(1.0, &[container, -radius]);
        centre.0.iter().for_each(|&x| room.add_product(-x, x));
        room.value() < 0.0
    };
    let mut container = centre.length() + radius;
    while pokes_out(container) {
        container = container.next_up();
    }
    container
}
