import { useStrings } from "../i18n";
import { NEXT_TARGETS, PACES, type Player } from "../player/types";
import { Icon, type IconName } from "../ui/Icon";
import { Select } from "../ui/Select";
import { singleClick } from "../ui/singleClick";
import { useHint } from "../ui/useHint";
import type { Command, Commands } from "./commands";
import { singleKeys } from "./keyboard";
import { Key } from "./Shortcuts";
import { useRunInfo } from "./useRunInfo";
import "./transport.css";

export function Transport({ player, commands }: { player: Player; commands: Commands }) {
  const t = useStrings().transport;
  const { run, running, target, ready } = commands;
  const targetHint = useKeyHint(t.commands.cycleTarget, "cycleTarget");
  const paceHint = useKeyHint(t.paceHint, "previousPace", "nextPace");
  const info = useRunInfo(player);
  const toggle = running.value ? "pause" : "play";
  return (
    <fieldset class="transport" aria-label={t.label} disabled={!ready.value}>
      <CommandButton command="back" icon="stepBack" name={t.back} run={run} />
      <CommandButton command="toggle" icon={toggle} name={t[toggle]} run={run} />
      <CommandButton command="step" icon="step" name={t.step} run={run} />
      <div class="transport-next" aria-busy={player.seeking.value}>
        <CommandButton command="next" icon="next" name={t.next} run={run} />
        <Select
          label={t.target}
          options={NEXT_TARGETS}
          names={info?.shrinks ? t.targetsWithoutProbes : t.targets}
          value={target.value}
          onChoose={(chosen) => (target.value = chosen)}
          trigger={targetHint.trigger}
        />
      </div>
      <Select
        captioned
        label={t.pace}
        options={PACES}
        names={t.paces}
        value={player.pace.value}
        onChoose={(pace) => player.setPace(pace)}
        trigger={paceHint.trigger}
      />
      <CommandButton command="restart" icon="restart" name={t.restart} run={run} />
      {targetHint.bubble}
      {paceHint.bubble}
    </fieldset>
  );
}

interface ButtonProps {
  command: Command;
  icon: IconName;
  name: string;
  run: Commands["run"];
}

export function CommandButton({ command, icon, name, run }: ButtonProps) {
  const { trigger, bubble } = useKeyHint(useStrings().transport.commands[command], command);
  const emphasis = command === "toggle" ? "button primary" : "button";
  const act = command === "toggle" ? singleClick(run.toggle) : run[command];
  return (
    <>
      <button type="button" class={emphasis} data-command={command} onClick={act} {...trigger}>
        <Icon name={icon} />
        <span class="roomy-only">{name}</span>
      </button>
      {bubble}
    </>
  );
}

function useKeyHint(text: string, ...commands: Command[]) {
  const keys = singleKeys.value ? commands : [];
  return useHint([text, ...keys.map((command) => <Key key={command} command={command} />)]);
}
