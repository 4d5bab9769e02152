//! The fast method.

use quasipack::internal::{Event, Origin};
use quasipack::{Balance, Method, Problem, Run, RunEnd};

use crate::{instance, lists, options, solve};

fn reaches(problem: &Problem, target: f64) -> bool {
    let options =
        options(Method::Fast, |options| (options.target, options.steps) = (Some(target), Some(1_000_000)));
    solve(problem, &options).end() == Some(RunEnd::TargetReached)
}

#[test]
fn it_finds_known_optima_to_nine_digits() {
    let cases = [
        (lists("1x7", "1x7"), 3.0),
        (lists("1x19", ""), 1.0 + 2_f64.sqrt() + 6_f64.sqrt()),
        (lists("3e11x7", "1x7"), 9e11),
        (lists("2e-8x7", ""), 6e-8),
        (lists("1 2 0.1", "1 4 1e-12"), 3.4),
        (lists("1x4", "").with_dim(3).unwrap(), 1.0 + 1.5_f64.sqrt()),
        (instance("1.1"), 50.0 * (1.0 + 2_f64.sqrt())),
        (instance("1.2"), 1.0),
    ];
    for (problem, optimum) in cases {
        assert!(reaches(&problem, optimum * (1.0 + 1e-9)), "{optimum}");
    }
}

#[test]
fn it_goes_below_the_papers_radii() {
    for (name, published) in [("1.5", 712.40625), ("2.3", 38.9982351), ("2.4", 49.3590125), ("2.6", 158.9644)]
    {
        assert!(reaches(&instance(name), published - 1e-4), "{name}");
    }
}

#[test]
fn it_uses_the_room_that_a_looser_rule_gives() {
    let loose = lists("1 2 0.1", "1 4 1e-12").with_balance(Balance::Offset { limit: 0.25 }).unwrap();
    assert!(reaches(&loose, 3.15 + 1e-8));
}

#[test]
fn it_stops_when_it_meets_a_bound() {
    let run = solve(&lists("5 4 1 1", ""), &options(Method::Fast, |_| ()));
    assert_eq!(run.end(), Some(RunEnd::Converged));
    assert!(run.best().unwrap().radius < 9.0 + 1e-8);
}

#[test]
fn it_goes_on_from_a_given_layout_even_one_with_every_centre_at_the_origin() {
    let options = options(Method::Fast, |options| options.start = Some(vec![[0.0; 3]; 7]));
    let mut run = Run::new(&instance("2.1"), &options).unwrap();
    run.advance(1);
    assert_eq!(run.frame().events, [Event::Started { origin: Origin::Warm }]);
    run.advance(20_000);
    assert!(run.best().unwrap().radius < 60.0 + 1e-7);
}

#[test]
fn a_large_problem_has_a_dense_layout_early() {
    let radii: Vec<f64> = (0..1500).map(|index| 1.0 + f64::from(index) / 1500.0).collect();
    let problem = Problem::new(&radii, Some(&radii)).unwrap();
    let radius =
        solve(&problem, &options(Method::Fast, |options| options.steps = Some(5000))).best().unwrap().radius;
    assert!(radii.iter().map(|r| r * r).sum::<f64>() / (radius * radius) > 0.8);
}
