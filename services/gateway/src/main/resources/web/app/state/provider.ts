import { send } from '../api/client';

const FAILURES: Partial<Record<string, string>> = {
  unavailable: 'The identity provider does not answer. Try again shortly, or sign in with a token.',
  refused: 'The identity provider refused the sign-in, or it was cancelled there.',
  unauthorised: 'Your account has no role in Spandrel. Ask an admin of the identity provider to give it one.',
  stale: 'That sign-in took too long, or began in another browser. Sign in again.',
};

/** Why the browser came back from the identity provider with no session. */
export const failureOf = (reason: string): string =>
  (Object.hasOwn(FAILURES, reason) ? FAILURES[reason] : undefined) ??
  'The identity provider’s answer could not be used. The gateway’s log says why.';

export const hasProvider = (): Promise<boolean> =>
  send<{ provider: boolean }>('GET', '/auth/ways').then(({ provider }) => provider);

/** Leads through the identity provider and back to the page on screen. */
export const providerAddress = (): string =>
  `/auth/sign-in?to=${encodeURIComponent(new URLSearchParams(location.hash.slice(1)).toString())}`;
