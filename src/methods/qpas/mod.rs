//! QPAS, the quasi-physical algorithm based on action spaces (He Kun, Yang Chenkai, Huang Menglong and
//! Huang Wenqi, Journal of Software 27(9), 2016). This file is the paper's Algorithm 2.

mod descent;
mod jump;

use descent::{Descent, Rules};
use jump::Springboard;

use super::population::Population;
use super::settings::{AS_PRINTED, TRIES, WARM_START, probe_steps};
use super::{Key, Lab, Mark, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::{Pain, Tabu};
use crate::events::Phase;
use crate::physics::Sharing;
use crate::problem::{Layout, Need};

pub const PROFILE: Profile = Profile {
    name: "qpas",
    revision: 1,
    sharing: Sharing::Deformation,
    pain: Pain::PerArea,
    shrinks: false,
    lacks: &[Need::Spheres, Need::Box, Need::Apart],
    marks: &[Mark::Shares, Mark::Jumps, Mark::Spaces, Mark::Tabu],
    settings: &[
        AS_PRINTED,
        Setting::whole(Key::Population, 10.0, 1.0, 100.0),
        Setting::switch(Key::ActionSpaces, true).as_in_paper(),
        Setting::whole(Key::TabuLength, 3.0, 0.0, 100.0).as_in_paper(),
        Setting::switch(Key::EarlyStop, true).as_in_paper(),
        Setting::switch(Key::AgainstSearch, false),
        Setting::number(Key::StepSize, 1.2, 1e-4, 4.0),
        Setting::number(Key::StepShrink, 0.75, 0.01, 0.99),
        Setting::number(Key::StepGrow, 1.05, 1.0, 1.25),
        probe_steps(1e5),
        TRIES,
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
    pub const SPACES: u8 = 7;
    pub const JUMP: u8 = 8;
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    LayOut,
    Descend,
    Select,
    ListSpaces,
}

#[derive(Clone, Debug)]
pub struct Qpas<const D: usize> {
    rules: Rules,
    use_spaces: bool,
    against_search: bool,

    next: Next,
    warm: Option<Layout<D>>,
    descent: Option<Descent>,
    population: Population<D>,
    /// The energy that a layout must beat to escape the early stop.
    rival: f64,
    tabu: Tabu,
    /// None in the first round.
    springboard: Option<Springboard<D>>,
}

impl<const D: usize> Qpas<D> {
    pub fn new(settings: &Settings, warm: Option<Layout<D>>) -> Self {
        Self {
            rules: Rules::new(settings),
            use_spaces: settings.is_on(Key::ActionSpaces),
            against_search: settings.is_on(Key::AgainstSearch),
            next: Next::LayOut,
            warm,
            descent: None,
            population: Population::new(settings.whole(Key::Population)),
            rival: f64::INFINITY,
            tabu: Tabu::new(settings.whole(Key::TabuLength)),
            springboard: None,
        }
    }

    fn lay_out(&mut self, lab: &mut Lab<D>) -> Next {
        if self.population.is_full() {
            self.begin_round();
        }
        match &self.springboard {
            None => lab.start(self.warm.take(), line::START),
            Some(springboard) => {
                lab.enter(Phase::Jump, line::JUMP);
                springboard.jump(lab, self.population.count());
            }
        }
        self.descent = Some(Descent::new(self.rules, self.rival, &lab.system));
        Next::Descend
    }

    fn begin_round(&mut self) {
        self.population.begin_round();
        if !self.against_search {
            self.rival = f64::INFINITY;
        }
    }

    fn descend(&mut self, lab: &mut Lab<D>) -> Next {
        let Some(descent) = &mut self.descent else { return Next::LayOut };
        let Some(end) = descent.step(lab) else { return Next::Descend };
        lab.end_descent(end, descent.moves, line::JUDGE);
        self.rival = self.rival.min(lab.system.elastic_energy());
        self.population.add(lab, end);
        if self.population.is_full() { Next::Select } else { Next::LayOut }
    }

    fn select(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Select, line::SELECT);
        self.population.keep_least(lab, |layout| layout.elastic_energy);
        self.springboard = Some(Springboard::new(lab, &mut self.tabu));
        if self.use_spaces { Next::ListSpaces } else { Next::LayOut }
    }

    fn list_spaces(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Spaces, line::SPACES);
        self.springboard.iter_mut().for_each(|springboard| springboard.list_spaces(lab));
        Next::LayOut
    }
}

impl<const D: usize> Search<D> for Qpas<D> {
    fn step(&mut self, lab: &mut Lab<D>) -> Progress {
        self.next = match self.next {
            Next::LayOut => self.lay_out(lab),
            Next::Descend => self.descend(lab),
            Next::Select => self.select(lab),
            Next::ListSpaces => self.list_spaces(lab),
        };
        self.population.progress()
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        let spaces_shown = self.use_spaces && matches!(lab.phase, Phase::Spaces | Phase::Jump);
        SearchState {
            moves: self.descent.as_ref().map_or(0, |descent| descent.moves),
            step_size: self.descent.as_ref().map_or(0.0, |descent| descent.step_size),
            tabu: lab.shown_tabu(self.tabu.entries()),
            spaces: self.springboard.as_ref().filter(|_| spaces_shown).map(|board| board.shown_spaces(lab)),
            ..self.population.state(lab, self.next == Next::Descend)
        }
    }
}
