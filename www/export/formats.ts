import type { Output } from "#wasm/quasipack.js";
import { askReader } from "../files/reader";
import { drawPng } from "./png";

interface Recipe {
  /** What the engine writes for it. */
  output: Output;
  toBlob(text: string): Blob | Promise<Blob>;
}

const plain = (type: string) => (text: string) => new Blob([text], { type });

/** Without a byte order mark, Excel reads UTF-8 in the system's code page. Other programs do better without one. */
export const forExcel = (csv: string) => (/\P{ASCII}/u.test(csv) ? csv.replace(/^\uFEFF?/, "\uFEFF") : csv);

async function toWorkbook(json: string): Promise<Blob> {
  const bytes = await askReader((reader) => reader.writeWorkbook(json));
  return new Blob([bytes.slice()], {
    type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  });
}

/** By extension, in the menu's order. A browser would add `.txt` to the name of a file of plain text. */
export const FORMATS = {
  csv: { output: "csv", toBlob: (text) => plain("text/csv")(forExcel(text)) },
  xlsx: { output: "json", toBlob: toWorkbook },
  json: { output: "json", toBlob: plain("application/json") },
  pac: { output: "pac", toBlob: plain("application/octet-stream") },
  pck: { output: "pck", toBlob: plain("application/octet-stream") },
  svg: { output: "svg", toBlob: plain("image/svg+xml") },
  png: { output: "svg", toBlob: drawPng },
  dxf: { output: "dxf", toBlob: plain("image/vnd.dxf") },
} satisfies Record<string, Recipe>;

export type Format = keyof typeof FORMATS;
