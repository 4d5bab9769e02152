//! What the lessons and the comparison ask of a run.

use quasipack::internal::{Change, Recording};
use quasipack::{Method, Run};

use crate::{instance, options};

fn run(method: Method, steps: u64) -> Run {
    let mut run = Run::new(&instance("2.4").with_gap(0.5).unwrap(), &options(method, |_| {})).unwrap();
    run.advance(steps);
    run
}

#[test]
fn the_energy_map_agrees_with_moving_the_item() {
    let run = run(Method::Qpas, 40);
    let layout = run.arrangement();
    for (cell, energy) in layout.energy_map(3, 4).unwrap().into_iter().enumerate() {
        let [x, y] = [cell % 4, cell / 4].map(|index| (index as f64 - 1.5) / 2.0 * layout.container);
        let moved = run.preview(&[Change::Move { item: 3, to: [x, y, 0.0] }]).unwrap();
        assert!((energy / moved.energy - 1.0).abs() < 1e-12, "cell {cell}");
    }
}

#[test]
fn no_items_leave_the_two_rectangles_of_the_container() {
    let layout = run(Method::Qpas, 40).arrangement();
    let empty = layout.spaces_among(0);
    assert!(empty.ranked.len() == 2 && empty.container.iter().all(|rect| empty.ranked.contains(rect)));
    assert_ne!(layout.spaces_among(1), empty);
}

#[test]
fn seeking_by_work_finds_the_first_step_with_that_much_from_either_side() {
    for method in [Method::Qpas, Method::Fast] {
        let mut recording = Recording::new(run(method, 0));
        for work in [20_000, 500, 12_345, 12_346] {
            recording.approach_work(work);
            while !recording.advance_to_work(work, 100) {}
            let before = run(method, recording.run().steps() - 1);
            assert!(before.evaluations() < work && work <= recording.run().evaluations());
        }
    }
}
