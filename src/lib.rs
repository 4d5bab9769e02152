//! Packs discs or spheres into the smallest round container, or box. If they have masses, their centroid is
//! kept at its centre. Items may be pinned, and kept clear of each other and of the wall.
//!
//! A [`Run`] works on a [`Problem`] under some [`Options`]. Its results are [`Certified`]: they have no
//! overlap in exact arithmetic.
//!
//! ```
//! use quasipack::{Options, Problem, Run};
//!
//! let problem = Problem::new(&[1.0, 2.0], Some(&[1.0, 4.0]))?;
//! let mut run = Run::new(&problem, &Options::default())?;
//! run.finish();
//! let layout = run.best().expect("without pins, a run that minimises has a layout");
//! assert!((layout.radius - 3.4).abs() < 1e-5);
//! # Ok::<(), quasipack::InputError>(())
//! ```
//!
//! A run knows no clock and starts no thread. Step it to set a time limit or to show progress; the same
//! problem and options give the same bits however the steps are batched. This one asks whether three discs
//! fit in a given radius, with a gap between them:
//!
//! ```
//! use quasipack::{Options, Problem, Run, RunEnd};
//!
//! let problem = Problem::new(&[1.0, 1.0, 1.0], None)?.with_gap(0.1)?;
//! let mut options = Options::default();
//! options.radius = Some(2.25);
//! let mut run = Run::new(&problem, &options)?;
//! while run.end().is_none() {
//!     run.advance(100);
//! }
//! assert_eq!(run.end(), Some(RunEnd::Fits));
//! assert!(run.best().and_then(|layout| layout.gap) >= Some(0.1));
//! # Ok::<(), quasipack::InputError>(())
//! ```
//!
//! The default feature, `cli`, builds the command line. The library does not need it.

// `cargo doc` sees only the public API, without `internal`.
#![cfg_attr(doc, warn(missing_docs))]

// A module uses only those above it.
mod problem;

mod physics;

mod certify;

mod escape;

mod events;

mod methods;

mod run;

mod diagnose;

mod formats;

#[cfg(any(feature = "wasm-engine", feature = "wasm-files"))]
mod wasm;

pub use certify::Certified;
pub use events::RunEnd;
pub use methods::Method;
pub use problem::{Apart, Balance, Bound, InputError, Item, Masses, Problem};
pub use run::{Count, Options, Run};

/// What the command line and the tests need beyond the API above. It may change in any release.
#[cfg(not(doc))]
pub mod internal {
    pub use crate::certify::{
        Inspection, broken_bound, has_long_decimals, inspect, is_valid_in_decimals, mend,
    };
    pub use crate::diagnose::*;
    pub use crate::events::*;
    pub use crate::formats::*;
    pub use crate::methods::Experiment;
    pub use crate::problem::{Cause, Place, Rule, Units, Variation};
    pub use crate::run::{Arrangement, Change, Edit, Excerpt, Frame, Recording, derived_seed};
}
