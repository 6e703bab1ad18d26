import { html } from 'lit';
import { address, get, Problem, send, studyPath } from '../api/client';
import type { Accepted } from '../api/messages';
import type { Study } from '../api/study';
import { openStudy } from '../state/route';
import { store } from '../state/store';
import { number } from '../ui/format';
import { facts, type Content } from '../ui/parts';
import { openForm } from './dialog';
import { freshId, type Entries } from './form';
import { uploadNotes } from './submit';

const LISTS = [
  ['assets', 'Assets'],
  ['assetTypes', 'Asset types'],
  ['journeys', 'Journeys'],
  ['structures', 'Structures'],
  ['threats', 'Threats'],
  ['policies', 'Policies'],
  ['measures', 'Measures'],
] as const;

const HEADER_BYTES = 4096;

function chosenFiles(entries: Entries): { files: File[]; body: FormData } {
  const files = entries.list<File>('files');
  if (!files.length) entries.refuse('files', 'Choose at least one file.');
  const body = new FormData();
  files.forEach((file) => body.append('file', file));
  return { files, body };
}

async function contents(id: string): Promise<Content> {
  const study = await get<Study>(studyPath(id), { omit: 'demand' });
  const counts = [
    ['Links', study.network?.links?.length],
    ...LISTS.map(([key, title]) => [title, study[key]?.length] as const),
  ] as const;
  return html`<p>“${study.name ?? id}” is loaded, with:</p>
    ${facts(counts.flatMap(([title, length]): [string, Content][] => (length ? [[title, number(length)]] : [])))}`;
}

/** The id that a study's file gives, or else one from the name of the main file. It is never one that is taken. */
async function suggestedId(files: File[]): Promise<string> {
  const study = files.find(({ name }) => /\.ya?ml$/i.test(name));
  const own = study && /^id: *["']?([A-Za-z0-9][\w.-]*)/m.exec(await study.slice(0, HEADER_BYTES).text())?.[1];
  if (own && !store.studies.some(({ id }) => id === own)) return own;
  const main = study ?? files.find(({ name }) => !/\.(tiff?|asc|prj|xml)$/i.test(name)) ?? files[0];
  return freshId(own ?? main?.name.replace(/\..*/, '') ?? '', store.studies);
}

export function startStudy(): void {
  openForm({
    title: 'Start a study',
    intro:
      'Upload a study with the files that it names, or data files alone. Data files get a starter study with placeholder threats and costs, which you should then replace.',
    initial: {},
    fields: () => [
      {
        name: 'files',
        label: 'Files',
        kind: 'files',
        hint: 'YAML, JSON, OpenStreetMap, GMNS, TNTP, GIS layers, the National Bridge Inventory, CSV, XLSX, and hazard maps named like flood-rp100.tif.',
      },
      {
        name: 'id',
        label: 'Id (optional)',
        hint: 'Its name in addresses and commands. Without one, it takes the study’s own id or the main file’s name. It replaces no other study.',
      },
    ],
    verb: () => 'Start the study',
    run: async (entries) => {
      const { files, body } = chosenFiles(entries);
      if (!files.length) return undefined;
      const id = entries.text('id') || (await suggestedId(files));
      let accepted: Accepted;
      try {
        accepted = await send<Accepted>('PUT', address(studyPath(id)), body, { 'If-None-Match': '*' });
      } catch (failure) {
        if (!(failure instanceof Problem && failure.status === 412)) throw failure;
        entries.refuse('id', `There is already a study ${id}.`);
        return undefined;
      }
      await store.listStudies();
      openStudy(id);
      const starter = entries.list<File>('files').every(({ name }) => !/\.(ya?ml|json)$/i.test(name));
      const caution = html`<p>
        <strong>Threats and costs that the files do not give are placeholders.</strong> Replace them before you act on a
        figure.
      </p>`;
      return uploadNotes(accepted, [await contents(id), starter ? caution : '']);
    },
  });
}

export function uploadChange(): void {
  const sections = [...LISTS, ['demand', 'Demand']].filter(([key]) => store.may(key));
  openForm({
    title: 'Upload a file',
    initial: {},
    fields: () => [
      { name: 'files', label: 'Files', kind: 'files' },
      {
        name: 'section',
        label: 'They hold',
        kind: 'choice',
        hint: 'Items with an id that the study already has are updated; the others are added. A new network needs a new study.',
        options: [
          ['', 'A CAP alert, a WZDx feed, or a change in YAML or JSON'],
          ...sections.map((section) => [...section]),
        ],
      },
    ],
    verb: () => 'Apply it',
    propose: (entries) => {
      const { files, body } = chosenFiles(entries);
      const section = entries.text('section');
      const named = files.map((file) => ({ file: file.name }));
      if (section === 'demand' && files.length > 1) entries.refuse('files', 'Demand comes in one file.');
      if (section) body.append('change', JSON.stringify({ [section]: section === 'demand' ? named[0] : named }));
      return { title: `Upload ${named.map(({ file }) => file).join(', ')}`, body };
    },
  });
}
