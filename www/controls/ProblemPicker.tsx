import { useComputed } from "@preact/signals";
import type { InstanceInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { Choice, Picker } from "../ui/Picker";
import { Term } from "../ui/Term";
import { ListsForm } from "./ListsForm";
import { itemsAsLists } from "./lists";
import type { ControlProps } from "./types";
import "./pickers.css";

const PUBLISHED_DECIMALS = 4;

export function ProblemPicker({ player, editor }: ControlProps) {
  const t = useStrings().controls.problem;
  const { problem } = editor.setup.value;
  const items = useComputed(() => player.view.value?.info.items).value;
  const lists = problem.kind === "lists" ? problem : itemsAsLists(items ?? []);
  const current = problem.kind === "instance" ? problem.name : undefined;

  function summary() {
    if (!items) return current ?? t.own;
    return current === undefined ? t.ownSummary(items.length) : t.instanceSummary(items.length, current);
  }

  // One instance's container means nothing to another, so the goal goes back to the smallest radius.
  const choose = (name: string) =>
    editor.change(({ radius }) => ({
      problem: { kind: "instance", name },
      radius: name === current ? radius : undefined,
    }));

  return (
    <Picker label={t.label} value={summary()}>
      {(close) => (
        <div class="problem-picker">
          <section class="instances">
            <div class="instances-heading">
              <h2>{t.instances}</h2>
              <Term hint={t.publishedHint}>{t.published}</Term>
            </div>
            {player.catalogue.value?.instances.map((instance) => (
              <Choice
                key={instance.name}
                chosen={instance.name === current}
                onChoose={() => choose(instance.name).then(close)}
              >
                <InstanceRow instance={instance} />
              </Choice>
            ))}
          </section>
          <ListsForm lists={lists} editor={editor} onDone={close} />
        </div>
      )}
    </Picker>
  );
}

function InstanceRow({ instance: { name, count, source, published } }: { instance: InstanceInfo }) {
  const t = useStrings().controls.problem;
  const radii = published.map(({ radius }) => radius);
  return (
    <>
      <b>{name}</b> <span>{t.discs(count)}</span> <span class="muted">{source}</span>{" "}
      <span>{radii.length > 0 && Math.min(...radii).toFixed(PUBLISHED_DECIMALS)}</span>
    </>
  );
}
