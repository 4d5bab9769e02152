//! QPD, the descent of QPAS (the paper's Algorithm 1).

use super::line;
use crate::events::{DescentEnd, Phase};
use crate::methods::{Key, Lab, Settings};
use crate::physics::{StallWatch, System};

const SOLVED: f64 = 1e-20;
/// Below this, coarse moves have done their job.
const NEARLY_SOLVED: f64 = 1e-10;
const LEAST_STEP: f64 = 1e-7;
/// In the fine phase the pull raises U_e whatever the step size, so the step shrinks to nothing. That
/// ends a bad descent soon, but one that is still promising keeps a size that is stable in any cluster.
const LEAST_FINE_STEP: f64 = 0.25;
const PROMISING: f64 = 1e-4;
const PULLS_BEFORE_FINE: u32 = 3;
const MAX_MOVES: u32 = 100_000;
/// Early stop (a) judges a layout after this many moves, and spares one with less energy than this.
const TRIAL_MOVES: u32 = 15;
const HOPELESS: f64 = 1.0;
/// Early stop (b): too much energy in the band.
const LOPSIDED: f64 = 1e-6;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    first_step: f64,
    shrink: f64,
    grow: f64,
    early_stop: bool,
}

impl Rules {
    pub fn new(settings: &Settings) -> Self {
        Self {
            first_step: settings.number(Key::StepSize),
            shrink: settings.number(Key::StepShrink),
            grow: settings.number(Key::StepGrow),
            early_stop: settings.is_on(Key::EarlyStop),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Descent {
    rules: Rules,
    /// The least elastic energy that another layout has reached.
    rival: f64,
    fine: bool,
    pulls: u32,
    watch: StallWatch,
    pub moves: u32,
    pub step_size: f64,
}

impl Descent {
    pub fn new<const D: usize>(rules: Rules, rival: f64, system: &System<D>) -> Self {
        let watch = StallWatch::new(system.elastic_energy());
        Self { rules, rival, fine: false, pulls: 0, watch, moves: 0, step_size: rules.first_step }
    }

    pub fn step<const D: usize>(&mut self, lab: &mut Lab<D>) -> Option<DescentEnd> {
        let overlapping = lab.system.elastic_energy() > NEARLY_SOLVED;
        let ready_for_fine = lab.system.energy() <= NEARLY_SOLVED || self.pulls + 1 == PULLS_BEFORE_FINE;
        if !self.fine && !overlapping && ready_for_fine {
            self.fine = true;
            self.reset(lab.system.energy());
        }
        if self.fine {
            lab.enter(Phase::Fine, line::FINE);
            self.push(&mut lab.system, 1.0);
        } else if overlapping {
            lab.enter(Phase::Push, line::PUSH);
            self.push(&mut lab.system, 0.0);
        } else {
            lab.enter(Phase::Pull, line::PULL);
            self.pull(&mut lab.system);
        }
        self.moves += 1;
        self.end(&lab.system)
    }

    /// An elastic move, or with `pull` a combined one. The step adapts to how the energy answers.
    fn push<const D: usize>(&mut self, system: &mut System<D>, pull: f64) {
        let before = system.elastic_energy();
        system.advance(self.step_size, pull);
        let factor = if system.elastic_energy() > before { self.rules.shrink } else { self.rules.grow };
        let least = if self.fine && before < PROMISING { LEAST_FINE_STEP } else { 0.0 };
        self.step_size = (self.step_size * factor).max(least).min(self.rules.first_step);
    }

    fn pull<const D: usize>(&mut self, system: &mut System<D>) {
        system.advance(0.0, 1.0);
        self.pulls += 1;
        self.reset(system.elastic_energy());
    }

    fn reset(&mut self, energy: f64) {
        (self.step_size, self.watch) = (self.rules.first_step, StallWatch::new(energy));
    }

    fn end<const D: usize>(&mut self, system: &System<D>) -> Option<DescentEnd> {
        let (elastic, early_stop) = (system.elastic_energy(), self.rules.early_stop);
        if system.energy() < SOLVED {
            Some(DescentEnd::Solved)
        } else if early_stop && self.moves == TRIAL_MOVES && elastic > HOPELESS.max(self.rival) {
            Some(DescentEnd::Hopeless)
        } else if early_stop && elastic <= NEARLY_SOLVED && system.pull_energy() > LOPSIDED {
            Some(DescentEnd::Lopsided)
        } else if self.step_size < LEAST_STEP
            || self.watch.is_stuck(if self.fine { system.energy() } else { elastic })
        {
            Some(DescentEnd::Stuck)
        } else {
            (self.moves >= MAX_MOVES).then_some(DescentEnd::Exhausted)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RULES: Rules = Rules { first_step: 1.2, shrink: 0.75, grow: 1.05, early_stop: true };

    /// The end, and the phase of each move.
    fn descend(system: System<2>, rival: f64) -> (DescentEnd, Vec<Phase>) {
        let (mut descent, mut lab) = (Descent::new(RULES, rival, &system), Lab::new(system));
        let mut phases = Vec::new();
        loop {
            let end = descent.step(&mut lab);
            phases.push(lab.phase);
            if let Some(end) = end {
                return (end, phases);
            }
        }
    }

    fn jammed(radius: f64) -> System<2> {
        System::of(&[radius; 2], None, &[[-radius, 0.0], [radius, 0.0]], 1.5 * radius)
    }

    #[test]
    fn a_high_energy_behind_the_rival_stops_after_15_moves() {
        let (end, phases) = descend(jammed(10.0), 5.0);
        assert_eq!((end, phases.len()), (DescentEnd::Hopeless, 15));
    }

    #[test]
    fn a_leading_or_low_energy_runs_until_it_is_stuck() {
        assert_eq!(descend(jammed(10.0), 1e3).0, DescentEnd::Stuck);
        assert_eq!(descend(jammed(1.0), 0.0).0, DescentEnd::Stuck);
    }

    #[test]
    fn a_far_centroid_without_overlap_stops_early() {
        let system = System::of(&[10.0; 2], Some(&[1.0; 2]), &[[200.0, 0.0], [219.0, 0.0]], 500.0);
        assert_eq!(descend(system, 0.0), (DescentEnd::Lopsided, vec![Phase::Push]));
    }

    #[test]
    fn the_third_pull_becomes_the_fine_phase() {
        // These fit in 3.2, but not in balance, so each pull is undone.
        let system = System::of(&[1.0, 2.0], Some(&[1.0, 4.0]), &[[-1.0, 0.0], [1.0, 0.0]], 3.2);
        let (end, mut phases) = descend(system, f64::INFINITY);
        phases.dedup();
        use Phase::{Fine, Pull, Push};
        assert_eq!((end, phases), (DescentEnd::Stuck, vec![Push, Pull, Push, Pull, Push, Fine]));
    }

    #[test]
    fn the_step_shrinks_on_a_rise_and_grows_back_to_its_cap() {
        let mut system = jammed(10.0);
        let mut descent = Descent::new(RULES, 0.0, &system);
        for _ in 0..10 {
            let (energy, step) = (system.elastic_energy(), descent.step_size);
            descent.push(&mut system, 0.0);
            let expected =
                if system.elastic_energy() > energy { step * 0.75 } else { (step * 1.05).min(1.2) };
            assert_eq!(descent.step_size, expected);
        }
        assert!(descent.step_size < 1.2);
    }
}
