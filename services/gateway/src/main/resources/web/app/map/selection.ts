import type { Closure } from '../api/messages';
import { LINK_ASSET } from '../api/study';
import { viewOf } from '../state/route';
import { loaded, type Lazy, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';

export interface Selection {
  kind: 'link' | 'asset' | 'journey';
  id: string;
}

/** Links that are picked out over the colours, in the order in which they are drawn. */
export const MARKS = {
  detour: 'Way round',
  route: 'Costliest diversion',
  checkpoint: 'Checkpoint',
  cordon: 'Cordon',
  cut: 'Cuts the journey',
  damaged: 'Damaged',
};

export type Marks = Partial<Record<keyof typeof MARKS, string[]>>;

export function selected(): Selection | undefined {
  const { link, asset, journey } = store.route;
  if (journey) return { kind: 'journey', id: journey };
  if (link) return { kind: 'link', id: link };
  if (asset?.startsWith(LINK_ASSET)) return { kind: 'link', id: asset.slice(LINK_ASSET.length) };
  return asset ? { kind: 'asset', id: asset } : undefined;
}

export function addressOf(selection?: Selection): string {
  const { colour, threat } = store.route;
  return viewOf('map', { colour, threat, ...(selection && { [selection.kind]: selection.id }) });
}

export const closuresOf = (snapshot: Snapshot, { kind, id }: Selection): Lazy<Closure[]> =>
  snapshot.read('/closures', { [kind]: id });

/** The policy whose closures are drawn: the one asked for, or else the first that is active. */
export function shownPolicy({ study }: Snapshot): string {
  return store.route.policy ?? String(study.policies?.find((policy) => policy.active)?.id ?? 'none');
}

export function marksOf(snapshot: Snapshot, selection: Selection | undefined): Marks {
  if (!selection) return {};
  const policy = shownPolicy(snapshot);
  if (selection.kind === 'journey') {
    const rows = loaded(snapshot.rows('connectivity', { journey: selection.id })) ?? [];
    const covered = new Set(rows.filter((row) => row.policy === policy).map((row) => row.threat));
    return {
      cut: [
        ...new Set(
          rows.filter((row) => row.policy === (covered.has(row.threat) ? policy : 'none')).flatMap((row) => row.cutBy),
        ),
      ],
    };
  }
  const closure = loaded(closuresOf(snapshot, selection))?.find((each) => each.policy === policy);
  return closure
    ? {
        damaged: closure.links,
        cordon: closure.cordon,
        checkpoint: closure.checkpoints,
        detour: closure.detour,
        route: closure.diversion?.route,
      }
    : { damaged: selection.kind === 'link' ? [selection.id] : [] };
}
