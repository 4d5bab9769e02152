//! Reading problems and writing results, one file a format.

mod builtin;
mod csv;
mod json;
mod lists;
mod trace;

pub use builtin::{Case, Instance, PrintedLayout, Published};
pub use csv::{read_csv, read_layout, write_csv};
pub use json::write_json;
pub use lists::read_lists;
pub use trace::{is_trace, read_trace, write_trace};

use crate::certify::Certified;
use crate::methods::Method;
use crate::problem::Problem;

/// A certified layout, and what it takes to find it again.
pub struct Solution<'a> {
    pub problem: &'a Problem,
    pub layout: &'a Certified,
    pub method: Method,
    pub seed: u64,
    pub steps: u64,
}
