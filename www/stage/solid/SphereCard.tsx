import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useStrings } from "../../i18n";
import { brief, exact, withUnit } from "../../i18n/numbers";
import { span } from "../../i18n/sizes";
import type { Selection } from "../focus";
import type { StageProps } from "../types";
import { factsOf } from "./facts";

interface Props extends Pick<StageProps, "source" | "showBest"> {
  selection: Signal<Selection | undefined>;
  children: ComponentChildren;
}

export function SphereCard({ source, showBest, selection, children }: Props) {
  const t = useStrings().solid;
  // Until a sphere is picked, this does not follow the frames.
  if (selection.value?.kind !== "item" || !source.view.value) return null;
  const index = source.view.value.frame.scene.ids.indexOf(selection.value.id);
  const facts = factsOf(source.view.value, showBest.value, index);
  if (!facts) return null;
  const contacts = facts.pressesWall ? [...facts.neighbours, t.wall] : facts.neighbours;
  const { units } = source.view.value.info;
  const letGo = () => {
    selection.value = undefined;
  };
  return (
    <section class="solid-card" aria-label={t.sphere(facts.label)}>
      <b>{t.sphere(facts.label)}</b>
      <button type="button" aria-label={t.close} title={t.close} onClick={letGo}>
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
          <path d="M4.5 4.5l7 7M11.5 4.5l-7 7" />
        </svg>
      </button>
      <dl>
        <dt>{units.diameters ? t.diameter : t.radius}</dt>
        <dd>{withUnit(exact(span({ units }, facts.radius)), units.length)}</dd>
        <dt>{t.pain}</dt>
        <dd>{brief(facts.pain)}</dd>
        <dt>{t.contacts}</dt>
        <dd>{contacts.length > 0 ? t.list(contacts) : t.nothing}</dd>
      </dl>
      {children}
    </section>
  );
}
