import type { Signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { ControlProps } from "../../controls/types";
import { RHYTHMS, useSteadyView } from "../../player/steady";
import type { View } from "../../player/types";
import type { Focus } from "../../stage/focus";
import { bestOverLive, onStage } from "../../stage/onStage";
import { Term } from "../../ui/Term";
import { LiveOnly } from "../LiveOnly";
import { EditForm } from "./EditForm";
import { ItemFacts } from "./ItemFacts";
import { ItemTable } from "./ItemTable";
import { rowsOf } from "./rows";
import { Spaces } from "./Spaces";
import { StartFrom } from "./StartFrom";
import { useInspectWords } from "./words";
import "./inspect.css";

interface Props extends ControlProps {
  focus: Focus;
  showBest: Signal<boolean>;
}

export function Inspect(props: Props) {
  const { player } = props;
  const steady = useSteadyView(player, RHYTHMS.list);
  // At rest the figures must be those of the very frame that an edit would change.
  const view = player.playing.value || player.seeking.value ? steady : player.view.value;
  return view ? <Inspector {...props} view={onStage(view, props.showBest.value)} /> : null;
}

function Inspector({ player, editor, focus, showBest, view }: Props & { view: View }) {
  const { info, frame } = view;
  const say = useInspectWords(info);
  const rows = useMemo(() => rowsOf(view), [view]);
  const selection = focus.selection.value;
  const item = selection?.kind === "item" ? rows.find(({ id }) => id === selection.id) : undefined;
  const ranked = frame.search.spaces?.ranked ?? [];
  const found = item || (selection?.kind === "space" && selection.rank <= ranked.length);
  const best = bestOverLive(frame, showBest.value);
  return (
    <>
      <div class="inspect-switches">
        <Switch on={focus.magnify} name={say.magnify} />
        {!info.trace && <Switch on={focus.editing} name={say.drag} />}
      </div>
      <ItemTable rows={rows} info={info} selection={focus.selection} />
      {item && <ItemFacts view={view} rows={rows} item={item} focus={focus} live={!best} />}
      {!found && <p class="note">{selection ? say.absent[selection.kind] : say.invitation}</p>}
      {ranked.length > 0 && <Spaces ranked={ranked} info={info} selection={focus.selection} />}
      {!info.trace && (
        <section class="intervene">
          <h2>
            <Term hint={say.edit.hint}>{say.edit.title}</Term>
          </h2>
          {best ? <LiveOnly showBest={showBest} /> : <EditForm player={player} view={view} item={item} />}
        </section>
      )}
      <StartFrom player={player} editor={editor} info={info} showBest={showBest.value} />
    </>
  );
}

function Switch({ on, name }: { on: Signal<boolean>; name: string }) {
  return (
    <label>
      <input type="checkbox" checked={on.value} onChange={() => (on.value = !on.value)} />
      {name}
    </label>
  );
}
