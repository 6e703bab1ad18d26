import { address, asProblem, get, send, SIGNED_OUT, studyPath, type Problem } from '../api/client';
import type { Listed, Session, Status, TodaysTraffic } from '../api/messages';
import { follow } from '../api/stream';
import { failureOf, hasProvider } from './provider';
import { currentRoute, PAGES, rewrite, type Route } from './route';
import { Snapshot, type WhatIf } from './snapshot';

/** How long new results wait for their prefetched tables before they are shown. */
const PREFETCH_MS = 400;
const NOTICE_MS = 6000;

export interface Notice {
  text: string;
  tone: 'good' | 'bad' | 'warn';
  action?: { label: string; run: () => void };
}

/** What the gateway warned of when it accepted one of this user's changes. */
export interface ChangeWarnings {
  title: string;
  warnings: string[];
}

/** The page's state. It keeps the snapshot on screen in step with the address and the event stream. */
class Store extends EventTarget {
  /** Null when signed out, and undefined until that is known. */
  session: Session | null | undefined;
  /** Why the token was refused. */
  signInFault = '';
  /** Why the session ended, or could not start. */
  signInNotice = '';
  hasProvider = false;
  studies: Listed[] = [];
  route: Route = {};
  connection: 'connecting' | 'open' | 'lost' = 'connecting';
  /** What the gateway says while it cannot serve the study. */
  outage = '';
  lastStatusAt: string | undefined;
  status: Status | undefined;
  snapshot: Snapshot | undefined;
  whatIf: WhatIf | undefined;
  /** Why the wanted results are not on screen. */
  problem: Problem | undefined;
  notices: Notice[] = [];
  /** They stay until they are dismissed. */
  warned: ChangeWarnings[] = [];
  /** Incremented when the views must be redrawn. A status event alone does not redraw them. */
  version = 0;
  private today: TodaysTraffic | undefined;
  private unfollow: (() => void) | undefined;
  private loading: string | undefined;

  start(): void {
    addEventListener('hashchange', () => void this.navigate());
    // Browsers allow six connections to a host, so tabs in the background give theirs up.
    document.addEventListener('visibilitychange', () => this.listen());
    addEventListener('pagehide', () => this.whatIf && this.replaceWhatIf(undefined));
    addEventListener(SIGNED_OUT, () => {
      if (this.session) this.endSession('Your sign-in has expired or was revoked. Sign in again.');
    });
    void this.navigate();
  }

  /** Whether the role may change a section, and the screen shows the study that would be changed. */
  may(section: string): boolean {
    return !this.whatIf && !this.route.revision && (this.session?.writes.includes(section) ?? false);
  }

  /** Whether the page shows itself as live, and the study has moved on or may have. */
  get outdated(): boolean {
    const behind = this.connection === 'lost' || (this.status?.revision ?? 0) > (this.snapshot?.revision ?? Infinity);
    return behind && !this.whatIf && !this.route.revision;
  }

  /** The traffic of a newer revision than the live one on screen, whose closures are still being priced. */
  get newerTraffic(): TodaysTraffic | undefined {
    const newer = (this.today?.revision ?? 0) > (this.snapshot?.revision ?? Infinity);
    return newer && this.outdated ? this.today : undefined;
  }

  /** Whether the study has moved on from that traffic too, or may have. */
  get trafficOvertaken(): boolean {
    return this.connection === 'lost' || (this.status?.revision ?? 0) > (this.today?.revision ?? Infinity);
  }

  async signIn(token?: string, notice = ''): Promise<void> {
    try {
      const session = await (token === undefined
        ? get<Session>('/session')
        : send<Session>('POST', address('/session'), undefined, { Authorization: `Bearer ${encodeURI(token)}` }));
      await this.listStudies();
      this.session = session;
      if (notice) this.notify(notice, 'bad');
      this.route = {};
      await this.navigate();
    } catch (failure) {
      const problem = asProblem(failure);
      if (token === undefined) this.endSession(notice || (problem.status === 401 ? '' : problem.message));
      else this.endSession('', problem.status === 401 ? 'That token is not known, or has expired.' : problem.message);
    }
  }

  async signOut(): Promise<void> {
    try {
      await this.cancel(this.whatIf);
      const answer = await send<{ next: string } | undefined>('DELETE', address('/session'));
      this.endSession('');
      if (answer) location.assign(answer.next);
    } catch (failure) {
      if (this.session) this.notify(`You are still signed in. ${asProblem(failure).message}`, 'bad');
    }
  }

  async listStudies(): Promise<void> {
    this.studies = await get<Listed[]>('/studies');
    this.changed();
  }

  /** Cancels the what-if on screen, if there is one, and shows another or none. */
  replaceWhatIf(whatIf: WhatIf | undefined): void {
    void this.cancel(this.whatIf);
    this.showWhatIf(whatIf);
  }

  /** Stops the work on a what-if. A failure is not shown, since the gateway drops it in an hour anyway. */
  async cancel(whatIf: WhatIf | undefined): Promise<void> {
    if (!whatIf) return;
    const path = studyPath(whatIf.study, `/what-if/${encodeURIComponent(whatIf.id)}`);
    await send('DELETE', address(path)).catch(() => undefined);
  }

  showWhatIf(whatIf: WhatIf | undefined): void {
    this.whatIf = whatIf;
    this.problem = undefined;
    this.redraw();
    void this.refresh();
  }

  notify(text: string, tone: Notice['tone'], action?: Notice['action']): void {
    const notice = { text, tone, action };
    this.notices = [...this.notices.filter((other) => other.tone !== tone), notice];
    setTimeout(
      () => {
        this.notices = this.notices.filter((other) => other !== notice);
        this.changed();
      },
      action ? 2 * NOTICE_MS : NOTICE_MS,
    );
    this.changed();
  }

  /** Applying a what-if repeats its warnings, which are then shown once. */
  warn(title: string, warnings: string[]): void {
    const others = this.warned.filter((other) => other.title !== title || other.warnings.join() !== warnings.join());
    this.warned = warnings.length ? [...others, { title, warnings }] : others;
    this.changed();
  }

  dismiss(warned: ChangeWarnings): void {
    this.warned = this.warned.filter((other) => other !== warned);
    this.changed();
  }

  redraw(): void {
    this.version++;
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event('change'));
  }

  private endSession(notice: string, fault = ''): void {
    hasProvider().then(
      (provider) => {
        this.hasProvider = provider;
        this.changed();
      },
      () => undefined,
    );
    this.session = null;
    this.studies = [];
    this.signInNotice = notice;
    this.signInFault = fault;
    this.reset();
    this.redraw();
  }

  private reset(): void {
    this.snapshot = this.status = this.whatIf = this.problem = this.loading = this.lastStatusAt = undefined;
    this.today = undefined;
    this.warned = [];
    this.listen();
  }

  private async navigate(): Promise<void> {
    const { token, signIn, study, view } = currentRoute();
    if (token !== undefined || this.session === undefined) {
      rewrite({ token: undefined, signIn: undefined });
      return this.signIn(token, signIn && failureOf(signIn));
    }
    // A view of a study needs one, and whoever has a single study need not choose it.
    if (!study && (view ? !(view in PAGES) : this.studies.length === 1)) rewrite({ study: this.studies[0]?.id });
    const before = this.route;
    this.route = currentRoute();
    if (this.route.study !== before.study || this.route.revision !== before.revision) void this.cancel(this.whatIf);
    if (this.route.study !== before.study) this.reset();
    if (this.route.revision !== before.revision) this.whatIf = this.problem = undefined;
    if (this.route.view !== before.view) scrollTo(0, 0);
    this.snapshot?.clearRequested();
    this.redraw();
    await this.refresh();
  }

  private listen(): void {
    const { study } = this.route;
    this.unfollow?.();
    this.connection = 'connecting';
    if (study && this.session && !(document.hidden && this.status)) {
      this.unfollow = follow(
        study,
        (status) => this.onStatus(status),
        () => void this.onConnectionLost(study),
      );
    }
    this.changed();
  }

  private onStatus(status: Status): void {
    const newer = status.revision !== this.status?.revision;
    this.connection = 'open';
    this.outage = '';
    this.lastStatusAt = new Date().toISOString();
    this.status = status;
    const traffic = this.newerTraffic?.revision;
    // It stays while the results that replace it are loading.
    this.today = status.today ?? (traffic && status.resultsRevision >= traffic ? this.today : undefined);
    if (traffic !== this.newerTraffic?.revision) this.version++;
    if (this.snapshot?.retry() || (newer && this.route.view === 'history')) this.version++;
    if (document.hidden) this.listen();
    this.changed();
    void this.refresh();
  }

  /** An event stream cannot say why it failed, so a plain request asks. */
  private async onConnectionLost(study: string): Promise<void> {
    this.connection = 'lost';
    this.changed();
    const problem = await get(studyPath(study, '/status')).then(() => undefined, asProblem);
    if (!problem || !this.session || study !== this.route.study) return;
    this.outage = problem.status === 503 ? problem.message : '';
    this.changed();
    if (problem.status >= 400 && problem.status < 500) {
      this.snapshot = this.status = undefined;
      this.problem = problem;
      this.redraw();
    }
  }

  /** Loads the live, pinned or what-if results. One load runs at a time, so a burst of changes skips to the last. */
  private async refresh(): Promise<void> {
    const {
      whatIf,
      snapshot: shown,
      route: { study, revision: pinned },
    } = this;
    const revision = whatIf?.revision ?? (Number(pinned) || this.status?.resultsRevision);
    const source = JSON.stringify([study, pinned, whatIf?.id]);
    if (this.loading === source) return;
    this.loading = undefined;
    if (!study || !revision || !this.session || (shown?.revision === revision && shown.whatIf === whatIf)) return;
    this.loading = source;
    const next = await this.load(study, revision, whatIf, shown).catch(asProblem);
    if (this.loading !== source) return;
    this.loading = undefined;
    if (next instanceof Snapshot) {
      this.show(next);
      await this.refresh();
    } else {
      // The next status tries again. A 503 means that the results are not ready yet.
      this.problem = next.status === 503 && (whatIf || pinned) ? undefined : next;
      this.changed();
    }
  }

  private async load(study: string, revision: number, whatIf?: WhatIf, shown?: Snapshot): Promise<Snapshot> {
    const next = await Snapshot.load(study, revision, whatIf, shown);
    if (shown) await Promise.race([next.prefetchReadsOf(shown), new Promise((done) => setTimeout(done, PREFETCH_MS))]);
    return next;
  }

  private show(next: Snapshot): void {
    next.onLoaded = () => this.redraw();
    this.snapshot = next;
    this.problem = undefined;
    this.redraw();
  }
}

export const store = new Store();
