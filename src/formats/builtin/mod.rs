//! The built-in problems and layouts, and what the papers report for them.

mod instances;
mod printed;
mod spheres;

pub use instances::Instance;
pub use printed::PrintedLayout;
use serde::Serialize;
use tsify::Tsify;

use super::Case;
use crate::methods::Method;
use crate::problem::{Balance, Cause, InputError, Parameter, Place, Problem, check_count};

/// The radius that a method's paper reports.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Published {
    pub method: Method,
    pub year: u16,
    pub radius: f64,
    /// δJ at ω = 1, where the paper's balance rule is looser than the instance's own.
    pub max_unbalance: Option<f64>,
}

impl Case {
    /// An instance, a printed layout, or `spheres-N` or `discs-N` for N items of radius 1.
    pub fn built_in(name: &str) -> Result<Self, InputError> {
        let unknown = || Place::from(Parameter::Instance).refuse(Cause::Unknown { text: name.into() });
        if let Some(printed) = PrintedLayout::ALL.iter().find(|printed| printed.name == name) {
            let case = Self::built_in(printed.instance)?;
            let layout = Some(printed.centres.iter().map(|&[x, y]| [x, y, 0.0]).collect());
            return Ok(Self {
                problem: case.problem.with_balance(rule(printed.max_unbalance))?,
                layout,
                ..case
            });
        }
        if let Some(instance) = Instance::named(name) {
            return Ok(Self { published: instance.published.into(), ..instance.problem().into() });
        }
        let (series, count) = name.split_once('-').ok_or_else(unknown)?;
        match (series, count.parse().map_err(|_| unknown())?) {
            ("discs", count) => Ok(unit_items(count)?.into()),
            ("spheres", count) => Ok(Self {
                published: spheres::published(count as usize).into_iter().collect(),
                ..unit_items(count)?.with_dim(3)?.into()
            }),
            _ => Err(unknown()),
        }
    }

    /// The papers' radii for a problem with the items of a built-in one.
    pub(super) fn published_of(problem: &Problem) -> Vec<Published> {
        let names = Instance::ALL.iter().map(|instance| instance.name.into());
        let cases = names
            .chain([format!("spheres-{}", problem.items().len())])
            .flat_map(|name| Self::built_in(&name));
        cases.flat_map(|case| case.published_for(problem)).collect()
    }

    pub fn is_series(name: &str) -> bool {
        name.starts_with("discs-") || name.starts_with("spheres-")
    }

    /// The papers' radii that answer `asked`, which is this case's problem after the user's changes.
    pub fn published_for(&self, asked: &Problem) -> Vec<Published> {
        let answers = |paper: &Published| {
            self.problem.clone().with_balance(rule(paper.max_unbalance)).is_ok_and(|theirs| theirs == *asked)
        };
        self.published.iter().copied().filter(answers).collect()
    }
}

fn rule(max_unbalance: Option<f64>) -> Balance {
    max_unbalance.map_or(Balance::Centred, |limit| Balance::Unbalance { limit, omega: 1.0 })
}

fn unit_items(count: u64) -> Result<Problem, InputError> {
    check_count(count).map_err(|cause| Place::Items.refuse(cause))?;
    Problem::new(&vec![1.0; count as usize], None)
}
