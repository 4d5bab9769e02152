//! Packs discs with masses into the smallest circle that has their centroid at its centre.
//!
//! ```
//! use quasipack::{Options, Problem, Run};
//!
//! let problem = Problem::new(&[1.0, 2.0], Some(&[1.0, 4.0]))?;
//! let mut run = Run::new(&problem, &Options::default())?;
//! run.finish();
//! let layout = run.best().expect("a run that minimises always has a layout");
//! assert!((layout.radius - 3.4).abs() < 1e-5);
//! # Ok::<(), quasipack::InputError>(())
//! ```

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

#[cfg(any(target_arch = "wasm32", feature = "web"))]
mod wasm;

pub use certify::Certified;
pub use events::RunEnd;
pub use methods::Method;
pub use problem::{Balance, Bound, InputError, Item, Masses, Problem};
pub use run::{Options, Run};

/// What the command line and the tests need beyond the API above. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::certify::{Inspection, inspect};
    pub use crate::diagnose::*;
    pub use crate::events::*;
    pub use crate::formats::*;
    pub use crate::methods::Experiment;
    pub use crate::run::{Arrangement, Change, Edit, Excerpt, Frame, Recording, derived_seed};
}
