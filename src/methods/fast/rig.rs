//! The fast method's own copy of the layout: the items by falling size, with a mean radius of 1.

use std::cmp::Ordering;

use super::press::Press;
use crate::physics::lanes::Lanes;
use crate::physics::{Lbfgs, System};
use crate::problem::{Bodies, Point, Vector};

#[derive(Clone, Debug)]
pub struct Rig<const D: usize> {
    /// Each item's place in the problem.
    pub order: Vec<usize>,
    /// The mean radius in the solver's units, and in the user's.
    pub unit: f64,
    pub user_unit: f64,
    /// The radius that a decent layout needs.
    pub likely_radius: f64,
    /// About how many items touch the wall.
    pub wall_contacts: f64,
    pub press: Press<D>,
    pub optimiser: Lbfgs,
}

impl<const D: usize> Rig<D> {
    pub fn new(bodies: &Bodies) -> Self {
        let (unit, count) = (bodies.mean_radius, bodies.count() as f64);
        let weight = |item: usize| bodies.balance.as_ref().map(|spin| spin.weights[item]);
        let kind = |item: usize| (bodies.radii[item], weight(item));
        let mut order: Vec<usize> = (0..bodies.count()).collect();
        order.sort_by(|&a, &b| kind(b).partial_cmp(&kind(a)).unwrap_or(Ordering::Equal));
        let radii: Vec<f64> = order.iter().map(|&item| bodies.radii[item] / unit).collect();
        let weights = order.iter().filter_map(|&item| weight(item)).collect();

        let volume: f64 = radii.iter().map(|&radius| libm::pow(radius, D as f64)).sum();
        let likely_density = if D == 2 { 0.82 } else { 0.56 };
        let wall_contacts = (2.5 * libm::pow(count, 1.0 - 1.0 / D as f64)).min(count);
        let slack = bodies.balance.as_ref().map_or(0.0, |spin| spin.slack() / unit);
        let press = Press::new(radii, weights, slack, wall_contacts);
        Self {
            order,
            unit,
            user_unit: unit * bodies.unit,
            likely_radius: libm::pow(volume / likely_density, 1.0 / D as f64),
            wall_contacts,
            optimiser: Lbfgs::new(press.variables()),
            press,
        }
    }

    pub fn centres_mut(&mut self) -> &mut [Vector<D>] {
        self.press.centres_mut(&mut self.optimiser.at)
    }

    pub fn load(&mut self, layout: &Lanes) {
        self.optimiser.at.copy_from_slice(layout);
    }

    /// The pressure, as the depth by which it sinks an item into the wall.
    pub fn depth(&self) -> f64 {
        self.press.pressure / (2.0 * self.wall_contacts)
    }

    /// Call after changing the layout.
    pub fn restart(&mut self, depth: f64) {
        self.press.pressure = 2.0 * self.wall_contacts * depth;
        self.optimiser.restart(|at, gradient| self.press.evaluate(at, gradient));
    }

    /// What the descent minimises, as a radius. It is never above the radius that the layout needs unpressed.
    pub fn pressed_radius(&self) -> f64 {
        self.optimiser.value / self.press.pressure
    }

    /// What a settled layout will need unpressed, if its contacts stay as they are.
    pub fn foreseen_radius(&self) -> f64 {
        (self.optimiser.value + self.press.energy) / self.press.pressure
    }

    /// The least that a settled layout may need unpressed, since its contacts may change for the better.
    pub fn hoped_radius(&self) -> f64 {
        (self.optimiser.value + 0.7 * self.press.energy) / self.press.pressure
    }

    /// Moves the wall's centre to the origin.
    pub fn recentre(&mut self) {
        let origin = self.press.origin(&self.optimiser.at);
        self.centres_mut().iter_mut().for_each(|centre| *centre -= origin);
    }

    pub fn user_point(&self, layout: &Lanes, item: usize) -> Point {
        (self.press.centres(layout)[item] * self.user_unit).to_point()
    }

    pub fn show(&self, system: &mut System<D>) {
        let at = &self.optimiser.at;
        let origin = self.press.origin(at);
        system.adjust(|_, centres, _| {
            for (&centre, &item) in self.press.centres(at).iter().zip(&self.order) {
                centres[item] = (centre - origin) * self.unit;
            }
        });
        // Under pressure, the wall may sink into a lone large item, but it never turns inside out.
        system.resize(self.press.radius(at).max(self.press.radii[0] / 2.0) * self.unit);
    }
}
