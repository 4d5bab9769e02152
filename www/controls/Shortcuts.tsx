import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { COMMANDS, type Command, SHORTCUTS } from "./commands";
import { singleKeys } from "./keyboard";
import "./transport.css";

export function Key({ command }: { command: Command }) {
  const t = useStrings().transport;
  const key = SHORTCUTS[command];
  return <kbd>{key === " " ? t.spaceBar : key.toUpperCase()}</kbd>;
}

export function Shortcuts({ id }: { id: string }) {
  const { transport: t, stage, solid, time } = useStrings();
  return (
    <>
      <button
        type="button"
        class="button quiet shortcuts-button"
        popovertarget={id}
        aria-label={t.shortcuts}
        title={t.shortcuts}
      >
        <Icon name="keyboard" />
      </button>
      <Popover id={id} label={t.shortcuts}>
        {/* biome-ignore lint/a11y: opened by a key from anywhere, the list must take the focus to be read or scrolled. */}
        <div class="shortcuts" tabIndex={0} autofocus>
          <label>
            <input
              type="checkbox"
              checked={singleKeys.value}
              onChange={({ currentTarget }) => (singleKeys.value = currentTarget.checked)}
            />
            {t.singleKeys}
          </label>
          <dl class={singleKeys.value ? undefined : "muted"}>
            {COMMANDS.map((command) => (
              <div key={command}>
                <dt>
                  <Key command={command} />
                </dt>
                <dd>{t.commands[command]}</dd>
              </div>
            ))}
          </dl>
          <p class="note">{t.editingKeys}</p>
          <h2>{t.onStage}</h2>
          <p class="note">
            {stage.keys} {stage.selectionKeys}
          </p>
          <h2>{t.onSpheres}</h2>
          <p class="note">{solid.keys}</p>
          <h2>{time.onTimeline}</h2>
          <p class="note">{time.keys}</p>
          <h2>{t.inLists}</h2>
          <p class="note">{t.listKeys}</p>
        </div>
      </Popover>
    </>
  );
}
