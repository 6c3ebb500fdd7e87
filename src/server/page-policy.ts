import { Parser } from 'htmlparser2';

/**
 * The Content-Security-Policy header for a page. The page states its own policy in a `<meta>` tag, so that
 * static hosts have it too; `frame-ancestors` is the one part that works only as a header.
 */
export function pagePolicy(html: string): string {
  let stated = '';
  new Parser({
    onopentag(name, attributes) {
      if (name === 'meta' && attributes['http-equiv']?.toLowerCase() === 'content-security-policy') {
        stated ||= attributes.content ?? '';
      }
    },
  }).end(html);
  const directives = stated.split(';').map((directive) => directive.replace(/\s+/g, ' ').trim());
  return [...directives.filter(Boolean), "frame-ancestors 'none'"].join('; ');
}
