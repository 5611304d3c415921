import type { Command } from 'commander';
import { UserError } from '../../errors.js';
import type { SetAsideRecord } from '../../pipeline/ports.js';
import { replay } from '../../pipeline/replay.js';
import { rawRecordDecoders } from '../../sources/registry.js';
import { addStackOption, type StackOptions } from '../options.js';
import { type Column, table } from '../table.js';
import { count, print, printJson } from '../terminal.js';
import { type Workspace, withWorkspace } from '../workspace.js';

interface Options extends StackOptions {
  list?: boolean;
  discard?: string[];
}

const COLUMNS: Column<SetAsideRecord>[] = [
  { title: 'Id', cell: (record) => record.id, width: 200 },
  { title: 'Set aside', cell: (record) => record.at.slice(0, 16) },
  { title: 'Kind', cell: (record) => record.kind },
  { title: 'Reason', cell: (record) => record.reason, width: 100 },
];

export function define(command: Command): void {
  addStackOption(command)
    .option('--list', 'only show the records; --json includes their payloads')
    .option('--discard <id...>', 'delete these records for good')
    .action((options: Options) =>
      withWorkspace(options, (workspace) => {
        if (options.discard) return discard(workspace, options.discard, options);
        return options.list ? list(workspace, options) : retry(workspace, options);
      }),
    );
}

async function everyRecord({ setAside }: Workspace): Promise<SetAsideRecord[]> {
  const records: SetAsideRecord[] = [];
  for await (const record of setAside.list()) records.push(record);
  return records;
}

async function list(workspace: Workspace, { json }: Options): Promise<void> {
  const records = await everyRecord(workspace);
  await (json ? printJson(records) : print(records.length > 0 ? table(COLUMNS, records) : 'Nothing is set aside.'));
}

async function discard(workspace: Workspace, wanted: string[], { json }: Options): Promise<void> {
  const known = new Set((await everyRecord(workspace)).map(({ id }) => id));
  const ids = [...new Set(wanted)];
  const unknown = ids.find((id) => !known.has(id));
  if (unknown !== undefined) {
    throw new UserError(`No record "${unknown}" is set aside, so nothing was deleted.`, {
      remedy: '`reviewpulse replay --list` shows the ids.',
    });
  }
  await workspace.setAside.remove(ids);
  await (json ? printJson([{ discarded: ids.length }]) : print(`${count(ids.length)} discarded.`));
}

async function retry(workspace: Workspace, { json }: Options): Promise<void> {
  const { replayed, remaining } = await replay({ ...workspace, decoders: rawRecordDecoders });
  await workspace.settle();
  if (json) await printJson([{ replayed, remaining: remaining.length }]);
  else await print(`${count(replayed)} replayed.${remaining.length > 0 ? `\n\n${table(COLUMNS, remaining)}` : ''}`);
  if (remaining.length > 0) {
    throw new UserError(`${count(remaining.length)} could not be processed, and stay set aside.`, {
      remedy: 'Read them with `reviewpulse replay --list --json`; delete them with `reviewpulse replay --discard ID`.',
    });
  }
}
