//! The experiment behind the paper's Table 1. Starts run to their end without early termination, and each
//! of 16 gates is scored on what it would have done to them.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;
use tsify::Tsify;

use super::PROFILE;
use super::descent::{Descent, Rules};
use crate::events::DescentEnd;
use crate::methods::Settings;
use crate::physics::System;
use crate::problem::{Bodies, InputError, Parameter, Place, Problem, Vector, magnitude};

const GATE_MOVES: [u32; 4] = [100, 500, 1000, 5000];
const GATE_ENERGIES: [f64; 4] = [1.0, 1e-2, 1e-3, 1e-4];
/// The size of each group: starts that succeed, and starts that fail.
const GROUP: u32 = 500;
/// In a roomy container hardly any start fails, so a group may never fill.
const MAX_STARTS: u32 = 5000;
/// The paper's counts of stopped starts, among those that succeed and those that fail.
#[rustfmt::skip]
const PAPER: [[(u32, u32); 4]; 4] = [
    [(373, 497), (424, 499), (495, 500), (500, 500)],
    [(15, 143), (65, 257), (213, 497), (315, 499)],
    [(0, 30), (2, 171), (7, 496), (22, 498)],
    [(0, 0), (0, 11), (0, 37), (1, 91)],
];

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ExperimentReport {
    /// From 0 to 1; it is 1 only at the end.
    pub progress: f64,
    pub starts: u32,
    /// The sizes of the two groups so far, each at most `group`.
    pub successes: u32,
    pub failures: u32,
    pub group: u32,
    /// By k*, then by falling u*.
    pub gates: Vec<GateScore>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GateScore {
    pub moves: u32,
    pub energy: f64,
    /// The share of successful starts that it stops; none while there is no such start.
    pub misjudged: Option<f64>,
    /// The share of failing starts that it does not stop.
    pub missed: Option<f64>,
    pub paper_misjudged: f64,
    pub paper_missed: f64,
    /// How many times more starts it allows in the same number of moves, which is the paper's measure.
    pub speed_up: Option<f64>,
    /// How many times more successes it gives in the same number of moves.
    pub gain: Option<f64>,
}

/// A start that has run to its end.
struct Trial {
    succeeded: bool,
    moves: u32,
    /// U at each of `GATE_MOVES` that it outlasted.
    energies: Vec<f64>,
}

pub struct Experiment {
    rules: Rules,
    system: System<2>,
    trials: Vec<Trial>,
}

impl Experiment {
    pub fn new(
        problem: &Problem,
        container: f64,
        settings: &BTreeMap<String, String>,
        seed: u64,
    ) -> Result<Self, InputError> {
        magnitude(container).map_err(|cause| Place::from(Parameter::Container).refuse(cause))?;
        let bodies = Arc::new(Bodies::new(problem));
        let (centres, container) = (vec![Vector::ZERO; bodies.count()], bodies.solver_radius(container));
        Ok(Self {
            rules: Rules::new(&Settings::new(PROFILE.settings, settings)?),
            system: System::new(bodies, PROFILE.sharing, centres, container, seed),
            trials: Vec::new(),
        })
    }

    pub fn is_over(&self) -> bool {
        self.progress() >= 1.0
    }

    pub fn run_one_start(&mut self) {
        self.system.scatter();
        let (mut descent, mut energies) = (Descent::new(self.rules, &self.system), Vec::new());
        let end = loop {
            match descent.step(&mut self.system) {
                Some(end) => break end,
                None if GATE_MOVES.contains(&descent.moves) => energies.push(descent.energy),
                None => {}
            }
        };
        self.trials.push(Trial { succeeded: end == DescentEnd::Solved, moves: descent.moves, energies });
    }

    fn group(&self, succeeded: bool) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(move |trial| trial.succeeded == succeeded).take(GROUP as usize)
    }

    fn progress(&self) -> f64 {
        let smaller_group = self.group(true).count().min(self.group(false).count());
        (smaller_group as f64 / f64::from(GROUP)).max(self.trials.len() as f64 / f64::from(MAX_STARTS))
    }

    pub fn report(&self) -> ExperimentReport {
        ExperimentReport {
            progress: self.progress(),
            starts: self.trials.len() as u32,
            successes: self.group(true).count() as u32,
            failures: self.group(false).count() as u32,
            group: GROUP,
            gates: (0..16).map(|gate| self.score(gate / 4, gate % 4)).collect(),
        }
    }

    fn score(&self, row: usize, column: usize) -> GateScore {
        let (moves, energy) = (GATE_MOVES[row], GATE_ENERGIES[column]);
        let stops = |trial: &&Trial| trial.energies.get(row).is_some_and(|&reached| reached > energy);
        let ratio = |part: f64, whole: f64| (whole > 0.0).then(|| part / whole);
        let stopped = |succeeded| {
            ratio(self.group(succeeded).filter(stops).count() as f64, self.group(succeeded).count() as f64)
        };
        let all = self.trials.iter();
        let gated_moves = all.clone().map(|trial| f64::from(if stops(&trial) { moves } else { trial.moves }));
        let speed_up = ratio(all.map(|trial| f64::from(trial.moves)).sum(), gated_moves.sum());
        let (paper_successes, paper_failures) = PAPER[row][column];
        GateScore {
            moves,
            energy,
            misjudged: stopped(true),
            missed: stopped(false).map(|share| 1.0 - share),
            paper_misjudged: f64::from(paper_successes) / f64::from(GROUP),
            paper_missed: f64::from(GROUP - paper_failures) / f64::from(GROUP),
            speed_up,
            gain: speed_up.zip(stopped(true)).map(|(speed_up, lost)| speed_up * (1.0 - lost)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gate_is_scored_on_what_it_would_have_stopped() {
        let problem = Problem::new(&[1.0], None).unwrap();
        let mut experiment = Experiment::new(&problem, 2.0, &BTreeMap::new(), 1).unwrap();
        let trial =
            |succeeded, moves, energies: &[f64]| Trial { succeeded, moves, energies: energies.into() };
        experiment.trials = vec![
            trial(true, 50, &[]),
            trial(true, 300, &[2.0]),
            trial(false, 400, &[3.0]),
            trial(false, 250, &[0.5]),
        ];
        let score = experiment.report().gates[0];
        assert_eq!((score.misjudged, score.missed), (Some(0.5), Some(0.5)));
        assert_eq!((score.speed_up, score.gain), (Some(1000.0 / 500.0), Some(1.0)));
    }
}
