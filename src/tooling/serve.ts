import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { Failure } from './failure.ts';

/** A site's files by their path, without a leading slash. */
export type SiteFiles = ReadonlyMap<string, string | Uint8Array>;

export interface ServeOptions {
  /** Loopback by default. */
  readonly host?: string;
  /** Any free port by default. */
  readonly port?: number;
  /** The file that a browser gets when it opens a path that has none, as an app with URLs needs. */
  readonly fallback?: string;
  /** Sees each request first, and returns true when it has taken it. */
  readonly intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

export function pathOf(request: IncomingMessage): string | undefined {
  try {
    const path = decodeURIComponent(new URL(request.url ?? '/', 'http://site').pathname).slice(1);
    return path === '' || path.endsWith('/') ? `${path}index.html` : path;
  } catch {
    return undefined;
  }
}

/** A web page can point a name of its own at this machine. It must not get to read the user's source. */
function isOwnHost(request: IncomingMessage, host: string): boolean {
  const name = (request.headers.host ?? '').replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return name === host || /(^|\.)localhost$/.test(name) || isIP(name) !== 0;
}

/** A browser can seek in a video only if it may ask for a part of the file. */
function send(
  request: IncomingMessage,
  response: ServerResponse,
  body: string | Uint8Array,
  type: string,
): void {
  const headers = { 'content-type': type, 'cache-control': 'no-cache', 'accept-ranges': 'bytes' };
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  if (!first) return void response.writeHead(200, headers).end(body);
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  const part = bytes.subarray(Number(first), last ? Number(last) + 1 : undefined);
  const range = part.length > 0 ? `${first}-${Number(first) + part.length - 1}` : '*';
  response.writeHead(part.length > 0 ? 206 : 416, {
    ...headers,
    'content-range': `bytes ${range}/${bytes.length}`,
  });
  response.end(part);
}

/** Serves from memory, so no request can reach the disk. */
export async function serve(files: () => SiteFiles, options: ServeOptions = {}): Promise<Server> {
  const { host = '127.0.0.1', port = 0, intercept, fallback } = options;
  const server = createServer((request, response) => {
    if (!isOwnHost(request, host)) return void response.writeHead(403).end('Unknown host name.');
    if (intercept?.(request, response)) return;
    const asked = pathOf(request) ?? '';
    const wantsPage = !files().has(asked) && request.headers.accept?.includes('text/html');
    const path = (wantsPage && fallback) || asked;
    const body = files().get(path);
    if (body === undefined) return void response.writeHead(404).end('Not found.');
    send(request, response, body, lookup(path) ?? 'application/octet-stream');
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code = 'listen' } = error as NodeJS.ErrnoException;
    const detail = code === 'EADDRINUSE' ? 'the port is in use' : code;
    throw new Failure(
      code,
      `Cannot listen on ${host}:${port}: ${detail}.`,
      'Choose another --port or --host.',
    );
  }
  return {
    url: `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
