// What stands in front of OpenSearch in the tests: a proxy that can misbehave, and the routes of Dashboards.
import { onTestFinished } from 'vitest';
import { type Handler, openLoopback } from './loopback.js';

type Incoming = Parameters<Handler>[0];

export interface BulkItem {
  action: string;
  index: string;
  id: string;
}

/** Passes requests on to a real node, for the current test. */
export async function aSearchProxy(endpoint: string) {
  const proxy = {
    url: '',
    requests: [] as { method: string; path: string; bytes: number; authorization: string | undefined }[],
    /** A status to answer with, or what to do to the connection. It may also just take its time. */
    fault: (_: Incoming): number | 'drop' | 'lose-answer' | undefined | Promise<undefined> => undefined,
    /** A status to fail one item of a bulk request with. The node gets the others. */
    itemFault: (_: BulkItem): number | undefined => undefined,
  };

  async function forward({ method, url, body, headers }: Incoming, replacement = body) {
    const response = await fetch(endpoint + url, {
      method,
      ...(replacement && { body: replacement, headers: { 'content-type': headers['content-type']! } }),
    });
    return { status: response.status, text: await response.text() };
  }

  async function forwardBulk(request: Incoming) {
    const lines = request.body.split('\n').slice(0, -1);
    const entries = [];
    while (lines.length > 0) {
      const own = lines.splice(0, lines[0]!.startsWith('{"delete"') ? 1 : 2);
      const [action, target] = Object.entries<{ _index: string; _id: string }>(JSON.parse(own[0]!))[0]!;
      entries.push({ own, action, status: proxy.itemFault({ action, index: target._index, id: target._id }) });
    }
    const passed = entries.filter(({ status }) => !status).flatMap(({ own }) => own);
    const answer = passed.length > 0 ? await forward(request, `${passed.join('\n')}\n`) : null;
    if (answer && answer.status !== 200) return answer;
    const real = answer ? JSON.parse(answer.text).items : [];
    const items = entries.map(({ own, action, status }) => {
      const type = status === 400 ? 'mapper_parsing_exception' : 'rejected_execution_exception';
      return status ? { [action]: { status, error: { type, reason: own.join() } } } : real.shift();
    });
    return { status: 200, text: JSON.stringify({ items }) };
  }

  const server = await openLoopback(async (request, response) => {
    const { method, address, body, headers } = request;
    const { authorization } = headers;
    proxy.requests.push({ method: method!, path: address.pathname, bytes: Buffer.byteLength(body), authorization });
    const fault = await proxy.fault(request);
    if (typeof fault === 'number') return response.writeHead(fault).end('{}');
    if (fault === 'drop') return response.destroy();
    const { status, text } = await (address.pathname === '/_bulk' ? forwardBulk(request) : forward(request));
    if (fault === 'lose-answer') return response.destroy();
    response.writeHead(status, { 'content-type': 'application/json' }).end(text);
  });
  onTestFinished(server.close);
  proxy.url = server.origin;
  return proxy;
}

/** Takes imports as OpenSearch Dashboards' route does, and records every other request, for the current test. */
export async function aDashboards() {
  const dashboards = {
    url: '',
    requests: [] as Incoming[],
    /** By tenant. */
    imported: new Map<string, { type: string; id: string }[]>(),
    /** Replaces the answer to an import. */
    answer: null as { status: number; body: string; headers?: Record<string, string> } | null,
  };
  const server = await openLoopback(async (request, response) => {
    dashboards.requests.push(request);
    const { address, headers, body } = request;
    if (!address.pathname.endsWith('/api/saved_objects/_import')) return response.end('{}');
    const { answer } = dashboards;
    if (answer) return response.writeHead(answer.status, answer.headers).end(answer.body);
    const form = await new Response(body, { headers: { 'content-type': headers['content-type']! } }).formData();
    const file = form.get('file') as File;
    if (!headers['osd-xsrf'] || !file.name.endsWith('.ndjson')) return response.writeHead(400).end('{}');
    const objects = (await file.text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    dashboards.imported.set(String(headers.securitytenant ?? 'private'), objects);
    response.end(JSON.stringify({ success: true, successCount: objects.length }));
  });
  onTestFinished(server.close);
  dashboards.url = server.origin;
  return dashboards;
}
