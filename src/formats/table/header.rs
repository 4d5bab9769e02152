//! Headers as sheets have them: in two rows, or with a stray cell far to the right.

use std::collections::BTreeSet;

use super::grid::{Grid, HEAD_ROWS, MAX_COLUMNS};
use super::numbers::is_number;
use super::titles::{Meaning, changes_meaning, columns_of, read_title};
use super::units::{Measure, is_unit, measure};
use super::{Row, cell_name};
use crate::formats::Note;
use crate::problem::{Cause, InputError, Place};

impl Grid {
    /// Makes one row of a header such as "Diameter" over "Inner" and "Outer". Merged cells need not be known as
    /// such, since CSV leaves the same blanks for them.
    pub(super) fn join_header(&mut self) {
        let head = &self.rows[..self.rows.len().min(HEAD_ROWS)];
        let found =
            head.windows(2).enumerate().find_map(|(index, pair)| Some((index, joined(&pair[0], &pair[1])?)));
        if let Some((index, cells)) = found {
            self.rows.remove(index);
            self.rows[index].cells = cells;
        }
    }

    /// Drops what lies past the last column that a table may have, unless the table itself reaches there.
    pub(super) fn drop_strays(&mut self) -> Result<Option<Note>, InputError> {
        let is_far = |&(_, column, _): &(u64, usize, &String)| column >= MAX_COLUMNS;
        let filled = || self.rows.iter().flat_map(filled_cells);
        let Some((line, column, _)) = filled().find(is_far).filter(|_| self.has_header()) else {
            return Ok(None);
        };
        let mut in_use = BTreeSet::new();
        in_use.extend(filled().map(|(_, column, _)| column));
        let is_title = |(_, _, cell): (u64, usize, &String)| read_title(cell).0 != Meaning::Ignored;
        if in_use.len() > MAX_COLUMNS || filled().filter(is_far).any(is_title) {
            return Err(Place::File.refuse(Cause::TooWide { limit: MAX_COLUMNS }));
        }
        for mut row in std::mem::take(&mut self.rows) {
            row.cells.truncate(MAX_COLUMNS);
            row.trim();
            self.rows.extend((!row.cells.is_empty()).then_some(row));
        }
        Ok(Some(Note::StrayCells { first: cell_name(line, column) }))
    }
}

fn filled_cells(row: &Row) -> impl Iterator<Item = (u64, usize, &String)> {
    let filled = row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
    filled.map(|(column, cell)| (row.line, column, cell))
}

/// The titles, if the two rows say more together than either does alone.
fn joined(upper: &Row, lower: &Row) -> Option<Vec<String>> {
    let width = upper.cells.len().max(lower.cells.len());
    let has_number = |row: &Row| row.cells.iter().any(|cell| is_number(cell));
    let is_units = || lower.cells.iter().all(|cell| cell.is_empty() || is_unit(cell));
    if width > MAX_COLUMNS || has_number(upper) || has_number(lower) || is_units() {
        return None;
    }
    let mut group = "";
    let title = |column: usize| {
        let (above, below) = (upper.cell(column), lower.cell(column));
        let parent = if above.is_empty() && !below.is_empty() { group } else { above };
        group = if below.is_empty() { "" } else { parent };
        title_under(parent, below)
    };
    let titles: Vec<String> = (0..width).map(title).collect();
    let known =
        |titles: &[String]| columns_of(titles).iter().filter(|it| it.meaning != Meaning::Ignored).count();
    let size = columns_of(&titles).iter().position(|column| column.meaning.is_size())?;
    let adds_to_lower = known(&titles) > known(&lower.cells) || gains_size(&titles, lower, size);
    let adds_to_upper = known(&titles) > known(&upper.cells) || !lower.cell(size).is_empty();
    (adds_to_lower && adds_to_upper).then_some(titles)
}

/// Whether only the upper row gives the size its unit, or tells it from another such as the conductor's.
fn gains_size(titles: &[String], lower: &Row, size: usize) -> bool {
    let alone = columns_of(&lower.cells);
    let sizes = |columns: &[super::Column]| columns.iter().filter(|column| column.meaning.is_size()).count();
    let has_unit = |title: &str| !read_title(title).2.is_empty();
    sizes(&alone) > sizes(&columns_of(titles)) || (has_unit(&titles[size]) && !has_unit(lower.cell(size)))
}

fn title_under(parent: &str, title: &str) -> String {
    let both = if parent == title { title.into() } else { format!("{parent} {title}").trim().to_string() };
    let ((meaning, _, own_unit), unit) = (read_title(title), read_title(parent).2);
    // Under another title, ID is an inner diameter.
    let is_unclear =
        meaning == Meaning::Ignored || title.eq_ignore_ascii_case("id") || changes_meaning(parent);
    if is_unclear || read_title(&both).0 != Meaning::Ignored {
        return both;
    }
    let wanted = if meaning == Meaning::Mass { Measure::Mass } else { Measure::Length };
    let inherits = meaning.is_numeric() && meaning != Meaning::Quantity && measure(&unit) == Some(wanted);
    if inherits && own_unit.is_empty() { format!("{title} ({unit})") } else { title.into() }
}
