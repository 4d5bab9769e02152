//! The solver's wasm module.

mod catalogue;
mod experiment;
mod info;
mod live;

use catalogue::Catalogue;
use wasm_bindgen::prelude::*;

use super::{refusing, to_js};
use crate::formats::parse_seed;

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
    let seed = refusing(parse_seed(seed))?;
    Ok(crate::run::derived_seed(seed, index).to_string())
}

fn clock() -> Result<web_sys::Performance, JsValue> {
    Ok(js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.into())
}
