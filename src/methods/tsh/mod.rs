//! TSH, a heuristic with tabu search for spheres (Liu Jingfa, Zhou Guocheng and Pan Jinji, Application
//! Research of Computers 28(3), 2011). The paper calls the bisection around it DSH.

mod descent;

use descent::{Descent, Rules};

use super::settings::{AS_PRINTED, TRIES, WARM_START, probe_steps};
use super::state::Tries;
use super::{Key, Lab, Mark, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::{Pain, Tabu, most_pained};
use crate::events::{DescentEnd, Event, Judgement, Phase};
use crate::physics::Sharing;
use crate::problem::{Layout, Need};

pub const PROFILE: Profile = Profile {
    name: "tsh",
    revision: 1,
    sharing: Sharing::Gradient,
    pain: Pain::PerRadius,
    shrinks: false,
    lacks: &[Need::Balance, Need::Box, Need::Apart],
    marks: &[Mark::Jumps, Mark::VacantPoints, Mark::Tabu],
    settings: &[
        AS_PRINTED,
        Setting::whole(Key::Attempts, 4.0, 1.0, 100.0).as_in_paper(),
        Setting::whole(Key::TabuLength, 3.0, 0.0, 100.0).as_in_paper(),
        Setting::whole(Key::Turns, 100.0, 1.0, 1e6).as_in_paper(),
        Setting::switch(Key::Restart, true).paper_has(0.0),
        Setting::switch(Key::EarlyStop, true).paper_has(0.0),
        Setting::number(Key::Epsilon, 1e-20, 1e-24, 1e-2).paper_has(1e-8),
        Setting::number(Key::StepSize, 0.25, 1e-4, 2.0),
        Setting::switch(Key::SecantStep, true),
        Setting::number(Key::StepShrink, 0.8, 0.01, 0.99),
        probe_steps(2e5),
        TRIES,
        WARM_START,
    ],
};

/// Two descents into the same valley end a hair apart, which is no fall.
const LEAST_FALL: f64 = 1e-6;

/// The lines of the pseudo-code that the page shows.
mod line {
    pub const START: u8 = 1;
    pub const JUMP: u8 = 2;
    pub const DESCEND: u8 = 3;
    pub const FITS: u8 = 4;
    pub const ACCEPT: u8 = 5;
    pub const ASPIRE: u8 = 6;
    pub const REJECT: u8 = 7;
    pub const GIVE_UP_ON_ITEM: u8 = 8;
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    Start,
    Descend,
    Jump,
    Judge,
    Stop(Progress),
}

/// The layout that the search stands on, and jumps from.
#[derive(Clone, Debug)]
struct Accepted<const D: usize> {
    centres: Layout<D>,
    energy: f64,
    /// An item that was given up on counts as painless.
    pain: Vec<f64>,
}

impl<const D: usize> Accepted<D> {
    fn of(lab: &Lab<D>) -> Self {
        let system = &lab.system;
        Self {
            centres: system.centres().into(),
            energy: system.elastic_energy(),
            pain: PROFILE.pain.of(system),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Tsh<const D: usize> {
    rules: Rules,
    attempts: u32,
    turns: u32,
    restart: bool,

    next: Next,
    round: u32,
    warm: Option<Layout<D>>,
    descent: Descent<D>,
    /// None until the start has descended.
    accepted: Option<Accepted<D>>,
    least_energy: f64,
    tabu: Tabu,
    item: usize,
    attempt: u32,
    /// Whether the next jump tries the same item again.
    retry: bool,
    turn: u32,
}

impl<const D: usize> Tsh<D> {
    pub fn new(settings: &Settings, warm: Option<Layout<D>>) -> Self {
        let rules = Rules::new(settings);
        Self {
            rules,
            attempts: settings.whole(Key::Attempts),
            turns: settings.whole(Key::Turns),
            restart: settings.is_on(Key::Restart),
            next: Next::Start,
            round: 0,
            warm,
            descent: Descent::new(rules, 0.0, f64::INFINITY),
            accepted: None,
            least_energy: f64::INFINITY,
            tabu: Tabu::new(settings.whole(Key::TabuLength)),
            item: 0,
            attempt: 0,
            retry: false,
            turn: 0,
        }
    }

    fn start(&mut self, lab: &mut Lab<D>) -> Next {
        lab.start(self.warm.take(), line::START);
        self.tabu.clear();
        (self.round, self.turn, self.attempt, self.accepted) = (self.round + 1, 0, 0, None);
        self.descent = Descent::new(self.rules, lab.system.elastic_energy(), f64::INFINITY);
        Next::Descend
    }

    fn jump(&mut self, lab: &mut Lab<D>) -> Next {
        let Some(accepted) = &self.accepted else { return Next::Start };
        if !self.retry {
            (self.item, self.attempt) = (most_pained(&accepted.pain, |_| true).unwrap_or(0), 0);
        }
        self.attempt += 1;
        lab.enter(Phase::Jump, line::JUMP);
        lab.jump_to_vacant_point(&accepted.centres, self.item, accepted.pain[self.item]);
        self.descent =
            Descent::new(self.rules, lab.system.elastic_energy(), accepted.energy * (1.0 - LEAST_FALL));
        Next::Descend
    }

    fn descend(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Descend, line::DESCEND);
        let Some(end) = self.descent.step(&mut lab.system) else { return Next::Descend };
        lab.end_descent(end, self.descent.moves, line::FITS);
        if end == DescentEnd::Solved {
            Next::Stop(Progress::Found)
        } else if self.accepted.is_some() {
            Next::Judge
        } else {
            (self.accepted, self.least_energy) = (Some(Accepted::of(lab)), lab.system.elastic_energy());
            Next::Jump
        }
    }

    fn judge(&mut self, lab: &mut Lab<D>) -> Next {
        let Some(accepted) = &self.accepted else { return Next::Start };
        let (energy, is_tabu) = (lab.system.elastic_energy(), !self.tabu.allows(self.item));
        let to_beat = if is_tabu { self.least_energy } else { accepted.energy };
        let (judgement, line) = match (energy < to_beat * (1.0 - LEAST_FALL), is_tabu) {
            (true, false) => (Judgement::Accepted, line::ACCEPT),
            (true, true) => (Judgement::Aspired, line::ASPIRE),
            (false, _) => (Judgement::Rejected, line::REJECT),
        };
        lab.enter(Phase::Judge, line);
        let (item, before) = (lab.system.bodies.ids[self.item], lab.system.bodies.user_energy(to_beat));
        lab.report(Event::Judged {
            item,
            attempt: self.attempt,
            judgement,
            energy: lab.shown_energy(),
            before,
        });
        self.retry = judgement == Judgement::Rejected && self.attempt < self.attempts;
        match judgement {
            Judgement::Rejected => self.reject(lab),
            _ => self.accept(lab),
        }
        self.turn += u32::from(!self.retry);
        match (self.turn < self.turns, self.restart) {
            (true, _) => Next::Jump,
            (false, true) => Next::Start,
            (false, false) => Next::Stop(Progress::GaveUp),
        }
    }

    fn accept(&mut self, lab: &mut Lab<D>) {
        if !self.tabu.allows(self.item) {
            self.tabu.free(self.item, |change| lab.report_tabu(change));
        }
        self.tabu.age(|change| lab.report_tabu(change));
        self.least_energy = self.least_energy.min(lab.system.elastic_energy());
        self.accepted = Some(Accepted::of(lab));
    }

    fn reject(&mut self, lab: &mut Lab<D>) {
        let Some(accepted) = &mut self.accepted else { return };
        lab.system.place(&accepted.centres);
        if !self.retry {
            lab.line = line::GIVE_UP_ON_ITEM;
            accepted.pain[self.item] = 0.0;
            self.tabu.enqueue(self.item, |change| lab.report_tabu(change));
        }
    }
}

impl<const D: usize> Search<D> for Tsh<D> {
    fn step(&mut self, lab: &mut Lab<D>) -> Progress {
        self.next = match self.next {
            Next::Start => self.start(lab),
            Next::Descend => self.descend(lab),
            Next::Jump => self.jump(lab),
            Next::Judge => self.judge(lab),
            stop @ Next::Stop(_) => stop,
        };
        if let Next::Stop(progress) = self.next { progress } else { Progress::Going }
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        let bodies = &lab.system.bodies;
        let tries = self.accepted.as_ref().filter(|_| self.attempt > 0).map(|accepted| Tries {
            item: bodies.ids[self.item],
            attempt: self.attempt,
            attempts: self.attempts,
            turn: self.turn,
            turns: self.turns,
            energy: bodies.user_energy(accepted.energy),
        });
        SearchState {
            round: self.round,
            moves: self.descent.moves,
            step_size: self.descent.step_size,
            tabu: lab.shown_tabu(self.tabu.entries()),
            draws: lab.shown_draws(),
            tries,
            ..SearchState::default()
        }
    }
}
