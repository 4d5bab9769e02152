import { useStrings } from "../i18n";
import { Popover } from "../ui/Popover";
import { COMMANDS, type Command, SHORTCUTS } from "./commands";
import "./transport.css";

export function Key({ command }: { command: Command }) {
  const t = useStrings().transport;
  const key = SHORTCUTS[command];
  return <kbd>{key === " " ? t.spaceBar : key.toUpperCase()}</kbd>;
}

export function Shortcuts({ id }: { id: string }) {
  const { transport: t, stage, time } = useStrings();
  return (
    <>
      <button type="button" class="button quiet shortcuts-button" popovertarget={id}>
        {t.shortcuts}
      </button>
      <Popover id={id} label={t.shortcuts}>
        <div class="shortcuts">
          <dl>
            {COMMANDS.map((command) => (
              <div key={command}>
                <dt>
                  <Key command={command} />
                </dt>
                <dd>{t.commands[command]}</dd>
              </div>
            ))}
          </dl>
          <h2>{t.onStage}</h2>
          <p class="note">{stage.keys}</p>
          <h2>{time.onTimeline}</h2>
          <p class="note">{time.keys}</p>
        </div>
      </Popover>
    </>
  );
}
