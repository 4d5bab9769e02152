//! Descents of the true energy, for edits and diagnoses.

use crate::problem::{Bodies, Layout};

pub fn relax<const D: usize>(_bodies: &Bodies, _centres: &mut Layout<D>, _container: f64) -> f64 {
    0.0
}

pub fn yield_to<const D: usize>(_bodies: &Bodies, _centres: &mut Layout<D>, _container: f64, _held: usize) {}
