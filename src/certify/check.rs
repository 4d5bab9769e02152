//! Measures a layout. No rounding error can hide an overlap here, or understate a radius.

use serde::Serialize;
use tsify::Tsify;

use super::exact::ExactSum;
use super::make_valid;
use crate::physics::{close_pairs, pair_in_heap};
use crate::problem::{Bodies, ItemId, Point, Problem, Vector, half_side};

/// A layout in which every rule of its problem holds, in exact arithmetic.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Certified {
    /// A container of this radius, around the origin, holds every item. For a box, see [`Problem::sides`].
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
#[serde(rename_all = "camelCase")]
pub struct Inspection {
    /// The least container around the origin that holds every item, with the gap at the wall.
    pub radius: f64,
    /// None for a single item.
    pub closest: Option<ClosestPair>,
    /// The centroid's distance from the origin; none without a balance rule.
    pub offset: Option<f64>,
    pub balanced: bool,
    /// The first pinned item that is not on its pin.
    pub off_pin: Option<ItemId>,
    /// The two items that fall furthest short of their least distance.
    pub too_close: Option<ClosestPair>,
    /// Whether it keeps every rule.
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

/// Two items, and the room that they have to spare beyond what they must keep.
type Pair = (usize, usize, f64);

fn measure<const D: usize>(bodies: &Bodies, centres: &[Vector<D>], tightest: Option<Pair>) -> Inspection {
    let shown = |((i, j, spare), distance): (Pair, f64)| ClosestPair {
        first: bodies.ids[i.min(j)],
        second: bodies.ids[i.max(j)],
        gap: (spare + distance) * bodies.unit,
    };
    let reaches = centres.iter().enumerate().map(|(item, &centre)| reach(bodies, item, centre));
    let balanced = is_balanced(bodies, centres);
    let off_pin = bodies.pinned().find(|&(item, pin)| centres[item] != pin).map(|(item, _)| bodies.ids[item]);
    let too_close = tightest_apart(bodies, centres).filter(|&((_, _, spare), _)| spare < 0.0).map(shown);
    let keeps_gap = tightest.is_none_or(|(_, _, spare)| spare >= 0.0);
    Inspection {
        radius: reaches.fold(0.0, f64::max) * bodies.unit,
        closest: tightest.map(|pair| shown((pair, bodies.gap))),
        offset: offset(bodies, centres).map(|offset| offset * bodies.unit),
        balanced,
        off_pin,
        too_close,
        valid: balanced && keeps_gap && off_pin.is_none() && too_close.is_none(),
        mended: None,
    }
}

fn offset<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<f64> {
    bodies.balance.as_ref().map(|balance| true_centroid(&balance.masses, centres).length())
}

pub fn is_balanced<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> bool {
    let limit = bodies.balance.as_ref().map(|balance| balance.limit);
    offset(bodies, centres).map(|offset| offset * (1.0 + 16.0 * f64::EPSILON)) <= limit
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

pub fn tightest_pair<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<Pair> {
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

/// Of the pairs with a least distance, the one with least to spare, and that distance.
pub fn tightest_apart<const D: usize>(bodies: &Bodies, centres: &[Vector<D>]) -> Option<(Pair, f64)> {
    let pairs = bodies
        .apart
        .iter()
        .map(|&(i, j, distance)| ((i, j, spare_beyond(distance, bodies, centres, i, j)), distance));
    pairs.min_by(|a, b| a.0.2.total_cmp(&b.0.2))
}

pub fn spare<const D: usize>(bodies: &Bodies, centres: &[Vector<D>], i: usize, j: usize) -> f64 {
    spare_beyond(bodies.gap, bodies, centres, i, j)
}

/// Exact in its sign.
pub fn spare_beyond<const D: usize>(
    distance: f64,
    bodies: &Bodies,
    centres: &[Vector<D>],
    i: usize,
    j: usize,
) -> f64 {
    let (a, b, needed) = (centres[i], centres[j], [bodies.bare_radii[i], bodies.bare_radii[j], distance]);
    let mut surplus = ExactSum::default();
    (0..D).for_each(|axis| surplus.add_square(1.0, &[a.0[axis], -b.0[axis]]));
    surplus.add_square(-1.0, &needed);
    surplus.value() / needed.iter().fold((a - b).length(), |sum, length| sum + length)
}

/// The radius of a container that holds the item, rounded up.
pub fn reach<const D: usize>(bodies: &Bodies, item: usize, centre: Vector<D>) -> f64 {
    let (radius, gap) = (bodies.bare_radii[item], bodies.wall_gap);
    let crosses = |wall: f64, x: f64| {
        let mut room = ExactSum::default();
        [wall, -radius, -gap, -x.abs()].into_iter().for_each(|length| room.add(length));
        room.value() < 0.0
    };
    let crosses_round = |wall: f64| {
        let mut room = ExactSum::default();
        room.add_square(1.0, &[wall, -radius, -gap]);
        centre.0.iter().for_each(|&x| room.add_product(-x, x));
        room.value() < 0.0 || crosses(wall, 0.0)
    };
    let Some(aspect) = &bodies.aspect else {
        return rounded_up(centre.length() + radius + gap, crosses_round);
    };
    let along = |axis: usize| {
        let (x, growth) = (centre.0[axis], aspect[axis] / aspect[0]);
        rounded_up((x.abs() + radius + gap) / growth, |size| crosses(half_side(aspect, size, axis), x))
    };
    (0..D).map(along).fold(0.0, f64::max)
}

fn rounded_up(mut size: f64, is_too_small: impl Fn(f64) -> bool) -> f64 {
    while is_too_small(size) {
        size = size.next_up();
    }
    size
}
