//! The thin boundary to the browser: values cross it, and no logic lives in it. It makes two wasm modules.

#[cfg(feature = "wasm-engine")]
mod engine;
#[cfg(feature = "wasm-files")]
mod files;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::problem::InputError;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// A refusal is thrown as a plain value, which tells it from a crash. Its English is for the npm package.
fn refusing<T>(outcome: Result<T, InputError>) -> Result<T, JsValue> {
    outcome.or_else(|refusal| {
        let thrown = to_js(&refusal)?;
        js_sys::Reflect::set(&thrown, &"message".into(), &refusal.to_string().into())?;
        Err(thrown)
    })
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}
