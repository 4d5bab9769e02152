//! Pins, clearances, boxes and counts, on cases with known answers.

use std::f64::consts::{PI, SQRT_2};

use quasipack::internal::{Cause, Change, Edit, Recording};
use quasipack::{Bound, Method, Problem, Run, RunEnd};

use crate::options;

const ORIGIN: Option<[f64; 3]> = Some([0.0; 3]);

fn units(count: usize) -> Problem {
    Problem::new(&vec![1.0; count], None).unwrap()
}

fn finished(problem: &Problem, method: Method, radius: Option<f64>, how_many: bool) -> Run {
    let options = options(method, |options| {
        (options.radius, options.how_many) = (radius, how_many);
        options.steps = (method == Method::Fast && !how_many).then_some(30_000);
    });
    let mut run = Run::new(problem, &options).unwrap();
    run.finish();
    run
}

fn assert_needs(problem: &Problem, method: Method, expected: f64) {
    let run = finished(problem, method, None, false);
    let best = run.best().unwrap();
    let tolerance = if method == Method::Fast { 1e-8 } else { 1e-4 };
    assert!((best.radius - expected).abs() < tolerance, "{method}: {} for {expected}", best.radius);
    for (item, centre) in problem.items().iter().zip(&best.centres) {
        assert!(item.pin.is_none_or(|pin| pin.map(f64::to_bits) == centre.map(f64::to_bits)));
    }
}

fn bound(problem: &Problem, radius: Option<f64>) -> Bound {
    match finished(problem, Method::Fast, radius, false).end() {
        Some(RunEnd::Impossible { bound }) => bound,
        end => panic!("{end:?}"),
    }
}

#[test]
fn every_method_rings_a_shaft() {
    let problem = Problem::with_pins(&[1.0; 8], None, &[ORIGIN]).unwrap();
    Method::ALL.iter().for_each(|&method| assert_needs(&problem, method, 1.0 + 1.0 / (PI / 7.0).sin()));
}

#[test]
fn every_method_keeps_the_gap_at_the_wall() {
    Method::ALL.iter().for_each(|&method| assert_needs(&units(2).with_wall_gap(0.5).unwrap(), method, 2.5));
}

#[test]
fn a_pinned_mass_counts_in_the_balance() {
    let pin = [Some([2.0, 0.0, 0.0])];
    let one = Problem::with_pins(&[1.0; 2], Some(&[3.0, 1.0]), &pin).unwrap();
    // Side by side at x = -3.
    let two = Problem::with_pins(&[1.0; 3], Some(&[3.0, 1.0, 1.0]), &pin).unwrap();
    for method in [Method::Fast, Method::Qpas, Method::Qpcfa, Method::Ls] {
        assert_needs(&one, method, 7.0);
        assert_needs(&two, method, 1.0 + 10_f64.sqrt());
    }
}

#[test]
fn named_items_keep_their_distance() {
    assert_needs(&units(2).with_apart("1", "2", 3.0).unwrap(), Method::Fast, 3.5);
    let triangle = units(3).with_labels(vec!["a".into(); 3]).with_apart("a", "a", 1.0).unwrap();
    assert_needs(&triangle, Method::Fast, 1.0 + 3_f64.sqrt());
}

#[test]
fn the_least_boxes_are_the_known_ones() {
    assert_needs(&units(5).in_box(&[1.0, 1.0]).unwrap(), Method::Fast, 1.0 + SQRT_2);
    assert_needs(&units(6).in_box(&[3.0, 2.0]).unwrap(), Method::Fast, 3.0);
    assert_needs(&units(4).in_box(&[3.0, 3.0]).unwrap().with_wall_gap(0.5).unwrap(), Method::Fast, 2.5);
    let cube = units(9).with_dim(3).unwrap().in_box(&[1.0; 3]).unwrap();
    assert_needs(&cube, Method::Fast, 1.0 + 2.0 / 3_f64.sqrt());
}

#[test]
fn the_counts_are_the_known_ones() {
    let shaft = Problem::with_pins(&[1.0; 2], None, &[ORIGIN]).unwrap();
    let cases =
        [(units(1), 5.0, 19, 21), (units(1).in_box(&[10.0; 2]).unwrap(), 5.0, 25, 27), (shaft, 3.0, 6, 7)];
    for (problem, radius, found, at_most) in cases {
        let run = finished(&problem, Method::Fast, Some(radius), true);
        let (count, pins) = (run.count().unwrap(), problem.items().len() - 1);
        assert_eq!((count.found, count.at_most, run.end()), (found, at_most, Some(RunEnd::Fits)));
        assert_eq!([run.best().unwrap().centres.len(), run.problem().items().len()], [found + pins; 2]);
    }
    let none = finished(&units(1), Method::Fast, Some(0.5), true);
    assert!(none.count().unwrap().at_most == 0 && matches!(none.end(), Some(RunEnd::Impossible { .. })));
}

#[test]
fn a_count_passes_over_numbers_too_few_to_balance_the_pins() {
    let problem = Problem::with_pins(&[1.0; 2], Some(&[1.2, 1.0]), &[Some([0.0, -1.2, 0.0])]).unwrap();
    assert_eq!(finished(&problem, Method::Fast, Some(2.3), true).count().unwrap().found, 2);
}

#[test]
fn what_pins_rule_out_is_impossible_and_names_them() {
    let at = |x: f64| Some([x, 0.0, 0.0]);
    let pinned = |masses: Option<&[f64]>, pins: &[_]| {
        Problem::with_pins(&vec![1.0; pins.len()], masses, pins).unwrap()
    };
    let overlapping = pinned(None, &[None, at(0.0), at(1.5)]);
    assert_eq!(bound(&overlapping, None), Bound::PinsTooClose { first: 2, second: 3, lacks: 0.5 });
    assert_eq!(bound(&pinned(None, &[None, at(4.5)]), Some(5.0)), Bound::Pinned { item: 2, needs: 5.5 });
    let heavy = pinned(Some(&[3.0, 1.0]), &[at(2.0), None]);
    assert!(matches!(bound(&heavy, Some(6.9)), Bound::Balance { item: 1, .. }));
    assert_eq!(
        bound(&pinned(Some(&[1.0, 2.0]), &[at(-1.0), at(1.0)]), None),
        Bound::PinsUnbalanced { item: 2 }
    );
    let blocked = pinned(Some(&[0.0, 1.0]), &[ORIGIN, None]);
    assert_eq!(bound(&blocked, None), Bound::BalanceBlocked { item: 2, pin: 1 });
}

#[test]
fn items_that_are_all_pinned_are_their_own_answer() {
    let problem = Problem::with_pins(&[1.0; 2], None, &[ORIGIN, Some([3.0, 0.0, 0.0])]).unwrap();
    for &method in Method::ALL {
        assert_needs(&problem, method, 4.0);
        assert_eq!(finished(&problem, method, Some(4.0), false).end(), Some(RunEnd::Fits));
    }
}

#[test]
fn a_papers_method_offers_fast_for_what_it_cannot_serve() {
    for problem in [units(2).in_box(&[1.0, 2.0]).unwrap(), units(2).with_apart("1", "2", 1.0).unwrap()] {
        let refusal = Run::new(&problem, &options(Method::Qpas, |_| ())).err().unwrap();
        assert!(matches!(refusal.cause, Cause::Unserved { offer: "fast", .. }));
    }
}

#[test]
fn an_edit_pins_an_item_and_only_unpinning_lets_it_move() {
    let mut recording = Recording::new(Run::new(&units(4), &options(Method::Qpas, |_| ())).unwrap());
    let edit = |step, change| Edit { step, changes: vec![change] };
    let (at, moved) = ([0.1, -0.3, 0.0], Change::Move { item: 2, to: [0.0; 3] });
    let pin = edit(0, Change::Pin { item: 2, at });
    recording.set_edits(vec![pin.clone()]).unwrap();
    recording.advance(500, &[]);
    assert_eq!(
        (recording.run().arrangement().centres[1], recording.run().best().unwrap().centres[1]),
        (at, at)
    );
    assert_eq!(recording.set_edits(vec![pin.clone(), edit(500, moved)]).unwrap_err().cause, Cause::Pinned);
    let freed = Edit { step: 500, changes: vec![Change::Unpin { item: 2 }, moved] };
    recording.set_edits(vec![pin, freed]).unwrap();
}
