//! Which of the findings describes a layout.

use super::Finding;
use super::relaxed::{Relaxed, fits, is_solved};
use crate::certify::Inspection;
use crate::physics::{Random, Sharing, System};
use crate::problem::{Layout, Problem};

/// A descent that keeps more than this part of the energy has only polished the layout.
const KEPT: f64 = 0.99;
/// In an item's own radii.
const NUDGE: f64 = 1e-3;
const NUDGES: u64 = 3;
/// Forces cancel when the sum of their squares is this small against the energy, and against the gradient's.
const CANCELLED: f64 = 1e-2;

pub struct Evidence<'a, const D: usize> {
    pub problem: &'a Problem,
    /// The layout as it stands, under the gradient's forces.
    pub given: &'a System<D>,
    pub inspection: Inspection,
    pub relaxed: &'a Relaxed<D>,
    pub fits_unbalanced: bool,
    pub rested_under_deformation: bool,
}

impl<const D: usize> Evidence<'_, D> {
    pub fn verdict(&self) -> Finding {
        if self.is_valid() {
            Finding::Valid
        } else if let Some(bound) =
            self.problem.bounds().into_iter().find(|bound| !fits(bound.needs(), self.given))
        {
            Finding::Impossible { bound }
        } else if self.relaxed.solves {
            self.above_the_bottom()
        } else if self.is_poised() {
            Finding::Poised
        } else if self.fits_unbalanced {
            Finding::JammedByBalance
        } else if self.relaxed.energy() < KEPT * self.given.elastic_energy() {
            self.above_the_bottom()
        } else {
            Finding::Jammed
        }
    }

    fn is_valid(&self) -> bool {
        let Inspection { radius, closest, balanced, .. } = self.inspection;
        let is_exact = balanced && closest.is_none_or(|pair| pair.gap >= 0.0) && fits(radius, self.given);
        is_exact || is_solved(self.given)
    }

    fn above_the_bottom(&self) -> Finding {
        let solves = self.relaxed.solves;
        if self.rested_under_deformation || self.deformation_cancels() {
            Finding::StuckUnderMethod { solves }
        } else {
            Finding::Sliding { solves }
        }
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
        unrest(&deformed) < CANCELLED * unrest(given).min(CANCELLED * given.elastic_energy())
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
