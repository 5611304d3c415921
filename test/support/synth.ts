import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, Stack } from 'aws-cdk-lib';
import { Reviewpulse } from '../../infra/index.js';
import type { ConfigInput } from '../../src/config/config.js';
import { packagePath } from '../../src/package-root.js';
import type { Json } from './aws-wire.js';
import { STACK } from './emulators.js';

export type Resource = {
  id: string;
  stack: string;
  Type: string;
  Properties: Json;
  DeletionPolicy?: string;
  UpdateReplacePolicy?: string;
};

/** A config that leaves no resource out. */
export const EVERYTHING: ConfigInput = {
  x: { searches: [{ subject: 'Example', query: 'example' }] },
  alerts: { emails: ['product@example.com'] },
  search: { adminEmail: 'admin@example.com' },
  aws: { alarmEmails: ['ops@example.com'] },
};

let bundled = false;

/** Synthesizes a deployment as infra/app.ts does. */
export function synthesize(config: ConfigInput) {
  if (!bundled) execFileSync(process.execPath, [packagePath('scripts/bundle.mjs')]);
  bundled = true;
  const outdir = mkdtempSync(join(tmpdir(), 'reviewpulse-cdk-'));
  const app = new App({ outdir, context: JSON.parse(readFileSync(packagePath('cdk.json'), 'utf8')).context });
  const root = new Stack(app, STACK);
  const deployment = new Reviewpulse(root, 'Default', { config: { model: 'nb', ...config } });
  app.synth();
  const stacks = app.node.findAll().filter(Stack.isStack);
  const templates = Object.fromEntries(
    stacks.map((stack) => [stack.node.id, JSON.parse(readFileSync(join(outdir, stack.templateFile), 'utf8'))]),
  );
  const resources: Resource[] = Object.entries(templates).flatMap(([stack, { Resources }]) =>
    Object.entries(Resources).map(([id, resource]) => ({ id, stack, ...(resource as Resource) })),
  );
  const ofType = (type: string) => resources.filter(({ Type }) => Type === `AWS::${type}`);
  const functionNamed = (name: string) =>
    ofType('Lambda::Function').find(({ id }) => id.toLowerCase().startsWith(name))!;
  return {
    app,
    deployment,
    templates,
    resources,
    ofType,
    functionNamed,
    /** What is zipped and uploaded for a function. */
    codeOf: (fn: Resource) => join(outdir, `asset.${fn.Properties.Code.S3Key.replace('.zip', '')}`),
    remove: () => rmSync(outdir, { recursive: true, force: true }),
  };
}

export type Synthesis = ReturnType<typeof synthesize>;
