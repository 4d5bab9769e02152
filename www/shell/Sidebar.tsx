import { Settings } from "../controls/Settings";
import type { ControlProps } from "../controls/types";
import { useStrings } from "../i18n";
import { Bisection } from "../panels/Bisection";
import { Jumps } from "../panels/Jumps";
import { Narration } from "../panels/Narration";
import { Pseudocode } from "../panels/Pseudocode";
import { Result } from "../panels/Result";
import type { Source } from "../player/types";
import { Tabs } from "../ui/Tabs";

export function Sidebar({ player, editor }: ControlProps) {
  const t = useStrings().shell;
  const tabs = [
    { name: t.tabs.explain, content: <Explain source={player} /> },
    { name: t.tabs.events, content: <Jumps source={player} /> },
    { name: t.tabs.settings, content: <Settings player={player} editor={editor} /> },
  ];
  return <Tabs label={t.panels} tabs={tabs} />;
}

function Explain({ source }: { source: Source }) {
  return (
    <>
      <Result source={source} />
      <Narration source={source} />
      <Pseudocode source={source} />
      <Bisection source={source} />
    </>
  );
}
