//! A run: a method driven toward a goal. It is a pure function of the problem and the options.

mod count;
mod digest;
mod driver;
mod edit;
mod engine;
mod frame;
mod journal;
mod playback;
mod recording;
mod series;
mod snapshot;
mod study;
mod watch;

use std::collections::BTreeMap;

pub use count::Count;
use dyn_clone::DynClone;
pub use edit::{Arrangement, Change, Edit};
use engine::Engine;
pub use frame::Frame;
use frame::Scene;
use journal::Journal;
use playback::Playback;
pub use playback::Still;
pub use recording::{Excerpt, Recording};
pub use series::Timeline;

use crate::certify::Certified;
use crate::events::{Moment, RunEnd};
use crate::methods::Method;
use crate::physics::{Random, Sharing};
use crate::problem::{InputError, Parameter, Place, Problem, magnitude};

/// How to run. Start from `Options::default()` and set what you need.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// [`Method::Fast`] by default.
    pub method: Method,
    /// The same seed gives the same run, on every platform.
    pub seed: u64,
    /// Asks whether the items fit in this container, instead of looking for the smallest. For a box, it is
    /// half the width.
    pub radius: Option<f64>,
    /// Asks how many of the free items, which are all alike, fit in `radius`. With `steps`, the run goes on
    /// trying for one more until those run out.
    pub how_many: bool,
    /// Ends the run at the first certified radius at or below this.
    pub target: Option<f64>,
    /// The most steps to take. With `radius`, the default is ten million; for [`Method::Fast`], a few
    /// seconds' worth.
    pub steps: Option<u64>,
    /// The centres to start from, one for each item; a disc's z is ignored.
    pub start: Option<Vec<[f64; 3]>>,
    /// Changes to the method's settings, by name.
    pub settings: BTreeMap<String, String>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            seed: 1,
            radius: None,
            how_many: false,
            target: None,
            steps: None,
            start: None,
            settings: BTreeMap::new(),
        }
    }
}

/// The seed of run number `index`, from 0, among several. The first keeps `seed`; the others are scattered, so
/// that neighbouring seeds share no runs.
pub fn derived_seed(seed: u64, index: u32) -> u64 {
    if index == 0 {
        seed
    } else {
        (Random::new(seed ^ u64::from(index).rotate_right(24)).unit() * 1e12) as u64
    }
}

/// An [`Engine`] or a [`Playback`], of either dimension.
trait AnyEngine: DynClone + Send + Sync {
    /// Stops at the first of `until` to happen, and returns its index.
    fn advance(&mut self, steps: u64, until: &[Moment]) -> Option<usize>;
    /// Takes one step, which is this edit. A refusal changes nothing.
    fn edit(&mut self, changes: &[Change], until: &[Moment]) -> Result<Option<usize>, InputError>;
    fn steps(&self) -> u64;
    fn evaluations(&self) -> u64;
    fn end(&self) -> Option<RunEnd>;
    fn best(&self) -> Option<&Certified>;
    fn progress(&self) -> f64;
    /// Of the live layout.
    fn problem(&self) -> &Problem;
    fn arrangement(&self) -> Arrangement;
    fn frame(&self) -> Frame;
    fn journal(&self) -> &Journal;
    fn restart_series(&mut self);

    /// None where no method is behind it.
    fn options(&self) -> Option<&Options> {
        None
    }

    /// While counting, the fullest layout's problem and count.
    fn fullest(&self) -> Option<(&Problem, Count)> {
        None
    }

    fn is_edited(&self) -> bool {
        false
    }

    /// The most layouts that its search keeps.
    fn layouts_held(&self) -> usize {
        0
    }

    /// A generous estimate of a clone's size: the journal, then each item's neighbours, buffers and copies.
    fn bytes(&self) -> usize {
        64_000 + self.problem().items().len() * (800 + 8 * self.problem().dim() * (30 + self.layouts_held()))
    }
}

dyn_clone::clone_trait_object!(AnyEngine);

/// A run in progress. A clone goes on exactly as the original does, however the steps are batched.
#[derive(Clone)]
pub struct Run(Box<dyn AnyEngine>);

impl Run {
    /// Refuses options that are out of range, and a method that cannot serve the problem.
    pub fn new(problem: &Problem, options: &Options) -> Result<Self, InputError> {
        for (length, name) in [(options.radius, Parameter::Container), (options.target, Parameter::Target)] {
            length.map(magnitude).transpose().map_err(|cause| Place::from(name).refuse(cause))?;
        }
        options.start.as_deref().map(|start| problem.check_centres(start)).transpose()?;
        Ok(Self(match problem.dim() {
            2 => Box::new(Engine::<2>::new(problem, options)?),
            _ => Box::new(Engine::<3>::new(problem, options)?),
        }))
    }

    /// Takes this many steps, or fewer if the run ends.
    pub fn advance(&mut self, steps: u64) {
        self.0.advance(steps, &[]);
    }

    /// Runs to the end.
    pub fn finish(&mut self) {
        self.advance(u64::MAX);
    }

    /// The steps taken so far.
    pub fn steps(&self) -> u64 {
        self.0.steps()
    }

    /// Why the run ended, once it has.
    pub fn end(&self) -> Option<RunEnd> {
        self.0.end()
    }

    /// The best certified layout so far. With [`Options::radius`], there is none until one fits, and with
    /// pins there may be none at all.
    pub fn best(&self) -> Option<&Certified> {
        self.0.best()
    }

    /// An estimate of how much is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    /// The problem, after any edits. With [`Options::how_many`], it has the items that [`Run::best`] places:
    /// the pinned ones, and then those that fit.
    pub fn problem(&self) -> &Problem {
        self.0.fullest().map_or(self.0.problem(), |(problem, _)| problem)
    }

    /// With [`Options::how_many`], how many were found to fit, and how many could.
    pub fn count(&self) -> Option<Count> {
        self.0.fullest().map(|(_, count)| count)
    }
}

/// For the page and the command line; these may change in any release.
#[doc(hidden)]
impl Run {
    pub fn of_trace(stills: Vec<Still>) -> Self {
        Self(match stills[0].problem.dim() {
            2 => Box::new(Playback::<2>::new(stills.into())),
            _ => Box::new(Playback::<3>::new(stills.into())),
        })
    }

    /// Like `advance`, but stops after a step at which one of `until` happens, and says whether it did.
    pub fn advance_until(&mut self, steps: u64, until: &[Moment]) -> bool {
        self.0.advance(steps, until).is_some()
    }

    /// The work done so far, in evaluations of the energy.
    pub fn evaluations(&self) -> u64 {
        self.0.evaluations()
    }

    /// None for a trace.
    pub fn method(&self) -> Option<Method> {
        self.0.options().map(|options| options.method)
    }

    /// None where no seed alone would repeat the run: for a trace, and after an edit.
    pub fn seed(&self) -> Option<u64> {
        self.0.options().filter(|_| !self.0.is_edited()).map(|options| options.seed)
    }

    /// The container that it is asked to fit, after any edits.
    pub fn asked_radius(&self) -> Option<f64> {
        self.0.options()?.radius
    }

    /// The problem of the frame on show, which while counting has more items than the best layout.
    pub fn live_problem(&self) -> &Problem {
        self.0.problem()
    }

    pub fn arrangement(&self) -> Arrangement {
        self.0.arrangement()
    }

    /// Whether a descent under forces that are not U_e's gradient got stuck in this very step.
    pub fn rests_under_own_forces(&self) -> bool {
        let has_own_forces =
            |method: Method| method == Method::Fast || method.profile().sharing == Sharing::Deformation;
        self.method().is_some_and(has_own_forces)
            && self.frame().events.iter().any(|event| event.is(Moment::Stuck))
    }

    /// What an edit would make of the present step.
    pub fn preview(&self, changes: &[Change]) -> Result<Scene, InputError> {
        let mut edited = self.clone();
        edited.0.edit(changes, &[])?;
        Ok(edited.frame().scene)
    }

    pub fn frame(&self) -> Frame {
        self.0.frame()
    }

    pub fn timeline(&self) -> Timeline {
        self.0.journal().timeline()
    }
}
