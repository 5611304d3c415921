// The real CDK command line, aimed at ministack.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startMinistack } from '../../scripts/services/ministack.mjs';
import { packagePath } from '../../src/package-root.js';

export async function openRehearsal(emulatorSettings: Record<string, string> = {}) {
  const ministack = await startMinistack(emulatorSettings);
  const folder = mkdtempSync(join(tmpdir(), 'reviewpulse-rehearsal-'));
  const configFile = join(folder, 'reviewpulse.config.json');
  const assembly = join(folder, 'cdk.out');
  const env = { AWS_ENDPOINT_URL: ministack.endpoint, AWS_ENDPOINT_URL_S3: ministack.endpoint };

  return {
    endpoint: ministack.endpoint,
    folder,
    assembly,
    env,
    configure: (config: object) => writeFileSync(configFile, JSON.stringify(config)),

    /** Runs in the checkout, with its cdk.json, as a user does. */
    async cdk(args: string[], more: Record<string, string> = {}) {
      const command = [packagePath('node_modules/aws-cdk/bin/cdk'), ...args, '--no-notices'];
      const options = {
        cwd: packagePath(),
        env: { ...process.env, ...env, CDK_HOME: folder, ...more },
        maxBuffer: 1e8,
      };
      await promisify(execFile)(
        process.execPath,
        [...command, '-c', `config=${configFile}`, '-o', assembly],
        options,
      ).catch(({ stdout, stderr }) => {
        throw new Error(`cdk ${args[0]} failed:\n${`${stdout}${stderr}`.slice(-4000)}`);
      });
    },

    async invoke(functionName: string) {
      const response = await fetch(`${ministack.endpoint}/2015-03-31/functions/${functionName}/invocations`, {
        method: 'POST',
        body: '{}',
      });
      const text = await response.text();
      if (response.ok && !response.headers.has('x-amz-function-error')) return JSON.parse(text || 'null');
      throw new Error(`${functionName} failed: ${text}\n${readFileSync(ministack.logFile, 'utf8').slice(-2000)}`);
    },

    async close() {
      await ministack.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Rehearsal = Awaited<ReturnType<typeof openRehearsal>>;
