//! The command line's English.

use std::io::{self, Write};

use quasipack::internal::{Instance, PrintedLayout, Published, Solution};
use quasipack::{Bound, Problem, Run, RunEnd};

pub fn write_text(solution: &Solution, published: &[Published], mut out: impl Write) -> io::Result<()> {
    let Solution { problem, layout, method, seed, steps } = solution;
    writeln!(out, "radius     {} (certified)", layout.radius)?;
    if !published.is_empty() {
        writeln!(out, "published  {}", papers(published))?;
    }
    if let Some(gap) = layout.gap {
        writeln!(out, "least gap  {gap:.2e}")?;
    }
    match layout.offset {
        Some(offset) => writeln!(out, "offset     {offset:.2e}")?,
        None => writeln!(out, "offset     no balance rule")?,
    }
    writeln!(out, "found by   {method}, seed {seed}, {steps} steps\n")?;

    let axes: String = ["x", "y", "z"][..problem.dim()].iter().map(|axis| format!(" {axis:>24}")).collect();
    writeln!(out, "{:<12} {:>12}{axes}", "item", "radius")?;
    for (item, centre) in problem.items().iter().zip(&layout.centres) {
        let centre: String = centre[..problem.dim()].iter().map(|x| format!(" {x:>24?}")).collect();
        writeln!(out, "{:<12} {:>12?}{centre}", printable(&item.name()), item.radius)?;
    }
    Ok(())
}

pub fn write_instances(mut out: impl Write) -> io::Result<()> {
    writeln!(out, "{:<5} {:>5}  {:<24} published radius", "name", "discs", "source")?;
    for instance in Instance::ALL {
        let own_rule: Vec<_> =
            instance.published.iter().copied().filter(|paper| paper.max_unbalance.is_none()).collect();
        let (count, published) = (instance.problem().items().len(), papers(&own_rule));
        writeln!(out, "{:<5} {count:>5}  {:<24} {published}", instance.name, instance.source)?;
    }
    writeln!(out, "\nspheres-N and discs-N are N items of radius 1, without masses.")?;
    let printed: Vec<_> = PrintedLayout::ALL.iter().map(|layout| layout.name).collect();
    writeln!(out, "Layouts printed in the papers, to start from: {}.", printed.join(", "))
}

/// Why a run gave no layout.
pub fn no_result(problem: &Problem, run: &Run) -> String {
    let Some(RunEnd::Impossible { bound }) = run.end() else {
        return format!(
            "not found in {} steps; a longer run or another seed may still find a layout",
            run.steps()
        );
    };
    format!("impossible: {}", word_bound(problem, bound))
}

pub fn name(problem: &Problem, id: u32) -> String {
    problem.items().iter().find(|item| item.id == id).map(|item| printable(&item.name())).unwrap_or_default()
}

pub fn word_bound(problem: &Problem, bound: Bound) -> String {
    let name = |id| name(problem, id);
    let subject = match bound {
        Bound::Largest { item, .. } => format!("item {} alone needs", name(item)),
        Bound::TwoLargest { first, second, .. } => {
            format!("items {} and {} side by side need", name(first), name(second))
        }
        Bound::Area { .. } if problem.dim() == 3 => "the items' total volume needs".into(),
        Bound::Area { .. } => "the items' total area needs".into(),
    };
    format!("{subject} a radius of {}", bound.needs())
}

fn papers(published: &[Published]) -> String {
    let paper = |paper: &Published| {
        format!("{} ({}, {})", paper.radius, paper.method.name().to_uppercase(), paper.year)
    };
    published.iter().map(paper).collect::<Vec<_>>().join(", ")
}

/// Keeps a label from sending commands to the terminal.
fn printable(label: &str) -> String {
    label.replace(char::is_control, " ")
}
