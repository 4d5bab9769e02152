//! Gradient descent with a step that shrinks. The paper cites its descent without giving it.

use crate::events::DescentEnd;
use crate::methods::{Key, Settings};
use crate::physics::{StallWatch, System};

const LEAST_STEP: f64 = 1e-7;
const MAX_MOVES: u32 = 100_000;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    first_step: f64,
    shrink: f64,
    epsilon: f64,
}

impl Rules {
    pub fn new(settings: &Settings) -> Self {
        Self {
            first_step: settings.number(Key::StepSize),
            shrink: settings.number(Key::StepShrink),
            epsilon: settings.number(Key::Epsilon),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Descent {
    rules: Rules,
    watch: StallWatch,
    pub moves: u32,
    pub step_size: f64,
}

impl Descent {
    pub fn new(rules: Rules, energy: f64) -> Self {
        Self { rules, watch: StallWatch::new(energy), moves: 0, step_size: rules.first_step }
    }

    pub fn step<const D: usize>(&mut self, system: &mut System<D>) -> Option<DescentEnd> {
        let before = system.elastic_energy();
        // The gradient is twice the force, reversed.
        system.advance(2.0 * self.step_size, 0.0);
        self.moves += 1;
        let energy = system.elastic_energy();
        if energy > before {
            self.step_size *= self.rules.shrink;
        }
        if energy < self.rules.epsilon {
            Some(DescentEnd::Solved)
        } else if self.step_size < LEAST_STEP || self.watch.is_stuck(energy) {
            Some(DescentEnd::Stuck)
        } else {
            (self.moves >= MAX_MOVES).then_some(DescentEnd::Exhausted)
        }
    }
}
