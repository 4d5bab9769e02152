//! Layouts to begin a round from.

use std::f64::consts::SQRT_2;

use super::rig::Rig;
use crate::events::Origin;
use crate::physics::Random;
use crate::problem::{Layout, Vector};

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
        let radii = &rig.press.radii;
        let suits = use_lattice && radii[0] < ALIKE * radii[radii.len() - 1];
        // The more items there are, the less the wall matters and the more the lattice does.
        let share = if D == 2 { 0.4 } else { 0.2 } + radii.len() as f64 / 600.0;
        Self { warm, lattice_share: if suits { share } else { 0.0 }, points: Vec::new() }
    }

    pub fn is_warm(&self) -> bool {
        self.warm.is_some()
    }

    pub fn lay_out(&mut self, rig: &mut Rig<D>, random: &mut Random) -> Origin {
        rig.press.reset_wall(&mut rig.optimiser.at, rig.likely_radius);
        let centres = rig.press.centres_mut(&mut rig.optimiser.at);
        // The nudges part coincident centres, and break symmetries that would hold a descent on a ridge.
        if let Some(warm) = self.warm.take() {
            for (centre, &item) in centres.iter_mut().zip(&rig.order) {
                *centre = warm[item] * (1.0 / rig.unit) + random.in_ball(1e-3);
            }
            Origin::Warm
        } else if random.unit() < self.lattice_share {
            self.cut_lattice(centres, random);
            centres.iter_mut().for_each(|centre| *centre += random.in_ball(0.05));
            Origin::Lattice
        } else {
            centres.iter_mut().for_each(|centre| *centre = random.in_ball(rig.likely_radius));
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
