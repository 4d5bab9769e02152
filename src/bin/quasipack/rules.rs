//! The flags for the clearances and the box.

use std::collections::BTreeSet;

use quasipack::internal::Variation;
use quasipack::{Apart, Item, Problem};

use crate::Failure;

/// A longer list of labels is cut short.
const MOST_NAMED: usize = 12;

#[derive(clap::Args)]
#[command(next_help_heading = "The problem")]
pub struct RuleFlags {
    /// The clearance between every item and the wall
    #[arg(long, value_name = "G")]
    wall_gap: Option<f64>,
    /// The least distance between the edges of the items labelled A and those labelled B; may be repeated
    #[arg(long, value_name = "A,B=D", value_parser = parse_apart)]
    apart: Vec<(String, f64)>,
    /// The container is a box of these sides, centred on the origin
    #[arg(long = "box", value_name = "WxH[xD]", value_parser = parse_box, conflicts_with = "aspect")]
    sides: Option<Sides>,
    /// The container is the least box of this shape
    #[arg(long, value_name = "W:H[:D]", value_parser = parse_aspect)]
    aspect: Option<Sides>,
}

#[derive(Clone)]
struct Sides(Vec<f64>);

fn parse_apart(text: &str) -> Result<(String, f64), &'static str> {
    let (names, distance) = text
        .rsplit_once('=')
        .filter(|(names, _)| names.contains([',', '，']))
        .ok_or("it must be two labels and a distance, as in P1,P2=300")?;
    let distance =
        distance.trim().parse().ok().filter(|distance: &f64| *distance >= 0.0 && distance.is_finite());
    Ok((names.into(), distance.ok_or("the distance must be a number from 0")?))
}

fn parse_box(text: &str) -> Result<Sides, &'static str> {
    parse_sides(text, &['x', 'X', '×', '*'])
        .ok_or("it must be 2 or 3 sides above 0, as in 300x200 or 300x200x100")
}

fn parse_aspect(text: &str) -> Result<Sides, &'static str> {
    parse_sides(text, &[':', '：']).ok_or("it must be 2 or 3 sides above 0, as in 3:2 or 3:2:1")
}

fn parse_sides(text: &str, marks: &[char]) -> Option<Sides> {
    let side = |side: &str| side.trim().parse().ok().filter(|side: &f64| *side > 0.0 && side.is_finite());
    let sides: Vec<f64> = text.split(marks).map(side).collect::<Option<_>>()?;
    (2..=3).contains(&sides.len()).then_some(Sides(sides))
}

impl RuleFlags {
    /// Adds them to the other flags' changes to this problem.
    pub fn vary(&self, problem: &Problem, others: Variation) -> Result<Variation, Failure> {
        let aspect = self.shape().map(|Sides(sides)| sides.clone());
        check_sides(aspect.as_deref(), others.dim.unwrap_or(problem.dim()))?;
        let names: BTreeSet<String> = problem.items().iter().map(Item::name).collect();
        let apart = self.apart.iter().map(|(pair, distance)| {
            let (first, second) = two_names(pair, &names).map_err(|name| unknown_label(name, problem))?;
            Ok(Apart::new(first, second, *distance))
        });
        Ok(Variation {
            wall_gap: self.wall_gap,
            apart: apart.collect::<Result<_, Failure>>()?,
            aspect,
            ..others
        })
    }

    /// Half the width of the box that was given.
    pub fn container(&self) -> Option<f64> {
        self.sides.as_ref().map(|Sides(sides)| sides[0] / 2.0)
    }

    pub fn has_shape(&self) -> bool {
        self.shape().is_some()
    }

    fn shape(&self) -> Option<&Sides> {
        self.sides.as_ref().or(self.aspect.as_ref())
    }
}

fn check_sides(sides: Option<&[f64]>, dim: usize) -> Result<(), Failure> {
    let fault = match (sides.map(<[f64]>::len), dim) {
        (Some(3), 2) => "the box has 3 sides, but discs need 2; for spheres, add --dim 3",
        (Some(2), 3) => "the box has 2 sides, but spheres need 3; for discs, use --dim 2",
        _ => return Ok(()),
    };
    Err(Failure::BadInput(fault.into()))
}

/// A label may have a comma of its own. The error is the label that no item has.
fn two_names<'a>(pair: &'a str, names: &BTreeSet<String>) -> Result<(&'a str, &'a str), &'a str> {
    let splits =
        pair.match_indices([',', '，']).map(|(at, mark)| (pair[..at].trim(), pair[at + mark.len()..].trim()));
    let unknown =
        |&(first, second): &(&'a str, &'a str)| [first, second].into_iter().filter(|&it| !names.contains(it));
    let best = splits.min_by_key(|split| unknown(split).count()).ok_or(pair)?;
    unknown(&best).next().map_or(Ok(best), Err)
}

fn unknown_label(name: &str, problem: &Problem) -> Failure {
    let mut seen = BTreeSet::new();
    let mut names: Vec<_> =
        problem.items().iter().map(Item::name).filter(|it| seen.insert(it.clone())).collect();
    names.sort_by_key(|other| other.to_lowercase() != name.to_lowercase());
    let more = if names.len() > MOST_NAMED {
        format!(" and {} more", names.len() - MOST_NAMED)
    } else {
        String::new()
    };
    names.truncate(MOST_NAMED);
    Failure::BadInput(format!("--apart: no item is labelled {name:?}; there are {}{more}", names.join(", ")))
}
