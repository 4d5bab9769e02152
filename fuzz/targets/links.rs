//! The page only sorts a link's texts into a setup, and the engine judges them. This fuzzes the engine's half.

#![no_main]

use serde_json::{Value, json};

libfuzzer_sys::fuzz_target!(|link: &str| {
    let mut setup = json!({ "problem": { "kind": "instance", "name": "1.1" }, "method": "qpas", "seed": "1", "settings": {} });
    for (key, text) in link.split('&').filter_map(|pair| pair.split_once('=')) {
        let (first, second) = text.split_once('|').unwrap_or((text, ""));
        match key {
            "problem" => setup[key] = json!({ "kind": "instance", "name": text }),
            "radii" => setup["problem"] = json!({ "kind": "lists", "radii": first, "masses": second }),
            "text" => setup["problem"] = json!({ "kind": "file", "name": "", "text": text }),
            "max-offset" => setup["balance"] = json!({ "kind": "offset", "limit": text }),
            "max-unbalance" => {
                setup["balance"] = json!({ "kind": "unbalance", "limit": first, "omega": second })
            }
            "edits" => setup[key] = serde_json::from_str(text).unwrap_or(Value::Null),
            "method" | "seed" | "radius" | "steps" | "dim" | "mass" | "gap" => setup[key] = text.into(),
            _ => setup["settings"][key.trim_start_matches("set.")] = text.into(),
        }
    }
    if let Ok(setup) = serde_json::from_value(setup) {
        quasipack_fuzz::replay(&setup);
    }
});
