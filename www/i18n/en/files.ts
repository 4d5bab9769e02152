import type { Meaning, Note } from "#wasm/quasipack_files.js";
import { amount, count, exact, roughPoint } from "../numbers";
import { nouns } from "./subject";

type Notes = { [Kind in Note["kind"]]: (note: Extract<Note, { kind: Kind }>) => string };

interface Contents {
  count: number;
  dim: number;
  masses: boolean;
  placed: boolean;
  pins: number;
  unit: string;
}

const list = new Intl.ListFormat("en-GB");
const itemsOf = (dim: number) => nouns({ dim, balance: undefined });

function summary({ count, dim, masses, placed, pins, unit }: Contents): string {
  const extras = [masses && "masses", placed && "centres", pins > 0 && amount(pins, "pin")].filter(
    (extra) => extra !== false,
  );
  const parts = [
    amount(count, itemsOf(dim).item),
    extras.length > 0 && `with ${list.format(extras)}`,
    unit && `in ${unit}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** Only the first few of `total` are given. */
function rows(lines: number[], total: number): string {
  const more = total > lines.length ? [`${count(total - lines.length)} more`] : [];
  return `${total === 1 ? "Row" : "Rows"} ${list.format([...lines.map(String), ...more])}`;
}

const each: Notes = {
  encoding: ({ name }) => `The text was read as ${name}. If it looks wrong, choose another encoding.`,
  sheet: ({ name, all }) => `The workbook has ${all.length} sheets, and this is “${name}”.`,
  decimalCommas: () => "Commas were read as decimal marks, so 1,5 is one and a half.",
  bareList: () => "There is no header, so the numbers were read as radii.",
  ignoredColumns: ({ titles }) =>
    `The ${titles.length === 1 ? "column" : "columns"} ${list.format(titles.map((title) => `“${title}”`))} ${titles.length === 1 ? "is" : "are"} ignored.`,
  skippedLines: ({ lines }) =>
    lines.length === 1
      ? `Row ${lines[0]} holds no item, and was skipped.`
      : `Rows ${list.format(lines.map(String))} hold no item, and were skipped.`,
  totals: ({ line }) => `Row ${line} holds totals, and was skipped.`,
  perhapsTotals: ({ line }) =>
    `Row ${line} is the sum of those above it, but was read as an item. Remove it if it holds totals.`,
  converted: ({ title, from, to }) => `“${title}” is converted from ${from} to ${to}.`,
  series: ({ name }) => `The file has no radii, so they are those of Packomania’s series ${name}.`,
  hiddenRows: ({ lines, count, skipped }) =>
    `${rows(lines, count)} ${count === 1 ? "is" : "are"} hidden in the sheet, ${skipped ? "and left out" : "but counted"}.`,
  zeroQuantity: ({ lines, count }) =>
    `${rows(lines, count)} ${count === 1 ? "has" : "have"} a quantity of 0, and so no item.`,
  unusedCentres: ({ lines, count }) =>
    `${rows(lines, count)} ${count === 1 ? "has a centre" : "have centres"} but no pin. Such centres are ignored unless every row has one.`,
  unknownColour: ({ text }) =>
    `Unknown colours, such as “${text}”, are ignored. Write a name such as red, or #008000.`,
  strayCells: ({ first }) => `Cells far to the right of the table, such as ${first}, are ignored.`,
  conductorArea: ({ title }) =>
    `“${title}” is taken for the whole item’s area. In a cable table it is usually the conductor alone, and you need the outer diameter.`,
  counted: ({ line, radius }) =>
    `Line ${line} was read as the number of items and a container of radius ${exact(radius)}.`,
  perhapsCount: ({ line }) =>
    `The first number, in line ${line}, is how many follow it, but was read as a radius. Remove it if it is a count.`,
  offCentre: ({ middle, centred }) =>
    centred
      ? `The layout’s middle is moved from ${roughPoint(middle)} to the origin.`
      : `The layout lies around ${roughPoint(middle)}, far from the origin, where the container’s centre is.`,
};

const meanings: Record<Meaning, string> = {
  radius: "Radius",
  diameter: "Diameter",
  area: "Area",
  mass: "Mass",
  quantity: "Quantity",
  label: "Label",
  x: "x",
  y: "y",
  z: "z",
  pinned: "Pinned",
  colour: "Colour",
  unit: "Unit",
  ignored: "Ignored",
};

export const files = {
  open: "Open",
  hint: "Open a parts list, a layout, a trace or a saved run. You can also drop or paste it anywhere on the page. It is read here, and not uploaded.",
  drop: "Drop a file to open it",
  dropNote: "A parts list (CSV, xlsx, xls, ods), a layout (CSV, JSON, .pac, .pck), a trace or a saved run.",
  /** Stands for a file's name. */
  pasted: "pasted",
  own: {
    title: "Your own items",
    /** Stands for a file's name. */
    name: "yours",
    paste: "Paste cells from a spreadsheet, or type radii",
    preview: "Preview",
    edit: "Edit this problem as a table",
    resume: "Resume your unfinished table",
  },
  news: {
    label: "About the file",
    refused: (name: string, reason: string) => `“${name}” was not opened. ${reason}`,
    unreadable: (name: string) => `“${name}” was not opened. The browser could not read it.`,
    noReader: (name: string) =>
      `“${name}” was not read, because the reader could not be loaded. Check your connection, reload the page, and try again.`,
    reading: (name: string) => `Reading “${name}”…`,
    thinned: (name: string) =>
      `“${name}” is a long trace, so it was thinned: only some of its frames are shown.`,
    container: (name: string, radius: number) =>
      `“${name}” gives a container of radius ${exact(radius)}. The stage shows the least one that holds the layout.`,
    box: (name: string, sides: number[]) =>
      `“${name}” gives a box of ${sides.map((side) => exact(side)).join(" × ")}. The stage shows the least one that holds the layout.`,
    useContainer: "Use the file’s container",
  },
  dialog: {
    title: (name: string) => `Items (${name})`,
    summary,
    goToFault: "Go to the cell",
    pack: (dim: number, placed: boolean) =>
      placed ? "Open this layout" : `Pack these ${itemsOf(dim).items}`,
  },
  notes: {
    label: "How it was read",
    each,
    skipHidden: "Leave hidden rows out",
    centre: "Centre it",
    useContainer: "Use this container",
    sheet: "Sheet",
    encoding: "Encoding",
    encodings: {
      "utf-8": "Unicode (UTF-8)",
      gbk: "Simplified Chinese (GBK)",
      big5: "Traditional Chinese (Big5)",
      shift_jis: "Japanese (Shift JIS)",
      "euc-kr": "Korean (EUC-KR)",
      "windows-1252": "Western (Windows-1252)",
      "windows-1250": "Central European (Windows-1250)",
      "windows-1251": "Cyrillic (Windows-1251)",
    },
    askDecimal: "Which decimal mark do the numbers have?",
    decimal: "Decimal mark",
    decimals: { point: "Point: 1.5", comma: "Comma: 1,5" },
  },
  grid: {
    label: "Items",
    row: "Row",
    meanings,
    column: (number: number) => `Column ${number}`,
    meaning: (column: string) => `Meaning of ${column}`,
    unit: "unit",
    unitOf: (column: string) => `Unit of ${column}`,
    cell: (line: number, column: string) => `Row ${line}, ${column}`,
    remove: (line: number) => `Remove row ${line}`,
    blockTooLarge: (rows: number, columns: number) =>
      `Nothing was pasted: a table holds at most ${count(rows)} rows and ${count(columns)} columns.`,
  },
  tools: {
    addRow: "Add a row",
    addColumn: {
      mass: "Add a mass column",
      quantity: "Add a quantity column",
      label: "Add a label column",
      pinned: "Add a column for pins: write yes, and give x and y",
    },
    generate: "Generate",
    undo: "Undo",
  },
  generator: {
    label: "Generator",
    kind: "Radii",
    kinds: { equal: "Equal", rising: "1 to n", random: "Random" },
    asks: { count: "How many", radius: "Radius", least: "From", most: "To", seed: "Seed" },
    replace: "Replace the rows",
  },
};
