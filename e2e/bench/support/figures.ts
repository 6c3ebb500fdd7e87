export interface Measure {
  name: string;
  unit: string;
  /** The most that the median may be. With neither limit the figure only informs. */
  target?: number;
  /** The least that it may be. */
  atLeast?: number;
}

export interface Figure extends Measure {
  samples: number[];
}

export const FIGURE_ANNOTATION = 'figure';

export function median(samples: number[]) {
  const sorted = samples.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function percentile(samples: number[], percent: number) {
  return samples.toSorted((left, right) => left - right)[Math.ceil((samples.length * percent) / 100) - 1]!;
}

/** Takes `runs` samples, one after another. BENCH_RUNS overrides the number. */
export async function repeat<Sample>(runs: number, sample: () => Promise<Sample>) {
  const samples: Sample[] = [];
  while (samples.length < (Number(process.env.BENCH_RUNS) || runs)) samples.push(await sample());
  return samples;
}
