import { createHash } from 'node:crypto';
import type { Plugin, Rolldown } from 'vite';

const STYLE_LINK = /<link rel="stylesheet"[^>]*?href="\.\/([^"]+)">/g;

function hashesOf(tag: 'script' | 'style', html: string): string {
  return [...html.matchAll(new RegExp(`<${tag}>([^]*?)</${tag}>`, 'g'))]
    .map(([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`)
    .join(' ');
}

/** Nothing can be painted without them, and a launch would wait for one more request. */
function withStylesInside(html: string, bundle: Rolldown.OutputBundle): string {
  return html.replace(STYLE_LINK, (_link, file: string) => {
    const sheet = bundle[file];
    if (sheet?.type !== 'asset') throw new Error(`${file} is not in the build.`);
    delete bundle[file];
    return `<style>${Buffer.from(sheet.source).toString().trim()}</style>`;
  });
}

function policyFor(html: string): string {
  return [
    "default-src 'none'",
    `script-src 'self' ${hashesOf('script', html)}`,
    `style-src 'self' ${hashesOf('style', html)}`,
    // Articles bring pictures and recordings from anywhere, and without a relay feeds are fetched directly.
    "img-src 'self' https: http: blob: data:",
    "media-src 'self' https: http: blob:",
    "connect-src 'self' https: http:",
    "worker-src 'self'",
    "manifest-src 'self'",
    "base-uri 'self'",
    "form-action 'self'",
    "object-src 'none'",
  ].join('; ');
}

/** Finishes index.html for static hosts, which send no policy header and may answer deep links with 404.html. */
export function shell(): Plugin {
  return {
    name: 'commonplace:shell',
    apply: 'build',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const index = bundle['index.html'];
        if (index?.type !== 'asset') return;
        const html = withStylesInside(String(index.source), bundle);
        const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
        index.source = html.replace('<base ', `${policy}\n    $&`);
        this.emitFile({ type: 'asset', fileName: '404.html', source: index.source });
      },
    },
  };
}
