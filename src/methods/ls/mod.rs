//! LS, local search with early termination (Liu Jian and Huang Wenqi, Journal of Image and Graphics 13(5),
//! 2008).

mod descent;
mod experiment;

use descent::{Descent, Rules};
pub use experiment::Experiment;

use super::population::Population;
use super::settings::{AS_PRINTED, TRIES, WARM_START, probe_steps};
use super::state::Gate;
use super::{Key, Lab, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::Pain;
use crate::events::{DescentEnd, Event, Phase};
use crate::physics::Sharing;
use crate::problem::{Layout, Need};

pub const PROFILE: Profile = Profile {
    name: "ls",
    revision: 1,
    sharing: Sharing::Gradient,
    pain: Pain::PerRadius,
    shrinks: false,
    lacks: &[Need::Box, Need::Apart],
    marks: &[],
    settings: &[
        AS_PRINTED,
        // Above 0.5 even one disc on the wall overshoots by more than it gains.
        Setting::number(Key::StepSize, 0.2, 1e-6, 0.5).paper_has(0.001),
        Setting::number(Key::Penalty, 1.0, 1e-12, 1e12),
        Setting::switch(Key::EarlyStop, true).as_in_paper(),
        Setting::whole(Key::GateMoves, 1000.0, 1.0, 1e5).as_in_paper(),
        Setting::number(Key::GateEnergy, 1e-3, 1e-20, 1e6).as_in_paper(),
        Setting::number(Key::Epsilon, 1e-10, 1e-24, 1e-2).as_in_paper(),
        probe_steps(2e5),
        TRIES,
        WARM_START,
    ],
};

/// The lines of the pseudo-code that the page shows.
mod line {
    pub const START: u8 = 1;
    pub const DESCEND: u8 = 2;
    pub const GATE: u8 = 3;
    pub const JUDGE: u8 = 4;
}

/// The starts are independent. They are grouped in rounds only to be shown side by side.
const STARTS_SHOWN: u32 = 12;

#[derive(Clone, Debug)]
pub struct Ls<const D: usize> {
    rules: Rules,
    /// In the solver's units; none without early termination.
    gate: Option<Gate>,

    warm: Option<Layout<D>>,
    descent: Option<Descent>,
    descending: bool,
    starts: Population<D>,
}

impl<const D: usize> Ls<D> {
    pub fn new(settings: &Settings, warm: Option<Layout<D>>) -> Self {
        let (moves, energy) = (settings.whole(Key::GateMoves), settings.number(Key::GateEnergy));
        Self {
            rules: Rules::new(settings),
            gate: settings.is_on(Key::EarlyStop).then_some(Gate { moves, energy, passed: 0, stopped: 0 }),
            warm,
            descent: None,
            descending: false,
            starts: Population::new(STARTS_SHOWN),
        }
    }

    fn restart(&mut self, lab: &mut Lab<D>) {
        if self.starts.is_full() {
            self.starts.begin_round();
        }
        lab.start(self.warm.take(), line::START);
        (self.descent, self.descending) = (Some(Descent::new(self.rules, &lab.system)), true);
    }

    fn descend(&mut self, lab: &mut Lab<D>) {
        let Some(descent) = &mut self.descent else { return };
        lab.enter(Phase::Descend, line::DESCEND);
        let end = descent.step(&mut lab.system).or_else(|| check_gate(self.gate.as_mut()?, descent, lab));
        if let Some(end) = end {
            lab.end_descent(
                end,
                descent.moves,
                if end == DescentEnd::Gated { line::GATE } else { line::JUDGE },
            );
            self.starts.add(lab, end);
            self.descending = false;
        }
    }
}

fn check_gate<const D: usize>(gate: &mut Gate, descent: &Descent, lab: &mut Lab<D>) -> Option<DescentEnd> {
    if descent.moves != gate.moves {
        return None;
    }
    if descent.energy > gate.energy {
        gate.stopped += 1;
        return Some(DescentEnd::Gated);
    }
    gate.passed += 1;
    lab.line = line::GATE;
    lab.report(Event::GatePassed { energy: lab.shown_energy() });
    None
}

impl<const D: usize> Search<D> for Ls<D> {
    fn step(&mut self, lab: &mut Lab<D>) -> Progress {
        if self.descending {
            self.descend(lab);
        } else {
            self.restart(lab);
        }
        self.starts.progress()
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        SearchState {
            moves: self.descent.as_ref().map_or(0, |descent| descent.moves),
            step_size: self.rules.step_size,
            gate: self.gate.map(|gate| Gate { energy: lab.system.bodies.user_energy(gate.energy), ..gate }),
            ..self.starts.state(lab, self.descending)
        }
    }
}
