import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { codeOf, messageOf, UserError } from '../errors.js';
import { isTimeZone } from '../review/days.js';
import { alertSettings } from './alerts.js';
import { awsSettings } from './aws.js';
import { feedSettings } from './feeds.js';
import { insightSettings } from './insights.js';
import { modelSettings, resolveModel } from './model.js';
import { searchSettings } from './search.js';

export const CONFIG_FILE = 'reviewpulse.config.json';

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  timeZone: z
    .string()
    .refine((name) => name === 'UTC' || isTimeZone(name), 'is not a time zone such as "Asia/Kuala_Lumpur"')
    .default('UTC'),
  ...modelSettings,
  ...feedSettings,
  ...insightSettings,
  ...alertSettings,
  ...awsSettings,
  ...searchSettings,
});

export type Config = z.output<typeof configSchema>;
export type ConfigInput = z.input<typeof configSchema>;

/** Checks settings and fills in the defaults. `origin` names them in errors. */
export function parseConfig(input: unknown, origin = 'The configuration'): Config {
  const result = configSchema.safeParse(input);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `  ${dottedPath(issue.path) || 'top level'}: ${issue.message}`);
  throw new UserError(`${origin} is not valid:\n${problems.join('\n')}`, {
    remedy: 'docs/configuration.md lists every setting.',
  });
}

/** Such as `apps[0].id`. */
function dottedPath(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '');
}

/** Reads the named file; or else `reviewpulse.config.json` in the working folder, if it is there; or else the defaults. */
export function loadConfig(file?: string): Config {
  if (file === undefined && !existsSync(CONFIG_FILE)) return parseConfig({});
  const path = file ?? CONFIG_FILE;
  const config = parseConfig(readJson(path), path);
  return { ...config, model: resolveModel(config.model, dirname(resolve(path))) };
}

export function readJson(path: string): unknown {
  try {
    const bytes = readFileSync(path);
    // Windows PowerShell writes UTF-16. The decoder drops the byte-order mark of either encoding.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (cause) {
    const problem =
      cause instanceof SyntaxError ? `is not valid JSON: ${cause.message}` : `cannot be read: ${messageOf(cause)}`;
    throw new UserError(`The config file ${path} ${codeOf(cause) === 'ENOENT' ? 'does not exist.' : problem}`, {
      remedy: 'Correct it, or write a new one with `reviewpulse init`.',
      cause,
    });
  }
}
