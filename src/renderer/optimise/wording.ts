import { formatNumber } from '../../core/model/format-quantity.ts';
import type { FrontPoint, Objective } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';

/** "Displacement of node 7 in Z". */
export function objectiveName({ node, direction }: Objective): string {
  const what = node === undefined ? t('optimise.largest') : t('optimise.ofNode', { node });
  return direction ? t('optimise.along', { what, axis: direction.toUpperCase() }) : what;
}

/** "109.9 kg · 4.217 mm". */
export function pointName({ mass, displacement }: Pick<FrontPoint, 'mass' | 'displacement'>): string {
  return `${show(mass, 'mass', 5)} · ${show(displacement, 'displacement')}`;
}

/** "+4.2%". */
export function percentChange(from: number, to: number): string {
  return from === 0
    ? ''
    : `${to > from ? '+' : ''}${formatNumber(Math.round(1e4 * (to / from - 1)) / 100, 3)}%`;
}
