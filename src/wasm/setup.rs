//! What the page asks for, and what it learns before the first step.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::certify::{Inspection, inspect};
use crate::formats::{Case, Published, read_lists};
use crate::methods::{Mark, Method, Settings};
use crate::problem::{
    Balance, Cause, InputError, Item, Masses, Parameter, Place, Problem, in_range, parse_number,
};
use crate::run::{Options, Run};

/// A run as the user described it. Numbers stay as they were typed, so that one parser reads them.
#[derive(Deserialize, Tsify)]
pub struct Setup {
    problem: ProblemSource,
    /// Without these three, the problem keeps its own dimension, masses and rule.
    #[tsify(optional)]
    dim: Option<String>,
    #[tsify(optional, type = "Masses | (string & {})")]
    mass: Option<String>,
    #[tsify(optional)]
    balance: Option<BalanceChoice>,
    method: String,
    /// The container to fit in; without it, the radius is minimised.
    #[tsify(optional)]
    radius: Option<String>,
    seed: String,
    /// The most steps to take; without it, the method's or the goal's default.
    #[tsify(optional)]
    steps: Option<String>,
    /// Only those that differ from the method's defaults.
    #[tsify(type = "Record<string, string>")]
    settings: BTreeMap<String, String>,
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ProblemSource {
    /// An instance, a printed layout, `spheres-N` or `discs-N`.
    Instance { name: String },
    /// Numbers apart by spaces or commas; `20x7` stands for seven 20s. Blank masses mean no balance.
    Lists { radii: String, masses: String },
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum BalanceChoice {
    Off,
    Offset { limit: String },
    Unbalance { limit: String, omega: String },
}

/// What stays the same all through a run.
#[derive(Serialize, Tsify)]
pub struct RunInfo {
    pub items: Vec<Item>,
    dim: usize,
    /// None without masses.
    balance: Option<Balance>,
    /// The papers' radii for this very problem, if it is one of theirs.
    published: Vec<Published>,
    /// The verdict on the layout that came with the problem, which step 0 shows.
    given: Option<Inspection>,
    method: Method,
    marks: Vec<Mark>,
    /// Whether the method shrinks its own container, so that there is no bisection.
    shrinks: bool,
    /// The container to fit in; none when the radius is minimised.
    radius: Option<f64>,
    #[tsify(type = "Partial<Record<SettingKey, number>>")]
    settings: Settings,
}

impl Setup {
    pub fn start(self) -> Result<(Run, RunInfo), InputError> {
        let case = match &self.problem {
            ProblemSource::Instance { name } => Case::built_in(name)?,
            ProblemSource::Lists { radii, masses } => read_lists(radii, masses)?.into(),
        };
        let problem = self.vary(case.problem.clone())?;
        let options = Options {
            method: self.method.parse()?,
            radius: self.radius.map(|text| typed_number(&text, Parameter::Container)).transpose()?,
            seed: parse_seed(&self.seed)?,
            steps: self.steps.as_deref().map(parse_steps).transpose()?,
            start: case.layout.clone(),
            settings: self.settings,
            ..Options::default()
        };
        let run = Run::new(&problem, &options)?;
        let info = RunInfo {
            items: problem.items().into(),
            dim: problem.dim(),
            balance: problem.balance(),
            published: case.published_for(&problem),
            given: case.layout.map(|layout| inspect(&problem, &layout)),
            method: options.method,
            marks: options.method.marks().into(),
            shrinks: options.method.profile().shrinks,
            radius: options.radius,
            settings: Settings::new(&options.method.settings(), &options.settings)?,
        };
        Ok((run, info))
    }

    fn vary(&self, mut problem: Problem) -> Result<Problem, InputError> {
        if let Some(dim) = &self.dim {
            problem = problem.with_dim(whole_number(dim, Parameter::Dim)? as usize)?;
        }
        if let Some(name) = &self.mass {
            let unknown = |_| Place::from(Parameter::Mass).refuse(Cause::Unknown { text: name.clone() });
            problem =
                problem.with_masses(serde_json::from_value::<Masses>(name.as_str().into()).map_err(unknown)?);
        }
        match &self.balance {
            None => Ok(problem),
            Some(BalanceChoice::Off) => Ok(problem.without_masses()),
            Some(BalanceChoice::Offset { limit }) => {
                problem.with_balance(Balance::Offset { limit: typed_number(limit, Parameter::MaxOffset)? })
            }
            Some(BalanceChoice::Unbalance { limit, omega }) => problem.with_balance(Balance::Unbalance {
                limit: typed_number(limit, Parameter::MaxUnbalance)?,
                omega: typed_number(omega, Parameter::Omega)?,
            }),
        }
    }
}

pub fn typed_number(text: &str, name: Parameter) -> Result<f64, InputError> {
    parse_number(text).map_err(|cause| Place::from(name).refuse(cause))
}

pub fn parse_seed(text: &str) -> Result<u64, InputError> {
    whole_number(text, Parameter::Seed)
}

fn parse_steps(text: &str) -> Result<u64, InputError> {
    let steps = whole_number(text, Parameter::Steps)?;
    in_range(steps as f64, 1.0, 9e15)
        .map(|_| steps)
        .map_err(|cause| Place::from(Parameter::Steps).refuse(cause))
}

fn whole_number(text: &str, name: Parameter) -> Result<u64, InputError> {
    let whole = text.trim().parse().or_else(|_| match parse_number(text)? {
        value if value.fract() != 0.0 => Err(Cause::NotWhole { value }),
        // Past 2^53, a double would round it.
        value => in_range(value, 0.0, 9e15).map(|whole| whole as u64),
    });
    whole.map_err(|cause| Place::from(name).refuse(cause))
}
