//! A run: a method driven toward a goal. It is a pure function of the problem and the options.

mod digest;
mod driver;
mod engine;
mod frame;
mod journal;
mod series;
mod snapshot;

use std::collections::BTreeMap;

use dyn_clone::DynClone;
use engine::Engine;
pub use frame::Frame;
pub use series::Timeline;

use crate::certify::Certified;
use crate::events::{Moment, RunEnd};
use crate::methods::Method;
use crate::physics::Random;
use crate::problem::{InputError, Parameter, Place, Problem, magnitude};

/// How to run. Start from `Options::default()` and set what you need.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    pub method: Method,
    pub seed: u64,
    /// Asks whether the items fit in this container, instead of looking for the smallest.
    pub radius: Option<f64>,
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

/// An [`Engine`] of either dimension.
trait AnyEngine: DynClone + Send + Sync {
    fn advance(&mut self, steps: u64, until: &[Moment]) -> bool;
    fn steps(&self) -> u64;
    fn end(&self) -> Option<RunEnd>;
    fn best(&self) -> Option<&Certified>;
    fn progress(&self) -> f64;
    fn frame(&self) -> Frame;
    fn timeline(&self) -> Timeline;
}

dyn_clone::clone_trait_object!(AnyEngine);

/// A run in progress. A clone goes on exactly as the original does, however the steps are batched.
#[derive(Clone)]
pub struct Run(Box<dyn AnyEngine>);

impl Run {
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

    /// The best certified layout so far. With [`Options::radius`], there is none until one fits.
    pub fn best(&self) -> Option<&Certified> {
        self.0.best()
    }

    /// An estimate of how much is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    /// Like `advance`, but stops after a step at which one of `until` happens, and says whether it did.
    #[doc(hidden)]
    pub fn advance_until(&mut self, steps: u64, until: &[Moment]) -> bool {
        self.0.advance(steps, until)
    }

    #[doc(hidden)]
    pub fn frame(&self) -> Frame {
        self.0.frame()
    }

    #[doc(hidden)]
    pub fn timeline(&self) -> Timeline {
        self.0.timeline()
    }
}
