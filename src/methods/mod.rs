//! The methods. Each answers "does it fit in this container?" one small step at a time.

mod fast;
mod lab;
mod ls;
mod population;
mod qpas;
mod qpcfa;
mod settings;
mod state;
mod tsh;

use std::fmt;
use std::str::FromStr;

use dyn_clone::DynClone;
pub use lab::Lab;
pub use ls::Experiment;
use serde::{Deserialize, Serialize};
pub use settings::{Key, Setting, Settings};
pub use state::{ActionSpaces, SearchState};
use tsify::Tsify;

use crate::escape::Pain;
use crate::physics::{Sharing, System};
use crate::problem::{Bodies, Cause, InputError, Layout, Need, Parameter, Place, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Going,
    /// The lab's layout fits, by the method's own test.
    Found,
    /// The lab's layout needs less room than any before it, and the search goes on.
    Improved,
    GaveUp,
}

/// A search for a layout that fits in the lab's container.
pub trait Search<const D: usize>: DynClone + Send + Sync {
    /// Does one small piece of work.
    fn step(&mut self, lab: &mut Lab<D>) -> Progress;

    fn state(&self, lab: &Lab<D>) -> SearchState;

    /// Puts the live layout into `system`, if the search works aside from the lab's.
    fn show(&self, _system: &mut System<D>) {}
}

dyn_clone::clone_trait_object!(<const D: usize> Search<D>);

/// All that the rest of the engine knows about a method.
pub struct Profile {
    pub name: &'static str,
    /// Rises with any release in which the same settings and seed give another run.
    revision: u32,
    pub sharing: Sharing,
    pub pain: Pain,
    /// Whether it shrinks its own container, and so needs no bisection.
    pub shrinks: bool,
    /// What it cannot do.
    lacks: &'static [Need],
    marks: &'static [Mark],
    settings: &'static [Setting],
}

/// Something that only some methods give the stage to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Mark {
    Shares,
    Jumps,
    Spaces,
    VacantPoints,
    Tabu,
}

/// A packing method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Jumps into action spaces (He, Yang, Huang and Huang, 2016).
    Qpas,
    /// Coarse then fine descents, with jumps to vacant points (He, Mo, Xu and Huang, 2013).
    Qpcfa,
    /// Steepest descent with restarts and early termination (Liu and Huang, 2008).
    Ls,
    /// Tabu search for spheres, without a balance rule (Liu, Zhou and Pan, 2011).
    Tsh,
    /// Ours: basin hopping in a container that shrinks under pressure.
    #[default]
    Fast,
}

impl Method {
    /// Every method, the published ones first.
    pub const ALL: &[Self] = &[Self::Qpas, Self::Qpcfa, Self::Ls, Self::Tsh, Self::Fast];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.profile().name
    }

    #[doc(hidden)]
    pub fn marks(self) -> &'static [Mark] {
        self.profile().marks
    }

    #[doc(hidden)]
    pub fn revision(self) -> u32 {
        self.profile().revision
    }

    pub(crate) fn profile(self) -> &'static Profile {
        match self {
            Self::Qpas => &qpas::PROFILE,
            Self::Qpcfa => &qpcfa::PROFILE,
            Self::Ls => &ls::PROFILE,
            Self::Tsh => &tsh::PROFILE,
            Self::Fast => &fast::PROFILE,
        }
    }

    /// Its first layout is `warm`, where that is given.
    pub(crate) fn search<const D: usize>(
        self,
        settings: &Settings,
        bodies: &Bodies,
        warm: Option<Layout<D>>,
    ) -> Box<dyn Search<D>> {
        match self {
            Self::Qpas => Box::new(qpas::Qpas::new(settings, warm)),
            Self::Qpcfa => Box::new(qpcfa::Qpcfa::new(settings, warm)),
            Self::Ls => Box::new(ls::Ls::new(settings, warm)),
            Self::Tsh => Box::new(tsh::Tsh::new(settings, warm)),
            Self::Fast => Box::new(fast::Fast::new(settings, bodies, warm)),
        }
    }

    /// Refuses a problem that needs what this method lacks, and offers a method that serves it.
    pub(crate) fn check_serves(self, problem: &Problem) -> Result<(), InputError> {
        let unmet = |method: Self| {
            method.profile().lacks.iter().copied().rfind(|need| match need {
                Need::Balance => problem.masses().is_some(),
                Need::Spheres => problem.dim() == 3,
                Need::Box => problem.aspect().is_some(),
                Need::Apart => !problem.apart().is_empty(),
            })
        };
        let Some(need) = unmet(self) else { return Ok(()) };
        let offer =
            [Self::Qpas, Self::Tsh].into_iter().find(|&other| unmet(other).is_none()).unwrap_or(Self::Fast);
        Err(Place::from(Parameter::Method).refuse(Cause::Unserved {
            method: self.name(),
            need,
            offer: offer.name(),
        }))
    }

    pub(crate) fn settings(self) -> Vec<Setting> {
        self.profile().settings.into()
    }
}

impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        let found = Self::ALL.iter().copied().find(|method| method.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| Place::from(Parameter::Method).refuse(Cause::Unknown { text: name.into() }))
    }
}
