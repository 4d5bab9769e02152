//! The fast method, which is ours: basin hopping in a container that shrinks under pressure.

mod descent;
mod holes;
mod moves;
mod release;
mod rig;
mod starts;
mod style;
mod walk;

use descent::Descent;
use moves::Moves;
use release::{Outcome, Release};
use rig::Rig;
use starts::Starts;
use style::{DEPTH_SPREAD, Rota};
use walk::Walk;

use super::lab::Aside;
use super::state::Squeeze;
use super::{Key, Lab, Mark, Profile, Progress, Search, SearchState, Setting, Settings};
use crate::escape::Pain;
use crate::events::{Event, Hop, Jump, Origin, Phase};
use crate::physics::{Sharing, System};
use crate::problem::{Bodies, Layout};

pub const PROFILE: Profile = Profile {
    name: "fast",
    revision: 2,
    sharing: Sharing::Gradient,
    pain: Pain::PerRadius,
    shrinks: true,
    lacks: &[],
    marks: &[Mark::Jumps],
    settings: &[
        Setting::number(Key::Pressure, 1.0, 0.01, 3.0),
        Setting::number(Key::Heat, 0.08, 0.0, 0.5),
        Setting::switch(Key::Lattice, true),
    ],
};

/// The lines of the pseudo-code that the page shows.
mod line {
    pub const START: u8 = 1;
    pub const DESCEND: u8 = 2;
    pub const WEIGH: u8 = 3;
    pub const RELEASE: u8 = 4;
    pub const JUMP: u8 = 5;
    pub const EASE: u8 = 6;
}

/// A descent has settled when its gradient is this small against the pressure.
const TOLERANCE: f64 = 1.2e-3;
const WARM_DEPTH: f64 = 0.01;
/// Under very little pressure, descents creep, and need this much grace.
const POLISHING_GRACE: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    Start,
    Descend,
    Weigh,
    Release,
    Jump,
    Ease,
}

#[derive(Clone, Debug)]
pub struct Fast<const D: usize> {
    pressure: f64,
    heat: f64,

    next: Next,
    round: u32,
    rota: Rota,
    rig: Rig<D>,
    starts: Starts<D>,
    descent: Descent,
    walk: Walk,
    moves: Moves<D>,
    release: Release,
    /// Whether this step has a layout for the certifier.
    improved: bool,
}

impl<const D: usize> Fast<D> {
    pub fn new(settings: &Settings, bodies: &Bodies, warm: Option<Layout<D>>) -> Self {
        let rig = Rig::new(bodies);
        let moves = Moves::new(&rig);
        Self {
            pressure: settings.number(Key::Pressure),
            heat: settings.number(Key::Heat),
            next: Next::Start,
            round: 0,
            rota: Rota::new(rig.free, moves.can_swap()),
            starts: Starts::new(&rig, warm, settings.is_on(Key::Lattice)),
            descent: Descent::default(),
            walk: Walk::new(&rig),
            release: Release::new(&rig),
            improved: false,
            moves,
            rig,
        }
    }

    fn start(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Start, line::START);
        let random = &mut lab.system.random;
        let stretch = self.rota.next_round(self.rig.model.evaluations);
        let style = self.rota.style();
        let depth = self.pressure * style.depth * libm::pow(DEPTH_SPREAD, 2.0 * random.unit() - 1.0);
        // A high pressure would soon squeeze the user's layout out of shape.
        let depth = if self.starts.is_warm() { depth.min(WARM_DEPTH) } else { depth };
        self.round += 1;
        self.walk.begin(depth, stretch * style.patience * self.moves.variety());
        self.walk.reset_temperature(self.rig.likely_radius, self.heat);
        let origin = match self.release.best_layout().filter(|_| style.from_best) {
            Some(best) => {
                self.rig.load(best);
                Origin::Warm
            }
            None => self.starts.lay_out(&mut self.rig, random),
        };
        lab.report(Event::Started { origin });
        self.begin_descent(f64::INFINITY)
    }

    fn begin_descent(&mut self, to_beat: f64) -> Next {
        self.rig.restart(self.walk.depth);
        let grace = if self.walk.is_polishing() { POLISHING_GRACE } else { self.rota.style().grace };
        self.descent = Descent::new(to_beat, grace, TOLERANCE);
        Next::Descend
    }

    fn descend(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Descend, line::DESCEND);
        let Some(end) = self.descent.step(&mut self.rig) else { return Next::Descend };
        lab.aside = Some(self.aside());
        lab.end_descent(end, self.descent.moves, line::DESCEND);
        self.release.repay(self.descent.moves);
        Next::Weigh
    }

    fn weigh(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Judge, line::WEIGH);
        let (radius, before) = (self.rig.pressed_radius(), self.walk.radius);
        let accepted = radius < self.descent.to_beat;
        let moved = accepted && self.walk.is_elsewhere(radius);
        let shown = |radius| lab.system.bodies.user_radius(radius * self.rig.unit);
        lab.report(Event::Weighed { accepted, radius: shown(radius), before: shown(before) });
        self.walk.idle += 1;
        // Equal items have few valleys near each other, so heat would only grow until it melted the layout.
        if self.moves.can_swap() {
            self.walk.adapt(moved && radius > before, self.heat, self.rig.likely_radius);
        }
        if accepted {
            self.rig.model.recentre(&mut self.rig.optimiser.at);
            self.walk.accept(&self.rig);
        }
        if moved {
            self.moves.study(&mut self.rig);
        }
        if accepted && self.walk.is_near_lowest() && self.release.try_to_begin(&mut self.rig) {
            return Next::Release;
        }
        self.go_on()
    }

    fn release(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Release, line::RELEASE);
        let outcome = self.release.step(&mut self.rig);
        self.improved = matches!(outcome, Outcome::Leading | Outcome::Won);
        if matches!(outcome, Outcome::Going | Outcome::Leading) {
            return Next::Release;
        }
        let won = outcome == Outcome::Won;
        lab.report(Event::Released { radius: self.rig.foreseen_radius() * self.rig.user_unit, won });
        if won {
            self.rota.credit_best();
        }
        self.go_on()
    }

    fn go_on(&self) -> Next {
        if self.walk.idle <= self.walk.patience {
            Next::Jump
        } else if self.walk.can_ease() && self.walk.lowest_hope < self.release.best() {
            Next::Ease
        } else {
            Next::Start
        }
    }

    fn jump(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Jump, line::JUMP);
        let (random, ids) = (&mut lab.system.random, &lab.system.bodies.ids);
        self.rig.load(&self.walk.accepted);
        let (rule, first, second) =
            self.moves.jump(&mut self.rig, &self.rota.style(), self.walk.is_polishing(), random);
        let to_beat = self.walk.draw_threshold(random);
        let hop = |item: usize| Hop {
            item: ids[self.rig.order[item]],
            from: self.rig.user_point(&self.walk.accepted, item),
            to: self.rig.user_point(&self.rig.optimiser.at, item),
            pain: self.moves.stress(item) * self.rig.user_unit,
            space: None,
        };
        let energy = self.moves.energy * self.rig.user_unit * self.rig.user_unit;
        let jump = Jump { rule, first: hop(first), second: second.map(hop), spaces: 0, energy };
        lab.report(Event::Jumped { jump });
        self.begin_descent(to_beat)
    }

    /// Goes on from the round's lowest layout under less pressure, which tells close rivals apart.
    fn ease(&mut self, lab: &mut Lab<D>) -> Next {
        lab.enter(Phase::Select, line::EASE);
        self.rig.load(&self.walk.lowest);
        self.walk.ease();
        lab.report(Event::Eased { depth: self.walk.depth * self.rig.user_unit });
        self.begin_descent(f64::INFINITY)
    }

    fn aside(&self) -> Aside {
        let Rig { model, unit, .. } = &self.rig;
        Aside { elastic_energy: self.rig.energy() * unit * unit, evaluations: model.evaluations }
    }
}

impl<const D: usize> Search<D> for Fast<D> {
    fn step(&mut self, lab: &mut Lab<D>) -> Progress {
        self.next = match self.next {
            Next::Start => self.start(lab),
            Next::Descend => self.descend(lab),
            Next::Weigh => self.weigh(lab),
            Next::Release => self.release(lab),
            Next::Jump => self.jump(lab),
            Next::Ease => self.ease(lab),
        };
        lab.aside = Some(self.aside());
        if !std::mem::take(&mut self.improved) {
            return Progress::Going;
        }
        self.show(&mut lab.system);
        Progress::Improved
    }

    fn state(&self, lab: &Lab<D>) -> SearchState {
        let (Walk { radius, temperature, idle, patience, .. }, unit) = (&self.walk, self.rig.user_unit);
        SearchState {
            round: self.round,
            moves: if lab.phase == Phase::Release { self.release.descent.moves } else { self.descent.moves },
            squeeze: Some(Squeeze {
                depth: self.rig.depth() * unit,
                accepted: radius.is_finite().then(|| lab.system.bodies.user_radius(radius * self.rig.unit)),
                temperature: temperature * unit,
                idle: *idle.min(patience),
                patience: *patience,
            }),
            ..SearchState::default()
        }
    }

    fn show(&self, system: &mut System<D>) {
        if self.round > 0 {
            self.rig.show(system);
        }
    }
}
