//! A run as the page describes it. Saved runs hold it as JSON, so its fields may be added to but never changed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::lists::read_lists;
use super::table::read_plainly;
use super::trace::is_trace;
use super::{Case, Content, Published, read_trace};
use crate::problem::{
    Apart, Balance, Cause, InputError, Masses, Parameter, Place, Point, Rule, Variation, excerpt, in_range,
    parse_number,
};
use crate::run::{Change, Edit, Options, Recording, Run};

/// Numbers stay as they were typed, so that one parser reads them.
#[derive(Clone, Serialize, Deserialize, Tsify)]
pub struct Setup {
    problem: ProblemSource,
    /// Without these three, the problem keeps its own dimension, masses and rule.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    dim: Option<String>,
    #[tsify(optional, type = "Masses | (string & {})")]
    #[serde(skip_serializing_if = "Option::is_none")]
    mass: Option<String>,
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    balance: Option<BalanceChoice>,
    /// The clearance between items.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    gap: Option<String>,
    #[tsify(optional)]
    #[serde(rename = "wallGap", skip_serializing_if = "Option::is_none")]
    wall_gap: Option<String>,
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    apart: Option<Vec<ApartChoice>>,
    /// The sides of the box to fit in. It goes with neither `radius` nor `aspect`.
    #[tsify(optional)]
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    sides: Option<Vec<String>>,
    /// Makes the container a box of this shape, and `radius` half its width.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    aspect: Option<Vec<String>>,
    #[tsify(optional)]
    #[serde(rename = "howMany", skip_serializing_if = "Option::is_none")]
    how_many: Option<bool>,
    method: String,
    /// The method's, when this was stored; 1 if absent. The engine only carries it.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<u32>,
    /// The container to fit in; without it, the radius is minimised.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    radius: Option<String>,
    seed: String,
    /// The most steps to take; without it, the method's or the goal's default.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<String>,
    /// Ends the run at the first certified radius at or below this.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<String>,
    /// The centres to start from, in place of any that come with the problem.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Vec<Point>>,
    /// Only those that differ from the method's defaults.
    #[tsify(type = "Record<string, string>")]
    settings: BTreeMap<String, String>,
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edits: Option<Vec<Edit>>,
}

#[derive(Clone, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ProblemSource {
    /// An instance, a printed layout, `spheres-N` or `discs-N`.
    Instance { name: String },
    /// Numbers apart by spaces or commas; `20x7` stands for seven 20s. Blank masses mean no balance.
    Lists { radii: String, masses: String },
    /// Items in CSV, with or without centres, or a trace.
    File { name: String, text: String },
}

/// The least distance between the items of two names.
#[derive(Clone, Serialize, Deserialize, Tsify)]
pub struct ApartChoice {
    pub first: String,
    pub second: String,
    pub distance: String,
}

#[derive(Clone, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum BalanceChoice {
    Off,
    Offset { limit: String },
    Unbalance { limit: String, omega: String },
}

impl BalanceChoice {
    /// None for the default rule.
    pub fn of(balance: Balance) -> Option<Self> {
        let typed = |number: f64| format!("{number:?}");
        match balance {
            Balance::Centred => None,
            Balance::Offset { limit } => Some(Self::Offset { limit: typed(limit) }),
            Balance::Unbalance { limit, omega } => {
                Some(Self::Unbalance { limit: typed(limit), omega: typed(omega) })
            }
        }
    }

    fn rule(&self) -> Result<Rule, InputError> {
        Ok(match self {
            Self::Off => Rule::Off,
            Self::Offset { limit } => {
                Rule::Keep(Balance::Offset { limit: typed_number(limit, Parameter::MaxOffset)? })
            }
            Self::Unbalance { limit, omega } => Rule::Keep(Balance::Unbalance {
                limit: typed_number(limit, Parameter::MaxUnbalance)?,
                omega: typed_number(omega, Parameter::Omega)?,
            }),
        })
    }
}

/// A setup at step 0.
pub struct Begun {
    pub recording: Recording,
    pub options: Options,
    /// The papers' radii for this very problem, if it is one of theirs.
    pub published: Vec<Published>,
}

impl Setup {
    pub fn begin(&self) -> Result<Begun, InputError> {
        let (run, options, published) = match self.problem.read()? {
            Content::Trace(_, stills) => (Run::of_trace(stills), self.options()?, Vec::new()),
            content => {
                let case = content.into_case();
                let problem =
                    self.variation()?.apply(case.problem.clone()).map_err(|error| self.placed(error))?;
                let published = case.published_for(&problem);
                let options = Options { start: self.start.clone().or(case.layout), ..self.options()? };
                (Run::new(&problem, &options)?, options, published)
            }
        };
        let mut recording = Recording::new(run);
        recording.set_edits(self.edits.clone().unwrap_or_default())?;
        Ok(Begun { recording, options, published })
    }

    /// Whether version 1 of a saved run holds it, which knows no pin, wall gap, least distance, box or count.
    pub(super) fn is_plain(&self) -> bool {
        let mut changes = self.edits.iter().flatten().flat_map(|edit| &edit.changes);
        let is_plain =
            |content: Content| self.variation()?.apply(content.into_case().problem).map(|it| it.is_plain());
        self.how_many != Some(true)
            && !changes.any(|change| matches!(change, Change::Pin { .. } | Change::Unpin { .. }))
            && self.problem.read().and_then(is_plain) == Ok(true)
    }

    fn options(&self) -> Result<Options, InputError> {
        let width = typed_sides(&self.sides, Parameter::Box)?.and_then(|sides| sides.first().copied());
        if self.sides.is_some() && (self.radius.is_some() || self.aspect.is_some()) {
            return Err(Place::from(Parameter::Box).refuse(Cause::TwoContainers));
        }
        Ok(Options {
            how_many: self.how_many.unwrap_or(false),
            method: self.method.parse()?,
            radius: self
                .radius
                .as_deref()
                .map(|text| typed_number(text, Parameter::Container))
                .transpose()?
                .or(width.map(|width| width / 2.0)),
            target: self.target.as_deref().map(|text| typed_number(text, Parameter::Target)).transpose()?,
            seed: parse_seed(&self.seed)?,
            steps: self.steps.as_deref().map(parse_steps).transpose()?,
            settings: self.settings.clone(),
            ..Options::default()
        })
    }

    fn variation(&self) -> Result<Variation, InputError> {
        let masses = |name: &str| {
            let unknown = |_| Place::from(Parameter::Mass).refuse(Cause::Unknown { text: excerpt(name) });
            serde_json::from_value::<Masses>(name.into()).map_err(unknown)
        };
        let apart = |ApartChoice { first, second, distance }: &ApartChoice| {
            typed_number(distance, Parameter::Apart).map(|distance| Apart::new(first, second, distance))
        };
        let dim = self.dim.as_deref().map(|text| whole_number(text, Parameter::Dim)).transpose()?;
        Ok(Variation {
            dim: dim.map(|dim| dim.try_into().unwrap_or(usize::MAX)),
            masses: self.mass.as_deref().map(masses).transpose()?,
            balance: self.balance.as_ref().map(BalanceChoice::rule).transpose()?,
            gap: self.gap.as_deref().map(|text| typed_number(text, Parameter::Gap)).transpose()?,
            wall_gap: self
                .wall_gap
                .as_deref()
                .map(|text| typed_number(text, Parameter::WallGap))
                .transpose()?,
            apart: self.apart.iter().flatten().map(apart).collect::<Result<_, _>>()?,
            aspect: typed_sides(&self.sides, Parameter::Box)?
                .or(typed_sides(&self.aspect, Parameter::Aspect)?),
        })
    }

    /// A problem calls its shape a box, however that was asked for.
    fn placed(&self, error: InputError) -> InputError {
        let is_aspect = error.place == Parameter::Box.into() && self.sides.is_none();
        if is_aspect { Place::from(Parameter::Aspect).refuse(error.cause) } else { error }
    }
}

impl ProblemSource {
    fn read(&self) -> Result<Content, InputError> {
        let plain = |case| Content::Case(Box::new(case));
        match self {
            Self::Instance { name } => Case::built_in(name).map(plain),
            Self::Lists { radii, masses } => read_lists(radii, masses).map(Case::from).map(plain),
            Self::File { text, .. } if is_trace(text) => Ok(Content::Trace(String::new(), read_trace(text)?)),
            Self::File { text, .. } => read_plainly(text),
        }
    }
}

pub fn typed_number(text: &str, name: Parameter) -> Result<f64, InputError> {
    parse_number(text).map_err(|cause| Place::from(name).refuse(cause))
}

fn typed_sides(sides: &Option<Vec<String>>, name: Parameter) -> Result<Option<Vec<f64>>, InputError> {
    sides.as_ref().map(|sides| sides.iter().map(|side| typed_number(side, name)).collect()).transpose()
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
