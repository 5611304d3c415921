import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../errors.js';
import type { Scope } from '../review/bucket.js';
import { isDay } from '../review/days.js';

/** What every command takes. */
export interface CommonOptions {
  data: string;
  config?: string;
  json?: boolean;
}

export interface StackOptions extends CommonOptions {
  stack?: string;
}

export interface ScopeOptions {
  subject?: string[];
  from?: string;
  to?: string;
}

export function addStackOption(command: Command): Command {
  return command.option('--stack <name>', 'use this AWS deployment instead of the data folder');
}

export function addScopeOptions(command: Command): Command {
  return command
    .option('--subject <subject>', 'only this app, product or brand; may be repeated', repeated)
    .option('--from <day>', 'the first day, as YYYY-MM-DD', day)
    .option('--to <day>', 'the last day, as YYYY-MM-DD', day);
}

export function scopeOf({ subject, from, to }: ScopeOptions): Scope {
  if (from && to && from > to) throw new UserError(`--from ${from} is after --to ${to}.`, { remedy: 'Swap them.' });
  return { subjects: subject, from, to };
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function day(value: string): string {
  if (!isDay(value)) throw new InvalidArgumentError('It must be a day such as 2026-03-21.');
  return value;
}
