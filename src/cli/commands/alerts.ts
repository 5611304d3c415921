import { type Command, Option } from 'commander';
import type { Alert, FeedNotice } from '../../alerts/alert.js';
import { endOf, feedMessage, plainText, spikeMessage } from '../../alerts/wording.js';
import { ALERT_SECRETS, SENSITIVITIES, type Sensitivity } from '../../config/alerts.js';
import { loadConfig } from '../../config/config.js';
import { UserError } from '../../errors.js';
import { sendTrial } from '../../pipeline/alert-channels.js';
import { backtest } from '../../pipeline/alert-history.js';
import { inScope, listAlerts, listFeedNotices } from '../../pipeline/alert-state.js';
import type { Scope } from '../../review/bucket.js';
import { dayCutter } from '../../review/days.js';
import { localAlerter, localChannels, variableOf } from '../alerter.js';
import { addScopeOptions, addStackOption, type ScopeOptions, type StackOptions, scopeOf } from '../options.js';
import { count, print, printJson, warn } from '../terminal.js';
import { type Workspace, withEmbedded, withWorkspace } from '../workspace.js';

interface Options extends StackOptions, ScopeOptions {
  backtest?: boolean;
  sensitivity?: Sensitivity;
  feeds?: boolean;
  check?: boolean;
  test?: boolean;
}

const SCOPE = ['subject', 'from', 'to'];

export function define(command: Command): void {
  const option = (flags: string, description: string, conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);
  addStackOption(addScopeOptions(command))
    .addOption(option('--backtest', 'replay stored history; stores and sends nothing', ['feeds', 'check', 'test']))
    .addOption(new Option('--sensitivity <level>', "with --backtest, instead of the config's").choices(SENSITIVITIES))
    .addOption(option('--feeds', 'show the notices about failing feeds instead', ['check', 'test']))
    .addOption(option('--check', 'run the alerter once, as `start` does every minute', ['test', 'stack', ...SCOPE]))
    .addOption(option('--test', 'send a trial message to each channel', ['stack', ...SCOPE]))
    .action(run);
}

async function run(options: Options): Promise<void> {
  if (options.sensitivity && !options.backtest) {
    throw new UserError('--sensitivity only applies to --backtest.', {
      remedy: 'Add --backtest, or set "alerts": {"sensitivity": …} in the config.',
    });
  }
  if (options.test) return trial(options);
  if (options.check) return check(options);
  const scope = scopeOf(options);
  await withWorkspace(options, async (workspace) => {
    if (options.feeds) return showNotices(workspace, scope, options);
    await (options.backtest ? showBacktest : showRaised)(workspace, scope, options);
  });
}

async function showBacktest(workspace: Workspace, scope: Scope, options: Options): Promise<void> {
  const { store, state, config } = workspace;
  await workspace.settle();
  const subjects = await store.subjects();
  const unknown = scope.subjects?.find((subject) => !subjects.includes(subject));
  if (unknown !== undefined) {
    throw new UserError(`There are no reviews of "${unknown}".`, {
      remedy: '`reviewpulse report` lists the subjects.',
    });
  }
  const { timeZone } = config;
  const sensitivity = options.sensitivity ?? config.alerts.sensitivity;
  const alerts = await backtest({ store, state, timeZone, sensitivity, now: Date.now() }, scope);
  await showAlerts(alerts, timeZone, options);
  if (subjects.length === 0)
    warn('There are no reviews yet. Add some with `reviewpulse import` or `reviewpulse scrape`.');
  else warn(`At ${sensitivity} sensitivity, this history would have raised ${plural(alerts.length, 'alert')}.`);
}

async function showRaised({ state, config: { timeZone } }: Workspace, scope: Scope, options: Options): Promise<void> {
  const dayOf = dayCutter(timeZone);
  const alerts = (await listAlerts(state)).filter((alert) => alert.raisedAt !== null && inScope(alert, scope, dayOf));
  await showAlerts(alerts, timeZone, options);
  if (alerts.length === 0)
    warn('No alerts have been raised. --backtest shows those that stored history would have raised.');
  const notices = await listFeedNotices(state);
  if (notices.length > 0) warn(`--feeds shows ${plural(notices.length, 'notice')} about failing feeds.`);
}

async function showAlerts(alerts: readonly Alert[], timeZone: string, { json }: Options): Promise<void> {
  if (json) return printJson(alerts);
  for (const alert of alerts) {
    const message = spikeMessage(alert, { timeZone, link: null });
    const ending = alert.outcome === 'recovered' ? 'recovered by' : 'had not recovered by';
    const status = alert.endedAt === null ? 'still open' : `${ending} ${endOf(alert.endedAt, timeZone)}`;
    await print(`${message.title} (${status})\n${plainText(message)}\n`);
  }
}

async function showNotices({ state, config: { timeZone } }: Workspace, scope: Scope, { json }: Options): Promise<void> {
  const dayOf = dayCutter(timeZone);
  const wanted = ({ feeds, raisedAt: at }: FeedNotice): boolean =>
    feeds.some(({ subject }) => inScope({ subject, at }, scope, dayOf));
  const notices = (await listFeedNotices(state)).filter(wanted);
  if (json) return printJson(notices);
  if (notices.length === 0) warn('No feed has been reported as failing.');
  for (const notice of notices) {
    const message = feedMessage(notice, { timeZone, link: null });
    await print(`${endOf(notice.raisedAt, timeZone)} ${message.title}\n${plainText(message)}\n`);
  }
}

async function check(options: Options): Promise<void> {
  const result = await withEmbedded(options, async (embedded) => {
    await embedded.settle();
    return localAlerter(embedded, options)();
  });
  if (options.json) await printJson([result]);
  else
    warn(`${plural(result.subjects, 'subject')} with recent reviews: ${result.raised} raised, ${result.ended} ended.`);
  if (result.failures.length > 0) process.exitCode = 1;
}

async function trial(options: Options): Promise<void> {
  const { alerts } = loadConfig(options.config);
  const attempts = await sendTrial(localChannels(options), alerts.dashboardUrl);
  if (options.json) await printJson(attempts);
  for (const { channel, status, reason } of attempts) {
    const variable = (): string => variableOf(ALERT_SECRETS[channel as keyof typeof ALERT_SECRETS]);
    if (status === 'sent') warn(`${channel}: sent`);
    else if (status === 'off') warn(`${channel}: off; set ${variable()} to use it`);
    else warn(`${channel}: failed: ${reason}. The URL comes from ${variable()}.`);
  }
  if (alerts.emails.length > 0) warn('email: only a deployment sends e-mail. docs/alerts.md says how to try it.');
  if (attempts.some(({ status }) => status === 'failed')) process.exitCode = 1;
}

function plural(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
