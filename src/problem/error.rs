//! Why an input was refused.

use std::fmt;

use serde::Serialize;
use tsify::Tsify;

/// A refused input. Its `Display` says where, and why.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify, thiserror::Error)]
#[error("{place}: {cause}")]
#[non_exhaustive]
pub struct InputError {
    #[doc(hidden)]
    pub place: Place,
    #[doc(hidden)]
    pub cause: Cause,
}

/// The part of the input at fault. Items and lines count from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Place {
    /// A file as a whole.
    File,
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
    /// A table's cell. The title is the user's own, and empty without a header.
    Cell {
        line: u64,
        column: usize,
        title: String,
    },
    /// A field of an item in JSON.
    Key {
        item: u64,
        key: String,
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
    Gap,
    WallGap,
    Apart,
    Box,
    Aspect,
    HowMany,
    Encoding,
    Sheet,
    Column,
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
    #[error("it must be from {} to {}, but is {}", brief(*.min), brief(*.max), brief(*.value))]
    OutOfRange { value: f64, min: f64, max: f64 },
    #[error("{text:?} is not known")]
    Unknown { text: String },
    #[error("there are {count} items, and the limit is {limit}")]
    TooMany { count: u64, limit: u64 },
    #[error("it is larger than the limit of {megabytes} MB")]
    TooLarge { megabytes: usize },
    #[error("it unpacks to more than the limit of {megabytes} MB")]
    UnpacksTooLarge { megabytes: usize },
    #[error("it has more than the limit of {limit} columns")]
    TooWide { limit: usize },
    #[error("it has more than the limit of {limit} rows")]
    TooLong { limit: u64 },
    #[error("it is neither text nor a workbook")]
    NotText,
    #[error("it has a byte that is no letter in the file's encoding")]
    StrayByte,
    #[error("it has a password; save a copy without one")]
    Locked,
    #[error("it is damaged, or is no .xlsx, .ods or .xls workbook")]
    Damaged,
    #[error("no column is a radius, a diameter or an area; the columns are {titles:?}")]
    NoSizeColumn { titles: Vec<String> },
    #[error("it has several columns, and no header to say what they are")]
    NoHeader,
    #[error("both {first:?} and {second:?} give the same thing")]
    TwoColumns { first: String, second: String },
    #[error("a label may have at most {limit} characters")]
    LongLabel { limit: usize },
    #[error("centres need both x and y")]
    HalfACentre,
    #[error("a pinned item needs a centre; give its x and y, and for a sphere z")]
    PinWithoutCentre,
    #[error("{text:?} is neither yes nor no")]
    NotYesOrNo { text: String },
    #[error("an item with a centre must have a quantity of 1")]
    CopiesPlaced,
    #[error("its cells do not match the header's; a cell with a comma in it needs quotes")]
    Ragged,
    #[error("a quote opens here, and is not closed")]
    OpenQuote,
    #[error("{text:?} could have a decimal mark, or a mark between thousands or between numbers")]
    AmbiguousNumber { text: String },
    #[error("{text:?} does not have the decimal mark of the other numbers")]
    MixedDecimals { text: String },
    #[error("{unit:?} cannot be converted to {wanted:?}")]
    MixedUnits { unit: String, wanted: String },
    #[error("it has no unit, and the others have several")]
    NoUnit,
    #[error("{unit:?} is no length that is known")]
    NotALength { unit: String },
    #[error("{text:?} is a gauge, which does not tell the outer size; add a column with the outer diameter")]
    Gauge { text: String },
    #[error(
        "the formula in {cell} has no saved value; open the file in a spreadsheet, recalculate it in full, and save it"
    )]
    UnsavedFormula { cell: String },
    #[error("it is labelled {text:?} but is not the sum of the rows above; remove or rename it")]
    UnclearTotals { text: String },
    #[error("it should hold {wanted}")]
    Expected { wanted: Part },
    #[error("it announces {stated} items, but has {found}")]
    WrongCount { stated: u64, found: u64 },
    #[error("its centres fit none of Packomania's series of radii; give the file its original name")]
    UnknownSeries,
    #[error("it is not valid JSON (column {column})")]
    NotJson { column: usize },
    #[error("its field {field:?} is missing or wrong")]
    BadField { field: String },
    #[error("it is not a JSON object with a list of centres (column {column})")]
    NotAFrame { column: usize },
    #[error("more than two million pairs of its items overlap")]
    Heap,
    #[error("each needs {wanted} coordinates")]
    Coordinates { wanted: usize },
    #[error("it was written by a newer version of Quasipack")]
    Newer,
    #[error("a trace cannot be edited")]
    ReadOnly,
    #[error("it needs {wanted} sides for {}, but has {found}", if *.wanted == 2 { "discs" } else { "spheres" })]
    Sides { wanted: usize, found: usize },
    #[error("it is pinned; unpin it first")]
    Pinned,
    #[error("it takes free items of one size and mass, beside any pinned ones")]
    OneSize,
    #[error("it holds between more than the limit of {limit} pairs of items")]
    TooManyPairs { limit: usize },
    #[error("a box's sides cannot go with a radius or another shape")]
    TwoContainers,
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

/// What a line of a .pac or .pck file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify, thiserror::Error)]
#[serde(rename_all = "camelCase")]
pub enum Part {
    #[error("#CONTAINER")]
    ContainerMark,
    #[error("#CONTENT")]
    ContentMark,
    #[error("Circle or Sphere, the same for the container and the items")]
    Shape,
    #[error("a count")]
    Count,
    #[error("a radius and a centre")]
    Ball,
    #[error("as many numbers as the lines before it")]
    SameNumbers,
}

/// Something that not every method can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify, thiserror::Error)]
#[serde(rename_all = "camelCase")]
pub enum Need {
    #[error("keep a balance rule")]
    Balance,
    #[error("pack spheres")]
    Spheres,
    #[error("pack a box")]
    Box,
    #[error("keep named items apart")]
    Apart,
}

impl Field {
    pub fn check(self, value: f64) -> Result<f64, Cause> {
        match self {
            Self::Radius => magnitude(value),
            // Wide enough for the cube of any length.
            Self::Mass => positive_within(value, 1e-91, 1e91),
            Self::Centre => in_range(value, -1e35, 1e35),
        }
    }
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
            Self::File => write!(out, "the file"),
            Self::Cell { line, column, title } if title.is_empty() => {
                write!(out, "line {line}, column {column}")
            }
            Self::Cell { line, column, title } => write!(out, "line {line}, column {column} ({title:?})"),
            Self::Key { item, key } => write!(out, "item {item}, {key:?}"),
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
                Parameter::Gap => "gap",
                Parameter::WallGap => "gap at the wall",
                Parameter::Apart => "least distance",
                Parameter::Box => "box",
                Parameter::Aspect => "box's shape",
                Parameter::HowMany => "how many fit",
                Parameter::Encoding => "encoding",
                Parameter::Sheet => "sheet",
                Parameter::Column => "column",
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
            number.ok_or_else(|| Cause::NotANumber { text: excerpt(text) })
        }
    }
}

/// 2 and 1e30, where Rust would write 2.0 or thirty zeros.
fn brief(number: f64) -> String {
    format!("{number:?}").trim_end_matches(".0").into()
}

/// Enough of the user's text to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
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

pub fn positive_within(value: f64, min: f64, max: f64) -> Result<f64, Cause> {
    if value <= 0.0 { Err(Cause::NotPositive { value }) } else { in_range(value, min, max) }
}

/// Accepts a length whose squares, cubes and sums stay well inside a double's range.
pub fn magnitude(value: f64) -> Result<f64, Cause> {
    positive_within(value, 1e-30, 1e30)
}

/// Accepts a stored container, which must be able to hold the largest items at the farthest centres.
pub fn container_radius(value: f64) -> Result<f64, Cause> {
    positive_within(value, 1e-30, 1e36)
}
