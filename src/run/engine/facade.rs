//! What the rest of the crate may ask of an engine.

use std::borrow::Cow;

use super::{Engine, Next};
use crate::certify::Certified;
use crate::events::{Floats, Moment, RunEnd};
use crate::methods::{Key, Lab};
use crate::problem::{InputError, Problem};
use crate::run::frame::Best;
use crate::run::journal::Journal;
use crate::run::watch::Before;
use crate::run::{AnyEngine, Arrangement, Change, Count, Frame, Options, snapshot};

impl<const D: usize> Engine<D> {
    /// The lab with the live layout in it, even where the search works aside.
    fn shown_lab(&self) -> Cow<'_, Lab<D>> {
        let mut lab = Cow::Borrowed(&self.lab);
        if let (Some(search), Some(_)) = (&self.search, lab.aside) {
            search.show(&mut lab.to_mut().system);
        }
        lab
    }
}

impl<const D: usize> AnyEngine for Engine<D> {
    fn advance(&mut self, steps: u64, until: &[Moment]) -> Option<usize> {
        for _ in 0..steps {
            if self.end().is_some() {
                break;
            }
            let before = Before::of(&self.lab);
            self.step();
            if let Some(reached) = before.first_brought(until, &self.lab) {
                return Some(reached);
            }
        }
        None
    }

    fn edit(&mut self, changes: &[Change], until: &[Moment]) -> Result<Option<usize>, InputError> {
        let before = Before::of(&self.lab);
        *self = self.forked(changes)?;
        Ok(before.first_brought(until, &self.lab))
    }

    fn steps(&self) -> u64 {
        self.lab.step
    }

    fn evaluations(&self) -> u64 {
        self.lab.evaluations()
    }

    fn end(&self) -> Option<RunEnd> {
        if let Next::Ended(reason) = self.next { Some(reason) } else { None }
    }

    fn best(&self) -> Option<&Certified> {
        self.best.as_ref().map(|(layout, _)| layout)
    }

    fn progress(&self) -> f64 {
        if self.end().is_some() {
            return 1.0;
        }
        let of_probe = self.running_probe().map_or(0.0, |probe| probe.steps as f64 / probe.budget as f64);
        let of_probe = if self.counter.is_some() { 0.0 } else { of_probe };
        self.driver.progress(of_probe).max(self.lab.step as f64 / self.step_limit as f64).min(1.0)
    }

    fn problem(&self) -> &Problem {
        &self.problem
    }

    fn options(&self) -> Option<&Options> {
        Some(&self.options)
    }

    fn fullest(&self) -> Option<(&Problem, Count)> {
        self.counter
            .as_ref()
            .map(|counter| (&**counter.fullest.as_ref().unwrap_or(&self.problem), counter.count))
    }

    fn is_edited(&self) -> bool {
        self.is_edited
    }

    fn arrangement(&self) -> Arrangement {
        snapshot::arrangement(&self.problem, &self.shown_lab())
    }

    fn frame(&self) -> Frame {
        let (lab, journal) = (self.shown_lab(), &self.journal);
        Frame {
            step_limit: (self.step_limit < u64::MAX).then_some(self.step_limit),
            search: self.search.as_ref().map(|search| search.state(&lab)).unwrap_or_default(),
            probes: journal.probes.clone(),
            bracket: self.driver.bracket(),
            jumps: journal.jumps.iter().copied().collect(),
            improvements: journal.improvements.clone(),
            jump_count: journal.jump_count,
            best: self.best.as_ref().map(|(layout, step)| Best {
                radius: layout.radius,
                gap: layout.gap,
                offset: layout.offset,
                centres: Floats(layout.centres.concat()),
                step: *step,
            }),
            count: self.counter.as_ref().map(|counter| counter.count),
            end: self.end(),
            ..snapshot::of_lab(&lab, self.lab.evaluations(), self.options.method.profile().pain)
        }
    }

    fn journal(&self) -> &Journal {
        &self.journal
    }

    fn restart_series(&mut self) {
        self.journal.restart_series(&self.lab);
    }

    fn layouts_held(&self) -> usize {
        2 * self.settings.get(Key::Population).unwrap_or(12.0) as usize
    }
}
