//! What the page asks for, and what it learns before the first step.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::formats::{Instance, Published, read_lists};
use crate::methods::{Method, Setting, Settings};
use crate::problem::{Cause, InputError, Item, Parameter, Place, Problem, in_range, parse_number};
use crate::run::{Options, Run};

/// A run as the user described it. Numbers stay as they were typed, so that one parser reads them.
#[derive(Deserialize, Tsify)]
pub struct Setup {
    problem: ProblemSource,
    method: String,
    /// The container to fit in; without it, the radius is minimised.
    #[tsify(optional)]
    radius: Option<String>,
    seed: String,
    /// Only those that differ from the method's defaults.
    #[tsify(type = "Record<string, string>")]
    settings: BTreeMap<String, String>,
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ProblemSource {
    Instance {
        name: String,
    },
    /// Numbers apart by spaces or commas; `20x7` stands for seven 20s. Blank masses mean no balance.
    Lists {
        radii: String,
        masses: String,
    },
}

/// What stays the same all through a run.
#[derive(Serialize, Tsify)]
pub struct RunInfo {
    items: Vec<Item>,
    /// The papers' radii for this problem, if it is one of theirs.
    published: Vec<Published>,
    method: Method,
    /// The container to fit in; none when the radius is minimised.
    radius: Option<f64>,
    #[tsify(type = "Partial<Record<SettingKey, number>>")]
    settings: Settings,
}

/// What the user can choose from.
#[derive(Serialize, Tsify)]
pub struct Catalogue {
    instances: Vec<InstanceInfo>,
    methods: Vec<MethodInfo>,
}

#[derive(Serialize, Tsify)]
pub struct InstanceInfo {
    name: String,
    count: usize,
    /// Who first posed it.
    source: String,
    published: Vec<Published>,
}

#[derive(Serialize, Tsify)]
pub struct MethodInfo {
    method: Method,
    settings: Vec<Setting>,
}

impl RunInfo {
    pub fn count(&self) -> usize {
        self.items.len()
    }
}

impl Catalogue {
    pub fn new() -> Self {
        let instance = |instance: &Instance| InstanceInfo {
            name: instance.name.into(),
            count: instance.problem().items().len(),
            source: instance.source.into(),
            published: instance.published.into(),
        };
        Self {
            instances: Instance::ALL.iter().map(instance).collect(),
            methods: Method::ALL
                .iter()
                .map(|&method| MethodInfo { method, settings: method.settings() })
                .collect(),
        }
    }
}

impl Setup {
    pub fn start(self) -> Result<(Run, RunInfo), InputError> {
        let (problem, published) = self.problem.load()?;
        let radius = self.radius.as_deref().map(parse_number).transpose();
        let options = Options {
            method: self.method.parse()?,
            radius: radius.map_err(|cause| Place::from(Parameter::Container).refuse(cause))?,
            seed: parse_seed(&self.seed).map_err(|cause| Place::from(Parameter::Seed).refuse(cause))?,
            settings: self.settings,
            ..Options::default()
        };
        let info = RunInfo {
            items: problem.items().into(),
            published,
            method: options.method,
            radius: options.radius,
            settings: Settings::new(&options.method.settings(), &options.settings)?,
        };
        Ok((Run::new(&problem, &options)?, info))
    }
}

impl ProblemSource {
    fn load(&self) -> Result<(Problem, Vec<Published>), InputError> {
        match self {
            Self::Instance { name } => {
                Instance::named(name).map(|found| (found.problem(), found.published.into()))
            }
            Self::Lists { radii, masses } => Ok((read_lists(radii, masses)?, Vec::new())),
        }
    }
}

fn parse_seed(text: &str) -> Result<u64, Cause> {
    text.trim().parse().or_else(|_| match parse_number(text)? {
        value if value.fract() != 0.0 => Err(Cause::NotWhole { value }),
        // Past 2^53, a double would round the seed.
        value => in_range(value, 0.0, 9e15).map(|seed| seed as u64),
    })
}
