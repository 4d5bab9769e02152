//! A copy of a layout at the bottom of its energy's basin.

use std::sync::Arc;

use crate::certify::{Certified, certify, fits, make_valid};
use crate::physics::{Sharing, System, relax, squeeze};
use crate::problem::{Bodies, Layout, Vector};

/// The papers' threshold of success.
const SOLVED: f64 = 1e-20;
/// In mean radii.
const SLIGHT_SQUEEZE: f64 = 1e-4;

pub struct Relaxed<const D: usize> {
    pub system: System<D>,
    pub solves: bool,
}

impl<const D: usize> Relaxed<D> {
    pub fn new(bodies: &Arc<Bodies>, centres: &[Vector<D>], container: f64) -> Self {
        let mut centres = centres.to_vec();
        relax(bodies, &mut centres, container);
        Self::already(bodies, centres, container)
    }

    /// For centres that need no further descent.
    pub fn already(bodies: &Arc<Bodies>, centres: Layout<D>, container: f64) -> Self {
        let system = System::new(bodies.clone(), Sharing::Gradient, centres, container, 0);
        Self { solves: is_solved(&system), system }
    }

    pub fn energy(&self) -> f64 {
        self.system.elastic_energy()
    }

    /// The certified layout in which the items only just touch.
    pub fn tightened(&self) -> Option<Certified> {
        let (bodies, mut squeezed) = (&self.system.bodies, self.system.centres().to_vec());
        squeeze(bodies, &mut squeezed, self.tight_container());
        let layouts = [self.system.centres(), &squeezed];
        layouts
            .into_iter()
            .filter_map(|centres| make_valid(bodies, centres))
            .min_by(|a, b| a.radius.total_cmp(&b.radius))
    }

    /// The layout itself or, where nothing presses on it, a slightly squeezed copy.
    pub fn stressed(&self) -> System<D> {
        if self.energy() >= SOLVED && !self.solves {
            return self.system.clone();
        }
        let bodies = &self.system.bodies;
        let container = self.tight_container() - SLIGHT_SQUEEZE * bodies.mean_radius;
        Self::new(bodies, self.system.centres(), container).system
    }

    fn tight_container(&self) -> f64 {
        self.system.bodies.enclosing_radius(self.system.centres()).min(self.system.container())
    }
}

/// Whether its only faults are the size of rounding, and the certifier mends them inside its container.
pub fn is_solved<const D: usize>(system: &System<D>) -> bool {
    let (bodies, container) = (&system.bodies, system.container());
    // A centroid right at its limit has the threshold's worth of pull energy by itself.
    system.elastic_energy() < SOLVED
        && system.pull_energy() < 2.0 * SOLVED
        && certify(bodies, system.centres(), container)
            .is_some_and(|valid| fits(valid.radius, bodies.user_radius(container)))
}
