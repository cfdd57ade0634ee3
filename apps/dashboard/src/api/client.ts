import type { Problem } from '@veghe/api-contract';

export type Query = Readonly<
  Record<string, string | number | boolean | readonly string[] | undefined>
>;

/** A request that failed. It has no `problem` where the server was not reached. */
export class ApiError extends Error {
  constructor(readonly problem?: Pick<Problem, 'status' | 'detail' | 'faults'>) {
    super(problem?.detail ?? 'The server did not answer');
  }
}

/** Fires `ended` when the server no longer knows this browser. */
export const session = new EventTarget();

/** Leaves out what is empty, as the API refuses an empty parameter. */
export function address(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((each) => (each === '' ? [] : [[name, String(each)]])),
  );
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`;
}

async function problemOf(response: Response): Promise<ApiError> {
  // A proxy in between answers in a form of its own.
  const isProblem = response.headers.get('content-type')?.includes('problem+json');
  const { status, statusText } = response;
  return new ApiError(
    isProblem
      ? ((await response.json()) as Problem)
      : { status, detail: `${status} ${statusText}` },
  );
}

export async function send<Answer>(url: string, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(url, init).catch(() => {
    throw new ApiError();
  });
  if (response.status === 401) session.dispatchEvent(new Event('ended'));
  if (!response.ok) throw await problemOf(response);
  return (response.status === 204 ? undefined : await response.json()) as Answer;
}

export function post<Answer>(url: string, body: unknown): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  return send(url, { method: 'POST', headers, body: JSON.stringify(body) });
}
