//! What the page learns of a run before its first step.

use serde::Serialize;
use tsify::Tsify;

use crate::certify::{Inspection, inspect};
use crate::formats::{Begun, Published};
use crate::methods::{Mark, Method, Settings};
use crate::problem::{Apart, Balance, InputError, Item, Problem, Units};
use crate::run::Run;

/// What stays the same all through a run, unless an edit changes it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RunInfo {
    items: Vec<Item>,
    dim: usize,
    /// The clearance between items.
    gap: f64,
    wall_gap: f64,
    apart: Vec<Apart>,
    /// Each of a box's sides over its width; none for a round container.
    aspect: Option<Vec<f64>>,
    how_many: bool,
    units: Units,
    /// None without masses.
    balance: Option<Balance>,
    /// The papers' radii for this very problem, if it is one of theirs.
    pub(super) published: Vec<Published>,
    /// The verdict on the layout that came with the problem, which step 0 shows.
    given: Option<Inspection>,
    /// Whether this is another program's trace, for which `method` and `settings` mean nothing.
    trace: bool,
    method: Method,
    marks: Vec<Mark>,
    /// Whether the method shrinks its own container, so that there is no bisection.
    shrinks: bool,
    /// The container to fit in; none when the radius is minimised.
    radius: Option<f64>,
    #[tsify(type = "Partial<Record<SettingKey, number>>")]
    settings: Settings,
    /// The problem before any edit, and the papers' radii for it.
    #[serde(skip)]
    first: (Problem, Vec<Published>),
}

impl RunInfo {
    pub fn new(Begun { recording, options, published }: &Begun) -> Result<Self, InputError> {
        let (run, problem) = (recording.run(), recording.run().live_problem());
        let mut info = Self {
            items: Vec::new(),
            dim: problem.dim(),
            gap: problem.gap(),
            wall_gap: problem.wall_gap(),
            apart: Vec::new(),
            aspect: problem.aspect().map(|_| problem.growth()),
            how_many: options.how_many,
            units: problem.units().clone(),
            balance: None,
            published: Vec::new(),
            given: options
                .start
                .as_ref()
                .filter(|_| !options.how_many)
                .map(|layout| inspect(problem, layout)),
            trace: run.method().is_none(),
            method: options.method,
            marks: run.method().map_or(&[][..], Method::marks).into(),
            shrinks: run.method().is_some_and(|method| method.profile().shrinks),
            radius: None,
            settings: Settings::new(&options.method.settings(), &options.settings)?,
            first: (problem.clone(), published.clone()),
        };
        info.follow(run);
        Ok(info)
    }

    /// Takes in what edits have changed, and returns whether anything has.
    pub fn follow(&mut self, run: &Run) -> bool {
        let (problem, (first, published)) = (run.live_problem(), &self.first);
        let changed = self.items != problem.items() || self.radius != run.asked_radius();
        if changed {
            self.published = if problem.items() == first.items() { published.clone() } else { Vec::new() };
            self.apart = problem.apart().into();
            (self.items, self.balance, self.radius) =
                (problem.items().into(), problem.balance(), run.asked_radius());
        }
        changed
    }
}
