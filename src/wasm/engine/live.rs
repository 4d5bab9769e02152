//! The page's run, driven in slices of time.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::info::RunInfo;
use super::{clock, refusing, to_js};
use crate::diagnose::diagnose;
use crate::events::Moment;
use crate::formats::{Export, Loss, Output, Setup, write_csv, write_saved_run};
use crate::problem::ItemId;
use crate::run::{Change, Edit, Excerpt, Frame, Recording, Timeline};

/// A trail covers this many steps, in this many points.
const TRAIL_STEPS: u64 = 300;
const TRAIL_POINTS: u64 = 100;

/// A request to go on until the first of three limits.
#[derive(Deserialize, Tsify)]
pub struct Slice {
    /// May be `Infinity`.
    steps: f64,
    milliseconds: f64,
    until: Vec<Moment>,
}

#[derive(Serialize, Tsify)]
pub struct Snapshot {
    frame: Frame,
    timeline: Timeline,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Which {
    Best,
    Live,
}

#[derive(Serialize, Tsify)]
pub struct Exported {
    text: String,
    losses: Vec<Loss>,
    certified: bool,
    /// The container to draw.
    wall: f64,
}

#[wasm_bindgen]
pub struct LiveRun {
    setup: Setup,
    recording: Recording,
    info: RunInfo,
    excerpt: Option<Excerpt>,
}

#[wasm_bindgen]
impl LiveRun {
    /// Throws an `InputError` for a setup that it refuses.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue) -> Result<Self, JsValue> {
        let setup: Setup = serde_wasm_bindgen::from_value(setup)?;
        let begun = refusing(setup.begin())?;
        Ok(Self { info: refusing(RunInfo::new(&begun))?, recording: begun.recording, setup, excerpt: None })
    }

    #[wasm_bindgen(unchecked_return_type = "RunInfo")]
    pub fn info(&self) -> Result<JsValue, JsValue> {
        to_js(&self.info)
    }

    /// Brings the info in line with any edits, and returns whether that changed it.
    #[wasm_bindgen(js_name = refreshInfo)]
    pub fn refresh_info(&mut self) -> bool {
        self.info.follow(self.recording.run())
    }

    /// Returns the index of the moment that it stopped at, if it did.
    pub fn advance(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Slice")] slice: JsValue,
    ) -> Result<Option<usize>, JsValue> {
        let slice: Slice = serde_wasm_bindgen::from_value(slice)?;
        let (mut left, mut reached) = (slice.steps as u64, None);
        work_for(slice.milliseconds, self.batch(), |batch| {
            reached = self.recording.advance(batch.min(left), &slice.until);
            left = left.saturating_sub(batch);
            reached.is_none() && left > 0 && !self.recording.is_over()
        })?;
        Ok(reached)
    }

    /// Goes toward a step, and returns whether it is as near as it will get.
    pub fn seek(&mut self, step: f64, milliseconds: f64) -> Result<bool, JsValue> {
        let step = step as u64;
        self.recording.approach(step);
        work_for(milliseconds, self.batch(), |batch| {
            self.recording.advance(batch.min(step - self.recording.run().steps()), &[]);
            self.recording.run().steps() < step && !self.recording.is_over()
        })
    }

    /// Like `seek`, toward the first step by which this many evaluations of the energy are done.
    #[wasm_bindgen(js_name = seekWork)]
    pub fn seek_work(&mut self, evaluations: f64, milliseconds: f64) -> Result<bool, JsValue> {
        self.recording.approach_work(evaluations as u64);
        work_for(milliseconds, self.batch(), |batch| {
            !self.recording.advance_to_work(evaluations as u64, batch)
        })
    }

    /// U_e with one item at the middle of each square of a grid over the container, row by row from the lowest y.
    #[wasm_bindgen(js_name = energyMap)]
    pub fn energy_map(&self, item: ItemId, cells: usize) -> Result<Vec<f64>, JsValue> {
        refusing(self.recording.run().arrangement().energy_map(item, cells))
    }

    /// The action spaces that the first `count` items leave.
    #[wasm_bindgen(js_name = spacesAmong, unchecked_return_type = "ActionSpaces")]
    pub fn spaces_among(&self, count: usize) -> Result<JsValue, JsValue> {
        to_js(&self.recording.run().arrangement().spaces_among(count))
    }

    /// Throws an `InputError` for an edit that it refuses.
    #[wasm_bindgen(js_name = setEdits)]
    pub fn set_edits(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Edit[]")] edits: JsValue,
    ) -> Result<(), JsValue> {
        let edits: Vec<Edit> = serde_wasm_bindgen::from_value(edits)?;
        refusing(self.recording.set_edits(edits.clone()))?;
        self.setup.edits = (!edits.is_empty()).then_some(edits);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Scene | undefined")]
    pub fn preview(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Change[]")] changes: JsValue,
    ) -> Result<JsValue, JsValue> {
        let changes: Vec<Change> = serde_wasm_bindgen::from_value(changes)?;
        to_js(&self.recording.run().preview(&changes).ok())
    }

    #[wasm_bindgen(js_name = beginDetail)]
    pub fn begin_detail(&mut self, from: f64, to: f64) {
        self.excerpt = Some(self.recording.excerpt(from as u64, to as u64));
    }

    /// Works on the range that `beginDetail` named, and returns its timeline once that is whole.
    #[wasm_bindgen(unchecked_return_type = "Timeline | undefined")]
    pub fn detail(&mut self, milliseconds: f64) -> Result<JsValue, JsValue> {
        let batch = self.batch();
        let Some(excerpt) = &mut self.excerpt else { return Ok(JsValue::UNDEFINED) };
        let whole = work_for(milliseconds, batch, |batch| excerpt.advance(batch))?;
        to_js(&whole.then(|| excerpt.run().timeline()))
    }

    /// Three numbers a point, oldest first.
    pub fn trail(&self, item: ItemId) -> Vec<f64> {
        let now = self.recording.run().steps();
        self.recording
            .excerpt(now.saturating_sub(TRAIL_STEPS), now)
            .trail(item, TRAIL_STEPS / TRAIL_POINTS)
            .concat()
    }

    /// Throws an `InputError` for a layout that is too large.
    #[wasm_bindgen(unchecked_return_type = "Diagnosis")]
    pub fn diagnose(&self) -> Result<JsValue, JsValue> {
        let run = self.recording.run();
        to_js(&refusing(diagnose(&run.arrangement(), run.rests_under_own_forces()))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(&self) -> Result<JsValue, JsValue> {
        to_js(&Snapshot { frame: self.recording.frame(), timeline: self.recording.timeline() })
    }

    /// Undefined where there is no best layout. The CSV is for people, so its titles have the units.
    #[wasm_bindgen(unchecked_return_type = "Exported | undefined")]
    pub fn export(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Output")] format: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Which")] which: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (run, format) = (self.recording.run(), serde_wasm_bindgen::from_value(format)?);
        let live = run.arrangement();
        let export = match serde_wasm_bindgen::from_value(which)? {
            Which::Best => Export::of_best(run),
            Which::Live => Some(Export::of_arrangement(&live)),
        };
        to_js(
            &export.map(|export| {
                Exported::new(Export { published: self.info.published.clone(), ..export }, format)
            }),
        )
    }

    /// Undefined for a trace, which is a file already.
    pub fn save(&self) -> Option<String> {
        let run = self.recording.run();
        run.method().map(|_| write_saved_run(&self.setup, run))
    }

    /// Reading the clock costs as much as a step of a small problem.
    fn batch(&self) -> u64 {
        (4096 / self.recording.run().problem().items().len() as u64).max(1)
    }
}

impl Exported {
    fn new(export: Export, format: Output) -> Self {
        let (mut losses, is_csv) = (export.losses(format), format == Output::Csv);
        losses.retain(|&loss| !(is_csv && loss == Loss::Units));
        let text =
            if is_csv { write_csv(export.problem, Some(export.centres)) } else { export.write(format) };
        Self { text, losses, certified: export.is_certified(), wall: export.wall() }
    }
}

/// Repeats `work` while it says that there is more and time remains. Returns whether it was finished.
fn work_for(milliseconds: f64, batch: u64, mut work: impl FnMut(u64) -> bool) -> Result<bool, JsValue> {
    let clock = clock()?;
    let deadline = clock.now() + milliseconds;
    while work(batch) {
        if clock.now() >= deadline {
            return Ok(false);
        }
    }
    Ok(true)
}
