import { availableParallelism, cpus, loadavg } from 'node:os';
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { FIGURE_ANNOTATION, median, type Figure } from './figures';

const rounded = (value: number) => value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });

function rowOf({ name, unit, target, samples }: Figure) {
  const figure = median(samples);
  return [
    name,
    `${rounded(figure)} ${unit}`,
    `${rounded(Math.min(...samples))}–${rounded(Math.max(...samples))}`,
    String(samples.length),
    ...(target === undefined ? [] : [`${rounded(target)} ${unit}`, figure <= target ? 'met' : 'missed']),
  ];
}

/** Prints progress to stderr, and the table of figures to stdout. */
export default class Table implements Reporter {
  readonly #rows = [['Measure', 'Median', 'Range', 'Runs', 'Target', '']];
  readonly #loadBefore = loadavg()[0]!;

  printsToStdio = () => true;
  onStdOut = (chunk: string | Buffer) => void process.stderr.write(chunk);
  onStdErr = this.onStdOut;
  onError = (error: TestError) => console.error(error.stack ?? error.message);
  onTestBegin = ({ title }: TestCase) => console.error(`Measuring ${title}…`);

  onTestEnd({ title }: TestCase, { annotations, errors, status }: TestResult) {
    for (const { type, description } of annotations) {
      if (type === FIGURE_ANNOTATION) this.#rows.push(rowOf(JSON.parse(description!)));
    }
    errors.forEach(this.onError);
    if (status !== 'passed') this.#rows.push([title, '', '', '', '', 'failed to run']);
  }

  onEnd() {
    if (this.#rows.length === 1) return;
    const width = (column: number) => Math.max(...this.#rows.map((row) => row[column]?.length ?? 0));
    const lines = this.#rows.map((row) => row.map((cell, column) => cell.padEnd(width(column))).join('  '));
    console.log(['', ...lines.map((line) => line.trimEnd()), ''].join('\n'));
    console.log(
      `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${rounded(this.#loadBefore)} at the start.`,
    );
  }
}
