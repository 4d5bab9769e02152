//! The outermost stepper: a driver chooses containers, and a method's search probes each.

mod counting;
mod facade;
mod fork;
mod opening;

use std::sync::Arc;

use opening::Opening;

use super::count::Counter;
use super::driver::{Driver, Order};
use super::frame::Probe;
use super::journal::Journal;
use super::{AnyEngine, Options};
use crate::certify::{Certified, certify, make_valid};
use crate::events::{Event, Phase, RunEnd, Verdict};
use crate::methods::{Key, Lab, Progress, Search, Settings};
use crate::physics::System;
use crate::problem::{Bodies, InputError, Layout, Problem};

const DEFAULT_STEPS_TO_FIT: u64 = 10_000_000;

/// A few seconds' worth, except where that would be far too many or too few.
fn default_steps_to_shrink(items: usize) -> u64 {
    let items = items as u64;
    (200_000_000 / items).min(20_000 * items * items).clamp(30_000, 4_000_000)
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Next {
    AskDriver,
    Search,
    Certify,
    GiveUp,
    Ended(RunEnd),
}

#[derive(Clone)]
pub struct Engine<const D: usize> {
    problem: Arc<Problem>,
    /// Without its start, which is in `given`.
    options: Arc<Options>,
    settings: Settings,
    step_limit: u64,
    probe_budget: u64,
    /// The user's layout, until the first probe starts from it.
    given: Option<Layout<D>>,
    is_edited: bool,

    next: Next,
    driver: Driver,
    /// For "how many fit?".
    counter: Option<Counter<D>>,
    search: Option<Box<dyn Search<D>>>,
    lab: Lab<D>,
    /// With the step that found it.
    best: Option<(Certified, u64)>,
    journal: Journal,
}

impl<const D: usize> Engine<D> {
    pub fn new(problem: &Problem, options: &Options) -> Result<Self, InputError> {
        options.method.check_serves(problem)?;
        let settings = Settings::new(&options.method.settings(), &options.settings)?;
        let counter = options.how_many.then(|| Counter::new(problem, options.radius)).transpose()?;
        let bodies = Arc::new(Bodies::new(problem));
        let opening = Opening::<D>::new(problem, &bodies, options);
        let has_default = options.method.profile().shrinks && counter.is_none();
        let steps = options.steps.or(has_default.then(|| default_steps_to_shrink(bodies.count())));
        let probe_budget = match options.radius {
            Some(_) => steps.unwrap_or(DEFAULT_STEPS_TO_FIT),
            None => settings.get(Key::ProbeSteps).map_or(u64::MAX, |steps| steps as u64),
        };
        let driver = opening.driver(problem, &bodies, options, &settings);
        let Opening { given, centres, container, best, .. } = opening;
        let mut engine = Self {
            problem: Arc::new(problem.clone()),
            options: Arc::new(Options { start: None, ..options.clone() }),
            settings,
            step_limit: steps.unwrap_or(u64::MAX),
            probe_budget,
            given,
            is_edited: false,
            next: Next::AskDriver,
            best: best.map(|best| (best, 0)),
            driver,
            counter,
            search: None,
            lab: Lab::new(System::new(
                bodies,
                options.method.profile().sharing,
                centres,
                container,
                options.seed,
            )),
            journal: Journal::default(),
        };
        engine.begin_count();
        engine.journal.record(&engine.lab);
        Ok(engine)
    }

    fn step(&mut self) {
        self.lab.step += 1;
        self.lab.events.clear();
        self.work();
        if self.lab.step >= self.step_limit {
            self.wind_up();
        }
        self.journal.record(&self.lab);
    }

    fn work(&mut self) {
        self.next = match self.next {
            Next::AskDriver => self.ask_driver(),
            Next::Search => self.search(),
            Next::Certify => self.certify(),
            Next::GiveUp => self.end_probe(Verdict::NotFound),
            ended @ Next::Ended(_) => ended,
        };
    }

    /// Ends the run within its last step, keeping a layout that was only just found.
    fn wind_up(&mut self) {
        if self.next == Next::Certify {
            self.work();
        }
        if matches!(self.driver, Driver::Given { .. }) && matches!(self.next, Next::Search | Next::GiveUp) {
            self.next = self.end_probe(Verdict::NotFound);
        }
        if self.end().is_none() {
            self.next = self.finish(match self.order() {
                Order::Finish(reason) => reason,
                Order::Probe(_) | Order::Shrink => RunEnd::OutOfSteps,
            });
        }
    }

    fn order(&self) -> Order {
        match (self.best(), self.options.target.filter(|_| self.counter.is_none())) {
            (Some(best), Some(target)) if best.radius <= target => Order::Finish(RunEnd::TargetReached),
            (best, _) => self.driver.order(best.map(|best| best.radius)),
        }
    }

    fn ask_driver(&mut self) -> Next {
        match self.order() {
            Order::Probe(radius) => self.begin_probe(radius),
            Order::Shrink => {
                self.begin_search();
                self.search()
            }
            Order::Finish(reason) => self.count_on(reason),
        }
    }

    fn begin_probe(&mut self, radius: f64) -> Next {
        let (bracket, budget) = (self.driver.bracket(), self.probe_budget);
        self.journal.probes.push(Probe {
            radius,
            bracket,
            began: self.lab.step,
            steps: 0,
            budget,
            verdict: None,
        });
        self.lab.enter(Phase::Probe, 0);
        self.lab.report(Event::ProbeBegan { probe: self.journal.probes.len() as u32, radius });
        self.show(radius);
        let starts_full = self.starts_full();
        self.begin_search();
        if starts_full { Next::Certify } else { Next::Search }
    }

    fn begin_search(&mut self) {
        let given = self.given.take();
        given.iter().for_each(|layout| self.lab.system.place(layout));
        let warm =
            given.is_some() || (self.driver.bracket().is_some() && self.settings.is_on(Key::WarmStart));
        let system = &self.lab.system;
        let search = || {
            self.options.method.search(&self.settings, &system.bodies, warm.then(|| system.centres().into()))
        };
        self.search = system.bodies.free_items().next().map(|_| search());
    }

    /// Puts the best layout, if there is one, into a container of `radius`.
    fn show(&mut self, radius: f64) {
        let system = &mut self.lab.system;
        if let Some((best, _)) =
            self.best.as_ref().filter(|(best, _)| best.centres.len() == system.bodies.count())
        {
            system.place(&system.bodies.solver_layout(&best.centres));
        }
        system.resize(system.bodies.solver_radius(radius));
    }

    fn running_probe(&self) -> Option<&Probe> {
        self.journal.probes.last().filter(|probe| probe.verdict.is_none())
    }

    fn search(&mut self) -> Next {
        let out_of_steps =
            self.running_probe().is_some_and(|probe| self.lab.step - probe.began >= probe.budget);
        match self.search.as_mut().map_or(Progress::GaveUp, |search| search.step(&mut self.lab)) {
            Progress::Found => Next::Certify,
            Progress::Improved => self.take_improvement(),
            Progress::Going if !out_of_steps => Next::Search,
            Progress::Going | Progress::GaveUp => Next::GiveUp,
        }
    }

    fn certify(&mut self) -> Next {
        let system = &self.lab.system;
        let layout = certify(&system.bodies, system.centres(), system.container());
        let Some(layout) = layout.filter(|layout| self.driver.accepts(layout.radius)) else {
            // The method's test was looser than the certifier's, so the probe searches afresh.
            self.search = Some(self.options.method.search(&self.settings, &system.bodies, None));
            return self.search();
        };
        let next = self.end_probe(Verdict::Fits);
        self.keep_if_best(layout);
        next
    }

    fn take_improvement(&mut self) -> Next {
        let layout = make_valid(&self.lab.system.bodies, self.lab.system.centres());
        let Some(layout) = layout.filter(|layout| self.driver.accepts(layout.radius)) else {
            return Next::Search;
        };
        self.keep_if_best(layout);
        match self.order() {
            _ if matches!(self.driver, Driver::Given { .. }) => self.end_probe(Verdict::Fits),
            Order::Shrink => Next::Search,
            _ => Next::AskDriver,
        }
    }

    fn keep_if_best(&mut self, layout: Certified) {
        let is_better =
            |best: &Certified| layout.centres.len() > best.centres.len() || layout.radius < best.radius;
        if self.best().is_none_or(is_better) {
            self.lab.report(Event::NewBest { radius: layout.radius });
            self.best = Some((layout, self.lab.step));
        }
    }

    fn end_probe(&mut self, verdict: Verdict) -> Next {
        self.lab.enter(Phase::Verdict, 0);
        if let Some(&Probe { radius, steps, .. }) = self.journal.probes.last() {
            self.lab.report(Event::ProbeEnded {
                probe: self.journal.probes.len() as u32,
                radius,
                verdict,
                steps,
            });
        }
        self.driver.learn(verdict);
        self.note_verdict(verdict);
        Next::AskDriver
    }

    fn finish(&mut self, reason: RunEnd) -> Next {
        let reason = match self.wind_up_count().unwrap_or(reason) {
            RunEnd::Converged | RunEnd::OutOfSteps
                if self.best.is_none() && self.options.radius.is_none() =>
            {
                RunEnd::NotFound
            }
            reason => reason,
        };
        self.lab.enter(Phase::Done, 0);
        self.lab.report(Event::Finished { reason });
        match (self.best(), &self.driver) {
            (Some(&Certified { radius, .. }), _) | (None, &Driver::Given { radius, .. }) => self.show(radius),
            (None, _) => {}
        }
        self.search = None;
        self.lab.aside.iter_mut().for_each(|aside| aside.elastic_energy = self.lab.system.elastic_energy());
        Next::Ended(reason)
    }
}
