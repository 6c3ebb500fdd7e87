const KEEP_ADDRESS_MS = 60_000;

/** Hands a file to the browser's downloads. As plain bytes, so that its address can never open as a page. */
export function saveFile(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob.slice(0, blob.size, 'application/octet-stream'));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}
