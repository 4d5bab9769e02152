//! The thin boundary to the browser: values cross it, and no logic lives in it.

mod catalogue;
mod experiment;
mod live;
mod setup;

use catalogue::Catalogue;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::problem::InputError;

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
    let seed = refusing(setup::parse_seed(seed))?;
    Ok(crate::run::derived_seed(seed, index).to_string())
}

/// A refusal is thrown as a plain value, which tells it from a crash.
fn refusing<T>(outcome: Result<T, InputError>) -> Result<T, JsValue> {
    outcome.or_else(|refusal| Err(to_js(&refusal)?))
}

fn clock() -> Result<web_sys::Performance, JsValue> {
    Ok(js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.into())
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}
