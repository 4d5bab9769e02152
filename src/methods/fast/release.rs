//! Letting the pressure off in stages, which gives the radius that a layout really needs.

use super::descent::Descent;
use super::rig::Rig;
use crate::physics::lanes::Lanes;

/// Each stage's pressure over the last one's.
const EASING: f64 = 0.1;
const FINAL_DEPTH: f64 = 5e-11;
const GRACE: f64 = 10.0;
const TOLERANCE: f64 = 1e-4;
/// Releases may run this many steps ahead of the search. That matters only for large problems.
const MAX_DEBT: u32 = 4000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Going,
    /// A stage is over, and the layout is well ahead of the best. The end may be a while off.
    Leading,
    Won,
    Lost,
}

#[derive(Clone, Debug)]
pub struct Release {
    /// The least radius that a release has reached.
    best: f64,
    best_layout: Lanes,
    /// The pressed radii of the latest layouts released, which need not be again.
    recent: [f64; 8],
    debt: u32,
    stage: u32,
    last_stage: Lanes,
    pub descent: Descent,
}

impl Release {
    pub fn new<const D: usize>(rig: &Rig<D>) -> Self {
        let last_stage = rig.optimiser.at.clone();
        Self {
            best: f64::INFINITY,
            best_layout: rig.optimiser.at.clone(),
            recent: [0.0; 8],
            debt: 0,
            stage: 0,
            last_stage,
            descent: Descent::default(),
        }
    }

    pub fn best(&self) -> f64 {
        self.best
    }

    pub fn best_layout(&self) -> Option<&Lanes> {
        self.best.is_finite().then_some(&self.best_layout)
    }

    /// Call with the steps that the search has taken.
    pub fn repay(&mut self, steps: u32) {
        self.debt = self.debt.saturating_sub(steps / 2);
    }

    /// Begins, if the rig's settled layout may beat the best.
    pub fn try_to_begin<const D: usize>(&mut self, rig: &mut Rig<D>) -> bool {
        let radius = rig.pressed_radius();
        let is_known = self.recent.iter().any(|known| (known - radius).abs() < 1e-7 * radius);
        if is_known || self.debt > MAX_DEBT || rig.hoped_radius() >= self.best {
            return false;
        }
        self.recent.rotate_right(1);
        (self.recent[0], self.stage) = (radius, 0);
        self.next_stage(rig);
        true
    }

    pub fn step<const D: usize>(&mut self, rig: &mut Rig<D>) -> Outcome {
        self.debt += 1;
        if self.descent.step(rig).is_none() {
            return Outcome::Going;
        }
        if rig.hoped_radius() >= self.best * (1.0 - 1e-10) {
            Outcome::Lost
        } else if rig.depth() < FINAL_DEPTH {
            self.best = rig.foreseen_radius();
            self.best_layout.copy_from_slice(&rig.optimiser.at);
            Outcome::Won
        } else {
            let leading = self.best.is_infinite() || self.descent.moves > 1000;
            self.next_stage(rig);
            if leading { Outcome::Leading } else { Outcome::Going }
        }
    }

    /// While the contacts hold, the layout is linear in the pressure, so two stages foretell the third.
    fn next_stage<const D: usize>(&mut self, rig: &mut Rig<D>) {
        for (at, last) in rig.optimiser.at.iter_mut().zip(&mut self.last_stage) {
            let moved = *at - std::mem::replace(last, *at);
            if self.stage > 1 {
                *at += moved * EASING;
            }
        }
        self.stage += 1;
        rig.model.pressure *= EASING;
        rig.optimiser.resume(|at, gradient| rig.model.evaluate(at, gradient));
        self.descent = Descent::new(self.best, GRACE, TOLERANCE);
    }
}
