import { type FastifyReply, type FastifyRequest } from 'fastify';

export const SESSION_COOKIE = 'veghe_session';

/** The value is base64url, so it needs no quoting or decoding. */
const SESSION_IN_HEADER = new RegExp(`(?:^|;)\\s*${SESSION_COOKIE}=([\\w-]+)`);

function setCookie(reply: FastifyReply, valueAndAge: string): void {
  const secure = reply.request.protocol === 'https' ? '; Secure' : '';
  const cookie = `${SESSION_COOKIE}=${valueAndAge}; Path=/v1; HttpOnly; SameSite=Strict${secure}`;
  reply.header('set-cookie', cookie);
}

export function sessionOf({ headers }: FastifyRequest): string | undefined {
  return SESSION_IN_HEADER.exec(headers.cookie ?? '')?.[1];
}

export function setSession(reply: FastifyReply, secret: string): void {
  setCookie(reply, secret);
}

export function clearSession(reply: FastifyReply): void {
  setCookie(reply, '; Max-Age=0');
}

/**
 * SameSite still sends the cookie from a sibling subdomain or another port, so the browser's word
 * on where a request came from is checked too. Over plain HTTP it gives only `Origin`.
 */
export function isFromOwnPage({ headers, host, method, protocol }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  const { origin } = headers;
  return origin === undefined ? method === 'GET' : origin === `${protocol}://${host}`;
}
