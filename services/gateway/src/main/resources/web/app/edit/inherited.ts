import { byId } from '../api/study';
import type { Snapshot } from '../state/snapshot';
import { at, isNumeric, type Item, type Property } from './property';

/** The value that holds while a field is empty, and where it comes from. */
export interface Inherited {
  value: unknown;
  from: string;
}

export type Inheritance = (property: Property) => Inherited | undefined;

const BY_SIZE = 'From its size and the unit rate';

export const defaults: Inheritance = ({ fallback }) =>
  fallback === undefined ? undefined : { value: fallback, from: 'The default' };

const sized = (item: unknown, { rates = [] }: Property): Inherited | undefined =>
  rates.some((rate) => at(item, ['rates', rate]) !== undefined) ? { value: undefined, from: BY_SIZE } : undefined;

/** What an item inherits. For an asset that is about to get another type, that type's values. */
export function inheritanceOf({ study }: Snapshot, { own, resolved }: Item, newType?: string): Inheritance {
  if (!resolved) return (property) => sized(own, property) ?? defaults(property);
  const current = resolved.type as string | undefined;
  const id = newType || current;
  const type = byId(study.assetTypes, id);
  return (property) => {
    const { path } = property;
    const ofType = path[0] === 'name' ? undefined : at(type, path);
    const holds = at(own, path) === undefined && (id === current || !isNumeric(property));
    const value = holds ? at(resolved, path) : ofType;
    if (value === undefined) return sized(type, property) ?? defaults(property);
    if (ofType !== undefined) return { value, from: `From the type ${id}` };
    return { value, from: property.rates ? BY_SIZE : 'From the network' };
  };
}
