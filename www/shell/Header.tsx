import type { Signal } from "@preact/signals";
import { BalancePicker } from "../controls/BalancePicker";
import { GoalPicker } from "../controls/GoalPicker";
import { MethodPicker } from "../controls/MethodPicker";
import { ProblemPicker } from "../controls/ProblemPicker";
import { SeedField } from "../controls/SeedField";
import type { ControlProps } from "../controls/types";
import { DropZone } from "../debug/files/DropZone";
import { FileNotice } from "../debug/files/FileNotice";
import { OpenButton } from "../debug/files/OpenButton";
import { useFiles } from "../debug/files/useFiles";
import { useStrings } from "../i18n";
import { CopyLink } from "./CopyLink";
import icon from "./icon.svg";
import type { TabId } from "./openTab";
import "./header.css";

interface Props extends ControlProps {
  tab: Signal<TabId>;
  onGallery: () => void;
}

export function Header({ tab, onGallery, ...props }: Props) {
  const t = useStrings().shell;
  const { catalogue, failure } = props.player;
  const files = useFiles(props, () => {
    if (tab.value !== "why") tab.value = "explain";
  });
  return (
    <>
      <header class="header">
        <h1>
          <img src={icon} alt="" width="22" height="22" />
          <span class="roomy-only">{t.title}</span>
        </h1>
        <fieldset aria-label={t.setup} disabled={!catalogue.value || failure.value !== undefined}>
          <ProblemPicker {...props} onGallery={onGallery} onExample={() => (tab.value = "why")} />
          <BalancePicker {...props} />
          <MethodPicker {...props} />
          <GoalPicker {...props} />
          <SeedField {...props} />
          <OpenButton onFile={files.open} />
        </fieldset>
        <CopyLink setup={props.editor.setup} player={props.player} />
        <DropZone onFile={files.open} />
      </header>
      <FileNotice refusal={files.refusal} />
    </>
  );
}
