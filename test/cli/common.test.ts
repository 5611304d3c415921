import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { table } from '../../src/cli/table.js';
import { jsonLine, printable } from '../../src/cli/terminal.js';
import { loadConfig } from '../../src/config/config.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { cli, scratch } from '../support/cli.js';
import { aLocalHome } from '../support/local-home.js';
import { aReview, collect } from '../support/reviews.js';

describe('the terminal', () => {
  const hostile = 'a\u001b[2J\u009b31m\u202eb\r\nc';

  it('shows control characters as text', () => {
    expect(printable(hostile)).toBe('a\ufffd[2J\ufffd31m\ufffdb c');
    expect(jsonLine(hostile)).toMatch(/^[ -~]+\n$/);
    expect(JSON.parse(jsonLine(hostile))).toBe(hostile);
  });

  it('lines up wide characters, and cuts long cells', () => {
    const columns = [
      { title: 'a', cell: (row: string) => row, width: 6 },
      { title: 'b', cell: () => '|' },
    ];
    expect(table(columns, ['好好', 'abcdefgh']).split('\n')).toEqual(['a       b', '好好    |', 'abcde…  |']);
  });
});

describe('the config file', () => {
  const load = (content: string | Buffer) => {
    const file = join(scratch(), 'config.json');
    writeFileSync(file, content);
    return loadConfig(file);
  };

  it.each(['utf8', 'utf16le'] as const)('may be %s with a byte-order mark', (encoding) => {
    expect(load(Buffer.from('\ufeff{"timeZone": "Asia/Jakarta"}', encoding)).timeZone).toBe('Asia/Jakarta');
  });

  it.each([
    ['{"timeZone": ', /is not valid JSON/],
    ['{"timezone": "UTC"}', /Unrecognized key: "timezone"/],
    ['{"timeZone": "Mars/Olympus"}', /timeZone: is not a time zone/],
  ])('is refused with the cause: %s', (content, cause) => {
    expect(() => load(content)).toThrow(cause);
  });

  it('fails a command with a remedy and no stack trace when it is missing', async () => {
    const { code, stderr, stdout } = await cli(['status', '--json', '--config', 'gone.json'], { cwd: scratch() });
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^error: The config file gone.json does not exist.\n.*reviewpulse init.*\n$/);
  });
});

it('replays what can be read, and keeps the rest until it is discarded', async () => {
  const cwd = scratch();
  const { setAside, store } = aLocalHome(join(cwd, '.reviewpulse'));
  await setAside.add([
    { kind: 'observation', reason: 'the model failed', payload: encodeObservation(observe(aReview({ id: 'kept' }))) },
    { kind: 'observation', reason: 'not JSON', payload: '{"half' },
  ]);
  const replayed = await cli(['replay', '--json'], { cwd });
  expect([replayed.code, replayed.rows()]).toEqual([1, [{ replayed: 1, remaining: 1 }]]);
  expect((await collect(store.scanReviews({}))).flat()).toMatchObject([{ id: 'kept' }]);

  const listed = (await cli(['replay', '--list', '--json'], { cwd })).rows();
  expect(listed).toMatchObject([{ payload: '{"half' }]);
  await cli(['replay', `--discard=${listed[0].id}`], { cwd });
  expect(await collect(setAside.list())).toEqual([]);
});
