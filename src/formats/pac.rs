//! André Müller's .pac: a section for the container and one for the items, each a shape, a count and its balls.

use super::words::{Line, case_of, item_lines, lines, write_line};
use super::{Case, Export};
use crate::problem::{Cause, InputError, Part, Point};

const SHAPES: [(&str, usize); 2] = [("Circle", 2), ("Sphere", 3)];

pub fn is_pac(text: &str) -> bool {
    lines(text).take(10).any(|line| is_mark(line, "#PACKING") || is_mark(line, "#CONTAINER"))
}

pub fn read(text: &str) -> Result<Case, InputError> {
    let end = Line { number: text.lines().count() as u64 + 1, text: "" };
    let mut rest = lines(text).skip_while(|&line| !is_mark(line, "#CONTAINER"));
    let mut next = || rest.next().unwrap_or(end);

    expect(next(), Part::ContainerMark, |line| is_mark(line, "#CONTAINER").then_some(()))?;
    let dim = expect(next(), Part::Shape, dim_of)?;
    let one = next();
    check_stated(one, 1)?;
    let (container, origin) = ball(next(), dim)?;
    expect(next(), Part::ContentMark, |line| is_mark(line, "#CONTENT").then_some(()))?;
    // Without a shape of their own, the items have the container's.
    let mut count = next();
    if count.numbers().is_err() {
        expect(count, Part::Shape, |line| dim_of(line).filter(|&other| other == dim))?;
        count = next();
    }
    let items = item_lines(rest.filter(|line| !line.text.starts_with('#')))?;
    check_stated(count, items.len() as u64)?;

    let centred =
        |(radius, centre): (f64, Point)| (radius, [0, 1, 2].map(|axis| centre[axis] - origin[axis]));
    let balls = items.into_iter().map(|line| ball(line, dim).map(centred)).collect::<Result<_, _>>()?;
    case_of(balls, dim, container)
}

fn is_mark(line: Line, mark: &str) -> bool {
    line.text.eq_ignore_ascii_case(mark)
}

fn dim_of(line: Line) -> Option<usize> {
    SHAPES.iter().find(|(shape, _)| is_mark(line, shape)).map(|&(_, dim)| dim)
}

fn expect<T>(line: Line, wanted: Part, read: impl Fn(Line) -> Option<T>) -> Result<T, InputError> {
    read(line).ok_or_else(|| line.refuse(Cause::Expected { wanted }))
}

fn check_stated(line: Line, found: u64) -> Result<(), InputError> {
    let stated = expect(line, Part::Count, |line| line.text.parse().ok())?;
    if stated == found { Ok(()) } else { Err(line.refuse(Cause::WrongCount { stated, found })) }
}

fn ball(line: Line, dim: usize) -> Result<(f64, Point), InputError> {
    match line.numbers()?.split_first() {
        Some((&radius, centre)) if centre.len() == dim => line.ball(radius, centre),
        _ => Err(line.refuse(Cause::Expected { wanted: Part::Ball })),
    }
}

pub fn write(export: &Export) -> String {
    let (items, dim) = (export.problem.items(), export.problem.dim());
    let shape = SHAPES[dim - 2].0;
    let ball =
        |radius: f64, centre: &Point| write_line([radius].into_iter().chain(centre[..dim].iter().copied()));
    let container = ball(export.round_container(), &[0.0; 3]);
    let content: String =
        items.iter().zip(export.centres).map(|(item, centre)| ball(item.radius, centre)).collect();
    format!("#PACKING\n#CONTAINER\n{shape}\n1\n{container}#CONTENT\n{shape}\n{}\n{content}", items.len())
}
