import { useId, useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { onDemand } from "../ui/onDemand";
import { Popover } from "../ui/Popover";
import type { Session } from "./session";

const Recent = onDemand(async () => (await import("./Recent")).Recent);

export function RecentButton({ session, onDone }: { session: Session; onDone: () => void }) {
  const name = useStrings().shell.recent;
  const id = useId();
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button recent-button" popovertarget={id}>
        {name}
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={name} onToggle={setOpen}>
        <div class="recent-menu">{open && <Recent session={session} onDone={onDone} />}</div>
      </Popover>
    </>
  );
}
