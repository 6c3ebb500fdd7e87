import { expect, test } from 'vitest';
import { imageAddresses } from './html-images';
import { htmlToText } from './html-text';

test.each([
  ['<h1>One</h1><p>Two<br>three</p><ul><li>four<li>five</ul>', 'One Two three four five'],
  ['un<em>believ</em>able', 'unbelievable'],
  ['<style>p { color: red }</style>Seen<script>if (a<b) go()</script><!-- no -->', 'Seen'],
  ['1 < 2 &amp; <a title="a > b">3</a> &hellip;', '1 < 2 & 3 …'],
  ['Cut <a href="x', 'Cut'],
])('%s has the text %j', (html, text) => expect(htmlToText(html)).toBe(text));

const AT = 'https://site.example';

test.each([
  [`<IMG SRC="${AT}/a?x&amp;y"><img src="${AT}/a?x&y">`, [`${AT}/a?x&y`]],
  [`<img src="data:image/gif;base64,R0" data-src="${AT}/a">`, [`${AT}/a`]],
  [`<img src="${AT}/blank.gif" data-lazy-src="${AT}/a" data-lazy="true">`, [`${AT}/a`]],
  [
    `<img src="${AT}/s" srcset="${AT}/l 4000w, ${AT}/w_1400,q_80/m 1400w,${AT}/s 300w">`,
    [`${AT}/w_1400,q_80/m`],
  ],
  [`<img srcset="${AT}/a, ${AT}/b 1.5x">`, [`${AT}/b`]],
  [
    `<img src="${AT}/p" width="1" height="1"><img src="data:image/png;base64,iV"><img src="javascript:1">`,
    [],
  ],
])('%s shows %j', (html, addresses) => expect(imageAddresses(html)).toEqual(addresses));
