//! Writing a layout in any format, and what each format leaves out.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Case, Published, csv, dxf, json, pac, pck, svg};
use crate::certify::{Inspection, inspect};
use crate::methods::Method;
use crate::problem::{Point, Problem};
use crate::run::{Arrangement, Run};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Output {
    Csv,
    Json,
    Pac,
    Pck,
    Svg,
    Dxf,
}

/// Something that a format cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Loss {
    Labels,
    Masses,
    Units,
    Gap,
    /// The limit on the centroid's offset, where it is not the default.
    BalanceRule,
    /// The layout is shrunk into a container of radius 1.
    Scale,
    /// The items are sorted by size.
    Order,
}

/// What it takes to find a layout again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Search {
    pub method: Method,
    pub seed: u64,
    pub steps: u64,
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
            published: Vec::new(),
        }
    }

    /// None until the run has a certified layout.
    pub fn of_best(run: &'a Run) -> Option<Self> {
        let search =
            run.method().zip(run.seed()).map(|(method, seed)| Search { method, seed, steps: run.steps() });
        Some(Self { search, asked: run.asked_radius(), ..Self::new(run.problem(), &run.best()?.centres) })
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
            published: case.published_for(&case.problem),
            ..export
        })
    }

    /// Whether the items keep the gap and the balance rule, and lie within `container`, all exactly.
    pub fn is_certified(&self) -> bool {
        self.inspection.valid && self.inspection.radius <= self.container
    }

    /// The wall to draw.
    pub fn wall(&self) -> f64 {
        self.asked.unwrap_or(self.container)
    }

    pub fn write(&self, output: Output) -> String {
        match output {
            Output::Csv => csv::write(self.problem, Some(self.centres)),
            Output::Json => json::write(self),
            Output::Pac => pac::write(self),
            Output::Pck => pck::write(self),
            Output::Svg => svg::write(self),
            Output::Dxf => dxf::write(self),
        }
    }

    /// What this layout has that would not read back. Drawings are not read back, so they list nothing.
    pub fn losses(&self, output: Output) -> Vec<Loss> {
        use Loss::*;
        let dropped: &[Loss] = match output {
            Output::Json | Output::Svg | Output::Dxf => &[],
            Output::Csv => &[Units, Gap, BalanceRule],
            Output::Pac => &[Labels, Masses, Units, Gap],
            Output::Pck => &[Labels, Masses, Units, Gap, Scale, Order],
        };
        dropped.iter().copied().filter(|&loss| self.has(loss)).collect()
    }

    fn has(&self, loss: Loss) -> bool {
        let (problem, items) = (self.problem, self.problem.items());
        match loss {
            Loss::Labels => items.iter().any(|item| !item.label.is_empty()),
            Loss::Masses => problem.balance().is_some(),
            Loss::Units => *problem.units() != Default::default(),
            Loss::Gap => problem.gap() > 0.0,
            Loss::BalanceRule => problem.balance().is_some_and(|rule| rule != crate::Balance::Centred),
            Loss::Scale => self.container != 1.0,
            Loss::Order => !items.is_sorted_by_key(|item| item.radius),
        }
    }
}
