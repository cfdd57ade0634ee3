/** A receiver's answer that is no success. Its message never holds the address, often a secret. */
export class Declined extends Error {
  override readonly name = 'Declined';

  constructor(
    message: string,
    readonly retryAfterSeconds = 0,
  ) {
    super(message);
  }
}

export async function postJson(
  url: string,
  body: string,
  signal: AbortSignal,
  headers: Readonly<Record<string, string>> = {},
): Promise<void> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'user-agent': 'Veghe', ...headers },
    body,
    // Following a redirect would hand the bank's figures to a host that nobody configured.
    redirect: 'manual',
    signal,
  });
  await response.body?.cancel();
  if (response.ok) return;
  const retryAfter = Number(response.headers.get('retry-after')) || 0;
  throw new Declined(`the receiver answered with status ${response.status}`, retryAfter);
}
