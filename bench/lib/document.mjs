// Writes a benchmark's figures into its page of the docs.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/paths.mjs";

/**
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
export function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/**
 * Runs the sections that the command line names, or all. Each replaces what stands between
 * `<!-- name -->` and `<!-- /name -->` in the page.
 * @param {string} page
 * @param {Record<string, () => Promise<string>>} sections
 * @param {{ onlyPrint?: boolean }} [options]
 */
export async function fillSections(page, sections, { onlyPrint = false } = {}) {
  const path = join(root, "docs", page);
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
  for (const name of names) {
    const measure = sections[name];
    if (!measure)
      throw new Error(`No section is called ${name}; there are ${Object.keys(sections).join(", ")}.`);
    console.log(`Measuring ${name}…`);
    const text = await measure();
    console.log(text);
    if (onlyPrint) continue;
    const marked = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(marked, () => `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`),
    );
  }
}
