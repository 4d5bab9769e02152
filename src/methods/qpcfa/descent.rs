//! The descent of QPCFA: the coarse procedure A1, which calls the fine procedure A2.

use super::line;
use crate::events::{DescentEnd, Phase};
use crate::methods::{Key, Lab, Settings};
use crate::physics::{StallWatch, System};

const SOLVED: f64 = 1e-20;
/// Below this, coarse moves have done their job.
const NEARLY_SOLVED: f64 = 1e-10;
/// Below this, A2 no longer asks whether it is stuck.
const ALL_BUT_SOLVED: f64 = 1e-18;
const LEAST_STEP: f64 = 1e-7;
const PULL_SHRINK: f64 = 0.4;
const MAX_FINE_MOVES: u32 = 20_000;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    first_step: f64,
    first_pull: f64,
    shrink: f64,
    rounds: u32,
    reset_step: bool,
}

impl Rules {
    pub fn new(settings: &Settings) -> Self {
        Self {
            first_step: settings.number(Key::StepSize),
            first_pull: settings.number(Key::PullSize),
            shrink: settings.number(Key::StepShrink),
            rounds: settings.whole(Key::CoarseRounds),
            reset_step: settings.is_on(Key::ResetStep),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    Push,
    Pull,
    Fine { moves_left: u32 },
    NewRound,
}

#[derive(Clone, Debug)]
pub struct Descent {
    rules: Rules,
    next: Next,
    round: u32,
    /// U_c at the start of the round.
    band_before: f64,
    pull_size: f64,
    watch: StallWatch,
    pub moves: u32,
    pub step_size: f64,
}

impl Descent {
    pub fn new<const D: usize>(rules: Rules, system: &System<D>) -> Self {
        let mut descent = Self {
            rules,
            next: Next::NewRound,
            round: 0,
            band_before: 0.0,
            pull_size: rules.first_pull,
            watch: StallWatch::new(0.0),
            moves: 0,
            step_size: rules.first_step,
        };
        descent.next = descent.begin_round(system);
        descent
    }

    pub fn step<const D: usize>(&mut self, lab: &mut Lab<D>) -> Option<DescentEnd> {
        if self.next == Next::NewRound {
            self.next = self.begin_round(&lab.system);
        }
        self.moves += 1;
        self.next = match self.next {
            Next::Push | Next::NewRound => self.push(lab),
            Next::Pull => self.pull(lab),
            Next::Fine { moves_left } => self.fine(lab, moves_left),
        };
        if lab.system.energy() < SOLVED {
            return Some(DescentEnd::Solved);
        }
        // Without a band, a pull moves nothing, so one round is all there is to do.
        let rounds = if lab.system.bodies.balance.is_some() { self.rules.rounds } else { 1 };
        (self.next == Next::NewRound && self.round >= rounds).then_some(DescentEnd::Stuck)
    }

    fn begin_round<const D: usize>(&mut self, system: &System<D>) -> Next {
        self.round += 1;
        self.band_before = system.pull_energy();
        self.watch = StallWatch::new(system.elastic_energy());
        if self.rules.reset_step {
            self.step_size = self.rules.first_step;
        }
        if system.elastic_energy() < NEARLY_SOLVED { self.after_pushing(system) } else { Next::Push }
    }

    fn push<const D: usize>(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Push, line::PUSH);
        self.elastic_move(&mut lab.system);
        let energy = lab.system.elastic_energy();
        let over = energy < NEARLY_SOLVED || self.watch.is_stuck(energy) || self.step_size < LEAST_STEP;
        if over { self.after_pushing(&lab.system) } else { Next::Push }
    }

    fn after_pushing<const D: usize>(&mut self, system: &System<D>) -> Next {
        if system.energy() >= NEARLY_SOLVED {
            return if system.bodies.balance.is_some() { Next::Pull } else { Next::NewRound };
        }
        (self.step_size, self.pull_size, self.watch) =
            (self.rules.first_step, self.rules.first_pull, StallWatch::new(system.energy()));
        Next::Fine { moves_left: MAX_FINE_MOVES }
    }

    fn pull<const D: usize>(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Pull, line::PULL);
        lab.system.advance(0.0, self.pull_size);
        // After a full pull, U_c is rounding noise. Comparing noise with noise would shrink h_c at random,
        // and the centroid would never come home.
        if lab.system.pull_energy() > self.band_before.max(SOLVED) {
            self.pull_size *= PULL_SHRINK;
        }
        Next::NewRound
    }

    fn fine<const D: usize>(&mut self, lab: &mut Lab<D>, moves_left: u32) -> Next {
        lab.enter(Phase::Fine, line::FINE);
        if lab.system.pull_energy() < SOLVED {
            self.elastic_move(&mut lab.system);
        } else {
            lab.system.advance(self.step_size, self.pull_size);
        }
        let energy = lab.system.energy();
        let stuck = self.watch.is_stuck(energy) && energy >= ALL_BUT_SOLVED;
        if stuck || self.step_size < LEAST_STEP || moves_left == 1 {
            return Next::NewRound;
        }
        Next::Fine { moves_left: moves_left - 1 }
    }

    /// A move that raises the energy is kept, but the next is smaller.
    fn elastic_move<const D: usize>(&mut self, system: &mut System<D>) {
        let before = system.elastic_energy();
        system.advance(self.step_size, 0.0);
        if system.elastic_energy() > before {
            self.step_size *= self.rules.shrink;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RULES: Rules =
        Rules { first_step: 1.2, first_pull: 1.0, shrink: 0.75, rounds: 10, reset_step: true };

    /// The end, and the phases in turn.
    fn descend(container: f64) -> (DescentEnd, Vec<Phase>) {
        let system = System::of(&[1.0, 2.0], Some(&[1.0, 4.0]), &[[-1.0, 0.0], [1.0, 0.0]], container);
        let (mut descent, mut lab) = (Descent::new(RULES, &system), Lab::new(system));
        let mut phases = Vec::new();
        loop {
            let end = descent.step(&mut lab);
            phases.push(lab.phase);
            if let Some(end) = end {
                phases.dedup();
                return (end, phases);
            }
        }
    }

    #[test]
    fn with_room_one_push_and_one_pull_solve_it() {
        assert_eq!(descend(10.0), (DescentEnd::Solved, vec![Phase::Push, Phase::Pull]));
    }

    #[test]
    fn a_jam_ends_after_ten_rounds() {
        assert_eq!(descend(3.2), (DescentEnd::Stuck, [Phase::Push, Phase::Pull].repeat(10)));
    }

    #[test]
    fn only_a_pull_that_leaves_the_centroid_further_off_shrinks_the_next() {
        let after_pull = |first_pull| {
            let system = System::of(&[1.0], Some(&[3.0]), &[[0.7, 0.1]], 10.0);
            let mut descent = Descent::new(Rules { first_pull, ..RULES }, &system);
            descent.step(&mut Lab::new(system));
            descent.pull_size
        };
        assert_eq!([1.0, 0.5, 2.5].map(after_pull), [1.0, 0.5, 1.0]);
    }

    #[test]
    fn a_tight_fit_ends_in_the_fine_phase() {
        let (end, phases) = descend(3.401);
        assert_eq!((end, phases.last()), (DescentEnd::Solved, Some(&Phase::Fine)));
    }
}
