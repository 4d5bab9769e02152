//! Which of the findings describes a layout.

use super::Finding;
use super::relaxed::{Relaxed, is_solved};
use crate::certify::{Inspection, broken_bound, fits};
use crate::methods::Method;
use crate::physics::{Random, Sharing, System};
use crate::problem::Layout;
use crate::run::Arrangement;

/// A descent that keeps more than this part of the energy has only polished the layout.
const KEPT: f64 = 0.99;
/// A fixed step, such as LS's, chatters a few percent above the bottom of a jam.
const KEPT_BY_CHATTER: f64 = 0.9;
/// In an item's own radii.
const NUDGE: f64 = 1e-3;
const NUDGES: u64 = 3;
/// Forces cancel when the sum of their squares is this small against that of the gradient's.
const CANCELLED: f64 = 5e-3;

pub struct Evidence<'a, const D: usize> {
    pub arrangement: &'a Arrangement,
    /// The layout as it stands, but with pinned items on their pins, under the gradient's forces.
    pub given: &'a System<D>,
    pub inspection: Inspection,
    pub relaxed: &'a Relaxed<D>,
    pub fits_unbalanced: bool,
    pub rested_under_own_forces: bool,
}

impl<const D: usize> Evidence<'_, D> {
    pub fn verdict(&self) -> Finding {
        let Arrangement { problem, container, .. } = self.arrangement;
        if self.is_valid() {
            Finding::Valid
        } else if let Some(bound) = broken_bound(problem, Some(*container)) {
            Finding::Impossible { bound }
        } else if let Some(item) = self.inspection.off_pin {
            Finding::OffPin { item }
        } else if self.relaxed.solves {
            self.above_the_bottom()
        } else if self.is_poised() {
            Finding::Poised
        } else if self.fits_unbalanced {
            Finding::JammedByBalance
        } else if self.falls_further() {
            self.above_the_bottom()
        } else {
            Finding::Jammed
        }
    }

    fn is_valid(&self) -> bool {
        let Inspection { valid, radius, off_pin, .. } = self.inspection;
        (valid && fits(radius, self.arrangement.container)) || (off_pin.is_none() && is_solved(self.given))
    }

    fn falls_further(&self) -> bool {
        let kept = if self.is_held_by_method() { KEPT } else { KEPT_BY_CHATTER };
        self.relaxed.energy() < kept * self.given.elastic_energy()
    }

    fn above_the_bottom(&self) -> Finding {
        let solves = self.relaxed.solves;
        if self.is_held_by_method() {
            Finding::StuckUnderMethod { solves }
        } else {
            Finding::Sliding { solves }
        }
    }

    fn is_held_by_method(&self) -> bool {
        self.rested_under_own_forces
            || (Method::Qpcfa.check_serves(&self.arrangement.problem).is_ok() && self.deformation_cancels())
    }

    fn deformation_cancels(&self) -> bool {
        let given = self.given;
        let deformed = System::new(
            given.bodies.clone(),
            Sharing::Deformation,
            given.centres().into(),
            given.container(),
            0,
        );
        let unrest = |system: &System<D>| system.forces().iter().map(|force| force.squared()).sum::<f64>();
        unrest(&deformed) < CANCELLED * unrest(given)
    }

    fn is_poised(&self) -> bool {
        let system = &self.relaxed.system;
        let bottom = |centres: &[_]| Relaxed::new(&system.bodies, centres, system.container()).energy();
        let nudged = |seed| -> Layout<D> {
            let (mut random, items) = (Random::new(seed), system.centres().iter().zip(&system.bodies.radii));
            items.map(|(&centre, radius)| centre + random.direction() * (NUDGE * radius)).collect()
        };
        // A large layout may have run out of moves, and go on falling without any nudge.
        let unnudged = bottom(system.centres());
        unnudged > KEPT * self.relaxed.energy()
            && (0..NUDGES).all(|seed| bottom(&nudged(seed)) < KEPT * unnudged)
    }
}
