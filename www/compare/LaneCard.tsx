import { type ReadonlySignal, useComputed } from "@preact/signals";
import type { TargetedMouseEvent } from "preact";
import { useId, useMemo } from "preact/hooks";
import { withMethod } from "../controls/edits";
import { MethodPicker } from "../controls/MethodPicker";
import { SeedField } from "../controls/SeedField";
import { Settings } from "../controls/Settings";
import type { SetupEditor } from "../controls/types";
import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { DEFAULT_SETUP } from "../link/link";
import { liveRadius } from "../panels/facts";
import { SAME_RADIUS } from "../player/published";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { View } from "../player/types";
import { wordScore } from "../race/result";
import { Stage } from "../stage/Stage";
import type { Layers } from "../stage/types";
import { Icon } from "../ui/Icon";
import { WholeNumbers } from "../ui/Name";
import { Popover } from "../ui/Popover";
import { singleClick } from "../ui/singleClick";
import { Unit } from "../ui/Unit";
import { Badge } from "./Badge";
import type { Bench } from "./bench";
import { FEWEST_LANES, LETTERS, variantOf } from "./comparison";
import { RADIUS_DIGITS } from "./findings";
import type { Lane } from "./lane";
import { useNames } from "./naming";
import { useCompareWords, type Words } from "./words";
import "./lane.css";

interface Props {
  bench: Bench;
  lane: Lane;
  index: number;
  layers: ReadonlySignal<Layers>;
  showBest: ReadonlySignal<boolean>;
  onOpen: () => void;
}

type EditProps = Pick<Props, "bench" | "lane"> & { editor: SetupEditor };

export function LaneCard(props: Props) {
  const { bench, lane, index, layers, showBest, onOpen } = props;
  const t = useCompareWords().lane;
  const letter = LETTERS[index] ?? "A";
  const editor = useMemo(() => bench.laneEditor(index), [bench, index]);
  const isDown = lane.refusal.value !== undefined || lane.player.failure.value !== undefined;
  const evaluations = useComputed(() => lane.view.value?.frame.evaluations);
  const digest = useComputed(() => lane.view.value?.frame.digest);

  function remove({ currentTarget }: TargetedMouseEvent<HTMLButtonElement>) {
    // This button may go with its lane.
    currentTarget.closest(".compare-lanes")?.querySelector("button")?.focus();
    void bench.edit(({ variants }) =>
      variants.length > FEWEST_LANES ? { variants: variants.toSpliced(index, 1) } : {},
    );
  }

  return (
    <section
      class="lane"
      data-lane={letter}
      aria-label={t.name(letter)}
      data-work={evaluations}
      data-digest={digest}
    >
      <div class="lane-head">
        <Badge letter={letter} />
        <LaneMenu bench={bench} lane={lane} editor={editor} label={t.change(letter)} />
        {bench.lanes.value.length > FEWEST_LANES && (
          <button
            type="button"
            class="button quiet lane-remove"
            aria-label={t.remove(letter)}
            onClick={singleClick(remove)}
          >
            <Icon name="cross" />
          </button>
        )}
      </div>
      {isDown ? (
        <Trouble bench={bench} lane={lane} editor={editor} />
      ) : (
        <>
          <div class="lane-stage">
            <Stage source={lane} layers={layers} showBest={showBest} />
          </div>
          <Standing {...props} />
          <button type="button" class="button quiet lane-open" onClick={singleClick(onOpen)}>
            {t.open}
            <Icon name="later" />
          </button>
        </>
      )}
    </section>
  );
}

function LaneMenu({ bench, lane, editor, label }: EditProps & { label: string }) {
  const t = useCompareWords();
  const id = useId();
  const variant = editor.setup.value;
  const name = useNames(bench.comparison.value.variants).of(variant);
  const controls = { player: lane.player, editor };
  return (
    <>
      <button type="button" class="button picker" popovertarget={id} title={name}>
        <span class="visually-hidden">{label}</span> <span class="picker-value">{name}</span>{" "}
        <span class="muted lane-seed">
          <WholeNumbers text={t.lane.seed(variant.seed)} />
        </span>
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={label}>
        <div class="lane-menu">
          <div class="lane-choices">
            <MethodPicker {...controls} />
            <SeedField {...controls} />
          </div>
          {!lane.refusal.value && <Settings {...controls} />}
        </div>
      </Popover>
    </>
  );
}

function Standing({ bench, lane, index, showBest }: Props) {
  const t = useCompareWords().lane;
  const strings = useStrings();
  const view = useSteadyView(lane, RHYTHMS.figures);
  const leads = useComputed(() => {
    const rivals = bench.lanes.value.filter((other) => other !== lane && other.view.value);
    return rivals.length > 0 && rivals.every((other) => lane.score.value + SAME_RADIUS < other.score.value);
  }).value;
  // Lanes on one seed go the same way until their difference first matters, which would look like a fault.
  const twin = useComputed(() => {
    const earlier = bench.lanes.value.slice(0, index);
    return LETTERS[earlier.findIndex((other) => haveOneLayout(other.view.value, lane.view.value))];
  }).value;
  // Like the tags, it does not wait for the rhythm: lanes that are level must read the same.
  const score = lane.score.value;
  const isRanked = view && (view.info.radius === undefined || view.info.howMany);
  return (
    <div class="lane-standing">
      <p class="note">{t.best}</p>
      <p class="lane-radius">
        {score < Infinity && view ? (
          <b>
            {wordScore(strings, score, RADIUS_DIGITS, view.info)}
            {!view.info.howMany && <Unit name={view.info.units.length} />} ✓
          </b>
        ) : (
          t[view?.frame.end ? "noneFound" : "none"]
        )}{" "}
        {leads && isRanked && <span class="lane-tag">{t.leads}</span>}
        {twin && <span class="lane-tag">{t.twin(twin)}</span>}
      </p>
      <p class="note lane-state">{view && wordState(t, view, showBest.value, strings.panels.readout)}</p>
    </div>
  );
}

function haveOneLayout(one: View | undefined, other: View | undefined): boolean {
  if (!one || !other || one.frame.step === 0) return false;
  return one.frame.scene.centres.every((value, index) => value === other.frame.scene.centres[index]);
}

function wordState(
  t: Words["lane"],
  view: View,
  showBest: boolean,
  say: Strings["panels"]["readout"],
): string {
  const { frame } = view;
  if (frame.end) return frame.end.kind === "impossible" ? t.impossible : t.ended(frame.evaluations);
  if (showBest && frame.best) return t.showsBest;
  const live = frame.step > 0 && liveRadius(view, say);
  return live ? `${live.name} ${live.radius ?? "–"}` : "";
}

/** Why a lane is not running, and the way to make it run. */
function Trouble({ bench, lane, editor }: EditProps) {
  const strings = useStrings();
  const { shell, methods } = strings;
  const t = useCompareWords().lane;
  const [refusal, failure] = [lane.refusal.value, lane.player.failure.value];
  const offer = refusal?.cause.kind === "unserved" ? refusal.cause.offer : undefined;

  function mend() {
    if (failure) return bench.retry();
    return editor.change((setup) =>
      offer ? withMethod(lane.player.catalogue.value, setup, offer) : variantOf(DEFAULT_SETUP),
    );
  }

  return (
    <div class="lane-trouble">
      <p role="status">{failure ? shell.failures[failure] : refusal && wordRefusal(strings, refusal)}</p>
      <button type="button" class="button" onClick={singleClick(mend)}>
        {failure ? shell.retry : offer ? shell.offers.method(methods[offer].name) : t.reset}
      </button>
    </div>
  );
}
