//! Splits text into cells, by whichever delimiter makes the most sense of it.

use csv::{ReaderBuilder, StringRecord};

use super::Row;
use super::grid::{Grid, HEAD_ROWS};
use super::numbers::Decimal;
use crate::formats::{Content, Hints, Reading};
use crate::problem::{Cause, InputError, MAX_ITEMS, Place, excerpt};

/// On a tie the earlier wins, so that a single column keeps its decimal commas. A space stands for any run of blanks.
const DELIMITERS: [char; 6] = ['\t', ';', ',', '|', '，', ' '];

pub fn read_delimited(text: &str, hints: &Hints) -> Result<Reading, InputError> {
    Ok(grid_of(text, hints.decimal, Grid::join_header)?.read(hints))
}

/// For the text in a setup. It was scrutinised when its file was opened, and must open again as it did then. The
/// solver's wasm also stays smaller so.
pub fn read_plainly(text: &str) -> Result<Content, InputError> {
    grid_of(text, None, |_| {})?.read_plainly()
}

/// `prepare` is done to the first rows before a delimiter is judged by them.
fn grid_of(text: &str, decimal: Option<Decimal>, prepare: fn(&mut Grid)) -> Result<Grid, InputError> {
    let fit = |delimiter| {
        let mut head = split(rows(text, delimiter).flatten().take(HEAD_ROWS).map(Ok), delimiter).ok()?;
        prepare(&mut head);
        head.fit_of_header()
    };
    let present = DELIMITERS.into_iter().filter(|&delimiter| delimiter == '\t' || text.contains(delimiter));
    let headed = present.rev().filter_map(|delimiter| Some((fit(delimiter)?, delimiter)));
    let delimiter = match headed.max_by_key(|&(fit, _)| fit) {
        Some((_, delimiter)) => delimiter,
        None => first_in_use(text, decimal)?,
    };
    split(rows(text, delimiter), delimiter)
}

/// Without a header to go by.
fn first_in_use(text: &str, decimal: Option<Decimal>) -> Result<char, InputError> {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let could_be_one_number = |line: &str| {
        line.splitn(2, ',').all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let is_column = decimal.is_none() && lines().nth(1).is_some() && lines().all(could_be_one_number);
    if let Some(doubtful) = lines().find(|line| is_column && line.contains(',')) {
        return Err(Place::File.refuse(Cause::AmbiguousNumber { text: excerpt(doubtful) }));
    }
    let is_in_use = |&delimiter: &char| {
        (delimiter != ',' || decimal != Some(Decimal::Comma)) && lines().any(|line| line.contains(delimiter))
    };
    Ok(DELIMITERS.into_iter().find(is_in_use).unwrap_or('\t'))
}

fn split(
    mut rows: impl Iterator<Item = Result<Row, InputError>>,
    delimiter: char,
) -> Result<Grid, InputError> {
    let mut grid = Grid::split_by(delimiter);
    rows.try_for_each(|row| grid.push(row?))?;
    Ok(grid)
}

/// Those that are not blank.
fn rows(text: &str, delimiter: char) -> impl Iterator<Item = Result<Row, InputError>> {
    let all: Box<dyn Iterator<Item = Result<Row, InputError>>> = match delimiter {
        ' ' => Box::new(plain_rows(text, words)),
        '，' => Box::new(plain_rows(text, |line| cells(line.split([',', '，'])))),
        _ => Box::new(quoted_rows(text, delimiter as u8)),
    };
    all.filter(|row| !row.as_ref().is_ok_and(Row::is_blank))
}

fn plain_rows(text: &str, split: fn(&str) -> Vec<String>) -> impl Iterator<Item = Result<Row, InputError>> {
    text.lines().zip(1..).map(move |(text, line)| Ok(Row { line, cells: split(text) }))
}

/// A unit in brackets stays with its title.
fn words(line: &str) -> Vec<String> {
    let mut words = cells(line.trim_start_matches("# ").split_whitespace());
    words.dedup_by(|word, before| {
        let is_unit = word.starts_with(['(', '[']);
        if is_unit {
            *before += &format!(" {word}");
        }
        is_unit
    });
    if let Some(first) = words.first_mut().filter(|_| line.starts_with("# ")) {
        first.insert(0, '#');
    }
    words
}

fn quoted_rows(text: &str, delimiter: u8) -> impl Iterator<Item = Result<Row, InputError>> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut start, mut lines_before) = (StringRecord::new(), 0, 0);
    std::iter::from_fn(move || {
        reader.read_record(&mut record).ok().filter(|&found| found)?;
        let end = reader.position().byte() as usize;
        let raw = text.get(std::mem::replace(&mut start, end)..end)?;
        let line = lines_before + 1 + raw.bytes().take_while(|&byte| byte == b'\n').count() as u64;
        lines_before += raw.matches('\n').count() as u64;
        let row = Row { line, cells: cells(record.iter()) };
        // A stray quote would swallow the rows below it without a word.
        let is_open =
            |cell: &str| cell.contains('\n') && !raw.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        Some(if record.iter().take(row.cells.len()).any(is_open) {
            Err(row.refuse(Cause::OpenQuote))
        } else {
            Ok(row)
        })
    })
}

/// One more than a row may hold is enough to refuse it.
fn cells<'a>(mut raw: impl Iterator<Item = &'a str>) -> Vec<String> {
    let trimmed = |raw: &str| {
        let cell =
            raw.trim_matches(|letter: char| letter.is_whitespace() || "\u{feff}\u{200b}".contains(letter));
        // After a space, the CSV reader takes quotes for text. Excel's ="007" keeps a number as text.
        let quoted = cell.strip_prefix("=\"").or(cell.strip_prefix('"').filter(|_| raw.starts_with(' ')));
        quoted.and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).into()
    };
    let mut cells: Vec<String> = raw.by_ref().take(MAX_ITEMS as usize).map(trimmed).collect();
    cells.extend(raw.map(trimmed).find(|cell: &String| !cell.is_empty()));
    cells
}
