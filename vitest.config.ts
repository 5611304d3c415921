import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// Nothing a test starts may call out, or find real credentials.
const env = {
  ORT_DISABLE_TELEMETRY: '1',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ACCESS_KEY_ID: 'test',
  AWS_SECRET_ACCESS_KEY: 'test',
  AWS_REGION: 'us-east-1',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  CDK_DISABLE_CLI_TELEMETRY: 'true',
  CDK_DISABLE_VERSION_CHECK: 'true',
  REVIEWPULSE_PLAY_ORIGIN: 'http://127.0.0.1:9',
  REVIEWPULSE_APP_STORE_ORIGIN: 'http://127.0.0.1:9',
  REVIEWPULSE_X_ORIGIN: 'http://127.0.0.1:9',
};

const project = (name: string, include: string[], exclude: string[], timeout: number) => ({
  test: { name, include, exclude, env, testTimeout: timeout, hookTimeout: timeout },
});

/** In a fresh clone Vitest starts the largest files first. The install test is small, but takes the longest. */
class InstallFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('/system/install.test.ts') ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    globalSetup: 'test/support/build-first.ts',
    maxWorkers: '100%',
    sequence: { sequencer: InstallFirst },
    projects: [
      project('unit', ['test/**/*.test.ts'], ['test/system/**'], 120_000),
      project('system', ['test/system/**/*.test.ts'], [], 600_000),
    ],
  },
});
