//! Writing a layout in any format, and what each format leaves out.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Case, Published, csv, json, pac, pck};
use crate::certify::{Inspection, inspect};
use crate::methods::Method;
use crate::problem::{Balance, Point, Problem};
use crate::run::{Arrangement, Count, Run};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Output {
    Csv,
    Json,
    Pac,
    Pck,
}

/// Something that a format cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Loss {
    Labels,
    Colours,
    Masses,
    Units,
    Pins,
    Gap,
    WallGap,
    Apart,
    Box,
    /// The limit on the centroid's offset, where it is not the default.
    BalanceRule,
    /// The layout is shrunk into a container of radius 1.
    Scale,
    /// The items are sorted by size.
    Order,
}

impl Loss {
    /// What a table with units in its titles cannot hold of this problem.
    pub fn in_table(problem: &Problem) -> Vec<Self> {
        let dropped = [Self::Colours, Self::Gap, Self::WallGap, Self::Apart, Self::Box, Self::BalanceRule];
        dropped.into_iter().filter(|loss| loss.befalls(problem)).collect()
    }

    fn befalls(self, problem: &Problem) -> bool {
        let (items, units) = (problem.items(), problem.units());
        match self {
            Self::Labels => items.iter().any(|item| !item.label.is_empty()),
            Self::Colours => items.iter().any(|item| !item.colour.is_empty()),
            Self::Masses => problem.balance().is_some(),
            Self::Units => !units.length.is_empty() || !units.mass.is_empty(),
            Self::Pins => problem.has_pins(),
            Self::Gap => problem.gap() > 0.0,
            Self::WallGap => problem.wall_gap() > 0.0,
            Self::Apart => !problem.apart().is_empty(),
            Self::Box => problem.aspect().is_some(),
            Self::BalanceRule => problem.balance().is_some_and(|rule| rule != Balance::Centred),
            Self::Scale => true,
            Self::Order => !items.is_sorted_by_key(|item| item.radius),
        }
    }
}

/// What it takes to find a layout again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Search {
    pub method: Method,
    pub revision: u32,
    pub seed: u64,
    pub steps: u64,
}

impl Search {
    /// None where no seed alone would repeat the run.
    fn of(run: &Run) -> Option<Self> {
        let method = run.method()?;
        Some(Self { method, revision: method.revision(), seed: run.seed()?, steps: run.steps() })
    }
}

/// A layout to write. It need not be valid, and is called certified only if it is.
pub struct Export<'a> {
    pub problem: &'a Problem,
    pub centres: &'a [Point],
    /// The exact check of the layout as it stands.
    pub inspection: Inspection,
    /// The wall that came with the layout, or else the least that holds it.
    pub container: f64,
    /// The radius that the items were asked to fit.
    pub asked: Option<f64>,
    pub search: Option<Search>,
    /// The answer, where the question was how many fit.
    pub count: Option<Count>,
    pub published: Vec<Published>,
}

impl<'a> Export<'a> {
    pub fn new(problem: &'a Problem, centres: &'a [Point]) -> Self {
        let inspection = inspect(problem, centres);
        Self {
            problem,
            centres,
            inspection,
            container: inspection.radius,
            asked: None,
            search: None,
            count: None,
            published: Vec::new(),
        }
    }

    /// None until the run has a certified layout.
    pub fn of_best(run: &'a Run) -> Option<Self> {
        let export = Self::new(run.problem(), &run.best()?.centres);
        Some(Self { search: Search::of(run), count: run.count(), asked: run.asked_radius(), ..export })
    }

    pub fn of_arrangement(live: &'a Arrangement) -> Self {
        Self { container: live.container, ..Self::new(&live.problem, &live.centres) }
    }

    /// None for a case without a layout.
    pub fn of_case(case: &'a Case) -> Option<Self> {
        let export = Self::new(&case.problem, case.layout.as_ref()?);
        Some(Self {
            container: case.container.unwrap_or(export.container),
            search: case.search,
            count: case.count,
            published: case.published_for(&case.problem),
            ..export
        })
    }

    /// Whether the items keep every rule, and lie within `container`, all exactly.
    pub fn is_certified(&self) -> bool {
        self.inspection.valid && self.inspection.radius <= self.container
    }

    /// The wall to draw.
    pub fn wall(&self) -> f64 {
        self.asked.unwrap_or(self.container)
    }

    /// For formats that know no box: in its place, the least round container.
    pub(super) fn round_container(&self) -> f64 {
        let radii: Vec<f64> = self.problem.items().iter().map(|item| item.radius).collect();
        let bare = self
            .problem
            .aspect()
            .and_then(|_| Problem::new(&radii, None).ok()?.with_dim(self.problem.dim()).ok());
        bare.map_or(self.container, |bare| inspect(&bare, self.centres).radius)
    }

    pub fn write(&self, output: Output) -> String {
        match output {
            Output::Csv => csv::write(self.problem, Some(self.centres)),
            Output::Json => json::write(self),
            Output::Pac => pac::write(self),
            Output::Pck => pck::write(self),
        }
    }

    /// What this layout has that would not read back.
    pub fn losses(&self, output: Output) -> Vec<Loss> {
        use Loss::*;
        let is_off_pin = self.inspection.off_pin.is_some();
        let dropped: &[Loss] = match output {
            Output::Json => &[Pins],
            Output::Csv => &[Colours, Units, Pins, Gap, WallGap, Apart, Box, BalanceRule],
            Output::Pac => &[Labels, Colours, Masses, Units, Pins, Gap, WallGap, Apart, Box],
            Output::Pck => &[Labels, Colours, Masses, Units, Pins, Gap, WallGap, Apart, Box, Scale, Order],
        };
        let has = |loss: &Loss| match loss {
            Scale => self.round_container() != 1.0,
            // These pin an item where it lies.
            Pins if matches!(output, Output::Json | Output::Csv) => is_off_pin,
            _ => loss.befalls(self.problem),
        };
        dropped.iter().copied().filter(has).collect()
    }
}
