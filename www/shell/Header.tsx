import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { GoalPicker } from "../controls/GoalPicker";
import { MethodPicker } from "../controls/MethodPicker";
import { ProblemPicker } from "../controls/ProblemPicker";
import { SeedField } from "../controls/SeedField";
import { rushAnswer, seekAnswer } from "../controls/seekAnswer";
import type { ControlProps } from "../controls/types";
import { useRunInfo } from "../controls/useRunInfo";
import type { Desk } from "../files/desk";
import { Intake } from "../files/Intake";
import { OpenButton } from "../files/OpenButton";
import { OwnItems } from "../files/OwnItems";
import { useStrings } from "../i18n";
import icon from "./icon.svg";
import type { TabId } from "./openTab";
import { RecentButton } from "./RecentButton";
import type { Session } from "./session";
import { ShareMenu } from "./share/ShareMenu";
import "./header.css";

interface Props extends ControlProps {
  editor: Session;
  desk: Desk;
  tab: Signal<TabId>;
  racing: boolean;
  showBest: Signal<boolean>;
  onGallery: () => void;
  onFilm: () => void;
  links: ComponentChildren;
}

export function Header({ desk, tab, racing, showBest, onGallery, onFilm, links, ...props }: Props) {
  const t = useStrings().shell;
  const { catalogue, failure } = props.player;
  // A trace was made elsewhere: no method or seed of ours ran, and its diagnosis heeds only its own container.
  const isOurRun = !useRunInfo(props.player)?.trace;
  return (
    <>
      <header class="header">
        <h1>
          <img src={icon} alt="" width="22" height="22" />
          <span class="header-name">{t.title}</span>
        </h1>
        <fieldset aria-label={t.setup} disabled={!catalogue.value || failure.value !== undefined}>
          <ProblemPicker
            {...props}
            ownItems={(close) => <OwnItems desk={desk} onDone={close} />}
            recent={(close) => <RecentButton session={props.editor} onDone={close} />}
            onGallery={onGallery}
            onSample={() => (tab.value = "explain")}
            onExample={() => (tab.value = "why")}
          />
          {isOurRun && (
            <>
              <MethodPicker {...props} />
              <GoalPicker
                {...props}
                onTry={() => (props.editor.setup.value.howMany ? rushAnswer : seekAnswer)(props.player)}
              />
              <SeedField {...props} />
            </>
          )}
          <OpenButton onFile={desk.open} />
        </fieldset>
        <ShareMenu player={props.player} racing={racing} showBest={showBest} onFilm={onFilm} />
        {links}
      </header>
      <Intake desk={desk} editor={props.editor} />
    </>
  );
}
