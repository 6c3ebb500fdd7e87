import { parseArgs } from 'node:util';
import { webAddress } from '../../formats/addresses';
import { messageOf } from '../errors';
import { reportOn } from './report';
import { formatReport, printable } from './table';

const USAGE = `Usage: commonplace inspect [--json] [--base URL] FILE_OR_URL...

Prints what the app would read from each feed (RSS, Atom, JSON Feed), XML list, OPML file,
or file, zip or folder of notes.

  --json       one line of JSON for each input, in place of a table
  --base URL   the address that relative links resolve against
  -h, --help   show this help

Exits with 1 if an input could not be read, and with 2 if the command is mistyped.
`;

interface Options {
  inputs: string[];
  json: boolean;
  base: string | undefined;
  help: boolean;
}

/** Runs `commonplace inspect` and gives its exit code once all output has been written. */
export async function runInspect(args: string[]): Promise<number> {
  let options: Options;
  try {
    options = parseOptions(args);
  } catch (error) {
    await write(process.stderr, `${messageOf(error)}\n\n${USAGE}`);
    return 2;
  }
  if (options.help) {
    await write(process.stdout, USAGE);
    return 0;
  }

  let exitCode = 0;
  for (const [index, input] of options.inputs.entries()) {
    const report = await reportOn(input, options.base);
    if ('error' in report) exitCode = 1;

    if (options.json) await write(process.stdout, `${JSON.stringify(report)}\n`);
    else if ('error' in report) await write(process.stderr, `${printable(`${input}: ${report.error}`)}\n`);
    else await write(process.stdout, (index > 0 ? '\n' : '') + formatReport(input, report));
  }
  return exitCode;
}

function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' }, base: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const { json = false, base, help = false } = values;
  if (!help && positionals.length === 0) throw new Error('Name at least one file or address.');
  if (base !== undefined && !(webAddress(base) && URL.canParse(base))) {
    throw new Error(`--base needs a full http or https address, not "${base}".`);
  }
  return { inputs: positionals, json, base, help };
}

/** Waits until a pipe has taken the text. A reader that leaves early, as `head` does, is no failure. */
function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      // The stream goes on to emit the same error, which would end the process if nobody listened.
      if (error) stream.once('error', () => {});
      if (error && error.code !== 'EPIPE') reject(error);
      else resolve();
    });
  });
}
