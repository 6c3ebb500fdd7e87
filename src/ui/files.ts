/** Long enough for the browser to have begun the download. */
const RELEASE_AFTER_MS = 60_000;

/** Opens the system's file picker. Resolves with undefined when it is dismissed. */
export function pickFile(): Promise<File | undefined> {
  // No `accept`: Android greys out a file whose type it does not know, and it does not know OPML.
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve(input.files?.[0]));
    input.click();
  });
}

export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}
