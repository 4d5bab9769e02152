/** Text compressed for a link, as `LENGTH.CHECKSUM.DATA`. The data is raw DEFLATE in base64url. */

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { checksum } from "./checksum";

/** In bytes, once inflated. */
export const MOST_UNPACKED = 500_000;
/** In characters. It bounds the time spent on data that lies about its length. */
const MOST_PACKED = 100_000;

export type PackingFault = { kind: "cutShort" } | { kind: "tooLarge" };

/** Undefined for a text that `unpack` would refuse. */
export function pack(text: string): string | undefined {
  const bytes = strToU8(text);
  if (bytes.length > MOST_UNPACKED) return undefined;
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return data.length > MOST_PACKED ? undefined : [bytes.length, checksum(text), data].join(".");
}

export function unpack(packed: string): string | PackingFault {
  const [, length = "0", check, data = ""] = /^(\d+)\.(\w+)\.([\w-]+)$/.exec(packed) ?? [];
  if (Number(length) > MOST_UNPACKED || data.length > MOST_PACKED) return { kind: "tooLarge" };
  try {
    const bytes = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    // A buffer that is handed in never grows. Its spare byte shows data that goes on past its stated length.
    const inflated = inflateSync(bytes, { out: new Uint8Array(Number(length) + 1) });
    const text = strFromU8(inflated);
    return inflated.length === Number(length) && checksum(text) === check ? text : { kind: "cutShort" };
  } catch {
    return { kind: "cutShort" };
  }
}
