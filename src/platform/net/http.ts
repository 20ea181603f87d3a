import * as missing from '../../sdk/missing.generated.ts';
import { AraratError } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, fields, keep } from '../../values/takes.ts';
import { Listeners, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { requestFailed } from '../messages.ts';

export enum RequestMethod {
  OPTIONS = 'OPTIONS',
  GET = 'GET',
  HEAD = 'HEAD',
  POST = 'POST',
  PUT = 'PUT',
  DELETE = 'DELETE',
  TRACE = 'TRACE',
  CONNECT = 'CONNECT',
}

export enum HttpDataType {
  STRING,
  OBJECT,
  ARRAY_BUFFER,
}

export enum HttpProtocol {
  HTTP1_1,
  HTTP2,
  HTTP3,
}

export { ResponseCode } from './http-status.ts';

export interface HttpRequestOptions {
  method?: RequestMethod;
  extraData?: string | object | ArrayBuffer;
  expectDataType?: HttpDataType;
  header?: Record<string, string>;
  usingCache?: boolean;
  readTimeout?: number;
  connectTimeout?: number;
}

export interface HttpResponse {
  result: string | object | ArrayBuffer;
  resultType: HttpDataType;
  responseCode: number;
  header: Record<string, string>;
  cookies: string;
}

const requestOptions = /* @__PURE__ */ fields({
  method: keep,
  extraData: keep,
  expectDataType: keep,
  header: keep,
  usingCache: keep,
  readTimeout: keep,
  connectTimeout: keep,
});
const DEFAULT_TIMEOUT_MS = 60_000;
const BAD_URL = 2300003;
const COULD_NOT_CONNECT = 2300007;
const TIMED_OUT = 2300028;

function toRequest(url: URL, options: HttpRequestOptions): Request {
  const { method = RequestMethod.GET, extraData: data, usingCache = true } = options;
  const headers = new Headers(options.header);
  const init: RequestInit = { method, headers, cache: usingCache ? 'default' : 'no-store' };
  const asQuery = (): string =>
    typeof data === 'string' ? data : String(new URLSearchParams(data as Record<string, string>));
  if (!data) return new Request(url, init);
  if (method === RequestMethod.GET || method === RequestMethod.HEAD) {
    url.search += (url.search ? '&' : '') + asQuery();
    return new Request(url, init);
  }
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  if (typeof data === 'string' || data instanceof ArrayBuffer)
    return new Request(url, { ...init, body: data });
  const isForm = headers.get('content-type')?.includes('x-www-form-urlencoded');
  return new Request(url, { ...init, body: isForm ? asQuery() : JSON.stringify(data) });
}

async function readResult(
  response: Response,
  expected?: HttpDataType,
): Promise<[HttpDataType, string | object]> {
  const isBinary = /^(image\/|application\/octet-stream)/.test(response.headers.get('content-type') ?? '');
  const type = expected ?? (isBinary ? HttpDataType.ARRAY_BUFFER : HttpDataType.STRING);
  if (type === HttpDataType.ARRAY_BUFFER) return [type, await response.arrayBuffer()];
  const text = await response.text();
  try {
    return [type, type === HttpDataType.OBJECT ? (JSON.parse(text) as object) : text];
  } catch {
    return [HttpDataType.STRING, text]; // An error page is still a response.
  }
}

type Events = { headersReceive: Record<string, string> };

class HttpRequest {
  static {
    addStandIns(this.prototype, missing.http_HttpRequest);
  }

  private readonly listeners = new Listeners<Events>('HttpRequest', ['headersReceive']);
  private readonly running = new Set<AbortController>();

  request(
    url: string,
    options?: HttpRequestOptions | AsyncCallback<HttpResponse>,
    callback?: AsyncCallback<HttpResponse>,
  ): Promise<HttpResponse> {
    return promiseOrCallback(callback ?? options, () =>
      this.send(url, typeof options === 'object' ? options : {}),
    );
  }

  on(type: keyof Events, callback: Callback<Record<string, string>>): void {
    this.listeners.on(type, callback);
  }

  off(type: keyof Events, callback?: Callback<Record<string, string>>): void {
    this.listeners.off(type, callback);
  }

  destroy(): void {
    for (const controller of this.running) controller.abort();
  }

  private async send(url: string, options: HttpRequestOptions): Promise<HttpResponse> {
    checkArguments('HttpRequest.request', requestOptions, [options]);
    if (!URL.canParse(url, location.href)) {
      throw new AraratError(requestFailed(url, 'it is not a URL'), undefined, BAD_URL);
    }
    const controller = new AbortController();
    const limit = (ms = DEFAULT_TIMEOUT_MS) =>
      ms > 0 ? setTimeout(() => controller.abort(TIMED_OUT), ms) : undefined;
    // fetch does not tell when it has connected, so the response's headers stand for that.
    const [connecting, reading] = [limit(options.connectTimeout), limit(options.readTimeout)];
    this.running.add(controller);
    try {
      const response = await fetch(toRequest(new URL(url, location.href), options), {
        signal: controller.signal,
      });
      clearTimeout(connecting);
      const header = Object.fromEntries(response.headers);
      this.listeners.emit('headersReceive', header);
      const [resultType, result] = await readResult(response, options.expectDataType);
      const answer = { result, resultType, responseCode: response.status, header, cookies: '' };
      return addStandIns(answer, missing.http_HttpResponse);
    } catch (error) {
      const timedOut = controller.signal.reason === TIMED_OUT;
      const reason = requestFailed(url, timedOut ? 'it timed out' : String(error));
      throw new AraratError(reason, undefined, timedOut ? TIMED_OUT : COULD_NOT_CONNECT);
    } finally {
      clearTimeout(connecting);
      clearTimeout(reading);
      this.running.delete(controller);
    }
  }
}

export function createHttp(): HttpRequest {
  return new HttpRequest();
}

export type { HttpRequest };
