// The two builds that can load nothing: the element, which runs on other origins, and the file for a USB stick.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { allLicences, LICENCES } from "./licences.mjs";
import { root } from "./paths.mjs";

/** With this, the single file cannot make a request. */
const FILE_POLICY = "default-src blob: data: 'unsafe-inline' 'wasm-unsafe-eval'";
const WORKER_BY_URL = /new Worker\(\s*new URL\(("[^"]+"), import\.meta\.url\)(?:,\s*\{[^}]*\})?,?\s*\)/g;

/**
 * Writes quasi-pack.js. It is a classic script, as a module would need CORS headers.
 * @param {string} outDir
 */
export async function buildElement(outDir) {
  const { script, styles, licences } = await bundle("www/embed/element.tsx");
  // A rem would follow the font size of the host's page.
  const inPixels = styles.replace(/(\d*\.?\d+)rem\b/g, (_, rems) => `${16 * Number(rems)}px`);
  const code = `((ELEMENT_STYLES) => {${script}})(${JSON.stringify(inPixels)});`;
  writeFileSync(join(outDir, "quasi-pack.js"), toAscii(`${code}\n${licences}\n`));
}

/**
 * Writes quasipack.html: index.html with all that it names, and all that they load, inside it.
 * @param {string} outDir
 */
export async function buildSingleFile(outDir) {
  const { script, styles, licences } = await bundle("www/main.tsx");
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path), "utf8");
  const code = `${script}\n${licences}`.replace(/<(?=\/script|!--)/gi, "\\x3C");
  const html = read("index.html")
    .replace(/<title>/, `<meta http-equiv="Content-Security-Policy" content="${FILE_POLICY}" />\n$&`)
    .replace(
      /href="(\/[^"]+\.svg)"/,
      (_, path) => `href="data:image/svg+xml,${encodeURIComponent(read(path))}"`,
    )
    .replace(/<script .*<\/script>/, () => `<style>${styles}</style><script type="module">${code}</script>`);
  writeFileSync(join(outDir, "quasipack.html"), html);
}

/** @param {string} entry */
async function bundle(entry) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  const result = await build({
    root,
    mode: "self-contained",
    logLevel: "warn",
    plugins: [inlineParts()],
    // A page from a disk cannot start a module worker.
    worker: { format: "iife", plugins: () => [inlineParts()] },
    build: {
      write: false,
      license: { fileName: LICENCES },
      lib: {
        entry,
        formats: ["iife"],
        name: "quasipack",
        fileName: () => "script.js",
        cssFileName: "styles",
      },
    },
  });
  const outputs = [result].flat().flatMap((built) => ("output" in built ? built.output : []));
  const texts = outputs.map((file) => [
    file.fileName,
    String(file.type === "chunk" ? file.code : file.source),
  ]);
  const {
    "script.js": script,
    "styles.css": styles,
    [LICENCES]: licences,
    ...rest
  } = Object.fromEntries(texts);
  if (Object.keys(rest).length > 0) throw new Error(`${entry} would need ${Object.keys(rest).join(", ")}`);
  const notice = allLicences(String(licences)).replaceAll("*/", "* /");
  return { script: String(script), styles: String(styles), licences: `/*!\n${notice}*/` };
}

/**
 * Puts workers and wasm into the code that uses them.
 * @returns {import("vite").Plugin}
 */
export function inlineParts() {
  return {
    name: "inline-parts",
    enforce: "pre",
    load: {
      filter: { id: /\.wasm\?url$/ },
      handler(id) {
        const zipped = gzipSync(readFileSync(id.replace(/\?url$/, "")));
        return `export default "data:application/gzip;base64,${zipped.toString("base64")}";`;
      },
    },
    transform: {
      filter: { code: "import.meta.url", id: { exclude: /node_modules/ } },
      // The bindings' own way to find their wasm is never used, but would inline it a second time.
      handler: (code) =>
        inlineWorkers(code).replace(/new URL\('\w+\.wasm', import\.meta\.url\)/, "undefined"),
    },
  };
}

/** @param {string} code */
function inlineWorkers(code) {
  /** @type {string[]} */
  const imports = [];
  const rewritten = code.replace(WORKER_BY_URL, (_, path) => {
    const name = `InlineWorker${imports.length}`;
    imports.push(`import ${name} from ${JSON.stringify(`${JSON.parse(path)}?worker&inline`)};`);
    return `new ${name}()`;
  });
  return [rewritten, ...imports].join("\n");
}

/**
 * A classic script is read in the encoding of the page that loads it, unless its host names one.
 * @param {string} code
 */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
