//! Another program's trace, stepped like a run.

use std::sync::Arc;

use super::journal::Journal;
use super::watch::Before;
use super::{AnyEngine, Arrangement, Change, Frame, snapshot};
use crate::certify::Certified;
use crate::escape::Pain;
use crate::events::{Moment, Phase, RunEnd};
use crate::methods::Lab;
use crate::physics::{Sharing, System};
use crate::problem::{Bodies, Cause, InputError, Place, Point, Problem};

/// One frame of a trace. Frames share their problem for as long as it stays the same.
#[derive(Clone, Debug)]
pub struct Still {
    pub problem: Arc<Problem>,
    pub centres: Vec<Point>,
    /// None for the least that holds the items.
    pub container: Option<f64>,
}

#[derive(Clone)]
pub struct Playback<const D: usize> {
    stills: Arc<[Still]>,
    lab: Lab<D>,
    journal: Journal,
}

impl<const D: usize> Playback<D> {
    /// There is at least one still.
    pub fn new(stills: Arc<[Still]>) -> Self {
        let (lab, mut journal) = (Self::lay_out(&stills[0], 0), Journal::default());
        journal.record(&lab);
        Self { stills, lab, journal }
    }

    fn lay_out(still: &Still, step: u64) -> Lab<D> {
        let bodies = Bodies::new(&still.problem);
        let centres = bodies.solver_layout(&still.centres);
        let container = still
            .container
            .map_or_else(|| bodies.enclosing_radius(&centres), |radius| bodies.solver_radius(radius));
        let mut lab = Lab::new(System::new(Arc::new(bodies), Sharing::Gradient, centres, container, 0));
        (lab.step, lab.phase) = (step, Phase::Traced);
        lab
    }
}

impl<const D: usize> AnyEngine for Playback<D> {
    fn advance(&mut self, steps: u64, until: &[Moment]) -> Option<usize> {
        (0..steps.min(self.stills.len() as u64 - 1 - self.lab.step)).find_map(|_| {
            let (before, step) = (Before::of(&self.lab), self.lab.step + 1);
            self.lab = Self::lay_out(&self.stills[step as usize], step);
            self.journal.record(&self.lab);
            before.first_brought(until, &self.lab)
        })
    }

    fn edit(&mut self, _: &[Change], _: &[Moment]) -> Result<Option<usize>, InputError> {
        Err(Place::Items.refuse(Cause::ReadOnly))
    }

    fn steps(&self) -> u64 {
        self.lab.step
    }

    fn evaluations(&self) -> u64 {
        0
    }

    fn end(&self) -> Option<RunEnd> {
        (self.lab.step as usize + 1 == self.stills.len()).then_some(RunEnd::TraceEnded)
    }

    fn best(&self) -> Option<&Certified> {
        None
    }

    fn progress(&self) -> f64 {
        (self.lab.step + 1) as f64 / self.stills.len() as f64
    }

    fn problem(&self) -> &Problem {
        &self.stills[self.lab.step as usize].problem
    }

    fn arrangement(&self) -> Arrangement {
        snapshot::arrangement(self.problem(), &self.lab)
    }

    fn frame(&self) -> Frame {
        Frame { end: self.end(), ..snapshot::of_lab(&self.lab, 0, Pain::PerRadius) }
    }

    fn journal(&self) -> &Journal {
        &self.journal
    }

    fn restart_series(&mut self) {
        self.journal.restart_series(&self.lab);
    }
}
