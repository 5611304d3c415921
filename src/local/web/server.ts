import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, UserError } from '../../errors.js';
import { csvChunks } from '../../export/csv.js';
import type { Database } from '../database.js';
import type { Embedded } from '../embedded.js';
import { type Api, createApi, type Mode, ROUTE_OPTIONS } from './api.js';
import { type Asset, readAssets } from './assets.js';
import { SECURITY_HEADERS, whyRefused } from './guard.js';
import { BadParameterError, parseQuery } from './query-string.js';
import { reviewPages } from './reviews.js';

const HOST = '127.0.0.1';
const LULL_MS = 1000;
const LONGEST_WAIT_MS = 10_000;

export interface DashboardOptions extends Partial<Mode> {
  /** 0 takes any free port. */
  port: number;
}

export interface Dashboard {
  url: string;
  /** Resolves once the page has not been used for a second, or after ten. For work that can wait. */
  lull(): Promise<void>;
  close(): Promise<void>;
}

export class PortTakenError extends UserError {
  override readonly name: string = 'PortTakenError';
}

interface Site {
  api: Api;
  assets: Map<string, Asset>;
  database: Database;
}

/** Serves the page and its JSON API on loopback. */
export async function serveDashboard(embedded: Embedded, options: DashboardOptions): Promise<Dashboard> {
  const { port, demo = false, polling = false } = options;
  const api = createApi(embedded, { demo, polling });
  const site = { api, assets: readAssets(), database: embedded.database };
  let usedAt = performance.now();
  const server = createServer((request, response) => {
    // An open page asks for the status by itself, for ever.
    if (request.url !== '/api/status') usedAt = performance.now();
    respond(request, response, site).catch((error) => fail(response, error));
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (cause) {
    const details = { remedy: 'Choose another with --port N, or any free one with --port 0.', cause };
    if (codeOf(cause) === 'EADDRINUSE') throw new PortTakenError(`Port ${port} is already in use.`, details);
    throw new UserError(`Cannot listen on port ${port}: ${messageOf(cause)}`, details);
  }

  // The first view is counted before the address is given out. A failure here recurs, and is shown, on the page.
  await Promise.allSettled([api.status, api.summary, api.topics, api.aspects, api.rankings].map((route) => route({})));
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    async lull() {
      const deadline = performance.now() + LONGEST_WAIT_MS;
      while (server.listening && performance.now() < Math.min(usedAt + LULL_MS, deadline)) await sleep(100);
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function respond(request: IncomingMessage, response: ServerResponse, site: Site): Promise<void> {
  response.setHeaders(SECURITY_HEADERS).setHeader('cache-control', 'no-store');
  const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '')!;
  const route = path.startsWith('/api/') ? path.slice('/api/'.length) : undefined;
  const query = new URLSearchParams(search);

  const refusal = whyRefused(request.headers, route !== undefined);
  if (refusal) return sendJson(response, 403, { error: refusal });
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendJson(response.setHeader('allow', 'GET, HEAD'), 405, { error: 'Only GET and HEAD are answered.' });
  }

  if (isRoute(route)) return sendJson(response, 200, await site.api[route](...parseQuery(query, ROUTE_OPTIONS[route])));
  if (route === 'reviews.csv') {
    const [filter] = parseQuery(query, []);
    response.setHeader('content-type', 'text/csv; charset=utf-8');
    response.setHeader('content-disposition', 'attachment; filename="reviews.csv"');
    return pipeline(csvChunks(request.method === 'HEAD' ? [] : reviewPages(site.database, filter)), response);
  }
  const asset = site.assets.get(path);
  if (asset) return send(response, 200, asset);
  const routes = [...Object.keys(ROUTE_OPTIONS), 'reviews.csv'].join(', ');
  sendJson(response, 404, {
    error: `There is nothing at ${path}.`,
    remedy: `The page is at /, and /api/ has ${routes}.`,
  });
}

function isRoute(name: string | undefined): name is keyof Api {
  return name !== undefined && Object.hasOwn(ROUTE_OPTIONS, name);
}

function fail(response: ServerResponse, error: unknown): void {
  // Breaking the connection is the only way to tell a browser that its download is incomplete.
  if (response.headersSent) response.destroy();
  else {
    const remedy = error instanceof UserError ? error.remedy : undefined;
    sendJson(response, error instanceof BadParameterError ? 400 : 500, { error: messageOf(error), remedy });
  }
}

function sendJson(response: ServerResponse, status: number, value: unknown): void {
  send(response, status, { type: 'application/json; charset=utf-8', body: Buffer.from(JSON.stringify(value)) });
}

function send(response: ServerResponse, status: number, { type, body }: Asset): void {
  response.writeHead(status, { 'content-type': type, 'content-length': body.length }).end(body);
}
