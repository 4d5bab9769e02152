//! The best layouts that we keep are certified afresh.

use quasipack::internal::{Instance, inspect};
use serde_json::Value;

use crate::oracle;

#[test]
fn each_kept_layout_is_valid_for_its_instance_at_its_radius() {
    for instance in Instance::ALL {
        let path = format!("{}/gallery/{}.json", env!("CARGO_MANIFEST_DIR"), instance.name);
        let kept: Value = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
        let (problem, items) = (instance.problem(), kept["items"].as_array().unwrap());
        for (kept, item) in items.iter().zip(problem.items()) {
            assert_eq!((kept["radius"].as_f64(), kept["mass"].as_f64()), (Some(item.radius), item.mass));
        }
        let centres: Vec<_> = items
            .iter()
            .map(|item| [&item["x"], &item["y"], &0.into()].map(|x| x.as_f64().unwrap()))
            .collect();
        let radius = kept["radius"].as_f64().unwrap();
        oracle::assert_valid(&problem, &centres, radius, Some(1e-12));
        assert_eq!(inspect(&problem, &centres).mended, Some(radius), "{}", instance.name);
    }
}
