import { Argument, type Command } from 'commander';
import { UserError } from '../../errors.js';
import { PERIODS } from '../../insights/periods.js';
import type { ReviewStore } from '../../pipeline/ports.js';
import type { Scope } from '../../review/bucket.js';
import { addScopeOptions, type CommonOptions, type ScopeOptions, scopeOf, wholeNumber } from '../options.js';
import { aspects } from '../reports/aspects.js';
import { forecast } from '../reports/forecast.js';
import { hashtags } from '../reports/hashtags.js';
import { mismatches } from '../reports/mismatches.js';
import { overview } from '../reports/overview.js';
import { RANKED, ranking } from '../reports/ranking.js';
import { rising } from '../reports/rising.js';
import { summary } from '../reports/summary.js';
import { terms } from '../reports/terms.js';
import { topics } from '../reports/topics.js';
import { trends } from '../reports/trends.js';
import { versions } from '../reports/versions.js';
import { checkSubjects } from '../subjects.js';
import { print, printJson, warn } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

const REPORTS = { summary, trends, topics, rising, terms, aspects, versions, ranking, mismatches, hashtags, forecast };
type Kind = keyof typeof REPORTS;

const GROUPINGS: Partial<Record<Kind, readonly string[]>> = { trends: PERIODS, ranking: RANKED };

interface ReportOptions extends CommonOptions, ScopeOptions {
  by?: string;
  topic?: string;
  limit?: number;
}

export function define(command: Command): void {
  command.addArgument(new Argument('[kind]', 'without one, an overview').choices(Object.keys(REPORTS)));
  addScopeOptions(command)
    .option('--by <group>', 'trends: day (default), week or month; ranking: subject (default), brand or category')
    .option('--topic <topic>', 'topics: rank the subjects by this one')
    .option('--limit <n>', 'how many rows in each list', wholeNumber(1, 1_000_000))
    .action(run);
}

async function run(kind: Kind | undefined, options: ReportOptions): Promise<void> {
  checkOptions(kind, options);
  const scope = scopeOf(options);
  await withEmbedded(options, async (embedded) => {
    await embedded.settle();
    const nothing = await whyNothingToReport(embedded.store, scope, options.data);
    if (nothing) return warn(nothing);
    const report = await (kind ? REPORTS[kind] : options.json ? summary : overview)({ ...options, embedded, scope });
    if (options.json) await printJson(report.rows);
    else if (report.sections.length > 0) await print(report.sections.join('\n\n'));
    for (const note of report.notes ?? []) warn(note);
  });
}

function checkOptions(kind: Kind | undefined, { by, topic }: ReportOptions): void {
  const groupings = kind && GROUPINGS[kind];
  if (by !== undefined && !groupings?.includes(by)) {
    throw new UserError(`This report cannot be grouped by "${by}".`, {
      remedy: groupings ? `Choose from ${groupings.join(', ')}.` : '--by is for `report trends` and `report ranking`.',
    });
  }
  if (topic !== undefined && (kind !== 'topics' || topic.trim() === '')) {
    throw new UserError('--topic takes a word or two, and is for `report topics`.', {
      remedy: 'For example: reviewpulse report topics --topic sushi',
    });
  }
}

async function whyNothingToReport(store: ReviewStore, scope: Scope, folder: string): Promise<string | undefined> {
  const subjects = await store.subjects();
  if (subjects.length === 0) {
    return `There are no reviews in ${folder} yet. Add some with \`reviewpulse scrape\` or \`reviewpulse import FILE\`.`;
  }
  checkSubjects(scope.subjects ?? [], subjects);
  for await (const _ of store.readRollups(scope)) return undefined;
  return 'No review is dated within those days.';
}
