//! The command line's English.

use quasipack::internal::{Export, Instance, PrintedLayout, Published, Search};
use quasipack::{Apart, Bound, Count, Problem, Run, RunEnd};
use unicode_width::UnicodeWidthStr;

use crate::figures;

/// A longer cell pushes its own row aside, and no other.
const WIDEST_COLUMN: usize = 40;

pub fn layout(export: &Export) -> String {
    let Export { problem, inspection, container, .. } = export;
    let (unit, is_box) = (unit(problem), problem.aspect().is_some());
    let proof = if export.is_certified() { "certified" } else { "not certified" };
    let offset = inspection.offset.map_or("no balance rule".into(), |offset| format!("{offset:.2e}{unit}"));
    let found = |Search { method, seed, steps, .. }| format!("{method}, seed {seed}, {steps} steps");
    let in_diameters = problem.units().diameters && !is_box;
    let facts = [
        ("count", export.count.map(|count| word_count(problem, count))),
        ("fits in", export.asked.map(|asked| self::container(problem, asked))),
        ("diameter", in_diameters.then(|| format!("{}{unit} ({proof})", 2.0 * container))),
        (if is_box { "box" } else { "radius" }, Some(format!("{} ({proof})", size(problem, *container)))),
        ("published", (!export.published.is_empty()).then(|| papers(&export.published))),
        ("fill", Some(format!("{:.1}% of the {}", 100.0 * figures::fill(export), bulk(problem)))),
        ("least gap", inspection.closest.map(|pair| format!("{:.2e}{unit}", pair.gap))),
        ("offset", Some(offset)),
        ("centroid", figures::centroid(export).map(|at| word_centroid(export, &at))),
        ("inertia", figures::inertia(export).map(|inertia| word_inertia(problem, inertia))),
        ("found by", export.search.map(found)),
    ];
    let facts: Vec<_> = facts.into_iter().filter_map(|(title, fact)| Some((title, vec![fact?]))).collect();
    format!("{}\n{}", sections(&facts), items(export))
}

fn word_count(problem: &Problem, Count { found, at_most, .. }: Count) -> String {
    let beside = if problem.has_pins() { " beside the pins" } else { "" };
    if found == at_most {
        format!("{found}{beside}, and no more can fit (proved)")
    } else {
        format!("{found}{beside}; at most {at_most} can fit (proved)")
    }
}

/// To about six digits of the container.
fn word_centroid(Export { problem, container, .. }: &Export, at: &[f64]) -> String {
    let decimals = (5.0 - container.log10().floor()).max(0.0) as usize;
    let rounded = at.iter().map(|x| format!("{x:.decimals$}").parse().unwrap_or(*x) + 0.0);
    format!("({}){}", joined(&rounded.collect::<Vec<f64>>(), ", "), unit(problem))
}

fn word_inertia(problem: &Problem, inertia: f64) -> String {
    let (length, mass) = (&problem.units().length, &problem.units().mass);
    let unit =
        if length.is_empty() || mass.is_empty() { String::new() } else { format!(" {mass}·{length}²") };
    let rounded: f64 = format!("{inertia:.5e}").parse().unwrap_or(inertia);
    format!("{rounded}{} about the z axis", printable(&unit))
}

fn items(Export { problem, centres, .. }: &Export) -> String {
    let (dim, units) = (problem.dim(), problem.units());
    let titled = |title: &str, unit: &str| match unit {
        "" => title.into(),
        unit => format!("{title} ({})", printable(unit)),
    };
    let (size, times) = if units.diameters { ("diameter", 2.0) } else { ("radius", 1.0) };
    let mut header = vec!["item".into(), titled(size, &units.length)];
    header.extend(problem.balance().map(|_| titled("mass", &units.mass)));
    header.extend(["x", "y", "z"][..dim].iter().map(|axis| titled(axis, &units.length)));
    let has_pins = problem.has_pins();
    header.extend(has_pins.then(|| "pinned".into()));
    let rows = problem.items().iter().zip(*centres).map(|(item, centre)| {
        let numbers = [times * item.radius].into_iter().chain(item.mass).chain(centre[..dim].iter().copied());
        let pinned = has_pins.then(|| if item.pin.is_some() { "yes" } else { "no" }.into());
        [printable(&item.name())]
            .into_iter()
            .chain(numbers.map(|number| format!("{number:?}")))
            .chain(pinned)
            .collect()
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
pub fn findings(export: &Export) -> Vec<String> {
    let Export { problem, inspection, .. } = export;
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
    let balance = inspection.offset.map(|offset| {
        let rule = if inspection.balanced { "keeps" } else { "breaks" };
        format!("the centroid is {offset:.1e}{unit} from the centre, which {rule} the balance rule")
    });
    let pin = inspection.off_pin.map(|item| format!("item {} is not at its pin", name(problem, item)));
    [pair, named_items(export), pin, wall(export), balance].into_iter().flatten().collect()
}

fn named_items(Export { problem, inspection, .. }: &Export) -> Option<String> {
    let Some(pair) = inspection.too_close else {
        return (!problem.apart().is_empty()).then(|| "the named items keep their distances".into());
    };
    let (first, second, unit) = (name(problem, pair.first), name(problem, pair.second), unit(problem));
    let names = |rule: &&Apart| {
        let named = [printable(&rule.first), printable(&rule.second)];
        named == [&*first, &*second] || named == [&*second, &*first]
    };
    let wanted = problem.apart().iter().filter(names).fold(0.0, |most, rule| rule.distance.max(most));
    Some(format!("items {first} and {second} are {}{unit} apart, and must be {wanted}{unit}", pair.gap))
}

fn wall(Export { problem, centres, inspection, container, .. }: &Export) -> Option<String> {
    let (unit, gap, sides) = (unit(problem), problem.wall_gap(), problem.sides(*container));
    if inspection.radius <= *container {
        return (gap > 0.0).then(|| format!("the gap of {gap}{unit} at the wall holds"));
    }
    let beyond = |centre: &[f64; 3]| match &sides {
        Some(sides) => {
            sides.iter().zip(centre).map(|(side, x)| x.abs() - side / 2.0).fold(f64::MIN, f64::max)
        }
        None => centre[0].hypot(centre[1]).hypot(centre[2]) - container,
    };
    let reaches =
        problem.items().iter().zip(*centres).map(|(item, centre)| (item.id, beyond(centre) + item.radius));
    let (farthest, depth) = reaches.max_by(|a, b| a.1.total_cmp(&b.1))?;
    // Only the certifier sees a fault in the last bit.
    let exact = inspection.radius - container;
    let depth = if sides.is_some() && depth + gap > 0.0 { depth + gap } else { exact };
    let item = name(problem, farthest);
    Some(if gap > 0.0 {
        format!("item {item} is {depth:.1e}{unit} short of the gap of {gap}{unit} at the wall")
    } else {
        format!("item {item} reaches {depth:.1e}{unit} beyond the wall")
    })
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

/// A container's radius, or a box's sides, with the unit.
pub fn size(problem: &Problem, radius: f64) -> String {
    joined(&problem.sides(radius).unwrap_or(vec![radius]), " × ") + &unit(problem)
}

/// Such as "a radius of 5 mm", or "a box of 4 × 3 mm".
pub fn container(problem: &Problem, radius: f64) -> String {
    let size = size(problem, radius);
    match problem.aspect() {
        Some(_) => format!("a box of {size}"),
        None if problem.units().diameters => {
            format!("a diameter of {}{} (radius {radius})", 2.0 * radius, unit(problem))
        }
        None => format!("a radius of {size}"),
    }
}

pub fn joined(numbers: &[f64], between: &str) -> String {
    numbers.iter().map(f64::to_string).collect::<Vec<_>>().join(between)
}

fn bulk(problem: &Problem) -> &str {
    if problem.dim() == 3 { "volume" } else { "area" }
}

/// Why a run gave no layout.
pub fn no_result(run: &Run) -> String {
    let Some(RunEnd::Impossible { bound }) = run.end() else {
        return format!(
            "not found in {} steps; a longer run or another seed may still find a layout",
            run.steps()
        );
    };
    format!("impossible: {}", word_bound(run.problem(), bound))
}

pub fn name(problem: &Problem, id: u32) -> String {
    problem.items().iter().find(|item| item.id == id).map(|item| printable(&item.name())).unwrap_or_default()
}

pub fn word_bound(problem: &Problem, bound: Bound) -> String {
    let name = |id| name(problem, id);
    let both = |first, second| format!("items {} and {}", name(first), name(second));
    let subject = match bound {
        Bound::PinsTooClose { first, second, lacks } => {
            return format!(
                "{} are pinned {lacks:.1e}{} too close together",
                both(first, second),
                unit(problem)
            );
        }
        Bound::PinsUnbalanced { item } => {
            return format!(
                "the pins are out of balance, most of all item {}, and nothing is free to offset them",
                name(item)
            );
        }
        Bound::BalanceBlocked { item, pin } => {
            return format!(
                "to keep the balance, item {} would have to sit too close to the pinned item {}",
                name(item),
                name(pin)
            );
        }
        Bound::Largest { item, .. } => format!("item {} alone needs", name(item)),
        Bound::TwoLargest { first, second, .. } => format!("{} side by side need", both(first, second)),
        Bound::Pinned { item, .. } => format!("item {}, where it is pinned, needs", name(item)),
        Bound::Apart { first, second, .. } => format!("{}, kept apart, need", both(first, second)),
        Bound::Balance { item, .. } => {
            format!("to balance the pins, most of all item {}, the free items need", name(item))
        }
        _ => format!("the items' total {} needs", bulk(problem)),
    };
    format!("{subject} {}", container(problem, bound.needs()))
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
