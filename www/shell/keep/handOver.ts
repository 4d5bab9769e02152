import { shareableLink, writeLink } from "../../link/link";
import type { Bookmark } from "../../player/types";
import { createStore } from "../storage";
import { newWork } from "../work";
import { Shelf } from "./shelf";

/** The address at which the workbench opens another view's run. What is too large for it goes by way of storage. */
export async function handOver(bookmark: Bookmark): Promise<string> {
  const link = shareableLink(bookmark.setup, bookmark.at);
  if (link) return link;
  await new Shelf(createStore()).write(newWork(bookmark));
  return writeLink(bookmark.setup);
}
