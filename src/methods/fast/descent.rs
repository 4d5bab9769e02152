//! A descent under pressure, which gives up as soon as it cannot win.

use super::rig::Rig;
use crate::events::DescentEnd;

/// How many of its latest moves a descent's hopes rest on.
const WINDOW: usize = 4;
const MAX_MOVES: u32 = 2000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Descent {
    /// The pressed radius that it must get below.
    pub to_beat: f64,
    grace: f64,
    /// It has settled when the gradient is this small against the pressure.
    tolerance: f64,
    /// The pressed radius before each of the last few moves, in a ring.
    recent: [f64; WINDOW],
    pub moves: u32,
}

impl Descent {
    pub fn new(to_beat: f64, grace: f64, tolerance: f64) -> Self {
        Self { to_beat, grace, tolerance, recent: [f64::INFINITY; WINDOW], moves: 0 }
    }

    pub fn step<const D: usize>(&mut self, rig: &mut Rig<D>) -> Option<DescentEnd> {
        let slot = self.moves as usize % WINDOW;
        self.recent[slot] = rig.pressed_radius();
        let moved = rig.optimiser.iterate(|at, gradient| rig.model.evaluate(at, gradient));
        self.moves += 1;
        let (radius, settled) = (rig.pressed_radius(), self.tolerance * rig.model.pressure);
        let fall = self.recent[(slot + 1) % WINDOW] - radius;
        if radius - self.grace * fall > self.to_beat {
            Some(DescentEnd::Hopeless)
        } else if !moved || (slot == 0 && rig.optimiser.squared_gradient() < settled * settled) {
            Some(DescentEnd::Stuck)
        } else {
            (self.moves >= MAX_MOVES).then_some(DescentEnd::Exhausted)
        }
    }
}
