import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

function policyFor(html: string): string {
  const inlineScripts = [...html.matchAll(/<script>([\s\S]*?)<\/script>/g)].map(
    ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  return [
    "default-src 'none'",
    `script-src 'self' ${inlineScripts.join(' ')}`,
    "style-src 'self'",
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
    transformIndexHtml: {
      order: 'post',
      handler: (html) =>
        html.replace(
          '<base ',
          `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />\n    $&`,
        ),
    },
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const index = bundle['index.html'];
        if (index?.type === 'asset')
          this.emitFile({ type: 'asset', fileName: '404.html', source: index.source });
      },
    },
  };
}
