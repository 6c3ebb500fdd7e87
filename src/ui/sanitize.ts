import DOMPurify from 'dompurify';

// Text and its structure, pictures, recordings and formulas: nothing that runs, submits, styles or embeds.
const ALLOWED_TAGS =
  `a abbr address article aside audio b bdi bdo blockquote br caption cite code col colgroup dd del
  details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s
  samp section small source span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var
  video wbr math mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`.split(/\s+/);
const ALLOWED_ATTR =
  `alt colspan datetime dir display height href id lang open poster reversed rowspan scope src start
  title type width`.split(/\s+/);

/** Markup in a document of its own, where nothing runs and nothing loads. */
export function parseInert(html: string): HTMLElement {
  return new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;
}

/**
 * The safe part of untrusted markup. It still belongs to an inert document, so its pictures load only once it
 * is put on the page. Ids get the prefix `user-content-`, out of the way of the app's own.
 */
export function sanitize(markup: string | Node): DocumentFragment {
  const safe = DOMPurify.sanitize(markup, {
    ALLOWED_TAGS,
    ALLOWED_ATTR,
    ADD_FORBID_CONTENTS: ['select', 'textarea', 'annotation'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    SANITIZE_NAMED_PROPS: true,
    RETURN_DOM_FRAGMENT: true,
  });
  return safe ?? new DocumentFragment();
}
