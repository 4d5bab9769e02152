/** Edits of a table. Each gives a new one, so that the old one can be kept for Undo. */

import type { Item, RunInfo } from "#wasm/quasipack.js";
import type { Column, Meaning, Row, Table } from "#wasm/quasipack_files.js";

/** The reader's limits. */
export const MOST_ROWS = 20_000;
export const MOST_COLUMNS = 200;

const AXES = ["x", "y", "z"] as const;

/** Both count from 0. */
export interface Spot {
  row: number;
  column: number;
}

export const columnOf = (meaning: Meaning, unit = ""): Column => ({ title: "", meaning, unit });

export function tableOf(columns: Column[], rows: string[][]): Table {
  return { columns, rows: rows.map((cells, index) => ({ line: index + 1, cells })), decimal: undefined };
}

/** JavaScript writes a number in as many digits as read back to the same bits. */
export function tableOfItems({ items, units, dim }: Pick<RunInfo, "items" | "units" | "dim">): Table {
  const fields: [Column, (item: Item) => unknown][] = [
    units.diameters
      ? [columnOf("diameter", units.length), ({ radius }) => 2 * radius]
      : [columnOf("radius", units.length), ({ radius }) => radius],
    [columnOf("mass", units.mass), ({ mass }) => mass],
    [columnOf("label"), ({ label }) => label],
    ...AXES.slice(0, dim).map((axis, index): (typeof fields)[number] => [
      columnOf(axis, units.length),
      ({ pin }) => pin?.[index],
    ]),
    [columnOf("pinned"), ({ pin }) => pin && "yes"],
    [columnOf("colour"), ({ colour }) => colour],
  ];
  const filled = fields.filter(([, read]) => items.some((item) => (read(item) ?? "") !== ""));
  const rows = items.map((item) => filled.map(([, read]) => String(read(item) ?? "")));
  return {
    ...tableOf(
      filled.map(([column]) => column),
      rows,
    ),
    decimal: "point",
  };
}

export function withColumn(table: Table, index: number, change: Partial<Column>): Table {
  const columns = table.columns.map((column, at) => (at === index ? { ...column, ...change } : column));
  return { ...table, columns };
}

export function withNewColumn(table: Table, meaning: Meaning): Table {
  const filler = meaning === "quantity" ? "1" : "";
  const rows = table.rows.map((row) => ({ ...row, cells: [...row.cells, filler] }));
  return { ...table, columns: [...table.columns, columnOf(meaning)], rows };
}

/** A pin needs a centre, so the columns for one come along. */
export function withPinnedColumn(table: Table): Table {
  const lacking = AXES.slice(0, 2).filter((axis) => table.columns.every(({ meaning }) => meaning !== axis));
  return lacking.reduce(withNewColumn, withNewColumn(table, "pinned"));
}

/** Rows keep the numbers that they have in the file, so new ones count on from the last. */
export function withNewRows(table: Table, count: number): Table {
  const last = table.rows.at(-1)?.line ?? 0;
  const blank = (_: unknown, index: number) => ({
    line: last + index + 1,
    cells: table.columns.map(() => ""),
  });
  return { ...table, rows: table.rows.concat(Array.from({ length: count }, blank)) };
}

export const withoutRow = (table: Table, index: number): Table => ({
  ...table,
  rows: table.rows.toSpliced(index, 1),
});

/** Writes cells from `corner` on, and grows the table to hold them. Undefined if that would pass a limit. */
export function withBlock(table: Table, corner: Spot, block: string[][]): Table | undefined {
  const height = corner.row + block.length;
  const width = corner.column + block.reduce((most, cells) => Math.max(most, cells.length), 0);
  if (height > Math.max(MOST_ROWS, table.rows.length) || width > MOST_COLUMNS) return undefined;
  let grown = withNewRows(table, Math.max(0, height - table.rows.length));
  while (grown.columns.length < width) grown = withNewColumn(grown, "ignored");
  const overwrite = (row: Row, cells: string[] | undefined) =>
    cells ? { ...row, cells: row.cells.toSpliced(corner.column, cells.length, ...cells) } : row;
  return { ...grown, rows: grown.rows.map((row, index) => overwrite(row, block[index - corner.row])) };
}

/** A spreadsheet puts tabs between copied cells, and quotes around one that holds a tab or a line end. */
export function splitBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (const [, quoted, plain, end] of lines.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain ?? "");
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

/** For each column, the longest text that has a digit. A field cannot be told where to cut, so it needs room for that. */
export function longestNumbered({ columns, rows }: Table): string[] {
  const longer = (longest: string, text = "") =>
    text.length > longest.length && /\d/.test(text) ? text : longest;
  return columns.map((_, column) => rows.reduce((longest, { cells }) => longer(longest, cells[column]), ""));
}
