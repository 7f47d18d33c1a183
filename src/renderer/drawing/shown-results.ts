/** Turns the latest analysis and the view's settings into what the 3D view draws. */
import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { CombinationResult } from '../../core/analysis/analyse.ts';
import { t } from '../i18n/index.ts';
import { useResults } from '../stores/results.ts';
import { useSelection } from '../stores/selection.ts';
import type { Colouring } from '../viewer/colours.ts';
import { roundUp } from '../viewer/grid.ts';
import { longestVector } from '../viewer/painting.ts';
import { useTool } from './tool-store.ts';
import { useView } from './view-store.ts';

/** The largest displacement is drawn at about this many symbol sizes, or less. */
const DEFORMATION_SIZE = 0.55;

/** For each member, the force of greatest magnitude, with its sign. */
function peakForces(combinations: readonly CombinationResult[]): Float64Array {
  return combinations
    .map(({ forces }) => forces)
    .reduce((peaks, forces) =>
      peaks.map((peak, m) => (Math.abs(forces[m]) > Math.abs(peak) ? forces[m] : peak)),
    );
}

export const useShownResults = defineStore('shownResults', () => {
  const [results, view, tool, selection] = [useResults(), useView(), useTool(), useSelection()];

  /** The chosen combination, or those that make the envelope of forces or of displacements. */
  function combinationsFor(use: 'strength' | 'service'): CombinationResult[] {
    if (results.combination) return [results.combination];
    const fitting = results.combinations.filter((each) => each[use]);
    return fitting.length > 0 ? fitting : results.combinations;
  }
  const strength = computed(() => combinationsFor('strength'));
  const service = computed(() => combinationsFor('service'));
  const byCombination = computed(
    () => view.look.colourBy === 'force' || view.look.deformed || view.look.reactions,
  );

  const colouring = computed((): Colouring => {
    const by = view.look.colourBy;
    if (by === 'group' || by === 'plain') return { by };
    if (!results.assessment) return { by: 'plain' };
    return by === 'force'
      ? { by, forces: peakForces(strength.value) }
      : { by, checks: results.assessment.members };
  });

  /** An envelope has no shape of its own, so it shows the service combination that moves most. */
  const deformation = computed(() => {
    if (!view.look.deformed || tool.drawing || service.value.length === 0) return undefined;
    const { name, displacements, largest } = service.value
      .map((each) => ({ ...each, largest: longestVector(each.displacements) }))
      .reduce((a, b) => (b.largest > a.largest ? b : a));
    const { symbolSize, radius } = view.wireframe;
    const drawn = DEFORMATION_SIZE * Math.max(symbolSize, 0.04 * radius);
    const scale = view.deformationScale ?? (largest > 0 ? Math.max(1, roundUp(drawn / largest)) : 1);
    return { name, displacements, largest, scale };
  });

  return {
    strength,
    service,
    byCombination,
    needed: computed(() => byCombination.value || view.look.colourBy === 'utilisation'),
    colouring,
    caption: computed(() =>
      view.look.colourBy === 'force' && results.combination
        ? results.combination.name
        : results.combinations.length > 1
          ? t('drawing.strengthEnvelope')
          : undefined,
    ),
    deformation,
    reactions: computed(() =>
      view.look.reactions ? strength.value.map(({ reactions }) => reactions) : undefined,
    ),
    /** Beside a combination's results only that combination's loads are shown, and an envelope has none. */
    loads: computed(() => {
      if (!view.look.loads) return undefined;
      return byCombination.value || selection.item?.kind === 'combination'
        ? results.combination?.loads
        : view.loadCase;
    }),
  };
});
