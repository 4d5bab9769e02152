//! A layout as JSON. Its items are read as a table, so a hand-written list may use any of a table's titles.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::rules::{Rules, has_shape, version_for};
use super::table::{Decimal, Grid, Row, guarded, plain_unit};
use super::{Case, Content, Export, Hints, Reading, Search, read_trace, saved};
use crate::methods::Method;
use crate::problem::{
    Balance, Cause, Field, InputError, Item, Place, Point, Problem, Units, check_count, container_radius,
};
use crate::run::Count;

const FORMAT: &str = "quasipack-layout";
const NEWEST: u32 = 2;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Document {
    format: &'static str,
    version: u32,
    /// For a box, half its width.
    radius: f64,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    sides: Option<Vec<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<Count>,
    certified: bool,
    /// The centroid's distance from the centre; null without a balance rule.
    offset: Option<f64>,
    least_gap: Option<f64>,
    dim: usize,
    gap: f64,
    #[serde(flatten)]
    rules: Rules,
    balance: Option<Balance>,
    units: UnitNames,
    /// Whether the sizes were given as diameters. The items have radii all the same.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    diameters: bool,
    method: Option<Method>,
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<u32>,
    seed: Option<u64>,
    steps: Option<u64>,
    published: Vec<Paper>,
    items: Vec<Placed>,
}

#[derive(Serialize, Deserialize)]
struct UnitNames {
    length: String,
    mass: String,
}

#[derive(Serialize)]
struct Paper {
    method: Method,
    year: u16,
    radius: f64,
}

#[derive(Serialize)]
struct Placed {
    label: String,
    radius: f64,
    mass: Option<f64>,
    x: f64,
    y: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    z: Option<f64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pinned: bool,
    #[serde(skip_serializing_if = "String::is_empty")]
    colour: String,
}

impl Document {
    pub fn of(export: &Export) -> Self {
        let Export { problem, inspection, search, .. } = *export;
        let placed = |(item, &[x, y, z]): (&Item, &Point)| {
            let z = (problem.dim() == 3).then_some(z);
            let (pinned, colour) = (item.pin.is_some(), item.colour.clone());
            Placed { label: item.name(), radius: item.radius, mass: item.mass, x, y, z, pinned, colour }
        };
        let Units { length, mass, diameters } = problem.units().clone();
        let papers = export.published.iter();
        Self {
            format: FORMAT,
            version: version_for(problem),
            radius: export.container,
            sides: problem.sides(export.container),
            count: export.count,
            certified: export.is_certified(),
            offset: inspection.offset,
            least_gap: inspection.closest.map(|pair| pair.gap),
            dim: problem.dim(),
            gap: problem.gap(),
            balance: problem.balance(),
            rules: Rules::of(problem),
            units: UnitNames { length, mass },
            diameters,
            method: search.map(|search| search.method),
            revision: search.map(|search| search.revision).filter(|&revision| revision > 1),
            seed: search.map(|search| search.seed),
            steps: search.map(|search| search.steps),
            published: papers
                .map(|of| Paper { method: of.method, year: of.year, radius: of.radius })
                .collect(),
            items: problem.items().iter().zip(export.centres).map(placed).collect(),
        }
    }
}

pub fn write(export: &Export) -> String {
    pretty(&Document::of(export))
}

pub fn pretty(document: &impl Serialize) -> String {
    serde_json::to_string_pretty(document).expect("every key is text") + "\n"
}

/// A table's title may begin with a bracket too, as in `[Parts]`.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|letter| !letter.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), _) | (Some('['), Some('{' | ']' | '"' | '-' | '0'..='9'))
    )
}

/// A layout, a list of items, a saved run or a trace.
pub fn read(text: String, hints: &Hints) -> Result<Reading, InputError> {
    let not_json = |error: serde_json::Error| {
        Place::Line { line: error.line() as u64, field: None }
            .refuse(Cause::NotJson { column: error.column() })
    };
    let trace = |text: String| read_trace(&text).map(|stills| Content::Trace(text, stills)).into();
    let is_frame = |value: &Value| ["centres", "centers", "radii"].iter().any(|key| value.get(key).is_some());
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    if serde_json::from_str(first_line).is_ok_and(|first| is_frame(&first)) {
        return Ok(trace(text));
    }
    let document: Value = serde_json::from_str(&text).map_err(not_json)?;
    match document["format"].as_str() {
        Some(saved::FORMAT) => Ok(saved::read(&document).map(|run| Content::Run(Box::new(run))).into()),
        None if is_frame(&document) => Ok(trace(document.to_string())),
        _ => read_layout(&document, hints),
    }
}

pub fn read_layout(document: &Value, hints: &Hints) -> Result<Reading, InputError> {
    check_version(document, NEWEST)?;
    let items = document.as_array().or(document["items"].as_array()).ok_or_else(|| bad_field("items"))?;
    let hints = Hints {
        decimal: Some(Decimal::Point),
        centre: hints.centre && document.get("radius").or(document.get("box")).is_none(),
        ..hints.clone()
    };
    let reading = grid_of(items)?.read_with_header(&hints);
    let content =
        reading.content.map_err(in_item).and_then(|content| complete(content.into_case(), document));
    // The table would show only part of a document that has rules of its own.
    let table = reading.table.filter(|_| document.get("format").is_none());
    Ok(Reading { table, content: content.map(|case| Content::Case(Box::new(case))), ..reading })
}

/// The keys as a header, then each item on the line of its number.
fn grid_of(items: &[Value]) -> Result<Grid, InputError> {
    check_count(items.len() as u64).map_err(|cause| Place::Items.refuse(cause))?;
    let keys = items.iter().filter_map(Value::as_object).flat_map(|item| item.keys().cloned());
    let mut titles: Vec<String> = keys.collect::<std::collections::BTreeSet<_>>().into_iter().collect();
    if titles.is_empty() {
        titles.push("radius".into());
    }
    let cell = |value: &Value| match value {
        Value::Null => String::new(),
        Value::String(text) => guarded(text),
        other => other.to_string(),
    };
    let mut grid = Grid::default();
    grid.push(Row { line: 0, cells: titles.clone() })?;
    for (item, line) in items.iter().zip(1..) {
        let cells = if item.is_object() {
            titles.iter().map(|key| cell(&item[key])).collect()
        } else {
            vec![cell(item)]
        };
        if cells.iter().all(String::is_empty) {
            return Err(Place::Item { item: line as usize, field: Field::Radius }.refuse(Cause::Missing));
        }
        grid.push(Row { line, cells })?;
    }
    Ok(grid)
}

/// JSON has items and keys where a table has lines and columns.
fn in_item(error: InputError) -> InputError {
    match error.place {
        Place::Cell { line, title, .. } => Place::Key { item: line, key: title }.refuse(error.cause),
        _ => error,
    }
}

/// Adds what the document says beside its items.
fn complete(case: Case, document: &Value) -> Result<Case, InputError> {
    let mut problem = case.problem;
    if let Some(dim) = field(document, "dim")? {
        problem = problem.with_dim(dim)?;
    }
    let mut units = problem.units().clone();
    if let Some(UnitNames { length, mass }) = field(document, "units")? {
        (units.length, units.mass) = (plain_unit(&length), plain_unit(&mass));
    }
    units.diameters |= document["diameters"] == true;
    let problem = problem
        .with_units(units)
        .with_gap(field(document, "gap")?.unwrap_or(0.0))?
        .with_balance(field(document, "balance")?.unwrap_or(Balance::Centred))?;
    let (problem, container) = with_rules(problem, document)?;
    let container = container.map(container_radius).transpose().map_err(|_| bad_field("radius"))?;
    let search = search_in(document)?;
    // Another program's list may have a count of its own.
    let count = field(document, "count").ok().flatten();
    let published = Case::published_of(&problem);
    Ok(Case { problem, container, search, count, published, ..case })
}

/// Also gives the container.
fn with_rules(problem: Problem, document: &Value) -> Result<(Problem, Option<f64>), InputError> {
    let rules = Rules {
        wall_gap: field(document, "wallGap")?,
        apart: field(document, "apart")?,
        aspect: field(document, "aspect")?,
    };
    let problem = rules.apply(problem)?;
    match field::<Vec<f64>>(document, "box")? {
        None => Ok((problem, field(document, "radius")?)),
        Some(sides) if has_shape(&problem, &sides) => Ok((problem, Some(sides[0] / 2.0))),
        Some(sides) => Ok((problem.in_box(&sides)?, Some(sides[0] / 2.0))),
    }
}

fn search_in(document: &Value) -> Result<Option<Search>, InputError> {
    Ok(match (field(document, "method")?, field(document, "seed")?, field(document, "steps")?) {
        (Some(method), Some(seed), Some(steps)) => {
            Some(Search { method, revision: field(document, "revision")?.unwrap_or(1), seed, steps })
        }
        _ => None,
    })
}

pub fn check_version(document: &Value, newest: u32) -> Result<(), InputError> {
    let is_newer = field::<u32>(document, "version")?.is_some_and(|version| version > newest);
    if is_newer { Err(Place::File.refuse(Cause::Newer)) } else { Ok(()) }
}

/// None where it is absent or null.
pub fn field<T: DeserializeOwned>(document: &Value, name: &str) -> Result<Option<T>, InputError> {
    Deserialize::deserialize(&document[name]).map_err(|_| bad_field(name))
}

pub fn bad_field(name: &str) -> InputError {
    Place::File.refuse(Cause::BadField { field: name.into() })
}
