import type { Exported, Output } from "#wasm/quasipack.js";
import type { Drawing } from "#wasm/quasipack_files.js";
import { askReader } from "../files/reader";
import type { Language } from "../i18n";
import { drawPng } from "./png";

interface Recipe {
  /** What the engine writes for it. */
  output: Output;
  toBlob(layout: Exported, language: Language): Blob | Promise<Blob>;
}

const plain =
  (type: string) =>
  ({ text }: { text: string }) =>
    new Blob([text], { type });

const drawn = (drawing: Drawing, toBlob: (text: string) => Blob | Promise<Blob>): Recipe => ({
  output: "json",
  toBlob: async ({ text, wall }, language) =>
    toBlob(await askReader((reader) => reader.drawLayout(text, wall, drawing, language))),
});

/** Without a byte order mark, Excel reads UTF-8 in the system's code page. Other programs do better without one. */
export const forExcel = (csv: string) => (/\P{ASCII}/u.test(csv) ? csv.replace(/^\uFEFF?/, "\uFEFF") : csv);

async function toWorkbook({ text }: Exported): Promise<Blob> {
  const bytes = await askReader((reader) => reader.writeWorkbook(text));
  return new Blob([bytes.slice()], {
    type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  });
}

/** By extension, in the menu's order. A browser would add `.txt` to the name of a file of plain text. */
export const FORMATS = {
  csv: { output: "csv", toBlob: ({ text }) => plain("text/csv")({ text: forExcel(text) }) },
  xlsx: { output: "json", toBlob: toWorkbook },
  json: { output: "json", toBlob: plain("application/json") },
  pac: { output: "pac", toBlob: plain("application/octet-stream") },
  pck: { output: "pck", toBlob: plain("application/octet-stream") },
  svg: drawn("svg", (text) => plain("image/svg+xml")({ text })),
  png: drawn("svg", drawPng),
  dxf: drawn("dxf", (text) => plain("image/vnd.dxf")({ text })),
} satisfies Record<string, Recipe>;

export type Format = keyof typeof FORMATS;
