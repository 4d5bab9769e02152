import { useStrings } from "../i18n";

/** Play is dozens of presses of Tab away. This is no link, since the address's fragment holds the run. */
export function SkipButton() {
  const skip = () => document.querySelector<HTMLElement>(".area-transport .primary")?.focus();
  return (
    <button type="button" class="button skip" onClick={skip}>
      {useStrings().transport.skip}
    </button>
  );
}
