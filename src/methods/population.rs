//! The layouts of one round, once they have descended.

use super::state::Candidate;
use super::{Lab, Progress};
use crate::events::DescentEnd;
use crate::problem::Layout;

#[derive(Clone, Debug)]
pub struct Relaxed<const D: usize> {
    pub centres: Layout<D>,
    pub elastic_energy: f64,
    /// With the band's.
    pub energy: f64,
    pub end: DescentEnd,
    pub kept: bool,
    step: u64,
}

impl<const D: usize> Relaxed<D> {
    pub fn of(lab: &Lab<D>, end: DescentEnd) -> Self {
        Self {
            centres: lab.system.centres().into(),
            elastic_energy: lab.system.elastic_energy(),
            energy: lab.system.energy(),
            end,
            kept: false,
            step: lab.step,
        }
    }
}

pub fn progress<const D: usize>(round: &[Relaxed<D>]) -> Progress {
    if round.last().is_some_and(|layout| layout.end == DescentEnd::Solved) {
        Progress::Found
    } else {
        Progress::Going
    }
}

/// The round's layouts, followed by the live one if it is `descending`.
pub fn shown_candidates<const D: usize>(
    round: &[Relaxed<D>],
    lab: &Lab<D>,
    descending: bool,
) -> Vec<Candidate> {
    let bodies = &lab.system.bodies;
    let finished = round.iter().map(|layout| Candidate {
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
    finished.chain(live).collect()
}
