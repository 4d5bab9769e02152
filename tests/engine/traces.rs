//! Other programs' layouts and traces, and ours for them.

use std::process::Command;

use quasipack::internal::read_trace;
use quasipack::{Run, RunEnd};

use crate::cli::{json, quasipack};

fn scratch(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}

fn played(trace: &str) -> Run {
    let mut run = Run::of_trace(read_trace(trace).unwrap());
    run.finish();
    assert_eq!(run.end(), Some(RunEnd::TraceEnded));
    run
}

#[test]
fn the_python_example_in_the_docs_writes_a_trace_that_parts_its_discs() {
    let docs = include_str!("../../docs/traces.md");
    let program = docs.split("```python\n").nth(1).unwrap().split("```").next().unwrap();
    let output = ["python3", "python"]
        .iter()
        .find_map(|python| Command::new(python).args(["-c", program]).output().ok());
    let run = played(&String::from_utf8(output.expect("this test needs Python 3").stdout).unwrap());
    let energies = run.timeline().energy_low.0;
    assert!(run.steps() == 49 && energies[49] < energies[0] / 100.0);
}

#[test]
fn a_written_trace_ends_on_the_result() {
    let path = scratch("written.jsonl");
    let mut command = Command::new(env!("CARGO_BIN_EXE_quasipack"));
    let output = command
        .args(["solve", "1.4", "--steps", "2e4", "--format", "csv", "--trace", &path])
        .output()
        .unwrap();
    let run = played(&std::fs::read_to_string(path).unwrap());
    assert_eq!(Some(run.arrangement().centres), crate::files::read(&output.stdout).layout);
    assert!((1000..5000).contains(&run.steps()) && run.problem().balance().is_some());
}

#[test]
fn a_trace_of_version_one_opens_and_carries_values_over() {
    let trace = "\u{feff}{\"version\":1,\"container\":3,\"radii\":[1,1],\"masses\":[1,3],\"centres\":[[0,0,0],[1,0,0]]}\r\n\r\n\
                 {\"radii\":[1,2],\"centers\":[[0,0,0],[0,0,2]],\"note\":\"ignored\"}\n";
    let scene = played(trace).frame().scene;
    assert_eq!(
        (scene.dim, scene.container, scene.energy, scene.centroid.unwrap().offset),
        (3, 3.0, 2.0, 1.5)
    );
}

#[test]
fn a_bad_trace_is_refused_by_its_line() {
    let first = "{\"radii\":[1],\"centres\":[[0,0]]}\n";
    let cases = [
        ("{\"centres\":[[0,0]", "line 2: it is not a JSON object"),
        ("{\"centres\":[[0,0],[1,1]]}", "line 2, radius: nothing is given"),
        ("{\"centres\":[[0,0,0]]}", "line 2, centre: each needs 2 coordinates"),
        ("{\"radii\":[-1],\"centres\":[[0,0]]}", "line 2, radius: it must be above 0"),
        ("{\"version\":3,\"centres\":[[0,0]]}", "line 2: it was written by a newer version"),
    ];
    for (second, message) in cases {
        let refusal = read_trace(&format!("{first}{second}")).unwrap_err().to_string();
        assert!(refusal.starts_with(message), "{refusal}");
    }
}

#[test]
fn any_method_starts_from_a_given_layout() {
    let layout = quasipack("solve 2.4 --no-balance --runs 1 --steps 5e4 --format csv", "").out;
    let radius = json("solve 2.4 --no-balance --runs 1 --steps 5e4", "")["radius"].as_f64().unwrap();
    for method in ["qpas", "qpcfa", "ls", "tsh", "fast"] {
        let result = json(&format!("solve 2.4 --no-balance --method {method} --start - --steps 3"), &layout);
        assert!(result["radius"].as_f64().unwrap() <= radius, "{method}");
    }
    assert!(quasipack("solve 2.1 --start -", &layout).errors.contains("item 8, radius: nothing is given"));
}
