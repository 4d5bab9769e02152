//! The fast method's own copy of the layout: the free items by falling size and then the pinned ones, with a
//! mean radius of 1.

use crate::physics::lanes::Lanes;
use crate::physics::{Depth, Lbfgs, Model, Scales, System};
use crate::problem::{Bodies, Point, Shape, Vector, sorted_by, unit_ball};

#[derive(Clone, Debug)]
pub struct Rig<const D: usize> {
    /// Each item's place in the problem.
    pub order: Vec<usize>,
    /// How many of them are not pinned.
    pub free: usize,
    /// The mean radius in the solver's units, and in the user's.
    pub unit: f64,
    pub user_unit: f64,
    /// The radius that a decent layout needs.
    pub likely_radius: f64,
    /// About how many items touch the wall, each counted by how fast the wall there gives way.
    pub wall_contacts: f64,
    pub model: Model<D>,
    pub optimiser: Lbfgs,
}

impl<const D: usize> Rig<D> {
    pub fn new(bodies: &Bodies) -> Self {
        let (unit, count) = (bodies.mean_radius, bodies.count() as f64);
        let weight = |item: usize| bodies.balance.as_ref().map_or(0.0, |spin| spin.weights[item]);
        let by_weight = sorted_by(0..bodies.count(), |&item| -weight(item));
        let order =
            sorted_by(by_weight, |&item| if bodies.is_pinned(item) { 0.0 } else { -bodies.radii[item] });

        let (shape, root) = (bodies.shape::<D>().in_unit(unit), |volume| libm::pow(volume, 1.0 / D as f64));
        let volume: f64 = order.iter().map(|&item| libm::pow(bodies.radii[item] / unit, D as f64)).sum();
        let round_radius = root(volume / if D == 2 { 0.82 } else { 0.56 });
        let round_contacts = (2.5 * libm::pow(count, 1.0 - 1.0 / D as f64)).min(count);
        let (radius, wall_contacts, stiffness) = match shape {
            Shape::Round => (round_radius, round_contacts, 1.0),
            Shape::Box { growth, .. } => {
                let mean = root(growth.0.iter().product());
                let stiffness = growth.0.iter().sum::<f64>() / D as f64;
                (round_radius * root(unit_ball(D)) / (2.0 * mean), round_contacts * mean, stiffness)
            }
        };
        let around_pins = bodies
            .pinned::<D>()
            .map(|(item, pin)| shape.needed(pin * (1.0 / unit), bodies.radii[item] / unit));
        let scales = Scales { unit, slide: 1.0, size: 1.15 / (wall_contacts * stiffness).sqrt() };
        let model = Model::new(bodies, &order, scales, Depth::Shallow);
        Self {
            order,
            free: bodies.free_items().count(),
            unit,
            user_unit: unit * bodies.unit,
            likely_radius: around_pins.fold(radius, f64::max),
            wall_contacts,
            optimiser: Lbfgs::new(model.variable_count()),
            model,
        }
    }

    /// All that the pressure has stored.
    pub fn energy(&self) -> f64 {
        self.model.energy + self.model.spring_energy
    }

    pub fn load(&mut self, layout: &Lanes) {
        self.optimiser.at.copy_from_slice(layout);
    }

    /// The pressure, as the depth by which it sinks an item into the wall.
    pub fn depth(&self) -> f64 {
        self.model.pressure / (2.0 * self.wall_contacts)
    }

    /// Call after changing the layout.
    pub fn restart(&mut self, depth: f64) {
        self.model.pressure = 2.0 * self.wall_contacts * depth;
        self.optimiser.restart(|at, gradient| self.model.evaluate(at, gradient));
    }

    /// What the descent minimises, as a radius. It is never above the radius that the layout needs unpressed.
    pub fn pressed_radius(&self) -> f64 {
        self.optimiser.value / self.model.pressure
    }

    /// What a settled layout will need unpressed, if its contacts stay as they are.
    pub fn foreseen_radius(&self) -> f64 {
        (self.optimiser.value + self.energy()) / self.model.pressure
    }

    /// The least that a settled layout may need unpressed, since its contacts may change for the better.
    pub fn hoped_radius(&self) -> f64 {
        (self.optimiser.value + 0.7 * self.energy()) / self.model.pressure
    }

    pub fn user_point(&self, layout: &Lanes, item: usize) -> Point {
        (self.model.centres(layout)[item] * self.user_unit).to_point()
    }

    pub fn show(&self, system: &mut System<D>) {
        let at = &self.optimiser.at;
        let origin = self.model.origin(at);
        system.adjust(|_, centres, _| {
            for (&centre, &item) in self.model.centres(at).iter().zip(&self.order) {
                centres[item] = (centre - origin) * self.unit;
            }
        });
        // Under pressure, the wall may sink into a lone large item, but it never turns inside out.
        let least = self.model.shape.needed(Vector::ZERO, self.model.radii[0] / 2.0);
        system.resize(self.model.size(at).max(least) * self.unit);
    }
}
