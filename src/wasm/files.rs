//! The file reader. It is a wasm module of its own, because its code pages and unzipping are large.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{refusing, to_js};
use crate::certify::mend;
use crate::formats::{
    ApartChoice, BalanceChoice, Case, Content, Export, Hints, Note, Reading, Setup, Table, Thinner,
    read_file, write_setup_text, write_workbook,
};
use crate::problem::{Apart, InputError, Point, Problem, Units};

/// How a file was understood, and what is in it.
#[derive(Serialize, Tsify)]
pub struct Preview {
    /// The cells, for the formats that have them, even if their content is refused.
    table: Option<Table>,
    notes: Vec<Note>,
    content: Previewed,
}

/// Each `text` is a clean file for a `ProblemSource`.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Previewed {
    Refused {
        error: InputError,
    },
    Problem {
        text: String,
        count: usize,
        dim: usize,
        /// Whether the items have centres.
        placed: bool,
        /// How many of them are pinned.
        pins: usize,
        units: Units,
        rules: Box<FileRules>,
        /// The wall that came with the layout: its radius, and a box's sides.
        container: Option<f64>,
        sides: Option<Vec<f64>>,
    },
    Trace {
        text: String,
        frames: usize,
    },
    Run {
        setup: Box<Setup>,
        step: u64,
        /// What a replay to `step` must arrive at.
        digest: String,
        /// The radius that the run was asked to fit, after any edits.
        radius: Option<f64>,
        /// The layout that was on show, and the best certified one.
        live: String,
        best: Option<String>,
    },
}

/// What belongs in the `Setup`, where the file gives it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FileRules {
    gap: Option<String>,
    wall_gap: Option<String>,
    apart: Option<Vec<ApartChoice>>,
    aspect: Option<Vec<String>>,
    balance: Option<BalanceChoice>,
}

impl FileRules {
    fn of(problem: &Problem) -> Self {
        let typed = |number: f64| format!("{number:?}").trim_end_matches(".0").to_string();
        let gap = |gap: f64| (gap > 0.0).then(|| typed(gap));
        let apart = problem.apart().iter().cloned().map(|Apart { first, second, distance }| ApartChoice {
            first,
            second,
            distance: typed(distance),
        });
        Self {
            gap: gap(problem.gap()),
            wall_gap: gap(problem.wall_gap()),
            apart: (!problem.apart().is_empty()).then(|| apart.collect()),
            aspect: problem.aspect().map(|sides| sides.iter().copied().map(typed).collect()),
            balance: problem.balance().and_then(BalanceChoice::of),
        }
    }
}

#[wasm_bindgen(js_name = readFile, unchecked_return_type = "Preview")]
pub fn preview_file(
    name: &str,
    bytes: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Hints")] hints: JsValue,
) -> Result<JsValue, JsValue> {
    preview(read_file(name, bytes, &serde_wasm_bindgen::from_value::<Hints>(hints)?))
}

/// Reads a table whose cells or meanings the user has changed. The answer leaves the table out.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "Preview")]
pub fn preview_table(
    #[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue,
) -> Result<JsValue, JsValue> {
    preview(Reading { table: None, ..serde_wasm_bindgen::from_value::<Table>(table)?.read() })
}

/// A layout that the engine has written as JSON, as a workbook.
#[wasm_bindgen(js_name = writeWorkbook)]
pub fn workbook_of(json: &str) -> Result<Vec<u8>, JsValue> {
    read_json(json).map(|case| write_workbook(&case.problem, case.layout.as_deref()))
}

/// A layout that the engine has written as JSON, drawn in the container `wall`.
#[wasm_bindgen(js_name = drawLayout)]
pub fn draw_layout(
    json: &str,
    wall: f64,
    #[wasm_bindgen(unchecked_param_type = "Drawing")] drawing: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: JsValue,
) -> Result<String, JsValue> {
    let case = read_json(json)?;
    let export = Export { asked: Some(wall), ..Export::of_case(&case).ok_or("The items have no centres")? };
    Ok(export.draw(serde_wasm_bindgen::from_value(drawing)?, serde_wasm_bindgen::from_value(language)?))
}

#[derive(Serialize, Tsify)]
pub struct Mended {
    centres: Vec<Point>,
    /// The least container that holds them.
    radius: f64,
}

/// The certified layout nearest to one that the engine has written as JSON, unless it is past mending.
#[wasm_bindgen(js_name = mendLayout, unchecked_return_type = "Mended | undefined")]
pub fn mend_layout(json: &str) -> Result<JsValue, JsValue> {
    let Case { problem, layout, container, .. } = read_json(json)?;
    let mended = layout.and_then(|centres| mend(&problem, &centres, container));
    to_js(&mended.map(|layout| Mended { centres: layout.centres, radius: layout.radius }))
}

fn read_json(json: &str) -> Result<Case, JsValue> {
    refusing(read_file("layout.json", json.as_bytes(), &Hints::default()).content.map(Content::into_case))
}

/// Thins a trace that is over the limit on files, a chunk at a time. Its methods throw an `InputError`.
#[wasm_bindgen]
pub struct TraceThinner(Thinner);

#[wasm_bindgen]
impl TraceThinner {
    /// Takes the whole trace's length in bytes.
    #[wasm_bindgen(constructor)]
    pub fn new(length: f64) -> Self {
        Self(Thinner::new(length as u64))
    }

    /// The first chunk is refused if the file is no trace.
    pub fn push(&mut self, chunk: &[u8]) -> Result<(), JsValue> {
        refusing(self.0.push(chunk))
    }

    /// The bytes for `readFile`.
    pub fn finish(self) -> Result<Vec<u8>, JsValue> {
        refusing(self.0.finish())
    }
}

fn preview(Reading { table, notes, content }: Reading) -> Result<JsValue, JsValue> {
    let text = |case: &Case| write_setup_text(&case.problem, case.layout.as_deref());
    let content = match content {
        Err(error) => Previewed::Refused { error },
        Ok(Content::Case(case)) => Previewed::Problem {
            text: text(&case),
            count: case.problem.items().len(),
            dim: case.problem.dim(),
            placed: case.layout.is_some(),
            units: case.problem.units().clone(),
            pins: case.problem.items().iter().filter(|item| item.pin.is_some()).count(),
            rules: Box::new(FileRules::of(&case.problem)),
            container: case.container,
            sides: case.container.and_then(|container| case.problem.sides(container)),
        },
        Ok(Content::Trace(text, stills)) => Previewed::Trace { text, frames: stills.len() },
        Ok(Content::Run(run)) => Previewed::Run {
            live: text(&run.live),
            best: run.best.as_ref().map(text),
            setup: Box::new(run.setup),
            step: run.step,
            digest: run.digest,
            radius: run.radius,
        },
    };
    to_js(&Preview { table, notes, content })
}
