//! The diagnosis under pins, clearances and boxes, on cases with known answers.

use std::f64::consts::{PI, SQRT_2};

use quasipack::internal::{Arrangement, ChainEnd, Change, Constraint, Diagnosis, Finding};
use quasipack::{Bound, Method, Problem};

use crate::diagnose::{assert_near, diagnosed};
use crate::{options, solve};

fn flat(centres: &[[f64; 2]]) -> Vec<[f64; 3]> {
    centres.iter().map(|&[x, y]| [x, y, 0.0]).collect()
}

/// Unit discs, of which the first are pinned.
fn discs(count: usize, masses: Option<&[f64]>, pins: &[[f64; 2]]) -> Problem {
    let pins: Vec<_> = flat(pins).into_iter().map(Some).collect();
    Problem::with_pins(&vec![1.0; count], masses, &pins).unwrap()
}

fn at(problem: Problem, centres: &[[f64; 2]], container: f64) -> Diagnosis {
    diagnosed(&Arrangement { problem, centres: flat(centres), container }, false)
}

fn solved(problem: Problem) -> Arrangement {
    let run = solve(&problem, &options(Method::Fast, |options| options.steps = Some(20_000)));
    let best = run.best().unwrap();
    Arrangement { problem, centres: best.centres.clone(), container: best.radius }
}

fn assert_costs(diagnosis: &Diagnosis, expected: &[(Constraint, f64)]) {
    let rules: Vec<_> = diagnosis.costs.iter().map(|cost| &cost.rule).collect();
    assert_eq!(rules, expected.iter().map(|(rule, _)| rule).collect::<Vec<_>>(), "{:?}", diagnosis.costs);
    diagnosis.costs.iter().zip(expected).for_each(|(cost, &(_, needs))| assert_near(Some(cost.needs), needs));
}

#[test]
fn a_pinned_mass_costs_more_than_the_balance() {
    for container in [6.5, 7.0, 20.0] {
        let diagnosis = at(discs(2, Some(&[3.0, 1.0]), &[[2.0, 0.0]]), &[[2.0, 0.0], [-6.0, 0.0]], container);
        assert_near(diagnosis.needs_balanced, 7.0);
        assert_costs(&diagnosis, &[(Constraint::Pin { item: 1 }, 2.5), (Constraint::Balance, 3.0)]);
        let is_proved =
            matches!(diagnosis.verdict, Finding::Impossible { bound: Bound::Balance { item: 1, .. } });
        assert!(if container < 7.0 { is_proved } else { diagnosis.verdict == Finding::Valid });
    }
}

#[test]
fn each_clearance_costs_its_own_length_and_an_idle_one_nothing() {
    let spaced = discs(2, None, &[]).with_gap(0.4).unwrap().with_wall_gap(0.5).unwrap();
    let diagnosis = at(spaced.clone(), &[[-1.2, 0.0], [1.2, 0.0]], 3.0);
    assert_near(diagnosis.needs_unbalanced, 2.7);
    assert_costs(&diagnosis, &[(Constraint::WallGap, 2.2), (Constraint::Gap, 2.5)]);

    let diagnosis = at(spaced.with_apart("1", "2", 3.0).unwrap(), &[[-2.5, 0.0], [2.5, 0.0]], 4.0);
    let apart = Constraint::Apart { first: "1".into(), second: "2".into() };
    assert_costs(&diagnosis, &[(apart, 2.7), (Constraint::WallGap, 3.5)]);
    let [chain] = &diagnosis.chains[..] else { panic!("{:?}", diagnosis.chains) };
    assert!(chain.wall_to_wall && chain.at_distance == [1] && !diagnosis.has_action_spaces);
}

#[test]
fn a_zone_costs_only_where_it_is_in_the_way() {
    let ring = |count| diagnosed(&solved(discs(count, None, &[[0.0, 0.0]])), false);
    let roomy = ring(8);
    assert_near(roomy.needs_unbalanced, 1.0 + 1.0 / (PI / 7.0).sin());
    assert!(roomy.costs.is_empty() && roomy.rattlers.is_empty(), "{roomy:?}");
    assert_costs(&ring(2), &[(Constraint::KeepOut { item: 1 }, 1.0)]);
}

#[test]
fn chains_end_on_pins() {
    let diagnosis = at(discs(3, None, &[[0.0, 0.0]]), &[[0.0, 0.0], [1.95, 0.0], [-1.95, 0.0]], 2.9);
    assert_eq!((diagnosis.verdict, diagnosis.chains.len()), (Finding::Jammed, 2));
    for chain in diagnosis.chains {
        let pin = chain.items.iter().position(|&item| item == 1).unwrap();
        assert_eq!((chain.ends[pin], chain.ends[1 - pin]), (ChainEnd::Pin, ChainEnd::Wall));
        assert!(chain.items.len() == 2 && chain.straight && !chain.wall_to_wall);
    }
}

#[test]
fn chains_run_to_the_faces_of_a_box_and_holes_fill_its_corners() {
    let row = at(discs(2, None, &[]).in_box(&[4.0, 3.0]).unwrap(), &[[-1.0, 0.0], [1.0, 0.0]], 2.0);
    assert!(row.verdict == Finding::Valid && row.chains[0].wall_to_wall);
    let slot = at(discs(2, None, &[]).in_box(&[10.0, 2.0]).unwrap(), &[[-3.0, 0.0], [3.0, 0.0]], 5.0);
    assert!(slot.chains.len() == 2 && slot.chains.iter().all(|chain| chain.wall_to_wall));

    let one =
        at(discs(1, None, &[]).in_box(&[1.0, 1.0]).unwrap().with_wall_gap(0.5).unwrap(), &[[0.0; 2]], 1.5);
    assert_eq!((one.holes.len(), one.has_action_spaces), (4, false));
    for hole in one.holes {
        // To the four decimals that are printed.
        assert!((hole.radius - (3.0 - 2.0 * SQRT_2)).abs() < 5e-5 && hole.space.is_none(), "{hole:?}");
    }
}

#[test]
fn clashing_pins_are_named_and_so_is_the_cure() {
    let pins = [[0.0, 0.0], [1.5, 0.0]];
    let diagnosis = at(discs(2, None, &pins), &pins, 10.0);
    let bound = Bound::PinsTooClose { first: 1, second: 2, lacks: 0.5 };
    assert_eq!((diagnosis.verdict, diagnosis.needs_unbalanced), (Finding::Impossible { bound }, None));
    assert_costs(
        &diagnosis,
        &[(Constraint::KeepOut { item: 2 }, 1.0), (Constraint::KeepOut { item: 1 }, 2.5)],
    );
}

#[test]
fn pins_alone_get_a_verdict() {
    let pins = [[-1.0, 0.0], [3.0, 0.0]];
    let verdict = |masses, container| at(discs(2, masses, &pins), &pins, container).verdict;
    assert_eq!(verdict(None, 4.0), Finding::Valid);
    assert_eq!(verdict(Some(&[3.0, 1.0]), 5.0), Finding::Valid);
    assert_eq!(verdict(None, 3.5), Finding::Impossible { bound: Bound::Pinned { item: 2, needs: 4.0 } });
    assert_eq!(
        verdict(Some(&[1.0, 1.0]), 9.0),
        Finding::Impossible { bound: Bound::PinsUnbalanced { item: 2 } }
    );
    assert!(at(discs(1, None, &pins[..1]), &pins[..1], 2.0).costs.is_empty());
}

#[test]
fn a_gap_that_swallows_the_container_is_impossible() {
    for (dim, gap) in [(2, 3.0), (2, 50.0), (3, 50.0)] {
        let round = discs(2, None, &[]).with_dim(dim).unwrap().with_wall_gap(gap).unwrap();
        for problem in [round.clone(), round.in_box(&[2.0, 1.0, 3.0][..dim]).unwrap()] {
            let diagnosis = at(problem, &[[0.0, 0.0], [2.0, 0.0]], 3.0);
            assert!(matches!(diagnosis.verdict, Finding::Impossible { .. }) && diagnosis.holes.is_empty());
            assert!(diagnosis.relaxed_energy.is_finite() && diagnosis.needs_unbalanced > Some(gap));
            assert_eq!(diagnosis.costs[0].rule, Constraint::WallGap);
        }
    }
}

#[test]
fn costs_in_an_impossible_container_are_those_of_the_given_arrangement() {
    let layout = solved(Problem::new(&[1.0, 1.1, 1.3, 1.6, 1.7, 2.0, 2.4, 2.5], None).unwrap());
    let (needs, problem) = (layout.container, layout.problem.clone().with_wall_gap(50.0).unwrap());
    assert_costs(&diagnosed(&Arrangement { problem, ..layout }, false), &[(Constraint::WallGap, needs)]);
}

#[test]
fn a_missed_pin_or_distance_is_never_valid() {
    let astray = at(discs(2, None, &[[0.0, 0.0]]), &[[0.0, 1e-9], [3.0, 0.0]], 5.0);
    assert_eq!(astray.verdict, Finding::OffPin { item: 1 });
    assert!(astray.ways_out[0].solves && astray.ways_out[0].changes == [Change::Relax]);

    let close = at(discs(2, None, &[]).with_apart("1", "2", 3.0).unwrap(), &[[-2.0, 0.0], [2.0, 0.0]], 5.0);
    assert_eq!(close.verdict, Finding::Sliding { solves: true });
    assert_eq!(close.inspection.too_close.map(|pair| pair.gap), Some(2.0));
}

#[test]
fn ways_out_go_round_the_pins() {
    // The free disc is wedged between two pins and the wall, with room on the far side.
    let pins = [[1.0, 1.2], [1.0, -1.2]];
    let diagnosis = at(discs(3, None, &pins), &[pins[0], pins[1], [2.3, 0.0]], 3.2);
    assert!(
        diagnosis.ways_out[0].solves
            && matches!(diagnosis.ways_out[0].changes[1], Change::Move { item: 3, .. })
    );
}

#[test]
fn items_of_one_size_swap_to_keep_a_distance() {
    let strip = discs(3, None, &[]).in_box(&[6.0, 2.0]).unwrap().with_apart("1", "2", 1.5).unwrap();
    let ways = at(strip, &[[-2.0, 0.0], [0.0, 0.0], [2.0, 0.0]], 3.01).ways_out;
    assert!(ways.iter().any(|way| way.solves && way.changes[1] == Change::Swap { first: 2, second: 3 }));
}

#[test]
fn rules_beyond_the_limit_are_counted_and_pressed_pins_go_first() {
    let mut centres: Vec<_> = (0..50)
        .map(|place| f64::from(place) * PI / 25.0)
        .map(|turn| [20.0 * turn.cos(), 20.0 * turn.sin()])
        .collect();
    centres.push([30.0, 0.0]);
    let diagnosis = at(discs(51, None, &centres), &centres, 31.0);
    assert_costs(&diagnosis, &[(Constraint::KeepOut { item: 51 }, 21.0)]);
    assert_eq!(diagnosis.untried_rules, 11);
}
