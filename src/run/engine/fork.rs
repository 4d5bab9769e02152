//! How a run goes on from an edit: as a new run from the edited layout, which keeps the old one's past.

use super::Engine;
use crate::events::{Event, Phase, Verdict};
use crate::problem::InputError;
use crate::run::driver::{Driver, Order};
use crate::run::{AnyEngine, Change, Options};

impl<const D: usize> Engine<D> {
    pub(super) fn forked(&self, changes: &[Change]) -> Result<Self, InputError> {
        let (step, edited) = (self.lab.step + 1, self.arrangement().changed(changes)?);
        let moves_wall = changes.iter().any(|change| matches!(change, Change::Wall { .. }));
        let options = Options {
            start: Some(edited.centres),
            radius: if moves_wall { Some(edited.container) } else { self.options.radius },
            seed: self.options.seed.wrapping_add(step),
            ..Options::clone(&self.options)
        };
        let mut fork = Self::new(&edited.problem, &options)?;
        fork.lab.system.resize(fork.lab.system.bodies.solver_radius(edited.container));
        fork.lab.system.count_earlier_work(self.lab.evaluations());
        (fork.lab.step, fork.lab.phase) = (step, Phase::Edit);
        fork.step_limit = fork.step_limit.saturating_add(step);
        fork.best.iter_mut().for_each(|(_, found)| *found = step);
        fork.is_edited = true;
        fork.journal = self.journal.clone();
        if edited.problem == *self.problem && options.radius.is_none() {
            fork.keep_knowledge_of(self);
        } else {
            fork.journal.improvements.clear();
        }
        if let Some(probe) = self.running_probe() {
            let (number, verdict) = (self.journal.probes.len() as u32, Verdict::Interrupted);
            fork.lab.report(Event::ProbeEnded {
                probe: number,
                radius: probe.radius,
                verdict,
                steps: probe.steps,
            });
        }
        fork.journal.record(&fork.lab);
        Ok(fork)
    }

    /// Where only the layout changed, the best so far still stands, and so does an open bracket.
    fn keep_knowledge_of(&mut self, earlier: &Self) {
        let repaired = std::mem::replace(&mut self.best, earlier.best.clone());
        repaired.into_iter().for_each(|(layout, _)| self.keep_if_best(layout));
        match (&earlier.driver, self.best()) {
            (Driver::Bisection(_), _) if matches!(earlier.driver.order(None), Order::Probe(_)) => {
                self.driver = earlier.driver.clone();
            }
            (Driver::Bisection(_), Some(best)) => {
                self.driver = Driver::bisection(&self.problem, best.radius, &self.settings);
            }
            _ => {}
        }
    }
}
