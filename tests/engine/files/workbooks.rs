use std::io::{Cursor, Write};

use quasipack::internal::{Hints, read_file};
use rust_xlsxwriter::{Format, Formula, Workbook};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::awkward::awkward;
use super::{notes, radii, read, reading, refusal};

/// A cover sheet, then parts that begin at C3.
fn workbook(finish: impl FnOnce(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("Cover").unwrap().write(0, 0, "Issue B").unwrap();
    let sheet = workbook.add_worksheet().set_name("Parts").unwrap();
    sheet.write(0, 0, "Payload").unwrap().write_row(2, 2, ["名称", "Diameter (mm)", "Qty"]).unwrap();
    sheet.write(3, 2, "Gyro").unwrap().write_row(3, 3, [1.234, 2.0]).unwrap();
    sheet
        .write_row(4, 2, ["Tank", " 8.5 ", "1"])
        .unwrap()
        .write(5, 2, "Total")
        .unwrap()
        .write(5, 4, 3)
        .unwrap();
    finish(sheet);
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_sheet_with_sizes_reads_like_its_csv() {
    let bytes = workbook(|_| {});
    assert_eq!(read(&bytes), read("label,diameter (mm),quantity\nGyro,1.234,2\nTank,8.5,1\n"));
    assert!(notes(&bytes)[0].starts_with("read the sheet \"Parts\""));
}

#[test]
fn a_size_that_excel_made_a_date_is_refused() {
    let bytes =
        workbook(|sheet| _ = sheet.write_with_format(3, 3, 46143, &Format::new().set_num_format("d.m")));
    assert_eq!(refusal(bytes), "line 4, column 4 (\"Diameter (mm)\"): \"2026-05-01\" is not a number");
}

#[test]
fn a_far_cell_costs_no_memory() {
    let bytes = workbook(|sheet| _ = sheet.write(1_048_575, 150, "Last edited: May"));
    assert!(reading(bytes).content.is_ok());
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("xl/sharedStrings.xml", SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    (0..101).for_each(|_| zip.write_all(&vec![b' '; 1 << 20]).unwrap());
    assert!(
        refusal(zip.finish().unwrap().into_inner()).ends_with("unpacks to more than the limit of 100 MB")
    );
}

#[test]
fn a_cut_workbook_is_called_damaged() {
    assert!(refusal(&workbook(|_| {})[..2000]).contains("damaged"));
}

#[test]
fn a_formula_counts_once_its_value_is_saved() {
    let with = |formula: Formula| workbook(|sheet| _ = sheet.write(3, 4, formula));
    assert!(refusal(with(Formula::new("=1+1"))).contains("the formula in E4 has no saved value"));
    assert_eq!(read(with(Formula::new("=1+1").set_result("2"))), read(workbook(|_| {})));
}

#[test]
fn a_table_that_reaches_past_the_last_column_is_refused() {
    assert!(refusal(workbook(|sheet| _ = sheet.write(2, 300, "Mass"))).ends_with("limit of 200 columns"));
    assert!(refusal(workbook(|sheet| _ = sheet.write_row(3, 5, [1; 300]))).ends_with("limit of 200 columns"));
}

fn shown_radii(bytes: &[u8]) -> Vec<f64> {
    let hints = Hints { skip_hidden: true, ..Hints::default() };
    radii(&read_file("", bytes, &hints).content.unwrap().into_case())
}

#[test]
fn only_items_are_left_out_for_being_hidden() {
    let bytes = workbook(|sheet| _ = sheet.set_row_hidden(2).unwrap().set_row_hidden(3));
    assert!(notes(&bytes).contains(&"read the hidden row 4 too".into()));
    assert_eq!(shown_radii(&bytes), [4.25]);
}

/// With these rows under a header of "diameter".
fn ods(rows: &str) -> Vec<u8> {
    let header =
        r#"<table:table-cell office:value-type="string"><text:p>diameter</text:p></table:table-cell>"#;
    let content = format!(
        r#"<table:table table:name="A"><table:table-row>{header}</table:table-row>{rows}</table:table>"#
    );
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, text) in parts {
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods_row(row: &str, cell: &str, shown: &str) -> String {
    format!(
        "<table:table-row {row}><table:table-cell {cell}><text:p>{shown}</text:p></table:table-cell></table:table-row>"
    )
}

#[test]
fn an_ods_file_has_hidden_rows_units_and_formulas_too() {
    let rows =
        ods_row(r#"table:visibility="filter" table:number-rows-repeated="2""#, r#"office:value="4""#, "4 mm")
            + &ods_row("", r#"office:value="6""#, "6.0 mm")
            + &ods_row("", r#"office:value="1""#, "1&quot;");
    assert_eq!(radii(&read(ods(&rows))), [2.0, 2.0, 3.0, 12.7]);
    assert_eq!(shown_radii(&ods(&rows)), [3.0, 12.7]);
    assert!(
        refusal(ods(&(rows + &ods_row("", r#"table:formula="of:=2*3""#, "")))).contains("the formula in A6")
    );
}

#[test]
fn an_ods_file_cannot_repeat_its_way_past_the_limit() {
    let cell = r#"office:value="1" table:number-columns-repeated="99""#;
    let bytes = ods(&ods_row(r#"table:number-rows-repeated="1000000""#, cell, "1"));
    assert!(refusal(bytes).ends_with("the limit of 100 MB"));
}

#[test]
fn an_xls_file_has_hidden_rows_and_units_too() {
    let mut bytes = awkward("parts.xls");
    let find = |bytes: &[u8], wanted: &[u8]| bytes.windows(wanted.len()).position(|at| at == wanted).unwrap();
    let second_row = find(&bytes, &[0x08, 0x02, 16, 0, 1, 0]);
    bytes[second_row + 16] |= 0x20;
    assert_eq!(shown_radii(&bytes), [3.0; 3]);

    let mut bytes = awkward("parts.xls");
    let format = find(&bytes, b"General");
    bytes[format..][..7].copy_from_slice(b"0.0\"in\"");
    assert_eq!(read(bytes).problem.units().length, "in");
}

#[test]
fn a_password_is_named() {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("EncryptedPackage").unwrap();
    assert!(refusal(file.into_inner().into_inner()).contains("it has a password"));
}
