/**
 * A wasm module's bytes. A self-contained build has them gzipped in a data: URL, which is decoded here because a
 * Content-Security-Policy may forbid fetching it.
 */
export async function wasmBytes(url: string): Promise<ArrayBuffer> {
  const response = url.startsWith("data:") ? unzip(url.slice(url.indexOf(",") + 1)) : await fetch(url);
  if (!response.ok) throw new Error(`The wasm's download answered ${response.status}`);
  return response.arrayBuffer();
}

function unzip(base64: string): Response {
  const zipped = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
  return new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip")));
}
