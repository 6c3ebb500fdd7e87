import { expect, type Page } from '@playwright/test';

/** Posts as the share sheet does, to the address and under the names that the manifest gives. */
export async function share(
  page: Page,
  fields: Record<string, string>,
  picture?: { name: string; buffer: Buffer },
) {
  await page.evaluate(
    async ([values, fileName, bytes]) => {
      const address = new URL('manifest.webmanifest', document.baseURI);
      const { action, method, enctype, params } = (await (await fetch(address)).json()).share_target;
      const form = Object.assign(document.createElement('form'), {
        action: new URL(action, address).href,
        method,
        enctype,
      });
      const input = (properties: object) =>
        form.append(Object.assign(document.createElement('input'), properties));
      for (const [name, value] of Object.entries(values)) input({ name: params[name], value });
      const files = new DataTransfer();
      if (bytes) files.items.add(new File([new Uint8Array(bytes)], fileName!, { type: 'image/png' }));
      input({ type: 'file', name: params.files[0].name, files: files.files });
      document.body.appendChild(form).submit();
    },
    [fields, picture?.name, picture && [...picture.buffer]] as const,
  );
  await expect(page.getByRole('heading', { name: 'Shared with Commonplace' })).toBeVisible();
}
