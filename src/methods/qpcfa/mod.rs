//! QPCFA, the quasi-physical algorithm with coarse and fine adjustment (He Kun, Mo Danzeng, Xu Ruchu and
//! Huang Wenqi, Chinese Journal of Computers, 2013, no. 6).

mod descent;

use descent::{Descent, Rules};

use super::population::{Relaxed, progress, shown_candidates};
use super::settings::{AS_PRINTED, TRIES, WARM_START, probe_steps};
use super::{Key, Lab, Mark, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::{Pain, Tabu};
use crate::events::{Event, Phase};
use crate::physics::Sharing;
use crate::problem::Layout;

pub const PROFILE: Profile = Profile {
    name: "qpcfa",
    sharing: Sharing::Deformation,
    pain: Pain::PerRadius,
    shrinks: false,
    lacks: None,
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
    population: usize,
    keep: usize,
    rules: Rules,

    next: Next,
    round: u32,
    warm: Option<Layout<D>>,
    descent: Option<Descent>,
    relaxed: Vec<Relaxed<D>>,
    tabu: Tabu,
    /// Empty in the first round.
    parents: Vec<Parent<D>>,
}

impl<const D: usize> Qpcfa<D> {
    pub fn new(settings: &Settings, warm: Option<Layout<D>>) -> Self {
        let population = settings.whole(Key::Population) as usize;
        Self {
            population,
            keep: population.min(settings.whole(Key::Keep) as usize),
            rules: Rules::new(settings),
            next: Next::LayOut,
            round: 1,
            warm,
            descent: None,
            relaxed: Vec::new(),
            tabu: Tabu::new(settings.whole(Key::TabuLength)),
            parents: Vec::new(),
        }
    }

    fn lay_out(&mut self, lab: &mut Lab<D>) -> Next {
        if self.relaxed.len() == self.population {
            self.round += 1;
            self.relaxed.clear();
        }
        match self.parents.get(self.relaxed.len() * self.keep / self.population) {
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
        self.relaxed.push(Relaxed::of(lab, end));
        if self.relaxed.len() < self.population {
            return Next::LayOut;
        }
        self.parents.clear();
        Next::Select
    }

    /// Keeps one more layout. All the jumps from it count as one pick of its item.
    fn select(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Select, line::SELECT);
        let unkept = self.relaxed.iter_mut().zip(1..).filter(|(layout, _)| !layout.kept);
        if let Some((best, candidate)) = unkept.min_by(|a, b| a.0.energy.total_cmp(&b.0.energy)) {
            best.kept = true;
            lab.system.place(&best.centres);
            lab.report(Event::Selected { candidate, energy: lab.shown_energy() });
            let pain = PROFILE.pain.of(&lab.system);
            let item = self.tabu.pick(&pain, |change| lab.report_tabu(change));
            self.parents.push(Parent { centres: best.centres.clone(), item, pain: pain[item] });
        }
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
        progress(&self.relaxed)
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        SearchState {
            round: self.round,
            moves: self.descent.as_ref().map_or(0, |descent| descent.moves),
            step_size: self.descent.as_ref().map_or(0.0, |descent| descent.step_size),
            candidates: shown_candidates(&self.relaxed, lab, self.next == Next::Descend),
            population: self.population as u32,
            tabu: lab.shown_tabu(self.tabu.entries()),
            draws: lab.shown_draws(),
            ..SearchState::default()
        }
    }
}
