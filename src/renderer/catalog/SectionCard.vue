<script setup lang="ts">
/** A section's drawing and properties. */
import { computed } from 'vue';
import { formatMeasure } from '../../core/checks/worked/wording.ts';
import type { Measure } from '../../core/checks/worked/symbols.ts';
import type { Section } from '../../core/sections/section.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import SectionDrawing from './SectionDrawing.vue';

const props = defineProps<{ section: Section }>();
const store = useProject();

const facts = computed(() => {
  const { mass, area, rx, ry, rz, t: wall, tNominal, tw, tf, gap, J, Cw } = props.section;
  const all: [string, number | undefined, Measure][] = [
    ['mass', mass, 'massPerLength'],
    ['area', area, 'area'],
    [tNominal ? 'designWall' : 't', wall, 'dimension'],
    ['tNominal', tNominal, 'dimension'],
    ['tw', tw, 'dimension'],
    ['tf', tf, 'dimension'],
    ['gap', gap, 'dimension'],
    ['Ix', area * rx ** 2, 'inertia'],
    ['Iy', area * ry ** 2, 'inertia'],
    ['rx', rx, 'dimension'],
    ['ry', ry, 'dimension'],
    ['rz', rz < Math.min(rx, ry) ? rz : undefined, 'dimension'],
    ['J', J, 'inertia'],
    ['Cw', Cw, 'warping'],
  ];
  return all.flatMap(([key, value, quantity]) =>
    value ? [{ key, figure: formatMeasure({ value, quantity }, store.units) }] : [],
  );
});
</script>

<template>
  <SectionDrawing :section />
  <dl class="facts">
    <template v-for="{ key, figure } in facts" :key>
      <dt>{{ t(`catalog.property.${key}`) }}</dt>
      <dd>{{ figure }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.facts {
  row-gap: 1px;
}
</style>
