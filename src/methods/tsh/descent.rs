//! Gradient descent with an adaptive step. The paper cites its descent without giving it.

use crate::events::DescentEnd;
use crate::methods::{Key, Settings};
use crate::physics::{StallWatch, System};
use crate::problem::Vector;

const LEAST_STEP: f64 = 1e-7;
const MAX_MOVES: u32 = 100_000;
/// A descent is hopeless if it would still lose after falling as it did in the last `WINDOW` moves, `GRACE`
/// times over.
const WINDOW: u32 = 12;
const GRACE: f64 = 6.0;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    first_step: f64,
    shrink: f64,
    secant_step: bool,
    epsilon: f64,
    early_stop: bool,
}

impl Rules {
    pub fn new(settings: &Settings) -> Self {
        Self {
            first_step: settings.number(Key::StepSize),
            shrink: settings.number(Key::StepShrink),
            secant_step: settings.is_on(Key::SecantStep),
            epsilon: settings.number(Key::Epsilon),
            early_stop: settings.is_on(Key::EarlyStop),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Descent<const D: usize> {
    rules: Rules,
    watch: StallWatch,
    /// The energy that it must get below to be accepted.
    to_beat: f64,
    /// The least energy so far, and what that was when the window began. A secant step may overshoot.
    least: f64,
    least_before: f64,
    forces_before: Vec<Vector<D>>,
    pub moves: u32,
    pub step_size: f64,
}

impl<const D: usize> Descent<D> {
    pub fn new(rules: Rules, energy: f64, to_beat: f64) -> Self {
        Self {
            rules,
            watch: StallWatch::new(energy),
            to_beat,
            least: energy,
            least_before: energy,
            forces_before: Vec::new(),
            moves: 0,
            step_size: rules.first_step,
        }
    }

    pub fn step(&mut self, system: &mut System<D>) -> Option<DescentEnd> {
        let before = system.elastic_energy();
        system.forces().clone_into(&mut self.forces_before);
        // The gradient is twice the force, reversed.
        system.advance(2.0 * self.step_size, 0.0);
        let energy = system.elastic_energy();
        (self.moves, self.least) = (self.moves + 1, self.least.min(energy));
        if self.rules.secant_step {
            self.step_size = self.secant_step(system);
        } else if energy > before {
            self.step_size *= self.rules.shrink;
        }

        if energy < self.rules.epsilon {
            Some(DescentEnd::Solved)
        } else if self.rules.early_stop && self.is_hopeless() {
            Some(DescentEnd::Hopeless)
        } else if self.step_size < LEAST_STEP || self.watch.is_stuck(self.least) {
            Some(DescentEnd::Stuck)
        } else {
            (self.moves >= MAX_MOVES).then_some(DescentEnd::Exhausted)
        }
    }

    /// The step that the last move's change in force suggests (Barzilai and Borwein, 1988).
    fn secant_step(&self, system: &System<D>) -> f64 {
        let (mut along, mut squared, mut strongest) = (0.0, 0.0, 0.0_f64);
        for (&before, &after) in self.forces_before.iter().zip(system.forces()) {
            along += before.dot(before - after);
            squared += (before - after).squared();
            strongest = strongest.max(after.squared());
        }
        let suggested = self.step_size * if along > 0.0 && squared > 0.0 { along / squared } else { 4.0 };
        let half_a_radius = system.bodies.mean_radius / (4.0 * strongest.sqrt());
        suggested.max(0.05).min(half_a_radius).min(1e6)
    }

    fn is_hopeless(&mut self) -> bool {
        if !self.moves.is_multiple_of(WINDOW) {
            return false;
        }
        let fall = std::mem::replace(&mut self.least_before, self.least) - self.least;
        self.least - GRACE * fall > self.to_beat
    }
}
