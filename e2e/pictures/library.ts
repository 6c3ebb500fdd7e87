import type { Page } from '@playwright/test';
import { button, subscribe } from '../support/actions';
import { seedNotes } from '../support/database';
import { rss } from '../support/feed-xml';
import type { Site } from '../support/site';

const NOTES = [
  {
    title: 'On keeping a notebook',
    body: 'Copy the sentence out, then say why. A passage with no remark beside it is only a bookmark.\n\nThe old books were sorted by heading, not by date: Friendship, Weather, Debt. Finding the heading was half of the thinking.\n\nTry it for a month. One entry a day, on the train.',
  },
  {
    title: 'Sourdough, fourth try',
    body: '500 g flour, 360 g water, 90 g starter. Better crumb with the longer rest; the crust wants five more minutes.',
  },
  {
    title: 'Coast path in May',
    body: 'Early train to the harbour, walk north, sleep at the lighthouse hostel. Check the tide at the causeway.',
  },
  { title: '', body: 'Ask the library about the map archive\nOpen on Tuesdays and Fridays, by appointment.' },
  {
    title: 'Books for the winter',
    body: 'Something long and Russian, a history of canals, and the bird guide with the good drawings.',
  },
  { title: 'Allotment plan', body: 'Beans where the potatoes were. Move the rhubarb before it wakes up.' },
  {
    title: 'Words I had to look up',
    body: 'Apricity: the warmth of the sun in winter. Holloway: a lane worn below the fields.',
  },
  { title: 'Bicycle', body: 'New chain at 3,200 km. The rear brake pads have a month left.' },
];

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toUTCString();
const paragraphs = (...texts: string[]) => texts.map((text) => `<p>${text}</p>`).join('');

const FEEDS = {
  'Slow Lines': [
    {
      title: 'The case for the stopping train',
      date: hoursAgo(0.3),
      html:
        paragraphs(
          'The express takes fifty minutes and shows you a blur. The stopping train takes two hours and shows you the county: back gardens, a heron on a sluice gate, the same river crossed four times.',
          'Somewhere after the third station the signal goes, and with it the feeling that you ought to be elsewhere. What is left is a window, a table, and whatever you thought to bring.',
        ) +
        '<blockquote><p>A journey is the only part of the day that nobody else has plans for.</p></blockquote><h2>What to bring</h2>' +
        paragraphs(
          'Less than you think. One long thing to read and somewhere to write. The tea will be bad, and this is part of it.',
          'Sit on the side away from the sun, facing backwards if you can bear it. Things stay in view for longer when you are leaving them.',
        ),
    },
    {
      title: 'Five stations with a proper waiting room',
      date: hoursAgo(27),
      html: paragraphs('A coal fire, a clock that is right, and a shelf of books left by other passengers.'),
    },
    {
      title: 'How a timetable is made',
      date: hoursAgo(75),
      html: paragraphs(
        'It starts with the single-track sections, and everything else is argued outward from there.',
      ),
    },
  ],
  'The Kitchen Garden': [
    {
      title: 'What to sow in the dark weeks',
      date: hoursAgo(0.8),
      html: paragraphs(
        'Broad beans, garlic and patience. The soil is warmer than the air, and the roots know it.',
      ),
    },
    {
      title: 'In praise of the untidy hedge',
      date: hoursAgo(50),
      html: paragraphs('Leave it until February and count who comes for the berries.'),
    },
  ],
  'Type & Paper': [
    {
      title: 'Why sixty-five characters make a good line',
      date: hoursAgo(20),
      html: paragraphs(
        'Any longer and the eye loses its way back; any shorter and the sentence is chopped into kindling.',
      ),
    },
    {
      title: 'A short history of the margin',
      date: hoursAgo(98),
      html: paragraphs('It was there for thumbs first, and for arguments soon after.'),
    },
  ],
};

/** Fills a fresh profile with a small, made-up library. */
export async function fillLibrary(page: Page, site: Site) {
  await page.goto('/feeds');
  await button(page, 'Add feed').waitFor();
  for (const [index, [title, items]] of Object.entries(FEEDS).entries()) {
    const linked = items.map((item, number) => ({
      ...item,
      link: `https://site.example/${index}/${number}`,
    }));
    await subscribe(page, site.serve(`/${index}.xml`, rss(title, linked)));
  }
  await seedNotes(page, NOTES);
}
