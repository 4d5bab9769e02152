//! The thin boundary to the browser: values cross it, and no logic lives in it.

mod catalogue;
mod experiment;
mod setup;

use catalogue::Catalogue;
use serde::{Deserialize, Serialize};
use setup::{RunInfo, Setup};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::events::Moment;
use crate::run::{Frame, Run, Timeline};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> Result<JsValue, JsValue> {
    to_js(&Catalogue::new())
}

/// Short enough to read aloud.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32().map(|random| random % 1_000_000).map_err(|error| JsError::new(&error.to_string()))
}

/// The seed of run number `index`, from 0, among several that go side by side.
#[wasm_bindgen(js_name = derivedSeed)]
pub fn derived_seed(seed: &str, index: u32) -> Result<String, JsValue> {
    let seed = setup::parse_seed(seed).or_else(|refusal| Err(to_js(&refusal)?))?;
    Ok(crate::run::derived_seed(seed, index).to_string())
}

/// A request to go on until the first of three limits.
#[derive(Deserialize, Tsify)]
pub struct Slice {
    /// May be `Infinity`.
    steps: f64,
    milliseconds: f64,
    until: Vec<Moment>,
}

#[derive(Serialize, Tsify)]
pub struct Snapshot {
    frame: Frame,
    timeline: Timeline,
}

#[wasm_bindgen]
pub struct LiveRun {
    run: Run,
    info: RunInfo,
}

#[wasm_bindgen]
impl LiveRun {
    /// Throws an `InputError` for a setup that it refuses.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue) -> Result<Self, JsValue> {
        match serde_wasm_bindgen::from_value::<Setup>(setup)?.start() {
            Ok((run, info)) => Ok(Self { run, info }),
            Err(refusal) => Err(to_js(&refusal)?),
        }
    }

    #[wasm_bindgen(unchecked_return_type = "RunInfo")]
    pub fn info(&self) -> Result<JsValue, JsValue> {
        to_js(&self.info)
    }

    /// Returns whether it stopped at one of the slice's moments.
    pub fn advance(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Slice")] slice: JsValue,
    ) -> Result<bool, JsValue> {
        let slice: Slice = serde_wasm_bindgen::from_value(slice)?;
        let clock = clock()?;
        let deadline = clock.now() + slice.milliseconds;
        // Reading the clock costs as much as a step of a small problem.
        let batch = (4096 / self.info.items.len() as u64).max(1);
        let mut left = slice.steps as u64;
        while left > 0 && self.run.end().is_none() {
            if self.run.advance_until(batch.min(left), &slice.until) {
                return Ok(true);
            }
            left = if clock.now() < deadline { left.saturating_sub(batch) } else { 0 };
        }
        Ok(false)
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(&self) -> Result<JsValue, JsValue> {
        to_js(&Snapshot { frame: self.run.frame(), timeline: self.run.timeline() })
    }
}

fn clock() -> Result<web_sys::Performance, JsValue> {
    Ok(js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.into())
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}
