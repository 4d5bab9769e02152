//! Layouts to begin a round from.

use std::f64::consts::SQRT_2;

use super::rig::Rig;
use crate::events::Origin;
use crate::physics::{Lattice, Model, Random};
use crate::problem::{Layout, Shape, Vector};

/// Items suit a lattice if the largest is within this factor of the smallest.
const ALIKE: f64 = 1.15;

#[derive(Clone, Debug)]
pub struct Starts<const D: usize> {
    /// The user's layout, in the solver's order and units, until the first round takes it.
    warm: Option<Layout<D>>,
    lattice_share: f64,
    points: Layout<D>,
}

impl<const D: usize> Starts<D> {
    pub fn new(rig: &Rig<D>, warm: Option<Layout<D>>, use_lattice: bool) -> Self {
        let radii = &rig.model.radii[..rig.free];
        let suits = use_lattice && radii[0] < ALIKE * radii[radii.len() - 1];
        // The more items there are, the less the wall matters and the more the lattice does.
        let share = if D == 2 { 0.4 } else { 0.2 } + radii.len() as f64 / 600.0;
        Self { warm, lattice_share: if suits { share } else { 0.0 }, points: Vec::new() }
    }

    pub fn is_warm(&self) -> bool {
        self.warm.is_some()
    }

    pub fn lay_out(&mut self, rig: &mut Rig<D>, random: &mut Random) -> Origin {
        rig.model.set_wall(&mut rig.optimiser.at, Vector::ZERO, rig.likely_radius);
        let centres = rig.model.centres_mut(&mut rig.optimiser.at);
        // The nudges part coincident centres, and break symmetries that would hold a descent on a ridge.
        if let Some(warm) = self.warm.take() {
            for (centre, &item) in centres.iter_mut().zip(&rig.order) {
                *centre = warm[item] * (1.0 / rig.unit) + random.in_ball(1e-3);
            }
            Origin::Warm
        } else if random.unit() < self.lattice_share {
            if matches!(rig.model.shape, Shape::Round) && rig.free == centres.len() {
                self.cut_lattice(centres, random);
            } else {
                centres[..rig.free].copy_from_slice(&fit_lattice(
                    &rig.model,
                    rig.free,
                    rig.likely_radius,
                    random,
                ));
            }
            centres.iter_mut().for_each(|centre| *centre += random.in_ball(0.05));
            Origin::Lattice
        } else {
            centres
                .iter_mut()
                .for_each(|centre| *centre = random.inside(&rig.model.shape, rig.likely_radius, 0.0));
            Origin::Random
        }
    }

    /// Takes the lattice points nearest a random point. Of several such patches, it keeps the roundest.
    fn cut_lattice(&mut self, centres: &mut [Vector<D>], random: &mut Random) {
        let (mut least, count) = (f64::INFINITY, centres.len());
        for _ in 0..=random.below(4) + (count / 50).min(20) {
            lattice_points(&mut self.points, count, random.in_ball(1.2));
            self.points
                .sort_unstable_by(|a, b| a.squared().total_cmp(&b.squared()).then(a.0[0].total_cmp(&b.0[0])));
            let spread: f64 = self.points[..count].iter().map(|point| libm::pow(point.squared(), 4.0)).sum();
            if spread < least {
                least = spread;
                centres.copy_from_slice(&self.points[..count]);
            }
        }
    }
}

/// A random lattice in about the least container in which it has `count` free points. Any others are left empty.
fn fit_lattice<const D: usize>(
    model: &Model<D>,
    count: usize,
    likely_size: f64,
    random: &mut Random,
) -> Layout<D> {
    let (lattices, pins) = (Lattice::all(), model.pins().collect::<Layout<D>>());
    let lattice = lattices[random.below(lattices.len())];
    let shift = Vector::from_fn(|_| if pins.is_empty() { 0.0 } else { random.unit() });
    let (radius, obstacles) = (model.radii[count / 2], (&pins[..], &model.radii[count..]));
    let mut size = model.shape.needed(Vector::ZERO, radius);
    loop {
        // Around a huge pin, or in a long box, the points are too few among the cells to be worth the search.
        let cells: f64 = model.shape.half_sides(size).0.iter().map(|side| side / radius).product();
        let is_vast = cells > 20.0 * model.radii.len() as f64;
        let mut points =
            if is_vast { Vec::new() } else { lattice.fill((&model.shape, size), obstacles, radius, shift) };
        if points.len() >= count || is_vast {
            while points.len() > count {
                points.swap_remove(random.below(points.len()));
            }
            points.resize_with(count, || random.inside(&model.shape, likely_size, radius));
            return points;
        }
        size *= if 2 * points.len() < count { 1.1 } else { 1.01 };
    }
}

/// At least `count` points of the hexagonal or face-centred cubic lattice, 2 apart, that fill a ball around the origin.
fn lattice_points<const D: usize>(points: &mut Layout<D>, count: usize, shift: Vector<D>) {
    let reach = libm::pow(count as f64 / 0.7, 1.0 / D as f64) + 3.0;
    let span = reach as i32;
    points.clear();
    for k in if D == 3 { -span..=span } else { 0..=0 } {
        for j in -span..=span {
            for i in -2 * span..=2 * span {
                let [x, y, z] = [i, j, k].map(f64::from);
                let point =
                    if D == 3 { [x * SQRT_2, y * SQRT_2, z * SQRT_2] } else { [x, y * 3_f64.sqrt(), 0.0] };
                let point = Vector::from_point(point) + shift;
                if (i + j + k) % 2 == 0 && point.squared() < reach * reach {
                    points.push(point);
                }
            }
        }
    }
}
