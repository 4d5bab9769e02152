//! Measures a layout. No rounding error can hide an overlap here, or understate a radius.

use serde::Serialize;
use tsify::Tsify;

use super::exact::ExactSum;
use super::make_valid;
use crate::physics::close_pairs;
use crate::problem::{Bodies, ItemId, Point, Problem, Vector};

/// A layout in which no two items overlap and the balance rule holds, in exact arithmetic.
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
    let Inspection { radius, closest, offset, balanced, .. } = measure(bodies, centres);
    let gap = closest.map(|pair| pair.gap);
    (balanced && gap.is_none_or(|gap| gap >= 0.0)).then(|| Certified {
        radius,
        centres: centres.iter().map(|&centre| bodies.user_point(centre)).collect(),
        gap,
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
    /// The certified radius, once any overlap and imbalance are mended; none if they are past mending.
    pub mended: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct ClosestPair {
    pub first: ItemId,
    pub second: ItemId,
    /// Negative where they overlap.
    pub gap: f64,
}

pub fn inspect(problem: &Problem, centres: &[Point]) -> Inspection {
    fn in_dim<const D: usize>(bodies: &Bodies, centres: &[Point]) -> Inspection {
        let centres = bodies.solver_layout::<D>(centres);
        Inspection {
            mended: make_valid(bodies, &centres).map(|layout| layout.radius),
            ..measure(bodies, &centres)
        }
    }
    let in_dim = if problem.dim() == 2 { in_dim::<2> } else { in_dim::<3> };
    in_dim(&Bodies::new(problem), centres)
}

fn measure<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Inspection {
    let balance = bodies.balance.as_ref();
    let offset = balance.map(|balance| true_centroid(&balance.masses, centres).length());
    let reaches = centres.iter().zip(&bodies.radii).map(|(&centre, &radius)| reach(centre, radius));
    Inspection {
        radius: reaches.fold(0.0, f64::max) * bodies.unit,
        closest: closest_pair(bodies, centres),
        offset: offset.map(|offset| offset * bodies.unit),
        balanced: offset.map(|offset| offset * (1.0 + 16.0 * f64::EPSILON)) <= balance.map(|rule| rule.limit),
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

fn closest_pair<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<ClosestPair> {
    let (radii, mut closest) = (&bodies.radii, None::<ClosestPair>);
    let mut margin = 1e-6 * bodies.mean_radius;
    while closest.is_none() && centres.len() > 1 && margin.is_finite() {
        close_pairs(centres, radii, margin, |i, j| {
            let gap = gap(centres[i], centres[j], radii[i], radii[j]) * bodies.unit;
            if closest.is_none_or(|pair| gap < pair.gap) {
                closest =
                    Some(ClosestPair { first: bodies.ids[i.min(j)], second: bodies.ids[i.max(j)], gap });
            }
        });
        margin *= 8.0;
    }
    closest
}

fn gap<const D: usize>(a: Vector<D>, b: Vector<D>, radius_a: f64, radius_b: f64) -> f64 {
    let mut surplus = ExactSum::default();
    (0..D).for_each(|axis| surplus.add_square(1.0, a.0[axis], -b.0[axis]));
    surplus.add_square(-1.0, radius_a, radius_b);
    surplus.value() / ((a - b).length() + radius_a + radius_b)
}

/// The radius of a container that holds the item, rounded up.
fn reach<const D: usize>(centre: Vector<D>, radius: f64) -> f64 {
    let pokes_out = |container: f64| {
        let mut room = ExactSum::default();
        room.add_square(1.0, container, -radius);
        centre.0.iter().for_each(|&x| room.add_product(-x, x));
        room.value() < 0.0
    };
    let mut container = centre.length() + radius;
    while pokes_out(container) {
        container = container.next_up();
    }
    container
}
