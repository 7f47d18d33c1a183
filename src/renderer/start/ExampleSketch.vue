<script setup lang="ts">
/** A wire sketch: a plane truss seen face on, any other from above one corner. */
import { computed } from 'vue';
import { type Vector, dot, vectorAt } from '../../core/model/vector.ts';

const props = defineProps<{ lines: Float32Array }>();

const OBLIQUE: Vector[] = [
  [0.88, 0.47, 0],
  [0.19, -0.36, -0.91],
];

function screenAxes(points: Vector[]): Vector[] {
  const flatIn = (axis: number): boolean => points.every((point) => point[axis] === points[0][axis]);
  if (flatIn(1))
    return [
      [1, 0, 0],
      [0, 0, -1],
    ];
  if (flatIn(0))
    return [
      [0, 1, 0],
      [0, 0, -1],
    ];
  return flatIn(2)
    ? [
        [1, 0, 0],
        [0, -1, 0],
      ]
    : OBLIQUE;
}

const sketch = computed(() => {
  const points = Array.from({ length: props.lines.length / 3 }, (_, k) => vectorAt(props.lines, k));
  const [xs, ys] = screenAxes(points).map((axis) => points.map((point) => dot(point, axis)));
  const [[left, right], [top, bottom]] = [xs, ys].map((values) => [
    values.reduce((a, b) => Math.min(a, b), values[0] ?? 0),
    values.reduce((a, b) => Math.max(a, b), values[0] ?? 0),
  ]);
  const path = xs.map((x, k) => `${k % 2 ? 'L' : 'M'}${x.toFixed(3)} ${ys[k].toFixed(3)}`).join('');
  return { path, box: [left, top, right - left, bottom - top].join(' ') };
});
</script>

<template>
  <svg :viewBox="sketch.box" aria-hidden="true"><path :d="sketch.path" /></svg>
</template>

<style scoped>
svg {
  overflow: visible;
}
path {
  stroke: var(--accent);
  stroke-linecap: round;
  stroke-width: 0.9;
  vector-effect: non-scaling-stroke;
}
</style>
