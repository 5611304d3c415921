import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { installPythonTool } from '../../scripts/services/ministack.mjs';
import { EVERYTHING, synthesize } from '../support/synth.js';

const templatesIn = (folder: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.template.json') ? [join(folder, name)] : []));

it('passes cfn-lint with every option switched on', async () => {
  const synthesis = synthesize(EVERYTHING);
  onTestFinished(synthesis.remove);
  const templates = templatesIn(synthesis.app.outdir);
  expect(templates).toHaveLength(Object.keys(synthesis.templates).length);
  // W3005 objects to the redundant DependsOn that CDK gives every function.
  const options = ['--ignore-checks', 'W3005', '--template', ...templates];
  const { status, stdout, stderr } = spawnSync(await installPythonTool('cfn-lint'), options, { encoding: 'utf8' });
  expect({ status, report: stdout + stderr }).toEqual({ status: 0, report: '' });
});
