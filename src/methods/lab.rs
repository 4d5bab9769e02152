//! Where a method works: the live layout, and the report of the step in hand.

use super::state::TabuEntry;
use crate::escape::{TabuChange, vacant_point};
use crate::events::{DescentEnd, Event, Floats, Hop, Jump, JumpRule, Origin, Phase};
use crate::physics::System;
use crate::problem::{Layout, Vector};

#[derive(Clone, Debug)]
pub struct Lab<const D: usize> {
    pub system: System<D>,
    pub step: u64,
    pub phase: Phase,
    pub line: u8,
    pub events: Vec<Event>,
    /// The covered points that the latest jump to a vacant point drew first.
    draws: Vec<Vector<D>>,
    /// Set by a search that keeps its layout to itself, and copies it into `system` only to be shown.
    pub aside: Option<Aside>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Aside {
    pub elastic_energy: f64,
    pub evaluations: u64,
}

impl<const D: usize> Lab<D> {
    pub fn new(system: System<D>) -> Self {
        Self {
            system,
            step: 0,
            phase: Phase::Ready,
            line: 0,
            events: Vec::new(),
            draws: Vec::new(),
            aside: None,
        }
    }

    /// Says what this step does, and on which line of the pseudo-code.
    pub fn enter(&mut self, phase: Phase, line: u8) {
        (self.phase, self.line) = (phase, line);
    }

    pub fn report(&mut self, event: Event) {
        self.events.push(event);
    }

    /// U_e in the user's units.
    pub fn shown_energy(&self) -> f64 {
        self.system
            .bodies
            .user_energy(self.aside.map_or(self.system.elastic_energy(), |aside| aside.elastic_energy))
    }

    pub fn evaluations(&self) -> u64 {
        self.system.evaluations() + self.aside.map_or(0, |aside| aside.evaluations)
    }

    /// Lays out `warm`, or else a random layout.
    pub fn start(&mut self, warm: Option<Layout<D>>, line: u8) {
        self.enter(Phase::Start, line);
        self.report(Event::Started { origin: if warm.is_some() { Origin::Warm } else { Origin::Random } });
        match warm {
            Some(layout) => self.system.place(&layout),
            None => self.system.scatter(),
        }
    }

    pub fn end_descent(&mut self, reason: DescentEnd, moves: u32, line: u8) {
        self.line = line;
        self.report(Event::DescentEnded { reason, energy: self.shown_energy(), moves });
    }

    pub fn report_tabu(&mut self, change: TabuChange) {
        let ids = &self.system.bodies.ids;
        self.report(match change {
            TabuChange::Entered { item, length } => Event::Tabu { item: ids[item], length },
            TabuChange::Left { item } => Event::Freed { item: ids[item] },
        });
    }

    pub fn shown_tabu(&self, entries: &[(usize, u32)]) -> Vec<TabuEntry> {
        entries
            .iter()
            .map(|&(item, remaining)| TabuEntry { item: self.system.bodies.ids[item], remaining })
            .collect()
    }

    /// Lays out `from`, and moves one of its items to a random vacant point.
    pub fn jump_to_vacant_point(&mut self, from: &Layout<D>, item: usize, pain: f64) {
        self.system.place(from);
        let (energy, mut layout) = (self.shown_energy(), from.clone());
        let point = vacant_point(&mut self.system, &mut self.draws);
        let first = self.hop(&mut layout, item, point, pain);
        self.system.place(&layout);
        self.report(Event::Jumped {
            jump: Jump { rule: JumpRule::VacantPoint, first, second: None, spaces: 0, energy },
        });
    }

    pub fn shown_draws(&self) -> Floats {
        let drew =
            |event: &Event| matches!(event, Event::Jumped { jump } if jump.rule == JumpRule::VacantPoint);
        self.system.bodies.user_points(if self.events.iter().any(drew) { &self.draws } else { &[] })
    }

    /// Moves one item of `layout`, and describes the move.
    pub fn hop(&self, layout: &mut Layout<D>, item: usize, to: Vector<D>, pain: f64) -> Hop {
        let (bodies, from) = (&self.system.bodies, std::mem::replace(&mut layout[item], to));
        Hop {
            item: bodies.ids[item],
            from: bodies.user_point(from),
            to: bodies.user_point(to),
            pain,
            space: None,
        }
    }
}
