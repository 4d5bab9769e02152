import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { useStrings } from "../i18n";
import { Notice, NoticeButton } from "./Notice";

interface Props {
  /** A change of it gives the children another try. */
  showing: unknown;
  onFailure?: () => void;
  /** A way on, for a failure that trying again would only repeat. */
  wayOut?: ComponentChildren;
  children: ComponentChildren;
}

/** Puts a message in the place of children that throw while they render. */
export function Guard({ showing, onFailure, wayOut, children }: Props) {
  const t = useStrings().shell;
  const [error, retry] = useErrorBoundary((thrown) => {
    reportError(thrown);
    onFailure?.();
  });
  useLayoutEffect(() => void (error && retry()), [showing]);
  if (!error) return <>{children}</>;
  return (
    <Notice text={t.view.broken}>
      <NoticeButton onAct={retry}>{t.retry}</NoticeButton>
      {wayOut}
    </Notice>
  );
}
