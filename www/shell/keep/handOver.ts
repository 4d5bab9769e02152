import { fingerprint, shareableLink, writeLink } from "../../link/link";
import type { Bookmark } from "../../player/types";
import { createStore } from "../storage";
import { Shelf } from "./shelf";

/** The address at which the workbench opens another view's run. What is too large for it goes by way of storage. */
export async function handOver(bookmark: Bookmark): Promise<string> {
  const { setup, at } = bookmark;
  const link = shareableLink(setup, at);
  if (link) return link;
  const savedAt = Date.now();
  const card = {
    id: String(savedAt),
    savedAt,
    address: writeLink(setup),
    fingerprint: fingerprint(setup.problem),
  };
  await new Shelf(createStore()).write(card, bookmark);
  return card.address;
}
