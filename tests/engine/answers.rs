//! Problems whose answers are known.

use quasipack::{Bound, Method, Problem, RunEnd};

use crate::{instance, lists, options, solve};

fn smallest(problem: &Problem, seed: u64) -> f64 {
    solve(problem, &options(Method::Qpas, |options| options.seed = seed)).best().unwrap().radius
}

fn fit(problem: &Problem, radius: f64) -> RunEnd {
    let options =
        options(Method::Qpas, |options| (options.radius, options.steps) = (Some(radius), Some(50_000)));
    solve(problem, &options).end().unwrap()
}

#[test]
fn small_problems_give_their_known_radii() {
    let cases = [
        ("1 2", "1 4", 3.4),
        ("1 2", "", 3.0),
        ("1 1", "1 100", 1.0 + 200.0 / 101.0),
        ("3e11x7", "1x7", 9e11),
        ("2e-8x7", "1x7", 6e-8),
        ("5e12 1e12 1000", "", 6e12),
    ];
    for (radii, masses, expected) in cases {
        let found = smallest(&lists(radii, masses), 1);
        assert!((1.0 - 1e-12..1.0 + 4e-7).contains(&(found / expected)), "{radii}: {found}");
    }
}

#[test]
fn one_disc_gives_its_own_radius() {
    assert_eq!(smallest(&lists("0.7", "3"), 1), 0.7);
}

#[test]
fn qpas_reaches_the_published_radii() {
    for (name, published) in [("1.1", 120.7106781), ("2.1", 60.0), ("2.2", 215.4700538), ("2.5", 135.1754097)]
    {
        assert!((1..=5).any(|seed| (smallest(&instance(name), seed) - published).abs() <= 2e-6), "{name}");
    }
}

#[test]
fn seven_unit_discs_fit_in_three_but_not_in_less() {
    assert_eq!(fit(&lists("1x7", "1x7"), 3.0), RunEnd::Fits);
    assert_eq!(fit(&lists("1x7", ""), 3.0), RunEnd::Fits);
    assert_eq!(fit(&lists("1x7", ""), 2.99999999), RunEnd::NotFound);
}

#[test]
fn only_a_bound_says_impossible() {
    let impossible = |bound| RunEnd::Impossible { bound };
    assert_eq!(fit(&lists("1 10", ""), 9.0), impossible(Bound::Largest { item: 2, needs: 10.0 }));
    assert_eq!(
        fit(&lists("5 4", ""), 8.0),
        impossible(Bound::TwoLargest { first: 1, second: 2, needs: 9.0 })
    );
    assert_eq!(fit(&lists("1x9", ""), 2.5), impossible(Bound::Area { needs: 3.0 }));
    assert_eq!(fit(&lists("1 2", "1 4"), 3.2), RunEnd::NotFound);
}

#[test]
fn twenty_thousand_items_on_one_spot_are_judged_and_parted() {
    let (problem, heap) = (lists("1x20000", ""), vec![[0.0; 3]; 20_000]);
    assert_eq!(quasipack::internal::inspect(&problem, &heap).closest.map(|pair| pair.gap), Some(-2.0));
    let mut run =
        quasipack::Run::new(&problem, &options(Method::Fast, |options| options.start = Some(heap))).unwrap();
    run.advance(10);
    assert!(run.best().unwrap().radius < 210.0);
}
