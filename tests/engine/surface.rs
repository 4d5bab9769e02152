//! What we have promised to keep. Add to these lists freely, but never change or remove an entry.

use std::collections::BTreeMap;

use quasipack::{
    Apart, Balance, Bound, Certified, Count, InputError, Item, Masses, Method, Options, Problem, Run, RunEnd,
};
use serde_json::Value;

use crate::cli::Folder;
use crate::files;

const READING: &str = "--dim --gap --mass --no-balance --max-offset --max-unbalance --omega --column --decimal --encoding --sheet --format \
    --wall-gap --apart --box --aspect";
const FLAGS: [(&str, &str); 4] = [
    (
        "solve",
        "--method --radius --seed --steps --seconds --target --runs --threads --start --trace --set --output -o --how-many",
    ),
    ("check", "--radius"),
    ("diagnose", "--radius"),
    ("convert", ""),
];

const INSPECTION: &str = "radius closest.first closest.second closest.gap offset balanced valid mended";
const FIELDS: [(&str, &str); 7] = [
    (
        "solve 1.4 --steps 100",
        "format version radius certified offset leastGap dim gap balance.kind units.length units.mass method seed \
         steps published.0.method published.0.year published.0.radius items.0.label items.0.radius items.0.mass \
         items.0.x items.0.y",
    ),
    ("solve spheres-2 --steps 1", "items.0.z"),
    (
        "solve discs-2 --box 9x5 --wall-gap 0.1 --apart 1,2=0.5 --how-many --steps 3000",
        "box.1 aspect.1 wallGap apart.0.first apart.0.second apart.0.distance count.found count.atMost revision",
    ),
    ("check ls-table-2 --box 70x70", "box.1 wallGap offPin tooClose"),
    ("check ls-table-2", "certified container gap"),
    ("check ls-table-2", INSPECTION),
    (
        "diagnose ls-table-2 --radius 31",
        "verdict.kind container inspection.valid energy relaxedEnergy relaxed.0.2 chains.0.items chains.0.wallToWall \
         chains.0.straight chains.0.depth rattlers holes.0.centre holes.0.radius holes.0.space needsBalanced \
         needsUnbalanced waysOut",
    ),
];

#[test]
fn every_flag_is_still_there() {
    for (command, own) in FLAGS {
        let help = Folder::new().run(&format!("{command} --help"), "").out;
        for flag in own.split_whitespace().chain(READING.split_whitespace()) {
            assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} has lost {flag}");
        }
    }
}

#[test]
fn every_json_field_is_still_there() {
    for (command, paths) in FIELDS {
        let json: Value =
            serde_json::from_str(&Folder::new().run(&format!("{command} --format json"), "").out).unwrap();
        for path in paths.split_whitespace() {
            assert!(
                json.pointer(&format!("/{}", path.replace('.', "/"))).is_some(),
                "{command} has lost {path}"
            );
        }
    }
}

#[test]
fn every_setting_keeps_its_name() {
    let bisection = "as-printed=true probe-steps=9 tries=2 warm-start=false step-size=0.1";
    let settings = [
        (
            "qpas",
            bisection,
            "population=2 action-spaces=false tabu-length=0 early-stop=false against-search=true step-shrink=0.5 step-grow=1",
        ),
        (
            "qpcfa",
            bisection,
            "population=2 keep=1 tabu-length=0 coarse-rounds=2 step-shrink=0.5 pull-size=1 reset-step=false",
        ),
        ("ls", bisection, "penalty=1 early-stop=false gate-moves=9 gate-energy=1 epsilon=1e-9"),
        (
            "tsh",
            bisection,
            "attempts=1 tabu-length=0 turns=1 restart=false early-stop=false epsilon=1e-9 secant-step=false step-shrink=0.5",
        ),
        ("fast", "", "pressure=1 heat=0 lattice=false"),
    ];
    for (method, shared, own) in settings {
        let pairs = shared.split_whitespace().chain(own.split_whitespace());
        let flags: String = pairs.map(|pair| format!(" --set {pair}")).collect();
        let outcome = Folder::new().run(&format!("solve discs-3 --steps 1 --method {method}{flags}"), "");
        assert_eq!(outcome.status, 0, "{}", outcome.errors);
    }
}

/// Most of this test is that it compiles.
#[test]
fn a_program_that_uses_the_whole_crate_still_works() -> Result<(), InputError> {
    let problem = Problem::new(&[1.0, 2.0], Some(&[1.0, 1.0]))?
        .with_labels(["a".to_string()])
        .with_dim(2)?
        .with_gap(0.5)?
        .without_masses()
        .with_masses(Masses::Area)
        .with_balance(Balance::Unbalance { limit: 1.0, omega: 1.0 })?
        .with_balance(Balance::Offset { limit: 9.0 })?;
    let Item { id, label, radius, mass, .. } = problem.items()[1].clone();
    assert_eq!(
        (id, label, radius, mass, problem.items()[0].name()),
        (2, String::new(), 2.0, Some(4.0), "a".into())
    );
    assert_eq!((problem.dim(), problem.gap()), (2, 0.5));
    assert_ne!(problem.balance(), Some(Balance::Centred));

    let mut options = Options::default();
    (options.method, options.seed, options.steps) = ("qpas".parse()?, 1_u64, Some(10_000_u64));
    (options.target, options.start, options.settings) = (Some(1.0), Some(vec![[0.0; 3]; 2]), BTreeMap::new());
    let mut run = Run::new(&problem, &options)?.clone();
    run.advance(1);
    run.finish();
    let Certified { radius, centres, gap, offset, .. } = run.best().cloned().expect("it minimises");
    assert!(radius < 3.26 && centres.len() == 2 && gap >= Some(0.5) && offset.is_some());
    assert!(run.steps() > 0 && run.progress() == 1.0 && run.problem() == &problem);

    options.radius = Some(1.0);
    let mut run = Run::new(&problem, &options)?;
    run.finish();
    let bound = Bound::Largest { item: 2, needs: 2.0 };
    assert_eq!((run.end(), bound.needs()), (Some(RunEnd::Impossible { bound }), 2.0));

    let _ = [RunEnd::Converged, RunEnd::Fits, RunEnd::NotFound, RunEnd::TargetReached, RunEnd::OutOfSteps];
    let _ = [Bound::TwoLargest { first: 1, second: 2, needs: 1.0 }, Bound::Area { needs: 1.0 }];
    let _ = [Masses::Radius, Masses::Equal];
    let methods = [Method::Qpas, Method::Qpcfa, Method::Ls, Method::Tsh, Method::Fast];
    assert!(methods.iter().all(|method| Method::ALL.contains(method) && method.name() == method.to_string()));
    fn crosses_threads(_: impl Send + Sync + Clone + 'static) {}
    crosses_threads((run, problem, options));
    Ok(())
}

/// Most of this test, too, is that it compiles.
#[test]
fn a_program_with_pins_a_box_and_a_count_still_works() -> Result<(), InputError> {
    let problem = Problem::with_pins(&[1.0, 1.0], None, &[Some([0.0; 3]), None])?
        .with_wall_gap(0.5)?
        .with_apart("1", "2", 0.25)?
        .in_box(&[8.0, 3.5])?;
    let (Apart { first, second, distance, .. }, pin) = (&problem.apart()[0], &problem.items()[0]);
    assert_eq!((&**first, &**second, *distance, problem.wall_gap()), ("1", "2", 0.25, 0.5));
    assert_eq!((pin.pin, pin.is_keep_out()), (Some([0.0; 3]), true));
    assert_eq!(problem.sides(4.0).as_deref(), problem.aspect());

    let mut options = Options::default();
    (options.radius, options.how_many, options.steps) = (Some(4.0), true, Some(2000));
    let mut run = Run::new(&problem, &options)?;
    run.finish();
    assert!(matches!(run.count(), Some(Count { found: 2, at_most: 2.., .. })));

    let (item, first, second, needs) = (1, 1, 2, 1.0);
    let _ = [
        Bound::Pinned { item, needs },
        Bound::Apart { first, second, needs },
        Bound::Balance { item, needs },
    ];
    let _ = [Bound::PinsTooClose { first, second, lacks: 1.0 }, Bound::PinsUnbalanced { item }];
    let _ = Bound::BalanceBlocked { item, pin: 2 };
    Ok(())
}

#[test]
fn files_of_version_1_open_whole() {
    let layout = files::read(include_str!("../fixtures/layout-v1.json"));
    let (problem, units) = (&layout.problem, layout.problem.units());
    assert_eq!((problem.items()[0].name(), problem.gap(), problem.dim()), ("陀螺".into(), 0.25, 3));
    assert_eq!((&*units.length, &*units.mass), ("mm", "kg"));
    assert_eq!(problem.balance(), Some(Balance::Unbalance { limit: 0.5, omega: 2.0 }));
    assert!(layout.search.is_some() && quasipack::internal::Export::of_case(&layout).unwrap().is_certified());

    let last_frame = files::read(include_str!("../fixtures/trace-v1.jsonl"));
    assert_eq!((last_frame.problem.items()[2].mass, last_frame.layout.unwrap().len()), (Some(3.0), 3));
    assert!(files::read(include_str!("../fixtures/page-run-v1.json")).layout.is_some());
}
