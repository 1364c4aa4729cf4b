import { send } from './request.js';

/** Sends as a browser's tab does: each request has the cookies that earlier answers set. */
export function senderWithCookies(): typeof send {
  const cookies = new Map<string, string>();
  return async (request, budget) => {
    const cookie = [request.headers.cookie, ...cookies.values()].filter(Boolean).join('; ');
    const response = await send({ ...request, headers: { ...request.headers, ...(cookie && { cookie }) } }, budget);
    for (const line of response.headers['set-cookie'] ?? [])
      cookies.set(line.replace(/=.*/, ''), line.replace(/;.*/, ''));
    return response;
  };
}
