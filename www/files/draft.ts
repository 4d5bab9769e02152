import type { InputError, Setup } from "#wasm/quasipack.js";
import type { Hints, Preview, Previewed, Row, Table } from "#wasm/quasipack_files.js";
import type { Reader } from "./reader";
import { tableOf } from "./table";

/** Items on their way to becoming the problem. */
export interface Draft {
  name: string;
  /** Missing where a file was refused before its cells were found. */
  table: Table | undefined;
  /** What goes into the setup beside the items. */
  choices: Pick<
    Setup,
    "dim" | "gap" | "wallGap" | "apart" | "aspect" | "box" | "balance" | "radius" | "howMany"
  >;
  /** The file that it was read from, and how. */
  origin?: { bytes: Uint8Array; hints: Hints; preview: Preview };
  doubt?: Doubt;
  edited: boolean;
}

/** A refusal that the file showed and its cells alone do not. It stands while any of its rows is untouched. */
interface Doubt {
  error: InputError;
  rows: Row[];
}

const SEEN_ONLY_IN_FILE = ["ragged", "unclearTotals", "ambiguousNumber"];

/** Reads a file. A format without cells gets those of the items that it was found to hold. */
export async function draftOf(reader: Reader, name: string, bytes: Uint8Array, hints: Hints = {}) {
  const preview = await withOwnLines(reader, await reader.readFile(name, bytes, hints));
  const found = preview.content.kind === "problem" ? preview.content : undefined;
  const table = preview.table ?? (found && (await tableIn(reader, found.text)));
  const choices = { dim: found?.dim === 3 ? "3" : undefined, ...found?.rules };
  const origin = { bytes, hints, preview };
  return { name, table, choices, origin, doubt: doubtOf(preview), edited: false } satisfies Draft;
}

export type Found = Extract<Previewed, { kind: "problem" }>;

/** Centres, of all the items or of the pins, settle the dimension. */
export const hasCentres = ({ placed, pins }: Found) => placed || pins > 0;

export async function tableIn(reader: Reader, csv: string): Promise<Table | undefined> {
  return (await reader.readFile("items.csv", new TextEncoder().encode(csv), {})).table;
}

/** What the reader makes of a draft as it now stands. */
export async function previewOf(reader: Reader, { table, origin, doubt, edited }: Draft) {
  if (origin && !edited) return origin.preview;
  if (!table) return undefined;
  const preview = await reader.readTable(table);
  const error = doubt && standing(doubt, table);
  return error ? ({ ...preview, content: { kind: "refused", error } } satisfies Preview) : preview;
}

/** A list may have many items on one line, and a refusal must name just one. */
async function withOwnLines(reader: Reader, preview: Preview): Promise<Preview> {
  const { columns, rows = [], decimal } = preview.table ?? {};
  if (!columns || new Set(rows.map(({ line }) => line)).size === rows.length) return preview;
  const table = {
    ...tableOf(
      columns,
      rows.map(({ cells }) => cells),
    ),
    decimal,
  };
  const refused = preview.content.kind === "refused";
  return { ...preview, table, content: refused ? (await reader.readTable(table)).content : preview.content };
}

function doubtOf({ table, content }: Preview): Doubt | undefined {
  if (!table || content.kind !== "refused") return undefined;
  const { error } = content;
  const { place, cause } = error;
  if (!("line" in place) || !SEEN_ONLY_IN_FILE.includes(cause.kind)) return undefined;
  // The reader names only the first row that spills past the header.
  const width = table.columns.findLastIndex(({ title }) => title) + 1;
  const spills = ({ cells }: Row) => cause.kind === "ragged" && cells.slice(width).some(Boolean);
  return { error, rows: table.rows.filter((row) => row.line === place.line || spills(row)) };
}

function standing({ error, rows }: Doubt, table: Table): InputError | undefined {
  const { place, cause } = error;
  if (!("line" in place) || (cause.kind === "ambiguousNumber" && table.decimal)) return undefined;
  const doubted = new Map(rows.map(({ line, cells }) => [line, cells]));
  const untouched = table.rows.find(({ line, cells }) =>
    doubted.get(line)?.every((cell, column) => cell === cells[column]),
  );
  return untouched && { cause, place: { ...place, line: untouched.line } };
}
