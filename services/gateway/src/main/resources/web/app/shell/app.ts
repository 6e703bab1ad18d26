import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { changeMenu, newStudyButton } from '../actions/menu';
import { go, openStudy, PAGES, viewOf } from '../state/route';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { PageElement } from '../ui/element';
import { keepFocus } from '../ui/focus';
import { select, type Content } from '../ui/parts';
import { isDark, startTheme, switchTheme } from '../ui/theme';
import { alertsView, worstAlert } from '../views/alerts';
import { decisions } from '../views/decisions';
import { hazards } from '../views/hazards';
import { history } from '../views/history';
import { inputs } from '../views/inputs';
import { losses } from '../views/losses';
import { mapView } from '../views/map';
import { monitoring } from '../views/monitoring';
import { overview } from '../views/overview';
import { sources } from '../views/sources';
import { structures } from '../views/structures';
import { tables } from '../views/tables';
import { trends } from '../views/trends';
import { signIn } from './sign-in';
import { banners, statusLight } from './status';
import { studiesPage } from './studies';
import { managesTokens, tokensPage } from './tokens';

const VIEWS: [id: string, title: string, draw: (snapshot: Snapshot) => Content][] = [
  ['overview', 'Overview', overview],
  ['map', 'Map', mapView],
  ['hazards', 'Hazards', hazards],
  ['monitoring', 'Monitoring', monitoring],
  ['structures', 'Structures', structures],
  ['losses', 'Losses', losses],
  ['decisions', 'Decisions', decisions],
  ['sources', 'Sources', sources],
  ['alerts', 'Alerts', alertsView],
  ['trends', 'Trends', trends],
  ['inputs', 'Inputs', inputs],
  ['history', 'History', history],
  ['tables', 'Tables', tables],
];

const currentView = () => VIEWS.find(([id]) => id === store.route.view) ?? VIEWS[0];

function studyChooser(): Content {
  const {
    studies,
    route: { study },
  } = store;
  const shared = (name: string) => studies.filter((other) => other.name === name).length > 1;
  const options = studies.map(({ id, name }) => [id, !name ? id : shared(name) ? `${name} (${id})` : name]);
  if (study && !studies.some(({ id }) => id === study)) options.push([study, study]);
  if (!study) return nothing;
  const relist = () => void store.listStudies().catch(() => undefined);
  return html`<a class="button quiet" href=${PAGES.studies}>All studies</a>
    <span class="study" @focusin=${relist}>${select('Study', options, study, openStudy)}</span>`;
}

function account(): TemplateResult {
  const toggleTheme = () => {
    switchTheme();
    store.redraw();
  };
  return html` <button class="quiet account" popovertarget="account" title=${store.session?.name ?? ''}>
      ${store.session?.name} ▾
    </button>
    <div id="account" class="menu" popover>
      <p class="note">Signed in with the role ${store.session?.role}</p>
      ${managesTokens() ? html`<button popovertarget="account" popovertargetaction="hide" @click=${() => go(PAGES.tokens)}>Manage tokens</button>` : nothing}
      <button @click=${toggleTheme}>${isDark() ? 'Light' : 'Dark'} theme</button>
      <button @click=${() => void store.signOut()}>Sign out</button>
    </div>`;
}

function navigation(): TemplateResult {
  const { snapshot } = store;
  return html`<div class="bar-views">
    <nav aria-label="Views">
      ${VIEWS.map(([id, title]) => html`<a href=${viewOf(id)} aria-current=${id === currentView()?.[0] ? 'page' : 'false'}>${title}</a>`)}
    </nav>
    ${
      snapshot
        ? html`<div class="tools">
            <a class="button" href=${snapshot.address('/report')} download>Report</a>
            ${changeMenu(snapshot)}
          </div>`
        : nothing
    }
  </div>`;
}

/** The page on screen if no study is open. */
const currentPage = () =>
  store.route.view === 'tokens'
    ? (['tokens', 'Tokens', tokensPage] as const)
    : (['studies', 'Studies', studiesPage] as const);

function pageNavigation(): Content {
  const link = (id: keyof typeof PAGES, title: string) =>
    html`<a href=${PAGES[id]} aria-current=${id === currentPage()[0] ? 'page' : 'false'}>${title}</a>`;
  return html`<div class="bar-views">
    <nav aria-label="Pages">${link('studies', 'Studies')}${managesTokens() ? link('tokens', 'Tokens') : nothing}</nav>
  </div>`;
}

function withoutResults(): TemplateResult {
  const stuck = store.problem ?? store.status?.failure;
  return html`<div class="blank ${stuck ? '' : 'loading'}">
    <h2>${stuck ? 'There are no results to show' : 'Waiting for results…'}</h2>
  </div>`;
}

class App extends PageElement {
  override connectedCallback(): void {
    super.connectedCallback();
    startTheme();
    keepFocus(document.body);
    store.addEventListener('change', () => this.requestUpdate());
    store.start();
  }

  protected override render(): Content {
    const { session, snapshot, route } = store;
    const [id, title, draw] = currentView() ?? [];
    const [pageId, pageTitle, page] = session && !route.study ? currentPage() : [];
    const titles = snapshot ? [title, snapshot.study.name ?? snapshot.id] : [pageTitle];
    document.title = [...titles, 'Spandrel'].filter(Boolean).join(' · ');
    if (!session) return session === null ? signIn() : nothing;
    return html` <header class="top">
        <div class="bar-study">
          <h1><img src="/icon.svg" alt="" />Spandrel</h1>
          ${studyChooser()} ${newStudyButton()}
          <span class="spacer"></span>
          ${route.study ? statusLight() : nothing} ${account()}
        </div>
        ${route.study ? [navigation(), banners(), worstAlert()] : pageNavigation()}
      </header>
      <main
        class="view-${pageId ?? id} ${store.outdated ? 'outdated' : ''} ${store.trafficOvertaken ? 'overtaken' : ''}"
        tabindex="-1"
      >
        ${
          snapshot
            ? keyed(
                `${snapshot.id}/${id}`,
                guard([store.version], () => draw?.(snapshot)),
              )
            : (page?.() ?? withoutResults())
        }
      </main>
      <div class="notices" role="status">
        ${store.notices.map(({ text, tone, action }) => html`<p class=${tone}>${text}${action ? html`<button @click=${action.run}>${action.label}</button>` : nothing}</p>`)}
      </div>`;
  }
}

customElements.define('sp-app', App);
