import type { ComponentChildren } from "preact";
import { singleClick } from "./singleClick";
import "./notice.css";

interface Props {
  text: string;
  /** A calm notice reports no fault. */
  calm?: boolean;
  /** Its buttons. */
  children: ComponentChildren;
}

export function Notice({ text, calm, children }: Props) {
  return (
    <div class={calm ? "notice calm" : "notice"}>
      <p role={calm ? "status" : "alert"}>{text}</p>
      <div class="notice-actions">{children}</div>
    </div>
  );
}

export function NoticeButton({ onAct, children }: { onAct: () => void; children: string }) {
  return (
    <button type="button" class="button" onClick={singleClick(onAct)}>
      {children}
    </button>
  );
}
