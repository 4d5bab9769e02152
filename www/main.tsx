import { render } from "preact";
import { bundledAssets } from "./engine/bundled";
import { createPlayer } from "./player/player";
import { createSession } from "./shell/session";
import { Workbench } from "./shell/Workbench";

const assets = bundledAssets();
const player = createPlayer(assets);
const session = createSession(player);
render(
  <Workbench player={player} session={session} assets={assets} />,
  document.getElementById("app") ?? document.body,
);
