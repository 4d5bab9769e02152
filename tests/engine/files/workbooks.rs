use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::{notes, read, reading, refusal};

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
