import type { Signal } from "@preact/signals";
import { Settings } from "../controls/Settings";
import type { ControlProps } from "../controls/types";
import { useRunInfo } from "../controls/useRunInfo";
import type { Focus } from "../debug/focus";
import type { EngineAssets } from "../engine/protocol";
import { ExperimentButton } from "../experiment/ExperimentButton";
import { useStrings } from "../i18n";
import { Bisection } from "../panels/Bisection";
import { Jumps } from "../panels/Jumps";
import { Narration } from "../panels/Narration";
import { Progress } from "../panels/Progress";
import { Pseudocode } from "../panels/Pseudocode";
import { Result } from "../panels/Result";
import type { Source } from "../player/types";
import { RaceOffer } from "../race/RaceOffer";
import { type Tab, Tabs } from "../ui/Tabs";
import type { TabId } from "./openTab";
import { PrintedVerdict } from "./PrintedVerdict";

interface Props extends ControlProps {
  assets: EngineAssets;
  focus: Focus;
  tab: Signal<TabId>;
  onRace: () => void;
}

export function Sidebar({ player, editor, assets, tab, onRace }: Props) {
  const t = useStrings().shell;
  const tabs: Tab<TabId>[] = [
    { id: "explain", name: t.tabs.explain, content: <Explain source={player} onRace={onRace} /> },
    { id: "events", name: t.tabs.events, content: <Jumps source={player} /> },
    { id: "settings", name: t.tabs.settings, content: <Settings player={player} editor={editor} /> },
  ];
  const info = useRunInfo(player);
  const experiment = info?.method === "ls" && <ExperimentButton assets={assets} onOpen={player.pause} />;
  return <Tabs label={t.panels} tabs={tabs} open={tab} action={experiment} />;
}

function Explain({ source, onRace }: { source: Source; onRace: () => void }) {
  return (
    <>
      <PrintedVerdict source={source} />
      <Result source={source} />
      <RaceOffer source={source} onAccept={onRace} />
      <Narration source={source} />
      <Pseudocode source={source} />
      <Bisection source={source} />
      <Progress source={source} />
    </>
  );
}
