//! What the page asks for, and what it learns before the first step.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::certify::{Inspection, inspect};
use crate::formats::{Case, Published, is_trace, read_layout, read_lists, read_trace};
use crate::methods::{Mark, Method, Settings};
use crate::problem::{
    Balance, Cause, InputError, Item, Masses, Parameter, Place, Problem, in_range, parse_number,
};
use crate::run::{Edit, Options, Recording, Run};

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
    #[tsify(optional)]
    edits: Option<Vec<Edit>>,
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ProblemSource {
    /// An instance, a printed layout, `spheres-N` or `discs-N`.
    Instance { name: String },
    /// Numbers apart by spaces or commas; `20x7` stands for seven 20s. Blank masses mean no balance.
    Lists { radii: String, masses: String },
    /// A layout in CSV, or a trace.
    File {
        #[expect(dead_code, reason = "only the page shows it")]
        name: String,
        text: String,
    },
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum BalanceChoice {
    Off,
    Offset { limit: String },
    Unbalance { limit: String, omega: String },
}

/// What stays the same all through a run, unless an edit changes it.
#[derive(Serialize, Tsify)]
pub struct RunInfo {
    items: Vec<Item>,
    dim: usize,
    /// None without masses.
    balance: Option<Balance>,
    /// The papers' radii for this very problem, if it is one of theirs.
    published: Vec<Published>,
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
    fn new(run: &Run, options: &Options) -> Result<Self, InputError> {
        let mut info = Self {
            items: Vec::new(),
            dim: run.problem().dim(),
            balance: None,
            published: Vec::new(),
            given: None,
            trace: run.method().is_none(),
            method: options.method,
            marks: run.method().map_or(&[][..], Method::marks).into(),
            shrinks: run.method().is_some_and(|method| method.profile().shrinks),
            radius: None,
            settings: Settings::new(&options.method.settings(), &options.settings)?,
            first: (run.problem().clone(), Vec::new()),
        };
        info.follow(run);
        Ok(info)
    }

    /// Takes in what edits have changed, and returns whether anything has.
    pub fn follow(&mut self, run: &Run) -> bool {
        let (problem, (first, published)) = (run.problem(), &self.first);
        let changed = self.items != problem.items() || self.radius != run.asked_radius();
        if changed {
            self.published = if problem.items() == first.items() { published.clone() } else { Vec::new() };
            (self.items, self.balance, self.radius) =
                (problem.items().into(), problem.balance(), run.asked_radius());
        }
        changed
    }
}

impl Setup {
    pub fn start(self) -> Result<(Recording, RunInfo), InputError> {
        let (run, info) = match &self.problem {
            ProblemSource::Instance { name } => self.run_case(Case::built_in(name)?)?,
            ProblemSource::Lists { radii, masses } => self.run_case(read_lists(radii, masses)?.into())?,
            ProblemSource::File { text, .. } if is_trace(text) => {
                let run = Run::of_trace(read_trace(text)?);
                let info = RunInfo::new(&run, &self.options()?)?;
                (run, info)
            }
            ProblemSource::File { text, .. } => self.run_case(read_layout(text.as_bytes())?)?,
        };
        let mut recording = Recording::new(run);
        recording.set_edits(self.edits.unwrap_or_default())?;
        Ok((recording, info))
    }

    fn run_case(&self, case: Case) -> Result<(Run, RunInfo), InputError> {
        let problem = self.vary(case.problem.clone())?;
        let options = Options { start: case.layout.clone(), ..self.options()? };
        let run = Run::new(&problem, &options)?;
        let mut info = RunInfo::new(&run, &options)?;
        info.published = case.published_for(&problem);
        info.first.1.clone_from(&info.published);
        info.given = case.layout.map(|layout| inspect(&problem, &layout));
        Ok((run, info))
    }

    fn options(&self) -> Result<Options, InputError> {
        Ok(Options {
            method: self.method.parse()?,
            radius: self
                .radius
                .as_deref()
                .map(|text| typed_number(text, Parameter::Container))
                .transpose()?,
            seed: parse_seed(&self.seed)?,
            steps: self.steps.as_deref().map(parse_steps).transpose()?,
            settings: self.settings.clone(),
            ..Options::default()
        })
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
