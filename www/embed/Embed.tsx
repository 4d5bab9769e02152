import { useComputed, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Legend } from "../controls/Legend";
import type { EngineAssets } from "../engine/protocol";
import { useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { Narration } from "../panels/Narration";
import { Readout } from "../panels/Readout";
import type { Player } from "../player/types";
import { Stage } from "../stage/Stage";
import { Guard } from "../ui/Guard";
import { EmbedControls } from "./EmbedControls";
import { type Embedding, readEmbedding } from "./embedding";
import { useShowing } from "./useShowing";
import { WorkbenchLink } from "./WorkbenchLink";
import { useEmbedWords, wordFault } from "./words";
import "./embed.css";

interface Props {
  assets: EngineAssets;
  params: URLSearchParams;
  /** The address of a site that can open the run. */
  workbench: string | undefined;
}

/** One run, for someone else's page. It fills its parent. */
export function Embed({ params, ...rest }: Props) {
  const words = useEmbedWords();
  const embedding = readEmbedding(params);
  return (
    <div class="embed">
      {"fault" in embedding ? (
        <Trouble text={wordFault(words, embedding.fault)} />
      ) : (
        <Guard showing={embedding.run}>
          <Run embedding={embedding} {...rest} />
        </Guard>
      )}
    </div>
  );
}

type RunProps = Omit<Props, "params"> & { embedding: Embedding };

function Run({ assets, embedding, workbench }: RunProps) {
  const t = useStrings();
  const frame = useRef<HTMLDivElement>(null);
  const { player, refusal, outdated, retry } = useShowing(assets, embedding, frame);
  const failure = player.failure.value;
  const step = useComputed(() => player.view.value?.frame.step);
  return (
    <div class="embed-run" ref={frame} data-step={step} data-playing={String(player.playing.value)}>
      {failure ? (
        <Trouble text={t.shell.failures[failure]}>
          <button type="button" class="button" onClick={retry}>
            {t.shell.retry}
          </button>
        </Trouble>
      ) : refusal ? (
        <Trouble text={wordRefusal(t, refusal)} />
      ) : (
        <Figure {...{ player, embedding, workbench }} note={outdated && t.shell.detour.outdated[outdated]} />
      )}
    </div>
  );
}

type FigureProps = Omit<RunProps, "assets"> & { player: Player; note?: string };

function Figure({ player, embedding, workbench, note }: FigureProps) {
  const { controls, run } = embedding;
  const layers = useSignal(embedding.layers);
  const showBest = useSignal(false);
  useEffect(() => {
    layers.value = embedding.layers;
  }, [JSON.stringify(embedding.layers)]);
  useEffect(() => {
    showBest.value = false;
  }, [run]);
  return (
    <div class="embed-figure">
      <div class="embed-readout">
        <Readout source={player} showBest={showBest} />
      </div>
      <div class="embed-stage" onWheelCapture={letPageScroll}>
        <Stage source={player} layers={layers} showBest={showBest} />
      </div>
      {controls === "full" && <Legend source={player} layers={layers} />}
      <Narration source={player} />
      <div class="embed-bar">
        {note && (
          <p class="note embed-note" role="status">
            {note}
          </p>
        )}
        <EmbedControls player={player} controls={controls} />
        {workbench && <WorkbenchLink player={player} site={workbench} />}
      </div>
    </div>
  );
}

/** A reader who scrolls past must not be caught by the zoom. A pinch, which comes with Ctrl, still zooms. */
function letPageScroll(event: WheelEvent): void {
  if (!event.ctrlKey) event.stopPropagation();
}

function Trouble({ text, children }: { text: string; children?: ComponentChildren }) {
  const words = useEmbedWords();
  return (
    <div class="embed-trouble">
      <p role="alert">
        <b>{words.cannotShow}</b> {text}
      </p>
      {children}
    </div>
  );
}
