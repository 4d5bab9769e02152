//! A saved run: how to replay it, and its layouts, for an engine that would replay it differently.

use serde::Serialize;
use serde_json::Value;

use super::json::{Document, bad_field, check_version, field, pretty, read_layout};
use super::{Case, Content, Export, Hints, Setup};
use crate::methods::Method;
use crate::problem::InputError;
use crate::run::Run;

pub const FORMAT: &str = "quasipack-run";
const NEWEST: u32 = 2;

pub struct SavedRun {
    pub setup: Setup,
    pub step: u64,
    pub digest: String,
    /// The radius that it was asked to fit, after any edits.
    pub radius: Option<f64>,
    pub live: Case,
    pub best: Option<Case>,
}

#[derive(Serialize)]
struct Written<'a> {
    format: &'static str,
    version: u32,
    setup: &'a Setup,
    step: u64,
    digest: String,
    radius: Option<f64>,
    live: Document,
    best: Option<Document>,
}

pub fn write_saved_run(setup: &Setup, run: &Run) -> String {
    let (live, mut setup) = (run.arrangement(), setup.clone());
    setup.revision = run.method().map(Method::revision).filter(|&revision| revision > 1);
    pretty(&Written {
        format: FORMAT,
        version: if setup.is_plain() { 1 } else { NEWEST },
        setup: &setup,
        step: run.steps(),
        digest: run.frame().digest,
        radius: run.asked_radius(),
        live: Document::of(&Export::of_arrangement(&live)),
        best: Export::of_best(run).as_ref().map(Document::of),
    })
}

pub fn read(document: &Value) -> Result<SavedRun, InputError> {
    check_version(document, NEWEST)?;
    let layout = |name: &str| {
        let case = read_layout(&document[name], &Hints::default())?.content.map(Content::into_case)?;
        if case.layout.is_some() { Ok(case) } else { Err(bad_field(name)) }
    };
    Ok(SavedRun {
        setup: field(document, "setup")?.ok_or_else(|| bad_field("setup"))?,
        step: field(document, "step")?.filter(|&step| step < 1 << 53).ok_or_else(|| bad_field("step"))?,
        digest: field(document, "digest")?.ok_or_else(|| bad_field("digest"))?,
        radius: field(document, "radius")?,
        live: layout("live")?,
        best: (!document["best"].is_null()).then(|| layout("best")).transpose()?,
    })
}
