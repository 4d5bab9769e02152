import type { stage } from "../i18n/en/stage";
import { precise, roundedUp } from "../i18n/numbers";
import { sizeOf } from "../i18n/sizes";
import { nameOf } from "../player/names";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source, View } from "../player/types";
import { shotOf } from "./shot";
import type { Layers, StageProps } from "./types";

type Words = typeof stage;

const DIGITS = 7;

/** A screen reader says each change to the name of what has the focus, so this changes as seldom as speech. */
export function useDescription(shown: Source, { layers, showBest }: StageProps, t: Words): string {
  const view = useSteadyView(shown, RHYTHMS.speech);
  return view ? describe(view, showBest.value, layers.value, t) : t.empty;
}

/** The picture in words, for those who cannot see it. */
export function describe(view: View, showBest: boolean, layers: Layers, t: Words): string {
  const { contacts, pain, ids } = view.frame.scene;
  const { certified, container, discs, separations } = shotOf(view, showBest);
  const { info } = view;
  const size = sizeOf(info, container, (length) => (certified ? roundedUp : precise)(length, DIGITS));
  const within = info.aspect ? t.box(size) : t.round(size, info);
  const [pins, zones] = ["item", "keepOut"].map((kind) => discs.filter(({ pin }) => pin === kind).length);
  const broken = separations.filter((pair) => pair.broken).length;
  const rules = [pins && t.pins(pins), zones && t.keepOuts(zones), broken && t.tooNear(broken)];
  const worst = pain.reduce((most, value) => Math.max(most, value), 0);
  const spaces = view.frame.search.spaces?.ranked.length;
  const sentences = certified
    ? [t.certified(discs.length, within), ...rules]
    : [
        t.live(discs.length, within, contacts.length / 4),
        ...rules,
        layers.pain && worst > 0 && t.mostPained(nameOf(view.info.items, ids[pain.indexOf(worst)] ?? 0)),
        layers.spaces && spaces && t.spaces(spaces),
      ];
  return sentences.filter(Boolean).join(" ");
}
