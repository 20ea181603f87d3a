// The app's API. It keeps everything in memory.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { DEMO_ACCOUNT, parseGrade, type Draft, type Refusal, type Summary, type Trail } from '../model.ts';
import { inventTrails, terrain } from './trails.ts';

type Answer = readonly [status: number, body: unknown];
type Body = Readonly<Record<string, unknown>>;

const refuse = (status: number, message: string, field?: string): Answer => [
  status,
  { message, field } satisfies Refusal,
];

function summaryOf({ notes, profile, ...rest }: Trail): Summary {
  return { ...rest, profile: profile.filter((_, at) => at % 5 === 0) };
}

function draftFrom(body: Body): Draft | undefined {
  const [name, notes] = [body.name, body.notes].map((text) => String(text ?? '').trim());
  const [grade, distance] = [parseGrade(String(body.grade)), Number(body.distance)];
  return name && grade && distance > 0 ? { name, grade, distance, notes } : undefined;
}

/** Gives a handler that returns whether the request was its own. */
export function createApi(): (request: IncomingMessage, response: ServerResponse) => boolean {
  const trails = inventTrails();
  const sessions = new Set<string>();
  let lastId = trails.length;

  function search(query: URLSearchParams): Summary[] {
    const words = (query.get('q') ?? '').toLowerCase().split(/\s+/);
    const grade = query.get('grade');
    const matches = (trail: Trail): boolean =>
      words.every((word) => `${trail.name} ${trail.region}`.toLowerCase().includes(word));
    return trails.filter((trail) => (!grade || trail.grade === grade) && matches(trail)).map(summaryOf);
  }

  function save(body: Body, old?: Trail): Answer {
    const draft = draftFrom(body);
    if (!draft) return refuse(400, 'A trail needs a name, a grade and a distance.');
    if (trails.some((trail) => trail !== old && trail.name.toLowerCase() === draft.name.toLowerCase()))
      return refuse(409, 'Another trail has this name.', 'name');
    if (old) return [200, Object.assign(old, draft)];
    trails.unshift({ id: ++lastId, ...terrain(lastId), ...draft });
    return [201, trails[0]];
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<Answer> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://site');
    const id = /\/(\d+)$/.exec(pathname)?.[1];
    const route = `${request.method} ${pathname.replace(/\d+$/, ':id')}`;
    const token = /(?:^|; )trails=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? '';
    const body = (request.headers['content-type'] === 'application/json' ? await json(request) : {}) as Body;
    const trail = trails.find((each) => each.id === Number(id));
    if (id && !trail) return refuse(404, 'There is no such trail.');

    if (route === 'GET /api/trails') return [200, search(searchParams)];
    if (route === 'GET /api/trails/:id') return [200, trail];
    if (route === 'GET /api/session') return [200, sessions.has(token) ? DEMO_ACCOUNT.email : null];
    if (route === 'POST /api/session') {
      if (body.email !== DEMO_ACCOUNT.email || body.password !== DEMO_ACCOUNT.password)
        return refuse(401, 'The email or the password is wrong.', 'password');
      const fresh = randomUUID();
      sessions.add(fresh);
      response.setHeader('set-cookie', `trails=${fresh}; HttpOnly; SameSite=Strict; Path=/api`);
      return [200, DEMO_ACCOUNT.email];
    }
    if (route === 'DELETE /api/session') return [200, sessions.delete(token)];

    if (!sessions.has(token)) return refuse(401, 'Sign in first.');
    if (route === 'POST /api/trails') return save(body);
    if (route === 'PUT /api/trails/:id') return save(body, trail);
    if (route === 'DELETE /api/trails/:id' && trail) return [200, trails.splice(trails.indexOf(trail), 1)[0]];
    return refuse(404, 'The API has no such address.');
  }

  return (request, response) => {
    if (!request.url?.startsWith('/api/')) return false;
    void answer(request, response)
      .catch(() => refuse(400, 'The request could not be read.'))
      .then(([status, body]) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
      );
    return true;
  };
}
