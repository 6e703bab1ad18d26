import type { Format } from '../ui/format';

export const GRADES = 5;

/** Sorts figures into grades, from 0 (least concern) up. `cuts` rise, and there is one fewer of them than of grades. */
export interface Scale {
  cuts: number[];
  lowIsWorse?: boolean;
}

export const SHARES: Scale = { cuts: [0.2, 0.4, 0.6, 0.8], lowIsWorse: true };

/** Round cuts in equal ratios that span most of the figures. They stay put under small changes, so colours stay comparable. */
export function geometric(figures: Iterable<number>): Scale {
  const sorted = Float64Array.from(figures)
    .filter((figure) => figure > 0 && Number.isFinite(figure))
    .sort();
  const [low, high] = [sorted[Math.floor(sorted.length / 20)], sorted.at(-1)];
  if (low === undefined || high === undefined) return { cuts: [] };
  const decades = Math.log10(high / low);
  const mantissas = decades > 3 ? [1] : decades > 1.5 ? [1, 3] : [1, 2, 5];
  const ladder = [-4, -3, -2, -1, 0].flatMap((shift) =>
    mantissas.map((mantissa) => Number(`${mantissa}e${Math.floor(Math.log10(high)) + shift}`)),
  );
  return { cuts: ladder.filter((cut) => cut <= high).slice(1 - GRADES) };
}

export function gradeOf({ cuts, lowIsWorse }: Scale, figure: number): number {
  const above = cuts.filter((cut) => figure < cut).length;
  return lowIsWorse ? above : GRADES - 1 - above;
}

/** The grades with their ranges, worst first. */
export function legendOf(scale: Scale, format: Format): { grade: number; label: string }[] {
  const { cuts } = scale;
  return (cuts.length ? [-Infinity, ...cuts] : [])
    .map((from, position) => {
      const to = cuts[position];
      const label =
        position === 0
          ? `under ${format(to)}`
          : to === undefined
            ? `${format(from)} or more`
            : `${format(from)} to ${format(to)}`;
      return { grade: gradeOf(scale, from), label };
    })
    .sort((first, second) => second.grade - first.grade);
}
