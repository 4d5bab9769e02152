import { BalancePicker } from "../controls/BalancePicker";
import { GoalPicker } from "../controls/GoalPicker";
import { MethodPicker } from "../controls/MethodPicker";
import { ProblemPicker } from "../controls/ProblemPicker";
import { SeedField } from "../controls/SeedField";
import type { ControlProps } from "../controls/types";
import { useStrings } from "../i18n";
import { CopyLink } from "./CopyLink";
import icon from "./icon.svg";
import "./header.css";

export function Header({ onGallery, ...props }: ControlProps & { onGallery: () => void }) {
  const t = useStrings().shell;
  const { catalogue, failure } = props.player;
  return (
    <header class="header">
      <h1>
        <img src={icon} alt="" width="22" height="22" />
        <span class="roomy-only">{t.title}</span>
      </h1>
      <fieldset aria-label={t.setup} disabled={!catalogue.value || failure.value !== undefined}>
        <ProblemPicker {...props} onGallery={onGallery} />
        <BalancePicker {...props} />
        <MethodPicker {...props} />
        <GoalPicker {...props} />
        <SeedField {...props} />
      </fieldset>
      <CopyLink setup={props.editor.setup} />
    </header>
  );
}
