//! The instance files of many papers: the number of items and a container's radius, then one radius to a line.

use super::words::{Line, item_lines, lines};
use super::{Case, Content, Note, Reading};
use crate::problem::{Cause, InputError, Problem};

/// None for a text of another format.
pub fn read(text: &str) -> Option<Result<Reading, InputError>> {
    let mut rest = lines(text).filter(|line| !line.text.starts_with('#'));
    let head = rest.next()?;
    let (count, container) = head.text.split_once(char::is_whitespace)?;
    let (stated, container): (u64, f64) = (count.parse().ok()?, container.trim().parse().ok()?);
    let only_number = |line| Line::numbers(line).ok().filter(|all| all.len() == 1).map(|all| (line, all[0]));
    let radii: Vec<_> = item_lines(rest).ok()?.into_iter().map(only_number).collect::<Option<_>>()?;
    Some(reading(head, stated, container, &radii))
}

fn reading(head: Line, stated: u64, container: f64, radii: &[(Line, f64)]) -> Result<Reading, InputError> {
    if stated != radii.len() as u64 {
        return Err(head.refuse(Cause::WrongCount { stated, found: radii.len() as u64 }));
    }
    let checked = |&(line, radius): &(Line, f64)| line.ball(radius, &[]).map(|(radius, _)| radius);
    let (radius, radii) =
        (checked(&(head, container))?, radii.iter().map(checked).collect::<Result<Vec<_>, _>>()?);
    let case = Case::from(Problem::new(&radii, None)?);
    Ok(Reading::from(Ok(Content::Case(Box::new(case))))
        .with_note([Note::Counted { line: head.number, radius }]))
}
