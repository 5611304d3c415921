import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { cli, launch, scratch } from '../support/cli.js';
import { ratedReviews } from '../support/rated-reviews.js';

const jsonLines = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

describe('classify', () => {
  it('gives one result for each line, blank ones included, and stores nothing', async () => {
    const cwd = scratch();
    const stdin = `${'love it 😍😍\r\n\nawful, a total scam\n'.repeat(2500)}terbaik`;
    const rows = (await cli(['classify', '--json'], { cwd, stdin })).rows();
    const expected = [...Array(2500).fill(['positive', 'neutral', 'negative']).flat(), 'positive'];
    expect(rows.map((row) => row.sentiment)).toEqual(expected);
    expect(Object.keys(rows[0])).toEqual(['sentiment', 'confidence', 'probabilities', 'mixed', 'aspects']);
    expect(existsSync(join(cwd, '.reviewpulse'))).toBe(false);
  });

  it('answers a line while stdin is still open', async () => {
    const { child, output, finished } = launch(['classify', '--model', 'lr'], { cwd: scratch() });
    child.stdin.write('excellent\n');
    await expect.poll(() => output.stdout, { timeout: 60_000 }).toMatch(/^positive +\d+%\n$/);
    child.stdin.end();
    expect((await finished).code).toBe(0);
  });

  it('takes an empty argument as the text, not as a request to read stdin', async () => {
    const result = await cli(['classify', '', '--json', '--model', 'nb'], { cwd: scratch(), stdin: 'good\nbad\n' });
    expect(result.rows()).toMatchObject([{ sentiment: 'neutral' }]);
  });

  it('falls back on WebAssembly where the native runtime will not load', async () => {
    const cwd = scratch();
    const preload = join(cwd, 'no-addons.mjs');
    writeFileSync(preload, `process.dlopen = () => { console.error('no binary'); throw new Error('no binary'); };`);
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(preload)}` };
    const result = await cli(['classify', 'really useless', '--json'], { cwd, env });
    expect(result).toMatchObject({ code: 0, stderr: 'no binary\n' });
    expect(result.rows()).toMatchObject([{ sentiment: 'negative' }]);
  });
});

describe('train', () => {
  it('writes a model that a config can name, and does not replace it unasked', async () => {
    const cwd = scratch();
    writeFileSync(
      join(cwd, 'shop.csv'),
      `review,stars\n${ratedReviews(600)
        .map((row) => `${row.text},${row.rating}\n`)
        .join('')}`,
    );
    mkdirSync(join(cwd, 'team'));
    const args = ['train', 'shop.csv', '--out', 'team/shop.onnx', '--json'];
    const [report] = (await cli(args, { cwd })).rows();
    expect(report).toMatchObject({ kind: 'lr', reviews: { training: 480, tuning: 60, test: 60 } });
    expect(report.trained.accuracy).toBeGreaterThan(report.shipped.accuracy + 0.2);

    writeFileSync(join(cwd, 'team/config.json'), '{"model": "shop.onnx"}');
    const used = await cli(['classify', '--json', '--config', 'team/config.json'], {
      cwd,
      stdin: 'a zorvik lamp\na fyxzal lamp',
    });
    expect(used.rows()).toMatchObject([{ sentiment: 'negative' }, { sentiment: 'positive' }]);

    const before = readFileSync(join(cwd, 'team/shop.onnx'));
    expect(await cli([...args, '--model', 'nb'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/--force/),
    });
    expect(readFileSync(join(cwd, 'team/shop.onnx')).equals(before)).toBe(true);
  });
});

describe('evaluate', () => {
  const rows = [
    { text: 'excellent, love it', rating: 5, split: 'test' },
    { text: 'perfect, thank you', rating: 1, label: 'positive', split: 'test' },
    { text: 'worst scam ever', rating: 1, split: 'test' },
    { text: 'the best app ever', rating: 2, split: 'test' },
    { text: 'wonderful', rating: 4, split: 'test' },
    { text: 'no stars here', split: 'test' },
    { text: 'dreadful', rating: 5, split: 'train' },
  ];

  it('scores every model against labels, or else stars', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'set.jsonl'), jsonLines(rows));
    const result = await cli(['evaluate', 'set.jsonl', '--model', 'all', '--split', 'test', '--json'], { cwd });
    expect(result.stderr).toContain('1 with neither stars nor a label');
    expect(result.rows()).toMatchObject(
      ['lstm', 'nb', 'lr'].map((model) => ({
        model,
        reviews: 5,
        accuracy: 0.8,
        classes: { negative: { precision: 1, recall: 0.5 }, positive: { precision: 0.75, recall: 1 } },
        confusion: { negative: { negative: 1, neutral: 0, positive: 1 } },
        baseline: { sentiment: 'positive', accuracy: 0.6 },
      })),
    );
    const { stdout } = await cli(['evaluate', 'set.jsonl', '--model', 'nb', '--split', 'test'], { cwd });
    expect(stdout).toMatch(
      /nb +80\.0%.*\nalways positive +60\.0%[\s\S]*truly negative +100\.0% +50\.0% +0\.667 +1 +0 +1/,
    );
  });

  it('refuses a file with nothing to score against', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'set.jsonl'), jsonLines([{ text: 'fine' }]));
    const result = await cli(['evaluate', 'set.jsonl', '--model', 'nb'], { cwd });
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/neither stars nor a label/) });
  });
});
