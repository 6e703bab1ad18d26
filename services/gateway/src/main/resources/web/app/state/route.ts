/** What is on screen. It lives in the address, so that any view can be bookmarked or sent to a colleague. */
export type Route = Partial<
  Record<
    | 'study'
    | 'view'
    | 'revision'
    | 'link'
    | 'asset'
    | 'journey'
    | 'colour'
    | 'threat'
    | 'hazard'
    | 'days'
    | 'policy'
    | 'structure'
    | 'measure'
    | 'from'
    | 'to'
    | 'table'
    | 'signIn'
    | 'token',
    string
  >
>;

export function currentRoute(): Route {
  const route: Route = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return /^[1-9]\d*$/.test(route.revision ?? '') ? route : { ...route, revision: undefined };
}

function hashOf(route: Route): string {
  return '#' + new URLSearchParams(Object.entries(route).filter(([, value]) => value)).toString();
}

/** The address of the present view with some parts changed. */
export const adjusted = (parts: Route): string => hashOf({ ...currentRoute(), ...parts });

/** The address of another view of the same study and revision. */
export function viewOf(view: string, parts: Route = {}): string {
  const { study, revision } = currentRoute();
  return hashOf({ study, revision, view, ...parts });
}

/** The pages that belong to no study. */
export const PAGES = { studies: '#view=studies', tokens: '#view=tokens' };

export const studyAddress = (study: string, view?: string): string => hashOf({ study, view });

export function go(hash: string): void {
  location.hash = hash;
}

export function openStudy(study: string): void {
  go(hashOf({ study }));
}

/** Changes the address without leaving the old one in the browser's history. */
export function rewrite(parts: Route): void {
  history.replaceState(null, '', adjusted(parts));
}
