//! Why an input was refused.

use std::fmt;

use serde::Serialize;
use tsify::Tsify;

/// A refused input: where, and why.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct InputError {
    pub place: Place,
    pub cause: Cause,
}

/// The part of the input at fault. Items and lines count from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Place {
    /// The list of items as a whole.
    Items,
    Item {
        item: usize,
        field: Field,
    },
    Line {
        line: u64,
        field: Option<Field>,
    },
    Setting {
        key: String,
    },
    Option {
        name: Parameter,
    },
}

/// A property of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Field {
    Radius,
    Mass,
    Centre,
}

/// A choice about the run as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Parameter {
    Instance,
    Method,
    Container,
    Target,
    Seed,
    Steps,
    Dim,
    Mass,
    MaxOffset,
    MaxUnbalance,
    Omega,
}

/// What is wrong. `text` is the user's own, and must be shown as plain text.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify, thiserror::Error)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Cause {
    #[error("nothing is given")]
    Missing,
    #[error("{text:?} is not a number")]
    NotANumber { text: String },
    #[error("{value} is not a whole number")]
    NotWhole { value: f64 },
    #[error("it must be true or false")]
    NotASwitch,
    #[error("it must be above 0, but is {value}")]
    NotPositive { value: f64 },
    #[error("it must be from {min:?} to {max:?}, but is {value:?}")]
    OutOfRange { value: f64, min: f64, max: f64 },
    #[error("{text:?} is not known")]
    Unknown { text: String },
    #[error("there are {count} items, and the limit is {limit}")]
    TooMany { count: u64, limit: u64 },
    #[error("the text is not UTF-8")]
    NotText,
    #[error("the header has no such column")]
    NoColumn,
    #[error("it has more or fewer cells than the header")]
    Ragged,
    #[error("it is not a JSON object with a list of centres (column {column})")]
    NotAFrame { column: usize },
    #[error("each needs {wanted} coordinates")]
    Coordinates { wanted: usize },
    #[error("it was written by a newer version of Quasipack")]
    Newer,
    #[error("a trace cannot be edited")]
    ReadOnly,
    #[error("the items have no masses to balance")]
    NoMasses,
    #[error("doubles cannot resolve less than {least:e} at this size")]
    TooFine { least: f64 },
    #[error("{method} cannot {need}; {offer} can")]
    Unserved {
        #[tsify(type = "Method")]
        method: &'static str,
        need: Need,
        #[tsify(type = "Method")]
        offer: &'static str,
    },
}

/// Something that not every method can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify, thiserror::Error)]
#[serde(rename_all = "camelCase")]
pub enum Need {
    #[error("keep a balance rule")]
    Balance,
    #[error("pack spheres")]
    Spheres,
}

impl Place {
    pub fn refuse(self, cause: Cause) -> InputError {
        InputError { place: self, cause }
    }
}

impl From<Parameter> for Place {
    fn from(name: Parameter) -> Self {
        Self::Option { name }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Items => write!(out, "items"),
            Self::Item { item, field } => write!(out, "item {item}, {field}"),
            Self::Line { line, field: None } => write!(out, "line {line}"),
            Self::Line { line, field: Some(field) } => write!(out, "line {line}, {field}"),
            Self::Setting { key } => write!(out, "setting {key}"),
            Self::Option { name } => out.write_str(match name {
                Parameter::Instance => "instance",
                Parameter::Method => "method",
                Parameter::Container => "container radius",
                Parameter::Target => "target radius",
                Parameter::Seed => "seed",
                Parameter::Mass => "masses",
                Parameter::Steps => "steps",
                Parameter::Dim => "dimension",
                Parameter::MaxUnbalance => "limit on the unbalance",
                Parameter::Omega => "angular speed",
                Parameter::MaxOffset => "limit on the centroid's offset",
            }),
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Radius => "radius",
            Self::Mass => "mass",
            Self::Centre => "centre",
        })
    }
}

/// Reads a number as a person types it.
pub fn parse_number(text: &str) -> Result<f64, Cause> {
    match text.trim() {
        "" => Err(Cause::Missing),
        text => {
            let number = text.replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite());
            number.ok_or_else(|| Cause::NotANumber { text: text.chars().take(40).collect() })
        }
    }
}

pub fn in_range(value: f64, min: f64, max: f64) -> Result<f64, Cause> {
    if value.is_nan() {
        Err(Cause::NotANumber { text: value.to_string() })
    } else if (min..=max).contains(&value) {
        Ok(value)
    } else {
        Err(Cause::OutOfRange { value, min, max })
    }
}

/// Accepts a length or a mass whose squares, cubes and sums stay well inside a double's range.
pub fn magnitude(value: f64) -> Result<f64, Cause> {
    if value <= 0.0 { Err(Cause::NotPositive { value }) } else { in_range(value, 1e-30, 1e30) }
}
