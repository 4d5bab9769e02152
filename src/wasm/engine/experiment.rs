//! The LS paper's experiment, in slices.

use wasm_bindgen::prelude::*;

use super::{clock, refusing, to_js};
use crate::formats::{Case, parse_seed, typed_number};
use crate::methods::Experiment;
use crate::problem::{InputError, Parameter};

#[wasm_bindgen]
pub struct LiveExperiment(Experiment);

#[wasm_bindgen]
impl LiveExperiment {
    /// On the paper's instance, 1.1. Takes the numbers as typed, and throws an `InputError` for a bad one.
    #[wasm_bindgen(constructor)]
    pub fn new(radius: &str, step_size: &str, seed: &str) -> Result<Self, JsValue> {
        let start = || -> Result<Experiment, InputError> {
            let settings = [("step-size".into(), step_size.into())].into();
            let container = typed_number(radius, Parameter::Container)?;
            Experiment::new(&Case::built_in("1.1")?.problem, container, &settings, parse_seed(seed)?)
        };
        refusing(start()).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "ExperimentReport")]
    pub fn advance(&mut self, milliseconds: f64) -> Result<JsValue, JsValue> {
        let clock = clock()?;
        let deadline = clock.now() + milliseconds;
        while !self.0.is_over() && clock.now() < deadline {
            self.0.run_one_start();
        }
        to_js(&self.0.report())
    }
}
