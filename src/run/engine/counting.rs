//! How a run answers "how many fit?": each probe is of the same container, with another number of items.

use std::sync::Arc;

use super::{Engine, Next, default_steps_to_shrink};
use crate::certify::make_valid;
use crate::events::{RunEnd, Verdict};
use crate::methods::Key;
use crate::physics::System;
use crate::problem::{Bodies, Layout, Problem, sorted_by};
use crate::run::driver::Driver;

/// Several probes will fail, so each gets this part of the default budget.
const PROBES: u64 = 4;

impl<const D: usize> Engine<D> {
    /// The first number is the lattice's, unless the items came with a layout.
    pub(super) fn begin_count(&mut self) {
        let Some(counter) = &self.counter else { return };
        let (items, given) = (self.problem.items(), self.given.take());
        let pins_first = |given: Layout<D>| {
            sorted_by(given.into_iter().zip(items), |(_, item)| f64::from(item.pin.is_none()))
        };
        let start: Option<Layout<D>> =
            given.map(|given| pins_first(given).into_iter().map(|(centre, _)| centre).collect());
        let free = items.iter().filter(|item| item.pin.is_none()).count();
        let problem = counter.next().filter(|_| start.is_none());
        let problem =
            problem.unwrap_or_else(|| self.problem.with_count(if start.is_some() { free } else { 1 }));
        self.take_up(problem, start);
    }

    /// Goes on to the next number, after the probe of one has ended for this reason. Any other run ends.
    pub(super) fn count_on(&mut self, reason: RunEnd) -> Next {
        let Some(counter) = &mut self.counter else { return self.finish(reason) };
        if reason != RunEnd::Fits {
            counter.learn(&self.problem, reason);
        }
        if counter.next().is_none() && self.options.steps.is_some() {
            counter.retry();
        }
        let Some(problem) = counter.next() else { return self.finish(reason) };
        self.take_up(problem, None);
        Next::AskDriver
    }

    /// Lays out another number of items, for the next probe to start from.
    fn take_up(&mut self, problem: Problem, start: Option<Layout<D>>) {
        let (Some(counter), Some(radius)) = (&self.counter, self.options.radius) else { return };
        let (bodies, items) = (Arc::new(Bodies::new(&problem)), problem.items().len());
        let fullest: Layout<D> =
            self.best.iter().flat_map(|(best, _)| bodies.solver_layout(&best.centres)).collect();
        let (container, earlier) = (bodies.solver_radius(radius), &mut self.lab.system);
        let start = start.unwrap_or_else(|| counter.start(&bodies, fullest, container, &mut earlier.random));
        let budget = self
            .settings
            .get(Key::ProbeSteps)
            .map_or(default_steps_to_shrink(items) / PROBES, |steps| steps as u64);
        self.probe_budget = budget << counter.retries.min(20);
        self.driver = Driver::given(&problem, radius);
        self.replace_system(bodies, start.clone(), container);
        (self.problem, self.given, self.search) = (Arc::new(problem), Some(start), None);
    }

    /// A lattice needs no search.
    pub(super) fn starts_full(&self) -> bool {
        let is_full = |start: &Layout<D>| {
            make_valid(&self.lab.system.bodies, start).is_some_and(|valid| self.driver.accepts(valid.radius))
        };
        self.counter.is_some() && self.given.as_ref().is_some_and(is_full)
    }

    pub(super) fn note_verdict(&mut self, verdict: Verdict) {
        if let (Some(counter), Verdict::Fits) = (&mut self.counter, verdict) {
            counter.learn(&self.problem, RunEnd::Fits);
        }
    }

    /// Returns to the fullest layout, if there is one. Says how the count ends, where that is not as its last
    /// probe did.
    pub(super) fn wind_up_count(&mut self) -> Option<RunEnd> {
        let counter = self.counter.as_ref()?;
        let Some(problem) = counter.fullest.clone() else {
            return (counter.count.at_most > 0).then_some(RunEnd::NotFound);
        };
        let bodies = Arc::new(Bodies::new(&problem));
        let (centres, container) =
            (bodies.solver_layout(&self.best.as_ref()?.0.centres), self.lab.system.container());
        self.replace_system(bodies, centres, container);
        self.problem = problem;
        Some(RunEnd::Fits)
    }

    fn replace_system(&mut self, bodies: Arc<Bodies>, centres: Layout<D>, container: f64) {
        let (sharing, seed) =
            (self.options.method.profile().sharing, self.options.seed.wrapping_add(self.lab.step));
        let mut system = System::new(bodies, sharing, centres, container, seed);
        system.count_earlier_work(self.lab.evaluations());
        (self.lab.system, self.lab.aside) = (system, None);
    }
}
