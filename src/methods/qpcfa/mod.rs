//! QPCFA, the quasi-physical algorithm with coarse and fine adjustment (He Kun, Mo Danzeng, Xu Ruchu and
//! Huang Wenqi, Chinese Journal of Computers, 2013, no. 6).

mod descent;

use descent::{Descent, Rules};

use super::population::Population;
use super::settings::{AS_PRINTED, TRIES, WARM_START, probe_steps};
use super::{Key, Lab, Mark, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::{Pain, Tabu};
use crate::events::Phase;
use crate::physics::Sharing;
use crate::problem::{Layout, Need};

pub const PROFILE: Profile = Profile {
    name: "qpcfa",
    revision: 1,
    sharing: Sharing::Deformation,
    pain: Pain::PerRadius,
    shrinks: false,
    lacks: &[Need::Box, Need::Apart],
    marks: &[Mark::Shares, Mark::Jumps, Mark::VacantPoints, Mark::Tabu],
    settings: &[
        AS_PRINTED,
        Setting::whole(Key::Population, 20.0, 1.0, 100.0).as_in_paper(),
        Setting::whole(Key::Keep, 2.0, 1.0, 100.0).as_in_paper(),
        Setting::whole(Key::TabuLength, 3.0, 0.0, 100.0).as_in_paper(),
        Setting::whole(Key::CoarseRounds, 10.0, 1.0, 100.0).as_in_paper(),
        Setting::number(Key::StepSize, 1.2, 1e-4, 2.0).as_in_paper(),
        Setting::number(Key::StepShrink, 0.75, 0.01, 0.99).as_in_paper(),
        Setting::number(Key::PullSize, 1.0, 0.01, 3.0).as_in_paper(),
        Setting::switch(Key::ResetStep, true).paper_has(0.0),
        probe_steps(1e6),
        TRIES.paper_has(5.0),
        WARM_START,
    ],
};

/// The lines of the pseudo-code that the page shows.
mod line {
    pub const START: u8 = 1;
    pub const PUSH: u8 = 2;
    pub const PULL: u8 = 3;
    pub const FINE: u8 = 4;
    pub const JUDGE: u8 = 5;
    pub const SELECT: u8 = 6;
    pub const JUMP: u8 = 7;
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    LayOut,
    Descend,
    Select,
}

/// A kept layout, and the item that will leave it.
#[derive(Clone, Debug)]
struct Parent<const D: usize> {
    centres: Layout<D>,
    item: usize,
    pain: f64,
}

#[derive(Clone, Debug)]
pub struct Qpcfa<const D: usize> {
    keep: usize,
    rules: Rules,

    next: Next,
    warm: Option<Layout<D>>,
    descent: Option<Descent>,
    population: Population<D>,
    tabu: Tabu,
    /// Empty in the first round.
    parents: Vec<Parent<D>>,
}

impl<const D: usize> Qpcfa<D> {
    pub fn new(settings: &Settings, warm: Option<Layout<D>>) -> Self {
        let population = Population::new(settings.whole(Key::Population));
        Self {
            keep: population.size.min(settings.whole(Key::Keep) as usize),
            rules: Rules::new(settings),
            next: Next::LayOut,
            warm,
            descent: None,
            population,
            tabu: Tabu::new(settings.whole(Key::TabuLength)),
            parents: Vec::new(),
        }
    }

    fn lay_out(&mut self, lab: &mut Lab<D>) -> Next {
        if self.population.is_full() {
            self.population.begin_round();
        }
        match self.parents.get(self.population.count() * self.keep / self.population.size) {
            None => lab.start(self.warm.take(), line::START),
            Some(parent) => {
                lab.enter(Phase::Jump, line::JUMP);
                lab.jump_to_vacant_point(&parent.centres, parent.item, parent.pain);
            }
        }
        self.descent = Some(Descent::new(self.rules, &lab.system));
        Next::Descend
    }

    fn descend(&mut self, lab: &mut Lab<D>) -> Next {
        let Some(descent) = &mut self.descent else { return Next::LayOut };
        let Some(end) = descent.step(lab) else { return Next::Descend };
        lab.end_descent(end, descent.moves, line::JUDGE);
        self.population.add(lab, end);
        if !self.population.is_full() {
            return Next::LayOut;
        }
        self.parents.clear();
        Next::Select
    }

    /// Keeps one more layout. All the jumps from it count as one pick of its item.
    fn select(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Select, line::SELECT);
        self.population.keep_least(lab, |layout| layout.energy);
        let pain = PROFILE.pain.of(&lab.system);
        let item = self.tabu.pick(&pain, |change| lab.report_tabu(change));
        self.parents.push(Parent { centres: lab.system.centres().into(), item, pain: pain[item] });
        if self.parents.len() < self.keep { Next::Select } else { Next::LayOut }
    }
}

impl<const D: usize> Search<D> for Qpcfa<D> {
    fn step(&mut self, lab: &mut Lab<D>) -> Progress {
        self.next = match self.next {
            Next::LayOut => self.lay_out(lab),
            Next::Descend => self.descend(lab),
            Next::Select => self.select(lab),
        };
        self.population.progress()
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        SearchState {
            moves: self.descent.as_ref().map_or(0, |descent| descent.moves),
            step_size: self.descent.as_ref().map_or(0.0, |descent| descent.step_size),
            tabu: lab.shown_tabu(self.tabu.entries()),
            ..self.population.state(lab, self.next == Next::Descend)
        }
    }
}
