import type { ManifestOptions } from 'vite-plugin-pwa';

// Every address is relative, so that the app installs under any base path.
export const manifest: Partial<ManifestOptions> = {
  name: 'Commonplace',
  short_name: 'Commonplace',
  description: 'A notebook and feed reader that works offline and never loses a keystroke.',
  start_url: './?launch',
  scope: './',
  display: 'standalone',
  background_color: '#fbf8f1',
  theme_color: '#fbf8f1',
  categories: ['productivity', 'news'],
  icons: [
    { src: 'icons/icon-192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icons/icon-512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icons/maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
  screenshots: [
    {
      src: 'screenshots/phone-notes.png',
      sizes: '824x1678',
      type: 'image/png',
      form_factor: 'narrow',
      label: 'Notes',
    },
    {
      src: 'screenshots/phone-reader.png',
      sizes: '824x1678',
      type: 'image/png',
      form_factor: 'narrow',
      label: 'An article',
    },
    {
      src: 'screenshots/desktop.png',
      sizes: '1280x800',
      type: 'image/png',
      form_factor: 'wide',
      label: 'Feeds and an article',
    },
  ],
  share_target: {
    action: './share',
    method: 'POST',
    enctype: 'multipart/form-data',
    params: {
      title: 'title',
      text: 'text',
      url: 'url',
      files: [{ name: 'files', accept: ['image/*', 'application/pdf'] }],
    },
  },
  shortcuts: [
    { name: 'New note', url: './notes/new', icons: [{ src: 'icons/icon-192.png', sizes: '192x192' }] },
  ],
};
