//! The layouts of one round, once they have descended.

use super::state::Candidate;
use super::{Lab, Progress, SearchState};
use crate::events::{DescentEnd, Event};
use crate::problem::Layout;

#[derive(Clone, Debug)]
pub struct Relaxed<const D: usize> {
    centres: Layout<D>,
    pub elastic_energy: f64,
    /// With the band's.
    pub energy: f64,
    end: DescentEnd,
    kept: bool,
    step: u64,
}

#[derive(Clone, Debug)]
pub struct Population<const D: usize> {
    /// m in the papers.
    pub size: usize,
    round: u32,
    relaxed: Vec<Relaxed<D>>,
}

impl<const D: usize> Population<D> {
    pub fn new(size: u32) -> Self {
        Self { size: size as usize, round: 1, relaxed: Vec::new() }
    }

    /// How many layouts this round has so far.
    pub fn count(&self) -> usize {
        self.relaxed.len()
    }

    pub fn is_full(&self) -> bool {
        self.count() == self.size
    }

    pub fn begin_round(&mut self) {
        self.round += 1;
        self.relaxed.clear();
    }

    /// Takes in the lab's layout, whose descent has just ended.
    pub fn add(&mut self, lab: &Lab<D>, end: DescentEnd) {
        self.relaxed.push(Relaxed {
            centres: lab.system.centres().into(),
            elastic_energy: lab.system.elastic_energy(),
            energy: lab.system.energy(),
            end,
            kept: false,
            step: lab.step,
        });
    }

    /// Keeps the least by `measure` of those not yet kept, and lays it out in the lab.
    pub fn keep_least(&mut self, lab: &mut Lab<D>, measure: fn(&Relaxed<D>) -> f64) {
        let unkept = self.relaxed.iter_mut().zip(1..).filter(|(layout, _)| !layout.kept);
        if let Some((best, candidate)) = unkept.min_by(|a, b| measure(a.0).total_cmp(&measure(b.0))) {
            best.kept = true;
            lab.system.place(&best.centres);
            lab.report(Event::Selected { candidate, energy: lab.shown_energy() });
        }
    }

    pub fn progress(&self) -> Progress {
        let is_solved = self.relaxed.last().is_some_and(|layout| layout.end == DescentEnd::Solved);
        if is_solved { Progress::Found } else { Progress::Going }
    }

    /// The round's layouts are followed by the live one if it is `descending`.
    pub fn state(&self, lab: &Lab<D>, descending: bool) -> SearchState {
        let bodies = &lab.system.bodies;
        let finished = self.relaxed.iter().map(|layout| Candidate {
            centres: bodies.user_points(&layout.centres),
            energy: bodies.user_energy(layout.elastic_energy),
            end: Some(layout.end),
            kept: layout.kept,
            step: layout.step,
        });
        let live = descending.then(|| Candidate {
            centres: bodies.user_points(lab.system.centres()),
            energy: lab.shown_energy(),
            end: None,
            step: lab.step,
            kept: false,
        });
        SearchState {
            round: self.round,
            candidates: finished.chain(live).collect(),
            population: self.size as u32,
            draws: lab.shown_draws(),
            ..SearchState::default()
        }
    }
}
