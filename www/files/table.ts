/** Edits of a table. Each gives a new one, so that the old one can be kept for Undo. */

import type { RunInfo } from "#wasm/quasipack.js";
import type { Column, Meaning, Row, Table } from "#wasm/quasipack_files.js";

/** The reader's limits. */
export const MOST_ROWS = 20_000;
export const MOST_COLUMNS = 200;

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
export function tableOfItems({ items, units }: Pick<RunInfo, "items" | "units">): Table {
  const columns = [columnOf("radius", units.length)];
  if (items.some(({ mass }) => mass !== undefined)) columns.push(columnOf("mass", units.mass));
  if (items.some(({ label }) => label)) columns.push(columnOf("label"));
  const rows = items.map((item) =>
    columns.map(({ meaning }) => String(item[meaning as "radius" | "mass" | "label"])),
  );
  return { ...tableOf(columns, rows), decimal: "point" };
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
