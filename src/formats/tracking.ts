/** Only names that mean nothing but tracking: `ref`, `source` and `id` often choose the page. */
const TRACKING_PARAMETER = new RegExp(
  `^(?:(?:utm|mtm|hsa)_\\w+|pk_(?:campaign|kwd|keyword|medium|source|content|cid)|at_(?:medium|campaign)|${[
    'fbclid gclid gclsrc dclid gbraid wbraid msclkid yclid ysclid twclid ttclid igshid srsltid li_fat_id',
    'mc_cid mc_eid _hsenc _hsmi __hssc __hstc __hsfp hsctatracking mkt_tok vero_id vero_conv oly_anon_id',
    'oly_enc_id ck_subscriber_id ml_subscriber ml_subscriber_hash _ga _gl _openstat xtor wt_mc wt\\.mc_id',
  ]
    .join(' ')
    .replaceAll(' ', '|')})(?:=|$)`,
  'i',
);

/** Counters that give no size, matched against the address after its scheme. */
const TRACKER_ADDRESSES = [
  /^feeds\d?\.feedburner\.com\/~(?:r\/.*\/~4|ff)\//,
  /^(?:pixel|stats)\.(?:wp|wordpress|quantserve)\.com\//,
  /^(?:[\w-]+\.)*(?:google-analytics\.com|doubleclick\.net|scorecardresearch\.com|feedsportal\.com)\//,
  /^(?:[\w-]+\.)*met\.vgwort\.de\//,
  /^(?:www\.)?facebook\.com\/tr\b/,
  /^medium\.com\/_\/stat\b/,
  /^feeds\.feedblitz\.com\/~\/i\//,
  /^feedpress\.me\/link\/.*\.gif/,
  /\/(?:piwik|matomo)\.php\?/,
];

export function withoutTrackingParameters(url: string): string {
  const [, start, query, fragment] = /^([^?#]*)\?([^#]*)([^]*)$/.exec(url) ?? [];
  if (!query) return url;
  const kept = query.split('&').filter((parameter) => !TRACKING_PARAMETER.test(parameter));
  return `${start}${kept.length > 0 ? '?' : ''}${kept.join('&')}${fragment}`;
}

export interface ImageAttributes {
  src: string;
  width: string | null;
  height: string | null;
  style?: string | null;
}

/** True for an image that is there to be fetched and not to be seen. */
export function isTrackingPixel({ src, width, height, style }: ImageAttributes): boolean {
  const styled = (property: string): string | undefined =>
    style ? new RegExp(`(?:^|;)\\s*${property}\\s*:([^;!]*)`, 'i').exec(style)?.[1]?.trim() : undefined;
  if (styled('display') === 'none' || styled('visibility') === 'hidden') return true;

  const sizes = [styled('width') ?? width, styled('height') ?? height].filter(Boolean);
  if (sizes.length > 0 && sizes.every((size) => /^\s*[012](?:px)?\s*$/i.test(size ?? ''))) return true;

  const address = src.replace(/^(?:https?:)?\/\//i, '');
  return TRACKER_ADDRESSES.some((pattern) => pattern.test(address));
}
