use serde::{Serialize, Serializer};
use tsify::Tsify;

/// Numbers that cross to the browser as one typed array.
#[derive(Clone, Debug, Default, PartialEq, Tsify)]
pub struct Floats(#[tsify(type = "Float64Array")] pub Vec<f64>);

impl FromIterator<f64> for Floats {
    fn from_iter<I: IntoIterator<Item = f64>>(numbers: I) -> Self {
        Self(numbers.into_iter().collect())
    }
}

impl Serialize for Floats {
    #[cfg(target_arch = "wasm32")]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&js_sys::Float64Array::from(&self.0[..]), serializer)
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}
