//! Steepest descent with a fixed step on U = U_e + K max(0, J − δJ).

use crate::events::DescentEnd;
use crate::methods::{Key, Settings};
use crate::physics::{StallWatch, System};
use crate::problem::{Bodies, Spin, Vector};

const MAX_MOVES: u32 = 100_000;
/// Against the penalty's kink the gradient never vanishes, so after this many moves a stalled energy ends a
/// descent too.
const CHATTER_MOVES: u32 = 6000;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    /// α.
    pub step_size: f64,
    /// K.
    penalty: f64,
    epsilon: f64,
}

impl Rules {
    pub fn new(settings: &Settings) -> Self {
        Self {
            step_size: settings.number(Key::StepSize),
            penalty: settings.number(Key::Penalty),
            epsilon: settings.number(Key::Epsilon),
        }
    }

    /// U.
    pub fn energy<const D: usize>(&self, system: &System<D>) -> f64 {
        let penalty = system.bodies.balance.as_ref().map_or(0.0, |spin| {
            let beyond = (system.centroid().length() - spin.limit).max(0.0);
            self.slope(spin) * spin.masses.iter().sum::<f64>() * beyond
        });
        system.elastic_energy() + penalty
    }

    /// K ω². The penalty's gradient on an item is this times its mass, along the centroid's direction.
    fn slope(&self, spin: &Spin) -> f64 {
        self.penalty * spin.omega * spin.omega
    }

    /// The penalty's part of a step, for each unit of mass. It has a kink at δJ, so it is cut to land at
    /// half of that.
    fn rebalance<const D: usize>(&self, bodies: &Bodies, spin: &Spin, centres: &[Vector<D>]) -> Vector<D> {
        let centroid = spin.centroid(centres);
        let offset = centroid.length();
        if offset <= spin.limit {
            return Vector::ZERO;
        }
        let shift_per_unit: f64 =
            bodies.free_items().map(|item| spin.masses[item] * spin.weights[item]).sum();
        centroid
            * ((self.step_size * self.slope(spin)).min((offset - spin.limit / 2.0) / shift_per_unit) / offset)
    }
}

#[derive(Clone, Debug)]
pub struct Descent {
    rules: Rules,
    watch: StallWatch,
    pub moves: u32,
    /// U after the latest move.
    pub energy: f64,
}

impl Descent {
    pub fn new<const D: usize>(rules: Rules, system: &System<D>) -> Self {
        let energy = rules.energy(system);
        Self { rules, watch: StallWatch::new(energy), moves: 0, energy }
    }

    pub fn step<const D: usize>(&mut self, system: &mut System<D>) -> Option<DescentEnd> {
        let rules = self.rules;
        let mut squared_move = 0.0;
        system.adjust(|bodies, centres, forces| {
            // The gradient of U_e is twice the force, reversed.
            let downhill = |item: usize| forces[item] * (2.0 * rules.step_size);
            centres.iter_mut().enumerate().for_each(|(item, centre)| *centre += downhill(item));
            let spin = bodies.balance.as_ref();
            let per_mass = spin.map_or(Vector::ZERO, |spin| rules.rebalance(bodies, spin, centres));
            for item in bodies.free_items() {
                let back = per_mass * spin.map_or(0.0, |spin| spin.masses[item]);
                centres[item] -= back;
                squared_move += (downhill(item) - back).squared();
            }
        });
        (self.moves, self.energy) = (self.moves + 1, rules.energy(system));
        let flat = squared_move.sqrt() <= rules.step_size * rules.epsilon;
        let chattering = self.watch.is_stuck(self.energy) && self.moves >= CHATTER_MOVES;
        if self.energy < rules.epsilon {
            Some(DescentEnd::Solved)
        } else if flat || chattering {
            Some(DescentEnd::Stuck)
        } else {
            (self.moves >= MAX_MOVES).then_some(DescentEnd::Exhausted)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::Sharing;
    use crate::{Balance, Problem};

    const CENTRES: [[f64; 2]; 3] = [[0.3, 0.1], [1.9, 1.2], [-1.0, 2.6]];

    fn system(centres: &[[f64; 2]]) -> System<2> {
        let problem = Problem::new(&[1.0, 2.0, 1.5], Some(&[1.0, 4.0, 2.0])).unwrap();
        let problem = problem.with_balance(Balance::Unbalance { limit: 2.0, omega: 1.5 }).unwrap();
        System::for_problem(&problem, Sharing::Gradient, centres, 4.0)
    }

    #[test]
    fn a_small_step_follows_the_gradient_by_finite_differences() {
        let rules = Rules { step_size: 1e-7, penalty: 0.7, epsilon: 1e-10 };
        let mut moved = system(&CENTRES);
        Descent::new(rules, &moved).step(&mut moved);
        for (item, axis) in (0..3).flat_map(|item| [(item, 0), (item, 1)]) {
            let energy_at = |shift: f64| {
                let mut centres = CENTRES;
                centres[item][axis] += shift;
                rules.energy(&system(&centres))
            };
            let slope = (energy_at(1e-6) - energy_at(-1e-6)) / 2e-6;
            let taken = (CENTRES[item][axis] - moved.centres()[item].0[axis]) / rules.step_size;
            assert!((slope - taken).abs() < 1e-5, "{slope} against {taken}");
        }
    }

    #[test]
    fn a_large_step_lands_the_unbalance_at_half_its_limit() {
        let mut moved = system(&CENTRES);
        Descent::new(Rules { step_size: 0.2, penalty: 100.0, epsilon: 1e-10 }, &moved).step(&mut moved);
        assert!((1.5 * 1.5 * 7.0 * moved.centroid().length() - 1.0).abs() < 1e-12);
    }
}
