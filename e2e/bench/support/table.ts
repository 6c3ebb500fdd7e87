import { availableParallelism, cpus, loadavg } from 'node:os';
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { FIGURE_ANNOTATION, median, type Figure } from './figures';

const rounded = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function verdict(figure: number, { unit, target, atLeast }: Figure) {
  if (target !== undefined) return [`≤ ${target} ${unit}`, figure <= target ? 'met' : '**missed**'];
  if (atLeast !== undefined) return [`≥ ${atLeast} ${unit}`, figure >= atLeast ? 'met' : '**missed**'];
  return ['', ''];
}

function rowOf(figure: Figure) {
  const { name, unit, samples } = figure;
  const range = `${rounded(Math.min(...samples))}–${rounded(Math.max(...samples))}`;
  const spread = samples.length > 1 ? [range, String(samples.length)] : ['', ''];
  return [name, `${rounded(median(samples))} ${unit}`, ...spread, ...verdict(median(samples), figure)];
}

/** Prints progress to stderr, and the figures to stdout as a Markdown table that also reads well as text. */
export default class Table implements Reporter {
  readonly #rows = [['Measure', 'Median', 'Range', 'Runs', 'Target', 'Result']];
  readonly #loadBefore = loadavg()[0]!;

  printsToStdio = () => true;
  onStdOut = (chunk: string | Buffer) => void process.stderr.write(chunk);
  onStdErr = this.onStdOut;
  onError = (error: TestError) => console.error(error.stack ?? error.message);
  onTestBegin = ({ title }: TestCase) => console.error(`Measuring ${title}…`);

  onTestEnd({ title }: TestCase, { annotations, errors, status, duration }: TestResult) {
    for (const { type, description } of annotations) {
      if (type === FIGURE_ANNOTATION) this.#rows.push(rowOf(JSON.parse(description!)));
    }
    errors.forEach(this.onError);
    console.error(`Took ${Math.round(duration / 1000)} s.`);
    if (status !== 'passed') this.#rows.push([title, '', '', '', '', 'failed to run']);
  }

  onEnd() {
    if (this.#rows.length === 1) return;
    const widths = this.#rows[0]!.map((_, column) =>
      Math.max(...this.#rows.map((row) => row[column]!.length)),
    );
    const lines = this.#rows
      .toSpliced(
        1,
        0,
        widths.map((width) => '-'.repeat(width)),
      )
      .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`);
    console.log(['', ...lines, ''].join('\n'));
    console.log(
      `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${rounded(this.#loadBefore)} at the start.`,
    );
  }
}
