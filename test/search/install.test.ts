import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { handler } from '../../functions/dashboards/handler.js';
import { Connection } from '../../src/search/connection.js';
import { installObjects } from '../../src/search/install.js';
import { cli, scratch } from '../support/cli.js';
import { openLoopback } from '../support/loopback.js';
import { aDashboards } from '../support/search-front.js';
import { signatureOf } from '../support/signature.js';

describe('the dashboards command', () => {
  it('writes and installs the same objects', async () => {
    const [cwd, dashboards] = [scratch(), await aDashboards()];
    const args = ['dashboards', '--out', 'a.ndjson', '--install', `${dashboards.url}/osd/`, '--from', '2025-01-01'];
    const { stdout } = await cli(args, { cwd, env: { REVIEWPULSE_SEARCH_CREDENTIALS: 'kim:secret' } });
    const written = readFileSync(join(cwd, 'a.ndjson'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(dashboards.imported.get('global')).toEqual(written);
    expect(written.at(-1).attributes).toMatchObject({ timeFrom: '2025-01-01T00:00:00.000', timeTo: 'now/d' });
    expect(dashboards.requests).toMatchObject([
      {
        url: '/osd/api/saved_objects/_import?overwrite=true',
        headers: { authorization: `Basic ${btoa('kim:secret')}` },
      },
    ]);
    expect(stdout).toContain(`${dashboards.url}/osd/app/dashboards?security_tenant=global#/view/reviewpulse`);
  });

  it('refuses an address with a password, without repeating it', async () => {
    const { code, stderr } = await cli(['dashboards', '--install', 'http://kim:hunter2@127.0.0.1:9'], {
      cwd: scratch(),
    });
    expect(code).toBe(1);
    expect(stderr).toContain('REVIEWPULSE_SEARCH_CREDENTIALS');
    expect(stderr).not.toContain('hunter2');
  });
});

const partly = {
  success: false,
  successCount: 3,
  errors: [{ id: 'p-panel-note', error: { type: 'missing_references' } }],
};

it.each([
  [{ status: 200, body: '<html>Sign in</html>' }, 'did not answer the import as OpenSearch Dashboards does'],
  [{ status: 200, body: JSON.stringify(partly) }, 'p-panel-note: missing_references'],
  [{ status: 200, body: '{"success": true, "successCount": 0}' }, 'imported 0 of'],
  [{ status: 302, body: '', headers: { location: '/login' } }, 'HTTP 302'],
  [{ status: 503, body: '' }, 'HTTP 503'],
])('takes %j for a failed import', async (answer, message) => {
  const dashboards = Object.assign(await aDashboards(), { answer });
  const connection = new Connection(dashboards.url, undefined, { firstWaitMs: 1 });
  await expect(installObjects(connection, savedObjects('p'), 'global')).rejects.toThrow(message);
});

describe('at deployment', () => {
  async function deploy(RequestType: string, properties: object) {
    const answers: object[] = [];
    const cloudFormation = await openLoopback(({ body, headers }, response) => {
      answers.push(JSON.parse(body));
      response.writeHead(headers['content-type'] ? 403 : 200).end();
    });
    onTestFinished(cloudFormation.close);
    const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    onTestFinished(() => stdout.mockRestore());
    const ResourceProperties = { ServiceToken: 'arn', prefix: 'acme', roleArn: 'arn:role', ...properties };
    const event = {
      RequestType,
      ResponseURL: cloudFormation.origin,
      StackId: 's',
      RequestId: 'r',
      LogicalResourceId: 'Setup',
      ResourceProperties,
    };
    // Time for one try.
    await handler(event as never, { getRemainingTimeInMillis: () => 85_000 });
    return answers;
  }
  const dashboardTask = { task: 'dashboards', timeZone: 'Asia/Jakarta', objects: 'digest' };

  it('lets viewers read, installs into the shared tenant, and signs every byte', async () => {
    const domain = await aDashboards();
    expect(await deploy('Create', { ...dashboardTask, endpoint: domain.url })).toEqual([
      { Status: 'SUCCESS', StackId: 's', RequestId: 'r', LogicalResourceId: 'Setup', PhysicalResourceId: 'Setup' },
    ]);
    expect(domain.imported.get('global')).toEqual(
      savedObjects('acme').map((object) => JSON.parse(JSON.stringify(object))),
    );
    const sent = (end: string) => JSON.parse(domain.requests.find(({ url }) => url!.endsWith(end))!.body);
    expect(sent('/rolesmapping/reviewpulse_viewer')).toEqual({ backend_roles: ['arn:role'] });
    expect(sent('/roles/reviewpulse_viewer').index_permissions[0].allowed_actions.join()).not.toMatch(/write|all|crud/);
    expect(sent('/settings').changes).toMatchObject({
      defaultRoute: '/app/dashboards#/view/acme',
      'dateFormat:tz': 'Asia/Jakarta',
    });
    for (const request of domain.requests)
      expect(request.headers.authorization).toContain(`Signature=${signatureOf(request, 'es')}`);
  });

  it("lets a function write only this deployment's indexes", async () => {
    const domain = await aDashboards();
    expect(await deploy('Update', { task: 'writer', name: 'aggregator', endpoint: domain.url })).toMatchObject([
      { Status: 'SUCCESS' },
    ]);
    const [role, mapping] = domain.requests.map(({ body }) => JSON.parse(body));
    expect(role.index_permissions[0].index_patterns).toEqual([
      'acme-reviews*',
      'acme-trends*',
      'acme-insights*',
      'acme-alerts*',
    ]);
    expect(mapping).toEqual({ backend_roles: ['arn:role'] });
  });

  it('fails the deployment when the import fails, but never its deletion', async () => {
    const domain = Object.assign(await aDashboards(), { answer: { status: 200, body: JSON.stringify(partly) } });
    const properties = { ...dashboardTask, endpoint: domain.url };
    expect(await deploy('Create', properties)).toMatchObject([
      { Status: 'FAILED', Reason: expect.stringContaining('missing_references') },
    ]);
    expect(await deploy('Delete', properties)).toMatchObject([{ Status: 'SUCCESS' }]);
  });
});
