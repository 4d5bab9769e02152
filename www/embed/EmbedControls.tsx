import { useMemo } from "preact/hooks";
import { createCommands } from "../controls/commands";
import { CommandButton, Transport } from "../controls/Transport";
import { useStrings } from "../i18n";
import type { Player } from "../player/types";
import type { Controls } from "./embedding";
import { prefersStillness } from "./useShowing";

/** An embed listens to no shortcuts, and so has no list of them to open. */
const NO_HELP = "";

export function EmbedControls({ player, controls }: { player: Player; controls: Controls }) {
  const t = useStrings().transport;
  const commands = useMemo(() => createCommands(player, NO_HELP), [player]);
  const { run, running, ready } = commands;
  if (controls === "full") return <Transport player={player} commands={commands} />;
  // Where motion is reduced nothing plays by itself, so the reader needs Play after all.
  if (controls === "none" && !prefersStillness()) return null;
  const toggle = running.value ? "pause" : "play";
  return (
    <fieldset class="transport" aria-label={t.label} disabled={!ready.value}>
      <CommandButton command="toggle" icon={toggle} name={t[toggle]} run={run} />
      <CommandButton command="step" icon="step" name={t.step} run={run} />
      <CommandButton command="restart" icon="restart" name={t.restart} run={run} />
    </fieldset>
  );
}
