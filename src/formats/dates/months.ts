/**
 * How each month's name begins, in lower case and without accents: English, the Romance, Germanic and Nordic
 * languages, Finnish, Polish, Czech, Hungarian, Turkish, Indonesian, Russian, Ukrainian and Greek.
 */
const MONTHS = [
  'jan|ene|gen|ian|tammi|sty|led|oca|янв|січ|ιαν',
  'feb|fev|helmi|lut|uno|sub|фев|лют|φεβ',
  'mar(?!ras)|mrz|maer|maa|mrt|brez|мар|бер|μαρ',
  'apr|abr|avr|huhti|kwi|dub|nis|апр|кві|απρ',
  'ma[yijg]|mei|touko|kvet|ма[ия]|тра|μαι',
  'jun|juin|giu|iun|kesa|cze|cerv(?:en|na)$|haz|июн|чер|ιουν',
  'jul|juil|lug|iul|heina|lip|cervenc|cervenec|tem|июл|лип|ιουλ',
  'aug|ago|aou|agu|elo|sie|srp|авг|сер|αυγ',
  'sep|set|szep|syys|wrz|zari|eyl|сен|вер|σεπ',
  'oct|okt|ott|out|loka|paz$|pazd|rij|eki|окт|жов|οκτ',
  'nov|noi|marras|lis|kas|ноя|лис|νοε',
  'dec|dez|dic|des|joulu|gru|pro|ara|дек|гру|δεκ',
].map((beginnings) => new RegExp(`^(?:${beginnings})`));

/** From 1 to 12, or 0 for a word that names no month. */
export function monthNamed(word: string): number {
  return MONTHS.findIndex((pattern) => pattern.test(word)) + 1;
}
