//! The command line's English.

use quasipack::internal::{Export, Instance, PrintedLayout, Published, Search};
use quasipack::{Bound, Problem, Run, RunEnd};
use unicode_width::UnicodeWidthStr;

/// A longer cell pushes its own row aside, and no other.
const WIDEST_COLUMN: usize = 40;

pub fn layout(export: &Export) -> String {
    let Export { problem, inspection, container, .. } = export;
    let unit = unit(problem);
    let proof = if export.is_certified() { "certified" } else { "not certified" };
    let offset = inspection.offset.map_or("no balance rule".into(), |offset| format!("{offset:.2e}{unit}"));
    let found = |Search { method, seed, steps }| format!("{method}, seed {seed}, {steps} steps");
    let facts = [
        ("radius", Some(format!("{container}{unit} ({proof})"))),
        ("published", (!export.published.is_empty()).then(|| papers(&export.published))),
        ("least gap", inspection.closest.map(|pair| format!("{:.2e}{unit}", pair.gap))),
        ("offset", Some(offset)),
        ("found by", export.search.map(found)),
    ];
    let facts: Vec<_> = facts.into_iter().filter_map(|(title, fact)| Some((title, vec![fact?]))).collect();
    format!("{}\n{}", sections(&facts), items(export))
}

fn items(Export { problem, centres, .. }: &Export) -> String {
    let (dim, units) = (problem.dim(), problem.units());
    let titled = |title: &str, unit: &str| match unit {
        "" => title.into(),
        unit => format!("{title} ({})", printable(unit)),
    };
    let mut header = vec!["item".into(), titled("radius", &units.length)];
    header.extend(problem.balance().map(|_| titled("mass", &units.mass)));
    header.extend(["x", "y", "z"][..dim].iter().map(|axis| titled(axis, &units.length)));
    let rows = problem.items().iter().zip(*centres).map(|(item, centre)| {
        let numbers = [item.radius].into_iter().chain(item.mass).chain(centre[..dim].iter().copied());
        [printable(&item.name())].into_iter().chain(numbers.map(|number| format!("{number:?}"))).collect()
    });
    table(&[header].into_iter().chain(rows).collect::<Vec<_>>())
}

/// Names on the left, and numbers on the right.
fn table(rows: &[Vec<String>]) -> String {
    let widest = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(|column| widest(column).min(WIDEST_COLUMN)).collect();
    let padded = |(column, cell): (usize, &String)| {
        let padding = " ".repeat(widths[column].saturating_sub(cell.width()));
        if column == 0 { format!("{cell}{padding}") } else { format!("  {padding}{cell}") }
    };
    rows.iter().map(|row| row.iter().enumerate().map(padded).collect::<String>() + "\n").collect()
}

/// Titles in a margin, each beside its lines.
pub fn sections(sections: &[(&str, Vec<String>)]) -> String {
    let section = |(title, lines): &(&str, Vec<String>)| {
        let body = if lines.is_empty() { "none".into() } else { lines.join(&format!("\n{:11}", "")) };
        format!("{title:<10} {body}\n")
    };
    sections.iter().map(section).collect()
}

/// What the exact check found, rule by rule.
pub fn findings(Export { problem, centres, inspection, container, .. }: &Export) -> Vec<String> {
    let (unit, gap) = (unit(problem), problem.gap());
    let pair = inspection.closest.map(|pair| {
        let names = format!("{} and {}", name(problem, pair.first), name(problem, pair.second));
        match pair.gap {
            apart if apart < 0.0 => format!("items {names} overlap most, by {:.1e}{unit}", -apart),
            apart if apart < gap => {
                format!(
                    "items {names} are closest, {:.1e}{unit} short of the gap of {gap}{unit}",
                    gap - apart
                )
            }
            apart if gap > 0.0 => format!("the gap of {gap}{unit} holds; {names} are {apart}{unit} apart"),
            apart => format!("no items overlap; {names} are closest, {apart:.1e}{unit} apart"),
        }
    });
    let reaches = problem
        .items()
        .iter()
        .zip(*centres)
        .map(|(item, [x, y, z])| (item.id, x.hypot(*y).hypot(*z) + item.radius));
    let beyond = inspection.radius - container;
    let wall = reaches.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|_| beyond > 0.0).map(|(farthest, _)| {
        format!("item {} reaches {beyond:.1e}{unit} beyond the wall", name(problem, farthest))
    });
    let balance = inspection.offset.map(|offset| {
        let rule = if inspection.balanced { "keeps" } else { "breaks" };
        format!("the centroid is {offset:.1e}{unit} from the centre, which {rule} the balance rule")
    });
    [pair, wall, balance].into_iter().flatten().collect()
}

pub fn instances() -> String {
    let mut text = format!("{:<5} {:>5}  {:<24} published radius\n", "name", "discs", "source");
    for instance in Instance::ALL {
        let own_rule: Vec<_> =
            instance.published.iter().copied().filter(|paper| paper.max_unbalance.is_none()).collect();
        let (count, published) = (instance.problem().items().len(), papers(&own_rule));
        text += &format!("{:<5} {count:>5}  {:<24} {published}\n", instance.name, instance.source);
    }
    let printed: Vec<_> = PrintedLayout::ALL.iter().map(|layout| layout.name).collect();
    text += "\nspheres-N and discs-N are N items of radius 1, without masses.\n";
    text + &format!("Layouts printed in the papers, to start from: {}.\n", printed.join(", "))
}

/// What follows a length: a space and the user's unit, or nothing.
pub fn unit(problem: &Problem) -> String {
    format!(" {}", printable(&problem.units().length)).trim_end().into()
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
        _ if problem.dim() == 3 => "the items' total volume needs".into(),
        _ => "the items' total area needs".into(),
    };
    format!("{subject} a radius of {}{}", bound.needs(), unit(problem))
}

fn papers(published: &[Published]) -> String {
    let paper = |paper: &Published| {
        format!("{} ({}, {})", paper.radius, paper.method.name().to_uppercase(), paper.year)
    };
    published.iter().map(paper).collect::<Vec<_>>().join(", ")
}

/// Keeps a label from sending commands to the terminal.
pub fn printable(label: &str) -> String {
    label.replace(char::is_control, " ")
}
