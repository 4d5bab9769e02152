//! What holds for every method, dimension, size, scale and balance rule.

use proptest::prelude::*;
use proptest::sample::select;
use quasipack::internal::{Export, Output};
use quasipack::{Balance, Masses, Method, Problem, Run};

use crate::{files, options, oracle, seeded, served};

/// Radii up to `scale` that span `decades`, and masses over six decades.
fn items() -> impl Strategy<Value = (Vec<f64>, Vec<f64>)> {
    let count = prop_oneof![1..4_usize, 1..12_usize, 60..70_usize];
    let items = count.prop_flat_map(|count| {
        prop::collection::vec((prop_oneof![Just(0.0), Just(1.0), 0.0..1.0], -3.0..3.0), count)
    });
    (items, select(vec![0.0, 1.0, 9.0]), prop_oneof![Just(-9.0), Just(12.0), -9.0..12.0]).prop_map(
        |(items, decades, scale)| {
            items.iter().map(|&(size, mass)| (10_f64.powf(scale - decades * size), 10_f64.powf(mass))).unzip()
        },
    )
}

/// With the offset that its rule allows, worked out apart from the solver.
fn problem(method: Method) -> impl Strategy<Value = (Problem, Option<f64>)> {
    let masses = select(vec![None, Some(Masses::Area), Some(Masses::Radius), Some(Masses::Equal)]);
    (items(), 2..=3_usize, masses, 0..4, -9.0..0.0, select(vec![0.0, 0.0, 1e-6, 0.3])).prop_map(
        move |((radii, masses), dim, derived, rule, looseness, gap)| {
            let largest = radii.iter().copied().fold(0.0, f64::max);
            let problem = Problem::new(&radii, Some(&masses)).unwrap().with_gap(gap * largest).unwrap();
            let problem = problem.with_dim(if method == Method::Qpas { 2 } else { dim }).unwrap();
            let problem = served(derived.into_iter().fold(problem, Problem::with_masses), method);
            let (offset, total) = (
                largest * 10_f64.powf(looseness),
                problem.items().iter().flat_map(|item| item.mass).sum::<f64>(),
            );
            let (balance, allowed) = match rule {
                _ if problem.balance().is_none() => return (problem, None),
                0 => return (problem.without_masses(), None),
                1 => (Balance::Centred, 1e-11 * largest),
                2 => (Balance::Offset { limit: offset }, offset),
                _ => (Balance::Unbalance { limit: 4.0 * total * offset, omega: 2.0 }, offset * (1.0 + 1e-13)),
            };
            (problem.with_balance(balance).unwrap(), Some(allowed))
        },
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_run_ends_within_its_steps_with_finite_frames_and_an_exact_layout(
        (method, (problem, allowed)) in select(Method::ALL).prop_flat_map(|method| (Just(method), problem(method))),
        room in prop::option::weighted(0.3, 0.5..1.2),
        seed: u64,
        steps in 1..6_000_u64,
    ) {
        let mut options = options(method, |options| (options.seed, options.steps) = (seed, Some(steps)));
        let loose = Run::new(&problem, &options).unwrap().best().unwrap().radius;
        options.radius = room.map(|room| room * loose);
        let mut run = Run::new(&problem, &options).unwrap();
        while run.end().is_none() {
            run.advance(steps.div_ceil(4));
            let frame = run.frame();
            let (whole, scene) = (format!("{frame:?}"), format!("{:?}", frame.scene));
            prop_assert!(!whole.contains("NaN") && !scene.contains("inf"));
        }
        prop_assert!(run.steps() <= steps && (run.best().is_some() || room.is_some()));
        if let Some(layout) = run.best() {
            oracle::assert_valid(&problem, &layout.centres, layout.radius, allowed);
            prop_assert_eq!(files::read(Export::of_best(&run).unwrap().write(Output::Json)).problem, problem);
        }
    }
}
