import type { ComponentChildren } from "preact";
import type { InstanceInfo, LayoutInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { exact, withUnit } from "../i18n/numbers";
import { Icon } from "../ui/Icon";
import { Choice, Picker } from "../ui/Picker";
import { Term } from "../ui/Term";
import { ApartPicker } from "./ApartPicker";
import { BalancePicker } from "./BalancePicker";
import { ExampleList } from "./ExampleList";
import { withBuiltIn, withPrinted } from "./edits";
import { GapForm } from "./GapForm";
import { summariseProblem } from "./problemSummary";
import { SampleList } from "./SampleList";
import { SeriesForm } from "./SeriesForm";
import type { ControlProps } from "./types";
import { useRunInfo } from "./useRunInfo";
import "./pickers.css";

const PUBLISHED_DECIMALS = 4;

interface Props extends ControlProps {
  /** The ways to bring one's own items. */
  ownItems: (close: () => void) => ComponentChildren;
  /** The way to the problems that this browser keeps. */
  recent?: (close: () => void) => ComponentChildren;
  /** Without these, it offers neither the gallery nor the stuck examples, which are whole runs. */
  onGallery?: () => void;
  /** Called once a stuck example is on show. */
  onExample?: () => void;
  /** Called once a real problem is being packed. Without it, none is offered. */
  onSample?: () => void;
}

export function ProblemPicker({ player, editor, ownItems, recent, onGallery, onExample, onSample }: Props) {
  const { problem: t, gap } = useStrings().controls;
  const { problem } = editor.setup.value;
  const info = useRunInfo(player);
  const unit = info?.units.length ?? "";
  const items = info ? summariseProblem(t, problem, info) : "";
  return (
    <Picker label={t.label} value={info?.gap ? gap.summary(items, withUnit(exact(info.gap), unit)) : items}>
      {(close) => (
        <div class="problem-picker">
          <div class="ready-made">
            {recent?.(close)}
            {onSample && (
              <SampleList
                player={player}
                editor={editor}
                onOpened={() => {
                  close();
                  onSample();
                }}
              />
            )}
            <BuiltIns player={player} editor={editor} onDone={close} />
            {onExample && (
              <ExampleList
                player={player}
                editor={editor}
                onOpened={() => {
                  close();
                  onExample();
                }}
              />
            )}
          </div>
          <div class="problem-forms">
            {onGallery && <GalleryButton onOpen={onGallery} onDone={close} />}
            <SeriesForm editor={editor} onDone={close} />
            {ownItems(close)}
            <BalancePicker player={player} editor={editor} onDone={close} />
            <div class="clearances">
              <GapForm editor={editor} unit={unit} onDone={close} />
              <p class="note">{gap.note}</p>
              <ApartPicker player={player} editor={editor} />
            </div>
          </div>
        </div>
      )}
    </Picker>
  );
}

function GalleryButton({ onOpen, onDone }: { onOpen: () => void; onDone: () => void }) {
  function open() {
    onDone();
    onOpen();
  }
  return (
    <button type="button" class="button gallery-button" aria-haspopup="dialog" onClick={open}>
      <Icon name="gallery" />
      {useStrings().gallery.open}
    </button>
  );
}

function BuiltIns({ player, editor, onDone }: ControlProps & { onDone: () => void }) {
  const t = useStrings().controls.problem;
  const { problem } = editor.setup.value;
  const choice = (name: string, edit: typeof withBuiltIn) => ({
    chosen: problem.kind === "instance" && problem.name === name,
    onChoose: () => editor.change((setup) => edit(setup, name)).then(onDone),
  });
  return (
    <section class="instances">
      <div class="instances-heading">
        <h2>{t.instances}</h2>
        <Term hint={t.publishedHint}>{t.published}</Term>
      </div>
      {player.catalogue.value?.instances.map((instance) => (
        <Choice key={instance.name} {...choice(instance.name, withBuiltIn)}>
          <InstanceRow instance={instance} />
        </Choice>
      ))}
      <div class="instances-heading">
        <h2>{t.printed}</h2>
        <Term hint={t.printedHint}>{t.printedTerm}</Term>
      </div>
      {player.catalogue.value?.layouts.map((layout) => (
        <Choice key={layout.name} {...choice(layout.name, withPrinted)}>
          <LayoutRow layout={layout} />
        </Choice>
      ))}
    </section>
  );
}

function InstanceRow({ instance: { name, count, source, published } }: { instance: InstanceInfo }) {
  const t = useStrings().controls.problem;
  const radii = published.map(({ radius }) => radius);
  return (
    <>
      <b>{name}</b> <span>{t.items(count, 2)}</span> <span class="muted">{t.source(source)}</span>{" "}
      <span>{radii.length > 0 && Math.min(...radii).toFixed(PUBLISHED_DECIMALS)}</span>
    </>
  );
}

function LayoutRow({ layout }: { layout: LayoutInfo }) {
  const t = useStrings().controls.problem;
  return (
    <>
      <span class="printed-name">{t.printedName(layout.name)}</span>{" "}
      <span class="muted">{t.printedOf(layout.instance)}</span>
    </>
  );
}
