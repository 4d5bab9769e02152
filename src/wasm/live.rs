//! The page's run, driven in slices of time.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::setup::{RunInfo, Setup};
use super::{clock, refusing, to_js};
use crate::diagnose::diagnose;
use crate::events::Moment;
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

#[wasm_bindgen]
pub struct LiveRun {
    recording: Recording,
    info: RunInfo,
    excerpt: Option<Excerpt>,
}

#[wasm_bindgen]
impl LiveRun {
    /// Throws an `InputError` for a setup that it refuses.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Setup")] setup: JsValue) -> Result<Self, JsValue> {
        let (recording, info) = refusing(serde_wasm_bindgen::from_value::<Setup>(setup)?.start())?;
        Ok(Self { recording, info, excerpt: None })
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

    /// Throws an `InputError` for an edit that it refuses.
    #[wasm_bindgen(js_name = setEdits)]
    pub fn set_edits(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Edit[]")] edits: JsValue,
    ) -> Result<(), JsValue> {
        refusing(self.recording.set_edits(serde_wasm_bindgen::from_value::<Vec<Edit>>(edits)?))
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

    /// Reading the clock costs as much as a step of a small problem.
    fn batch(&self) -> u64 {
        (4096 / self.recording.run().problem().items().len() as u64).max(1)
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
