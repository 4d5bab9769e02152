import { expect, test } from "vitest";
import { settings as settingsEn } from "../../www/controls/settingWords/en";
import { settings as settingsZh } from "../../www/controls/settingWords/zh";
import { en as inspectEn } from "../../www/debug/inspect/words/en";
import { zh as inspectZh } from "../../www/debug/inspect/words/zh";
import { en as findingsEn } from "../../www/debug/why/findings/en";
import { zh as findingsZh } from "../../www/debug/why/findings/zh";
import { en } from "../../www/i18n/en";
import { preferredLanguage } from "../../www/i18n/language";
import { zh } from "../../www/i18n/zh";

interface Pair {
  path: string;
  english: string;
  chinese: string;
}

/** Whatever a subject, a note or a refusal's cause may hold. */
const DETAILS = {
  ...{ balance: {}, masses: true, placed: true, all: [1, 2], titles: [61], lines: [62, 63] },
  ...{ name: 64, line: 65, title: 66, from: 67, to: 68, unit: 69, text: 71, value: 72, min: 73, max: 74 },
  ...{ count: 75, limit: 76, megabytes: 77, first: 78, second: 79, stated: 81, found: 82, column: 83 },
  ...{ field: 84, least: 85, cell: 87, radius: 88, middle: [89, 91], method: "qpas", offer: "tsh" },
};

/** Each place has its own number, so that a dropped argument shows. */
function candidates(place: number): unknown[] {
  const number = 11 * (place + 1);
  return place < 2 ? [number, String(number), [number], ...COMPOUNDS] : [number];
}

const COMPOUNDS = [
  ["gap"],
  { ...DETAILS, dim: 2, wanted: 86, need: "balance" },
  { ...DETAILS, dim: 3, wanted: "ball", need: "spheres", balance: undefined },
];

const argumentLists = (length: number): unknown[][] =>
  length === 0
    ? [[]]
    : argumentLists(length - 1).flatMap((list) => candidates(length - 1).map((last) => [...list, last]));

const isRich = (value: unknown): value is { text: string }[] =>
  Array.isArray(value) && "text" in Object(value[0]);
const asText = (value: unknown) => (isRich(value) ? value.map(({ text }) => text).join("") : value);
const isGarbled = (value: unknown) => /undefined|NaN|\[object/.test(JSON.stringify(asText(value)));

/** Undefined where the arguments are not of the function's types. */
function attempt(say: unknown, given: unknown[]): unknown {
  try {
    const said = typeof say === "function" ? say(...given) : undefined;
    const isEcho = typeof said !== "string" && given.includes(said);
    return isEcho || isGarbled(said) ? undefined : said;
  } catch {
    return undefined;
  }
}

/** Walks both catalogues in step, calling every function. */
function pairs(english: unknown, chinese: unknown, path: string): Pair[] {
  if (typeof english === "function") {
    const said = argumentLists(english.length).flatMap((given) => {
      const [ours, theirs] = [attempt(english, given), attempt(chinese, given)];
      return ours === undefined || theirs === undefined ? [] : [[ours, theirs]];
    });
    if (said.length === 0) throw new Error(`${path} gave no sentence`);
    return said.flatMap(([ours, theirs]) => pairs(ours, theirs, path));
  }
  const [ours, theirs] = [asText(english), asText(chinese)];
  if (typeof ours === "string" && typeof theirs === "string")
    return [{ path, english: ours, chinese: theirs }];
  if (theirs === undefined) throw new Error(`${path} is missing`);
  return Object.entries(Object(ours))
    .filter(([key]) => key !== "concept" && key !== "phases")
    .flatMap(([key, value]) => pairs(value, Object(theirs)[key], `${path}.${key}`));
}

const ALL = pairs(
  { ...en, settings: settingsEn, inspect: inspectEn, findings: findingsEn },
  { ...zh, settings: settingsZh, inspect: inspectZh, findings: findingsZh },
  "",
);

function faults(isFaulty: (pair: Pair) => boolean): string[] {
  const found = new Map(ALL.filter(isFaulty).map(({ path, chinese }) => [path, chinese]));
  return [...found].map(([path, chinese]) => `${path}: ${chinese}`);
}

/** Names, keys and formats, which Chinese writes in Latin letters too. The last two are arguments from above. */
const LATIN =
  /Quasipack|Excel|Safari|Chrome|Firefox|Packomania|Müller|WebAssembly|Unicode|Windows|Big5|Circle|Sphere|true|false|Shift|Ctrl|Mac|Enter|Esc|Page (Up|Down)|Home|End|xlsx?|ods|pac|pck|gap|ball/g;

const BILINGUAL = ".shell.languageFailed";

test("no Chinese string is left in English", () => {
  expect(new Set(ALL.map(({ path }) => path)).size).toBeGreaterThan(900);
  expect(
    faults(({ path, chinese }) => path !== BILINGUAL && /[a-z]{2}/.test(chinese.replace(LATIN, ""))),
  ).toEqual([]);
});

test("Chinese has full-width punctuation", () => {
  expect(faults(({ chinese }) => /\p{Script=Han}[,.:;?!()]/u.test(chinese))).toEqual([]);
});

test("a Chinese sentence gives every figure that the English one does", () => {
  const figures = (text: string) => text.match(/\d{2,}/g) ?? [];
  const dropsFigure = ({ english, chinese }: Pair) =>
    figures(english).some((figure) => !chinese.includes(figure));
  expect(faults(dropsFigure)).toEqual([]);
});

test.each([
  [/quasi-physical/i, "拟物"],
  [/layout/i, "格局"],
  [/overlap by|depths? of all overlaps/i, "嵌入深度"],
  [/stuck/i, "卡壳"],
  [/\bjump/i, "跳"],
  [/\bpain\b/i, "痛苦"],
  [/action space/i, "动作空间"],
  [/vacancy|roomiest/i, "空闲"],
  [/tabu/i, "禁忌"],
  [/centroid/i, "质心"],
  [/unbalance/i, "不平衡量"],
  [/bisection/i, "二分法"],
  [/\bprobe/i, "试探"],
  [/certified/i, "验证"],
  [/\bseed/i, "种子"],
])("%s is the papers' %s", (term, word) => {
  expect(ALL.some(({ english }) => term.test(english))).toBe(true);
  expect(faults(({ english, chinese }) => term.test(english) && !chinese.includes(word))).toEqual([]);
});

test("the first language that we speak is the preferred one", () => {
  expect(preferredLanguage(["zh-CN", "en"])).toBe("zh");
  expect(preferredLanguage(["de", "ZH-Hant-TW", "en"])).toBe("zh");
  expect(preferredLanguage(["en-GB", "zh"])).toBe("en");
  expect(preferredLanguage(["C", "zh_CN.UTF-8"])).toBe("zh");
  expect(preferredLanguage(["zha", "fr"])).toBe("en");
});
