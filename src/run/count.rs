//! How many fit: which number to try next, a layout to try it from, and a bound that no layout passes.

use std::f64::consts::PI;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::certify::{FIT_TOLERANCE, broken_bound};
use crate::events::RunEnd;
use crate::physics::{Lattice, Random};
use crate::problem::{
    Bodies, Bound, Cause, InputError, Layout, MAX_ITEMS, Parameter, Place, Problem, Shape, Vector,
    check_count, unit_ball,
};

/// How many places each lattice is tried in.
const SHIFTS: usize = 24;
/// No packing of equal spheres that tiles space is denser (Hales, 2005).
const KEPLER: f64 = 0.740_480_489_694;

/// The answer to "how many fit?". Pinned items are not counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Count {
    /// In the fullest certified layout so far.
    pub found: usize,
    /// Proved: no layout has more.
    pub at_most: usize,
}

/// Goes up in growing strides while they fit, and then bisects.
#[derive(Clone, Debug)]
pub struct Counter<const D: usize> {
    given: Arc<Problem>,
    pub count: Count,
    /// The problem that the fullest layout solves.
    pub fullest: Option<Arc<Problem>>,
    lattice: Arc<Layout<D>>,
    /// No number up to this can balance the pins.
    too_few: usize,
    /// The least number that was not found.
    missed: usize,
    stride: usize,
    /// How often `missed` was forgotten.
    pub retries: u32,
}

impl<const D: usize> Counter<D> {
    pub fn new(problem: &Problem, radius: Option<f64>) -> Result<Self, InputError> {
        let refuse = |cause| Place::from(Parameter::HowMany).refuse(cause);
        let radius = radius.ok_or(Place::from(Parameter::Container).refuse(Cause::Missing))?;
        let mut kinds =
            problem.items().iter().filter(|item| item.pin.is_none()).map(|item| (item.radius, item.mass));
        let kind = kinds.next();
        if kind.is_none() || kinds.any(|other| Some(other) != kind) {
            return Err(refuse(Cause::OneSize));
        }
        let bodies = Bodies::new(&problem.with_count(1));
        let (pins, at_most) = (bodies.count() as u64 - 1, upper_bound::<D>(problem, &bodies, radius));
        // The bound is within a small factor of the lattice, which must not be laid out if it is huge.
        check_count(pins + 1 + at_most as u64 / 4)
            .map_err(|_| refuse(Cause::TooMany { count: at_most as u64, limit: MAX_ITEMS }))?;
        let lattice =
            if at_most > 0 { fullest_lattice(&bodies, bodies.solver_radius(radius)) } else { Vec::new() };
        check_count(pins + lattice.len().max(1) as u64).map_err(refuse)?;
        let too_few = too_few(problem, radius, at_most);
        let mut counter = Self {
            given: Arc::new(problem.clone()),
            count: Count { found: 0, at_most: if too_few < at_most { at_most } else { 0 } },
            fullest: None,
            stride: 1 + lattice.len() / 200,
            lattice: Arc::new(lattice),
            too_few,
            missed: 0,
            retries: 0,
        };
        counter.missed = counter.ceiling();
        Ok(counter)
    }

    /// The least number that is never tried.
    fn ceiling(&self) -> usize {
        let pins = self.given.items().iter().filter(|item| item.pin.is_some()).count();
        self.count.at_most.min(MAX_ITEMS as usize - pins) + 1
    }

    /// None once the next number up has been missed.
    pub fn next(&self) -> Option<Problem> {
        let (found, missed) = (self.count.found.max(self.too_few), self.missed);
        let count = match self.lattice.len() {
            on_lattice if (found + 1..missed).contains(&on_lattice) => on_lattice,
            _ if missed < self.ceiling() => found.midpoint(missed).max(found + 1),
            _ => (found + self.stride).min(found.midpoint(missed)).max(found + 1),
        };
        (count < missed).then(|| self.given.with_count(count))
    }

    pub fn learn(&mut self, tried: &Arc<Problem>, end: RunEnd) {
        let count = tried.items().iter().filter(|item| item.pin.is_none()).count();
        if end == RunEnd::Fits {
            self.stride =
                self.stride.saturating_mul(if self.count.found > 0 { 2 } else { 1 }).min(MAX_ITEMS as usize);
            (self.count.found, self.fullest) = (count, Some(tried.clone()));
        } else if count > self.too_few {
            self.missed = self.missed.min(count);
            if let RunEnd::Impossible { .. } = end {
                self.count.at_most = self.count.at_most.min(count - 1);
            }
        }
    }

    /// "Not found" is no proof, so a run with steps to spare tries again.
    pub fn retry(&mut self) {
        (self.missed, self.stride, self.retries) = (self.ceiling(), 1, self.retries + 1);
    }

    /// The lattice if it has enough points, and otherwise `fullest` with more items anywhere.
    pub fn start(
        &self,
        bodies: &Bodies,
        fullest: Layout<D>,
        container: f64,
        random: &mut Random,
    ) -> Layout<D> {
        let (pins, shape) = (bodies.pinned().map(|(_, pin)| pin), bodies.shape());
        let on_lattice: Layout<D> = pins.chain(self.lattice.iter().copied()).collect();
        let mut layout = if on_lattice.len() > fullest.len() { on_lattice } else { fullest };
        layout.resize_with(bodies.count(), || {
            random.inside(&shape, container, bodies.radii[bodies.count() - 1])
        });
        layout
    }
}

/// The more items are free, the more they can offset, so these numbers come first.
fn too_few(problem: &Problem, radius: f64, at_most: usize) -> usize {
    let is_too_few = |&count: &usize| {
        let bound = broken_bound(&problem.with_count(count), Some(radius));
        matches!(bound, Some(Bound::Balance { .. } | Bound::BalanceBlocked { .. }))
    };
    (1..=at_most).collect::<Vec<_>>().partition_point(is_too_few)
}

/// `bodies` are the pins and then one item.
fn fullest_lattice<const D: usize>(bodies: &Bodies, container: f64) -> Layout<D> {
    let (pins, mut random): (Layout<D>, _) = (bodies.pinned().map(|(_, pin)| pin).collect(), Random::new(0));
    let (pin_radii, radius) = (&bodies.radii[..pins.len()], bodies.radii[pins.len()]);
    let mut fullest = Vec::new();
    for attempt in 0..SHIFTS {
        let shift = Vector::from_fn(|_| if attempt == 0 { 0.0 } else { random.unit() });
        for lattice in Lattice::all() {
            let points = lattice.fill((&bodies.shape(), container), (&pins, pin_radii), radius, shift);
            if points.len() > fullest.len() {
                fullest = points;
            }
        }
    }
    fullest
}

/// The least of the bounds by volume, by Oler's inequality for discs, and by the bounds on one item and two.
fn upper_bound<const D: usize>(problem: &Problem, bodies: &Bodies, radius: f64) -> usize {
    let is_ruled_out =
        |count| broken_bound(&problem.with_count(count).without_masses(), Some(radius)).is_some();
    if let Some(count) = (1..=2).find(|&count| is_ruled_out(count)) {
        return count - 1;
    }
    let (shape, item) = (bodies.shape::<D>(), bodies.radii[bodies.count() - 1]);
    // In the item's radii.
    let half_sides =
        shape.half_sides(bodies.solver_radius(radius * (1.0 + 2.0 * FIT_TOLERANCE))) * (1.0 / item);
    let is_round = matches!(shape, Shape::Round);
    let volume = |half_sides: Vector<D>| {
        half_sides.0.iter().product::<f64>() * if is_round { unit_ball(D) } else { libm::exp2(D as f64) }
    };
    let in_items = volume(half_sides) / unit_ball(D);
    let pinned: f64 =
        bodies.radii[..bodies.count() - 1].iter().map(|pin| libm::pow(pin / item, D as f64)).sum();
    // The region of the centres, in diameters.
    let centres = (half_sides - Vector([1.0; D])) * 0.5;
    let half_perimeter = if is_round { PI * centres.0[0] } else { 2.0 * (centres.0[0] + centres.0[1]) };
    let by_density = match (D, is_round) {
        (2, _) => 2.0 / 3_f64.sqrt() * volume(centres) + half_perimeter + 1.0,
        (_, false) => KEPLER * in_items,
        (_, true) => in_items,
    };
    by_density.min(in_items - pinned).min(1e9) as usize
}
