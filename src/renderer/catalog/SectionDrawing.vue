<script setup lang="ts">
/** A section to scale, with its centroidal axes and overall dimensions. */
import { computed } from 'vue';
import { sectionOutline } from '../../core/sections/outline.ts';
import type { Section } from '../../core/sections/section.ts';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';

const props = defineProps<{ section: Section }>();

/** The picture's size, and that of the box in its middle which the section fills. */
const [WIDTH, HEIGHT, BOX_WIDTH, BOX_HEIGHT] = [260, 176, 170, 110];
const CLEARANCE = 15;

const drawing = computed(() => {
  const rings = sectionOutline(props.section).flatMap(({ outer, holes }) => [outer, ...holes]);
  if (rings.length === 0) return undefined;
  const [xs, ys] = [0, 1].map((axis) => rings.flat().map((point) => point[axis]));
  const [width, depth] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
  const scale = Math.min(BOX_WIDTH / width, BOX_HEIGHT / depth);
  const left = (WIDTH - width * scale) / 2 + 4;
  const top = (HEIGHT - depth * scale) / 2 - 3;
  const x = left - Math.min(...xs) * scale;
  const y = top + Math.max(...ys) * scale;
  const path = rings.map(
    (ring) => `M${ring.map(([px, py]) => `${x + px * scale} ${y - py * scale}`).join('L')}Z`,
  );
  return {
    path: path.join(''),
    x,
    y,
    width,
    depth,
    left,
    top,
    right: left + width * scale,
    bottom: top + depth * scale,
  };
});

const lines = computed(() => {
  if (!drawing.value) return undefined;
  const { x, y, left, top, right, bottom } = drawing.value;
  const [side, under] = [left - CLEARANCE, bottom + CLEARANCE - 3];
  return {
    axes: `M${left - 6} ${y}H${right + 10}M${x} ${top - 10}V${bottom + 6}`,
    dimensions: `M${side} ${top}V${bottom}m-3 0h6M${side - 3} ${top}h6M${left} ${under}H${right}m0 -3v6M${left} ${under - 3}v6`,
    depthAt: `translate(${side - 5} ${(top + bottom) / 2}) rotate(-90)`,
    widthAt: `translate(${(left + right) / 2} ${under + 13})`,
  };
});
</script>

<template>
  <svg
    v-if="drawing && lines"
    role="img"
    :aria-label="t('catalog.drawingOf', { name: section.name })"
    :viewBox="`0 0 ${WIDTH} ${HEIGHT}`"
  >
    <path class="steel" :d="drawing.path" />
    <path class="axes" :d="lines.axes" />
    <path :d="lines.dimensions" />
    <text :x="drawing.right + 16" :y="drawing.y + 3">x</text>
    <text :x="drawing.x" :y="drawing.top - 14">y</text>
    <text :transform="lines.depthAt">{{ show(drawing.depth, 'dimension') }}</text>
    <text :transform="lines.widthAt">{{ show(drawing.width, 'dimension') }}</text>
  </svg>
  <p v-else class="small muted">{{ t('catalog.noOutline') }}</p>
</template>

<style scoped>
svg {
  flex: none;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--canvas);
}
path {
  fill: none;
  stroke: var(--muted);
  stroke-width: 0.7;
}
.steel {
  fill: color-mix(in srgb, var(--accent) 35%, var(--canvas));
  fill-rule: evenodd;
  stroke: var(--accent);
  stroke-width: 1;
}
.axes {
  stroke-dasharray: 8 2 1 2;
}
text {
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
}
</style>
