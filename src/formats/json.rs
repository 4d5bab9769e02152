//! A result as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::{Published, Solution};
use crate::methods::Method;
use crate::problem::{Item, Point};

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document {
    format: &'static str,
    version: u32,
    radius: f64,
    /// The centroid's distance from the centre; null without a balance rule.
    offset: Option<f64>,
    least_gap: Option<f64>,
    dim: usize,
    method: Method,
    seed: u64,
    steps: u64,
    published: Vec<Paper>,
    items: Vec<Placed>,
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
}

pub fn write_json(solution: &Solution, published: &[Published], mut out: impl Write) -> io::Result<()> {
    let (layout, dim) = (solution.layout, solution.problem.dim());
    let placed = |(item, &[x, y, z]): (&Item, &Point)| Placed {
        label: item.name(),
        radius: item.radius,
        mass: item.mass,
        x,
        y,
        z: (dim == 3).then_some(z),
    };
    let document = Document {
        format: "quasipack-layout",
        version: VERSION,
        radius: layout.radius,
        offset: layout.offset,
        least_gap: layout.gap,
        dim,
        method: solution.method,
        seed: solution.seed,
        steps: solution.steps,
        published: published
            .iter()
            .map(|paper| Paper { method: paper.method, year: paper.year, radius: paper.radius })
            .collect(),
        items: solution.problem.items().iter().zip(&layout.centres).map(placed).collect(),
    };
    serde_json::to_writer_pretty(&mut out, &document)?;
    writeln!(out)
}
