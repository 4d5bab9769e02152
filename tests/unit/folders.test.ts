import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(path, "utf8");
const folderOf = (path: string) => path.match(/^www\/([^/.]+)/)?.[1] ?? "";

/** The guide's table is the rule, so that it cannot go out of date. */
const order = [...read("docs/architecture.md").matchAll(/^\| `(\w+)\/`/gm)].map(([, name]) => name);

const sources = readdirSync("www", { recursive: true, encoding: "utf8" })
  .map((path) => `www/${path.replaceAll("\\", "/")}`)
  .filter((path) => /^www\/.+\/.+\.tsx?$/.test(path));

test("the guide lists every folder of the page once", () => {
  expect(order.toSorted()).toEqual([...new Set(sources.map(folderOf))].sort());
});

test("a folder imports only from those listed above it", () => {
  const rank = (path: string) => order.indexOf(folderOf(path));
  const strays = sources.flatMap((path) =>
    [...read(path).matchAll(/(?:from |import |import\()"(\.[^"]+)"/g)]
      .map(([, relative = ""]) => posix.join(path, "..", relative))
      .filter((imported) => rank(imported) > rank(path))
      .map((imported) => `${path} imports ${imported}`),
  );
  expect(strays).toEqual([]);
});

test("only the shell writes the address or uses storage", () => {
  const owned = /history\.(push|replace)State|location\.(hash|href) =[^=]|(local|session)Storage|idb-keyval/;
  const users = sources.filter((path) => owned.test(read(path)));
  expect([...new Set(users.map(folderOf))]).toEqual(["shell"]);
});
