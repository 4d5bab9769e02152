import { strToU8, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

type Cells = (string | number)[][];

/** An .xlsx file with these sheets. */
export function workbook(sheets: Record<string, Cells>): Buffer {
  const each = (write: (number: number, name: string) => string) =>
    Object.keys(sheets)
      .map((name, index) => write(index + 1, name))
      .join("");
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="${TYPE}.worksheet+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/></Types>`,
    "_rels/.rels": relations(relation(1, "officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": relations(
      each((n) => relation(n, "worksheet", `worksheets/sheet${n}.xml`)),
    ),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    ...Object.fromEntries(
      Object.values(sheets).map((cells, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheet(cells)]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}

const relations = (inner: string) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${inner}</Relationships>`;

const relation = (id: number, type: string, target: string) =>
  `<Relationship Id="r${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;

function sheet(rows: Cells): string {
  const xml = rows.map((cells, row) => {
    const inner = cells.map((value, column) => cell(`${"ABCDEFGH"[column]}${row + 1}`, value));
    return `<row r="${row + 1}">${inner.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${xml.join("")}</sheetData></worksheet>`;
}

function cell(place: string, value: string | number): string {
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${value.replaceAll("<", "&lt;")}</t></is></c>`;
}
