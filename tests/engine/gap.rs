//! The clearance between items.

use quasipack::internal::inspect;
use quasipack::{Bound, Method, RunEnd};

use crate::{brief, lists, options, served, solve};

#[test]
fn every_method_keeps_the_gap_between_items_and_none_at_the_wall() {
    for &method in Method::ALL {
        // Three discs of radius 1.05 have their centres at 2.1 / √3 from the middle.
        for (radii, best) in [("1x2", 2.05), ("1x3", 1.0 + 2.1 / 3_f64.sqrt())] {
            let problem = served(lists(radii, radii), method).with_gap(0.1).unwrap();
            let radius = solve(&problem, &options(method, brief)).best().unwrap().radius;
            assert!((radius - best).abs() < 1e-5, "{method} gives {radius} for {radii}");
        }
    }
}

#[test]
fn a_gap_far_wider_or_finer_than_the_items_is_kept_exactly() {
    for gap in [1e-17, 1e-9, 1e6] {
        let problem = lists("1 2 3 0.1", "4 3 2 1").with_gap(gap).unwrap();
        assert!(solve(&problem, &options(Method::Fast, brief)).best().unwrap().gap >= Some(gap));
    }
}

#[test]
fn the_certifier_refuses_a_gap_that_is_short_by_one_bit() {
    let problem = lists("1x2", "").with_gap(0.25).unwrap();
    let is_valid = |x: f64| inspect(&problem, &[[-1.125, 0.0, 0.0], [x, 0.0, 0.0]]).valid;
    assert!(is_valid(1.125) && !is_valid(1.125_f64.next_down()));
}

#[test]
fn a_container_without_room_for_the_gap_is_impossible() {
    let problem = lists("1x2", "").with_gap(0.5).unwrap();
    let run = solve(&problem, &options(Method::Fast, |options| options.radius = Some(2.2)));
    let bound = Bound::TwoLargest { first: 1, second: 2, needs: 2.25 };
    assert_eq!(run.end(), Some(RunEnd::Impossible { bound }));
}
