//! Notices the moments that a caller waits for.

use crate::events::{Moment, Phase};
use crate::methods::Lab;

/// How things stood before a step.
#[derive(Clone, Copy)]
pub struct Before {
    phase: Phase,
    line: u8,
    energy: f64,
}

impl Before {
    pub fn of<const D: usize>(lab: &Lab<D>) -> Self {
        Self { phase: lab.phase, line: lab.line, energy: lab.shown_energy() }
    }

    /// The index of the first of `moments` that the step since has brought.
    pub fn first_brought<const D: usize>(self, moments: &[Moment], lab: &Lab<D>) -> Option<usize> {
        moments.iter().position(|&moment| match moment {
            Moment::PhaseChange => lab.phase != self.phase,
            Moment::Line(line) => lab.line == line && self.line != line,
            Moment::EnergyBelow(level) => lab.shown_energy() < level && self.energy >= level,
            Moment::Step(step) => lab.step == step,
            _ => lab.events.iter().any(|event| event.is(moment)),
        })
    }
}
