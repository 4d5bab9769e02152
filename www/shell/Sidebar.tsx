import type { Signal } from "@preact/signals";
import type { ControlProps } from "../controls/types";
import { useRunInfo } from "../controls/useRunInfo";
import { WatchOffer } from "../controls/WatchOffer";
import type { EngineAssets } from "../engine/protocol";
import { ExperimentButton } from "../experiment/ExperimentButton";
import { useStrings } from "../i18n";
import { Bisection } from "../panels/Bisection";
import { Narration } from "../panels/Narration";
import { Progress } from "../panels/Progress";
import { Pseudocode } from "../panels/Pseudocode";
import { Result } from "../panels/Result";
import { RaceOffer } from "../race/RaceOffer";
import type { Focus } from "../stage/focus";
import { onDemand } from "../ui/onDemand";
import { type Tab, Tabs } from "../ui/Tabs";
import type { TabId } from "./openTab";
import { PrintedVerdict } from "./PrintedVerdict";
import { useOneColumn } from "./useOneColumn";

const Inspect = onDemand(async () => (await import("../debug/inspect/Inspect")).Inspect);
const WhyStuck = onDemand(async () => (await import("../debug/why/WhyStuck")).WhyStuck);
const Jumps = onDemand(async () => (await import("../panels/Jumps")).Jumps);
const Settings = onDemand(async () => (await import("../controls/Settings")).Settings);

interface Props extends ControlProps {
  assets: EngineAssets;
  focus: Focus;
  tab: Signal<TabId>;
  showBest: Signal<boolean>;
  onRace: () => void;
}

export function Sidebar({ player, editor, assets, focus, tab, showBest, onRace }: Props) {
  const t = useStrings().shell;
  const tabs: Tab<TabId>[] = [
    {
      id: "explain",
      name: t.tabs.explain,
      content: <Explain {...{ player, editor, tab, showBest, onRace }} />,
    },
    {
      id: "inspect",
      name: t.tabs.inspect,
      content: <Inspect showBest={showBest} player={player} editor={editor} focus={focus} />,
    },
    { id: "why", name: t.tabs.why, content: <WhyStuck {...{ player, editor, focus, showBest }} /> },
    { id: "events", name: t.tabs.events, content: <Jumps source={player} seek={player.seek} /> },
    { id: "settings", name: t.tabs.settings, content: <Settings player={player} editor={editor} /> },
  ];
  const info = useRunInfo(player);
  const experiment = info?.method === "ls" && <ExperimentButton assets={assets} onOpen={player.pause} />;
  return <Tabs label={t.panels} tabs={tabs} open={tab} action={experiment} />;
}

function Explain({ player, editor, tab, showBest, onRace }: Omit<Props, "assets" | "focus">) {
  const { noMethod } = useStrings().panels;
  // In one column the sentence stands under the stage instead.
  const narration = !useOneColumn() && <Narration source={player} showBest={showBest} />;
  if (useRunInfo(player)?.trace) return narration || <p class="note">{noMethod}</p>;
  return (
    <>
      <PrintedVerdict source={player} onWhy={() => (tab.value = "why")} />
      <Result source={player} />
      <WatchOffer player={player} editor={editor} />
      <RaceOffer source={player} onAccept={onRace} />
      {narration}
      <Pseudocode source={player} breakpoints={player.breakpoints} />
      <Bisection source={player} seek={player.seek} />
      <Progress source={player} />
    </>
  );
}
