//! Writes the CSV's table as a workbook, which Excel opens whatever the system's code page.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::csv::Sheet;
use super::table::guarded;
use crate::problem::{Point, Problem};

/// Excel's limit on a cell's text.
const LONGEST_LABEL: usize = 32_767;

pub fn write_workbook(problem: &Problem, centres: Option<&[Point]>) -> Vec<u8> {
    write(problem, centres).expect("a sheet holds any problem, and memory takes every write")
}

fn write(problem: &Problem, centres: Option<&[Point]>) -> Result<Vec<u8>, XlsxError> {
    let table = Sheet::of(problem, centres);
    let titles = table.titles();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    // In a cell of the format "Text", a label stays text even when it is edited.
    let (bold, text) = (Format::new().set_bold(), Format::new().set_num_format("@"));
    for (title, column) in titles.iter().zip(0..) {
        sheet.write_string_with_format(0, column, title, &bold)?.set_column_width(column, 16)?;
    }
    for ((index, item), row) in problem.items().iter().enumerate().zip(1..) {
        let label: String = cell_text(item.name()).chars().take(LONGEST_LABEL).collect();
        sheet.write_string_with_format(row, 0, label, &text)?;
        for (number, column) in table.numbers(index).zip(1..) {
            if let Some(number) = number {
                sheet.write_number(row, column, number)?;
            }
        }
        for (word, column) in table.words(item).zip(1 + table.numbers(index).count() as u16..) {
            sheet.write_string(row, column, word)?;
        }
    }
    sheet.set_freeze_panes(1, 0)?;
    workbook.save_to_buffer()
}

/// A cell of text is never run as a formula, so only what the reader would mistake needs a guard.
fn cell_text(label: String) -> String {
    if label.starts_with(['=', '+', '-', '@']) { label } else { guarded(&label) }
}
