// OpenSearch address templates. A URL parser escapes the braces in a path, so both spellings count.
const PARAMETER = /(?:\{|%7B)([\w:]+)(\?|%3F)?(?:\}|%7D)/gi;
const REQUIRED_DEFAULTS = new Map(
  Object.entries({
    count: '25',
    startindex: '1',
    startpage: '1',
    language: '*',
    inputencoding: 'UTF-8',
    outputencoding: 'UTF-8',
  }),
);

export const isSearchAddress = (url: string): boolean =>
  /(?:\{|%7B)searchTerms(?:\?|%3F)?(?:\}|%7D)/i.test(url);

/** Optional parameters are left empty, and the standard's other ones get a default. */
export function searchAddress(template: string, terms: string): string {
  return template.replace(PARAMETER, (written, name: string, optional: string | undefined) => {
    if (name.toLowerCase() === 'searchterms') return encodeURIComponent(terms.replace(/\p{Surrogate}/gu, ''));
    return optional ? '' : (REQUIRED_DEFAULTS.get(name.toLowerCase()) ?? written);
  });
}
