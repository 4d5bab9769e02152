//! Random mixtures of all the rules. Each is drawn round a layout that keeps it, so none is impossible.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use quasipack::{Balance, Method, Options, Problem, Run, RunEnd};

use crate::{options, oracle, seeded};

type Point = [f64; 3];

/// As tight as a rule can be drawn without rounding breaking it.
const TIGHT: f64 = 1.0 - 1e-9;
const STEPS: u64 = 3_000;

/// One item, in a cell of a grid.
#[derive(Clone, Debug)]
struct Part {
    jitter: Point,
    size: f64,
    mass: f64,
    label: &'static str,
    pinned: bool,
    keep_out: bool,
}

/// Sizes and distances are shares of what the layout leaves room for.
#[derive(Clone, Debug)]
struct Mixture {
    dim: usize,
    unit: f64,
    cells: Vec<usize>,
    parts: Vec<Part>,
    disorder: f64,
    gap: f64,
    wall_gap: f64,
    apart: Vec<(usize, usize, f64)>,
    /// How much of each side the layout fills.
    in_box: Option<Point>,
    /// None, or one of the three rules, with the share of its limit that the layout takes.
    balance: (usize, f64),
    /// Makes the free items alike, as counting needs.
    alike: bool,
}

/// A problem, with a layout that solves it.
struct Known {
    problem: Problem,
    centres: Vec<Point>,
    radius: f64,
}

fn share() -> impl Strategy<Value = f64> {
    prop_oneof![Just(TIGHT), 0.3..TIGHT]
}

fn part() -> impl Strategy<Value = Part> {
    let (pinned, keep_out) = (prop::bool::weighted(0.3), prop::bool::weighted(0.3));
    ([-0.4..0.4, -0.4..0.4, -0.4..0.4], share(), -1.5..1.5, select(vec!["A", "B", "C", ""]), pinned, keep_out)
        .prop_map(|(jitter, size, mass, label, pinned, keep_out)| Part {
            jitter,
            size,
            mass: 10_f64.powf(mass),
            label,
            pinned,
            keep_out: pinned && keep_out,
        })
}

prop_compose! {
    fn mixture()(dim in 2..=3_usize)(
        dim in Just(dim),
        unit in select(vec![1.0, 25.4, 1e-3, 1e-9, 3e7]),
        cells in subsequence(Vec::from_iter(0..9 * (dim - 1)), 1..=9),
        parts in prop::collection::vec(part(), 9),
        disorder in select(vec![0.0, 1.0]),
        gap in prop_oneof![Just(0.0), 0.0..0.5],
        wall_gap in prop_oneof![Just(0.0), 0.0..0.5],
        apart in prop::collection::vec((0..9_usize, 0..9_usize, share()), 0..3),
        in_box in prop::option::of([share(), share(), share()]),
        balance in (0..4_usize, share()),
    ) -> Mixture {
        Mixture { dim, unit, cells, parts, disorder, gap, wall_gap, apart, in_box, balance, alike: false }
    }
}

fn distance(a: Point, b: Point) -> f64 {
    (0..3).map(|k| (a[k] - b[k]).powi(2)).sum::<f64>().sqrt()
}

fn centroid(centres: &[Point], masses: &[f64]) -> Point {
    let moment = |k: usize| centres.iter().zip(masses).map(|(centre, mass)| centre[k] * mass).sum::<f64>();
    [0, 1, 2].map(|k| moment(k) / masses.iter().sum::<f64>())
}

impl Mixture {
    /// Without what the method refuses.
    fn served(mut self, method: Method) -> Self {
        if method != Method::Fast {
            (self.apart, self.in_box) = (Vec::new(), None);
        }
        match method {
            Method::Qpas => (self.dim, self.cells) = (2, Vec::from_iter(0..self.cells.len())),
            Method::Tsh => self.balance.0 = 0,
            _ => (),
        }
        self
    }

    /// For counting: the pins, and then at least one free item, all alike.
    fn counted(mut self) -> Self {
        self.parts.truncate(self.cells.len());
        self.parts[0] = Part { pinned: false, keep_out: false, label: "free", ..self.parts[0] };
        let free = self.parts[0].clone();
        let parts = self.parts.iter_mut().filter(|part| !part.pinned);
        parts.for_each(|part| *part = Part { jitter: part.jitter, ..free.clone() });
        self.parts.sort_by_key(|part| !part.pinned);
        Self { alike: true, ..self }
    }

    fn parts(&self) -> &[Part] {
        &self.parts[..self.cells.len()]
    }

    /// Some item always has one.
    fn masses(&self) -> Vec<f64> {
        let weighs = |part: &Part| !part.keep_out || self.parts().iter().all(|part| part.keep_out);
        self.parts().iter().map(|part| if weighs(part) { part.mass } else { 0.0 }).collect()
    }

    fn centres(&self) -> Vec<Point> {
        let place = |(cell, part): (&usize, &Part)| {
            let grid = [(cell % 3) as f64 - 1.0, (cell / 3 % 3) as f64 - 1.0, (cell / 9) as f64 - 0.5];
            let along = |k: usize| self.unit * (grid[k] + self.disorder * part.jitter[k]);
            [0, 1, 2].map(|k| if k < self.dim { along(k) } else { 0.0 })
        };
        let centres = Vec::from_iter(self.cells.iter().zip(self.parts()).map(place));
        let shift = if self.balance.0 == 1 { centroid(&centres, &self.masses()) } else { [0.0; 3] };
        centres.iter().map(|centre| [0, 1, 2].map(|k| centre[k] - shift[k])).collect()
    }

    /// With the gap.
    fn radii(&self, centres: &[Point]) -> (Vec<f64>, f64) {
        let nearest = |i: usize| {
            let others = (0..centres.len()).filter(|&j| j != i);
            others.map(|j| distance(centres[i], centres[j])).fold(2.0 * self.unit, f64::min)
        };
        let least = (0..centres.len()).map(nearest).fold(f64::INFINITY, f64::min);
        let gap = self.gap * least;
        let room = |i: usize| if self.alike && !self.parts[i].pinned { least } else { nearest(i) };
        ((0..centres.len()).map(|i| self.parts[i].size * (room(i) - gap) / 2.0).collect(), gap)
    }

    fn rule(&self, centres: &[Point]) -> Balance {
        let (masses, (rule, share), omega) = (self.masses(), self.balance, 3.0);
        let limit = (distance(centroid(centres, &masses), [0.0; 3]) / share).max(1e-6 * self.unit);
        match rule {
            2 => Balance::Offset { limit },
            3 => Balance::Unbalance { limit: omega * omega * masses.iter().sum::<f64>() * limit, omega },
            _ => Balance::Centred,
        }
    }

    fn known(&self) -> Known {
        let (centres, masses) = (self.centres(), self.masses());
        let ((radii, gap), wall_gap) = (self.radii(&centres), self.wall_gap * self.unit);
        let pins =
            Vec::from_iter(self.parts().iter().zip(&centres).map(|(part, &at)| part.pinned.then_some(at)));
        let problem = Problem::with_pins(&radii, (self.balance.0 > 0).then_some(&masses[..]), &pins).unwrap();
        let problem =
            problem.with_dim(self.dim).unwrap().with_gap(gap).unwrap().with_wall_gap(wall_gap).unwrap();
        let problem = problem.with_labels(self.parts().iter().map(|part| part.label.into()));
        let problem = self.held_apart(problem.with_balance(self.rule(&centres)).unwrap(), &centres);

        let reach = |out: &dyn Fn(Point) -> f64| {
            centres.iter().zip(&radii).map(|(&at, radius)| out(at) + radius + wall_gap).fold(0.0, f64::max)
        };
        let (problem, radius) = match self.in_box {
            Some(filled) => {
                let sides = [0, 1, 2].map(|k| 2.0 * reach(&|at| at[k].abs()) / filled[k]);
                (problem.in_box(&sides[..self.dim]).unwrap(), sides[0] / 2.0)
            }
            None => (problem, reach(&|at| distance(at, [0.0; 3])) / TIGHT),
        };
        oracle::assert_valid(&problem, &centres, radius, allowed_offset(&problem));
        Known { problem, centres, radius }
    }

    fn held_apart(&self, problem: Problem, centres: &[Point]) -> Problem {
        let (items, count) = (problem.items().to_vec(), centres.len());
        self.apart.iter().fold(problem, |problem, &(a, b, share)| {
            let [first, second] = [a, b].map(|index| items[index % count].name());
            let pairs = (0..count).flat_map(|i| (0..count).map(move |j| (i, j)));
            let gaps = pairs
                .filter(|&(i, j)| i != j && items[i].name() == first && items[j].name() == second)
                .map(|(i, j)| distance(centres[i], centres[j]) - items[i].radius - items[j].radius);
            match gaps.reduce(f64::min).filter(|&gap| gap > 1e-3 * self.unit) {
                Some(gap) => problem.with_apart(&first, &second, share * gap).unwrap(),
                None => problem,
            }
        })
    }
}

/// Worked out apart from the solver.
fn allowed_offset(problem: &Problem) -> Option<f64> {
    let items = problem.items().iter();
    Some(match problem.balance()? {
        Balance::Offset { limit } => limit,
        Balance::Unbalance { limit, omega } => {
            limit / (omega * omega * items.flat_map(|item| item.mass).sum::<f64>()) * (1.0 + 1e-14)
        }
        _ => 1e-11 * items.map(|item| item.radius + problem.gap()).fold(0.0, f64::max),
    })
}

/// Runs to the end, which must not be "impossible", and checks any result in rationals.
fn checked(problem: &Problem, options: &Options) -> Run {
    let mut run = Run::new(problem, options).unwrap();
    while run.end().is_none() {
        run.advance(STEPS / 3);
        assert!(!format!("{:?}", run.frame()).contains("NaN"));
    }
    assert!(!matches!(run.end(), Some(RunEnd::Impossible { .. })), "{:?}", run.end());
    if let Some(layout) = run.best() {
        oracle::assert_valid(run.problem(), &layout.centres, layout.radius, allowed_offset(run.problem()));
    }
    if run.end() == Some(RunEnd::Fits) {
        assert!(run.best().unwrap().radius <= options.radius.unwrap() / TIGHT);
    }
    run
}

/// Half of the time `fast`, which alone serves every rule.
fn method() -> impl Strategy<Value = Method> {
    prop_oneof![Just(Method::Fast), select(Method::ALL)]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_certified_layout_keeps_every_rule(
        mixture in mixture(),
        method in method(),
        room in prop::option::of(share()),
        from_known in prop::bool::weighted(0.2),
        seed: u64,
    ) {
        let Known { problem, centres, radius } = mixture.served(method).known();
        let mut options = options(method, |options| (options.seed, options.steps) = (seed, Some(STEPS)));
        (options.radius, options.start) = (room.map(|room| radius / room), from_known.then_some(centres));
        let run = checked(&problem, &options);
        prop_assert_eq!(run.problem(), &problem);

        // The layout found is a tighter witness than the one drawn.
        if let Some(layout) = run.best() {
            (options.radius, options.steps) = (Some(layout.radius), Some(1));
            checked(&problem, &options);
        }
    }

    #[test]
    fn a_count_keeps_every_rule_and_its_bound(mixture in mixture(), method in method(), seed: u64) {
        let Known { problem, radius, .. } = mixture.served(method).counted().known();
        let mut options = options(method, |options| (options.seed, options.steps) = (seed, Some(STEPS)));
        (options.radius, options.how_many) = (Some(radius), true);
        let run = checked(&problem, &options);

        let free = |problem: &Problem| problem.items().iter().filter(|item| item.pin.is_none()).count();
        let rules = |problem: &Problem| {
            let pins = Vec::from_iter(problem.items().iter().filter(|item| item.pin.is_some()));
            let lengths = (problem.gap(), problem.wall_gap(), problem.sides(radius));
            format!("{pins:?} {lengths:?} {:?} {:?}", problem.apart(), problem.balance())
        };
        let count = run.count().unwrap();
        prop_assert!(count.found.max(free(&problem)) <= count.at_most, "{count:?}");
        if count.found > 0 {
            prop_assert_eq!((free(run.problem()), rules(run.problem())), (count.found, rules(&problem)));
            prop_assert!(run.best().unwrap().radius <= radius / TIGHT);
        }
    }
}
