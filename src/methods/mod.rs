//! The methods. Each answers "does it fit in this container?" one small step at a time.

mod lab;
mod population;
mod qpas;
mod settings;
mod state;

use std::fmt;
use std::str::FromStr;

use dyn_clone::DynClone;
pub use lab::Lab;
use serde::Serialize;
pub use settings::{Key, Setting, Settings};
pub use state::SearchState;
use tsify::Tsify;

use crate::escape::Pain;
use crate::physics::Sharing;
use crate::problem::{Cause, InputError, Layout, Parameter, Place};

/// A search for a layout that fits in the lab's container.
pub trait Search<const D: usize>: DynClone + Send + Sync {
    /// Does one small piece of work. Returns whether the lab's layout now fits, by the method's own test.
    fn step(&mut self, lab: &mut Lab<D>) -> bool;

    fn state(&self, lab: &Lab<D>) -> SearchState;
}

dyn_clone::clone_trait_object!(<const D: usize> Search<D>);

/// All that the rest of the engine knows about a method.
pub struct Profile {
    pub name: &'static str,
    pub sharing: Sharing,
    pub pain: Pain,
    settings: &'static [Setting],
}

/// A packing method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Jumps into action spaces (He, Yang, Huang and Huang, 2016).
    #[default]
    Qpas,
}

impl Method {
    pub const ALL: &[Self] = &[Self::Qpas];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.profile().name
    }

    pub(crate) fn profile(self) -> &'static Profile {
        match self {
            Self::Qpas => &qpas::PROFILE,
        }
    }

    /// Its first layout is `warm`, where that is given.
    pub(crate) fn search<const D: usize>(
        self,
        settings: &Settings,
        warm: Option<Layout<D>>,
    ) -> Box<dyn Search<D>> {
        match self {
            Self::Qpas => Box::new(qpas::Qpas::new(settings, warm)),
        }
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
