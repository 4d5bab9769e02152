//! Why a layout is stuck.

mod report;

pub use report::*;

use crate::problem::{Cause, InputError, Place};
use crate::run::Arrangement;

pub fn diagnose(
    _arrangement: &Arrangement,
    _rested_under_deformation: bool,
) -> Result<Diagnosis, InputError> {
    Err(Place::Items.refuse(Cause::Missing))
}
