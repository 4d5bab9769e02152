import { useStrings } from "../i18n";
import type { ViewProps } from "../link/view";
import { Embed } from "./Embed";

/** The view that an iframe shows. */
export function Embedded({ assets, params }: ViewProps) {
  return (
    <main class="embedded">
      <h1 class="visually-hidden">{useStrings().shell.title}</h1>
      <Embed assets={assets} params={params.value} workbench={document.URL} />
    </main>
  );
}
