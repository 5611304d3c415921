import { writeFileSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { RECENT, savedObjects, type TimeRange, toNdjson } from '../../../dashboard/opensearch/saved-objects.js';
import { loadConfig } from '../../config/config.js';
import { searchAddress } from '../../config/search.js';
import { dashboardAddress, SHARED_TENANT } from '../../config/search-addresses.js';
import { messageOf, UserError } from '../../errors.js';
import { installObjects } from '../../search/install.js';
import { connectFromHere } from '../../search/sign-in.js';
import { type CommonOptions, day, scopeOf } from '../options.js';
import { print, printJson } from '../terminal.js';

interface Options extends CommonOptions {
  out?: string;
  install?: string;
  tenant: string;
  from?: string;
  to?: string;
}

export function define(command: Command): void {
  command
    .option('--out <file>', 'write the saved objects to this .ndjson file instead of stdout')
    .option('--install <url>', 'import them into the OpenSearch Dashboards at this address')
    .option('--tenant <name>', 'the tenant to import them into', tenantName, SHARED_TENANT)
    .option('--from <day>', 'open the dashboard on the days from this one, not on the last 30', day)
    .option('--to <day>', 'and up to this one', day)
    .action(run);
}

async function run(options: Options): Promise<void> {
  const { out, install, tenant } = options;
  const { prefix } = loadConfig(options.config).search;
  const objects = savedObjects(prefix, rangeOf(options));
  if (out === undefined && install === undefined) return printJson(objects);

  const root = install === undefined ? undefined : addressOf(install);
  if (out !== undefined) save(out, toNdjson(objects));
  if (root !== undefined) await installObjects(await connectFromHere(root), objects, tenant);
  const url = root && dashboardAddress(root, prefix, tenant);
  const lines = [out && `${objects.length} saved objects written to ${out}.`, url && `The dashboard is at ${url}`];
  await (options.json
    ? printJson([{ objects: objects.length, file: out ?? null, url: url ?? null }])
    : print(lines.filter(Boolean).join('\n')));
}

function rangeOf(options: Options): TimeRange {
  const { from, to } = scopeOf(options);
  if (from !== undefined)
    return { from: `${from}T00:00:00.000`, to: to === undefined ? RECENT.to : `${to}T23:59:59.999` };
  if (to !== undefined) throw new UserError('--to needs --from.', { remedy: 'Give the first day too.' });
  return RECENT;
}

/** Not left to commander, which would repeat an address with a password in it. */
function addressOf(text: string): string {
  const result = searchAddress.safeParse(text);
  if (result.success) return result.data;
  throw new UserError(`--install ${result.error.issues[0]!.message}.`);
}

function tenantName(value: string): string {
  if (!/^[!-~]([ -~]*[!-~])?$/.test(value)) throw new InvalidArgumentError('It must be a name in ASCII.');
  return value;
}

function save(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (cause) {
    throw new UserError(`${file} cannot be written: ${messageOf(cause)}`, {
      remedy: 'Name a file in a folder that exists.',
      cause,
    });
  }
}
