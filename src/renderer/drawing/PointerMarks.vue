<script setup lang="ts">
/** Marks what the pointer would pick or snap to, and the member being drawn. */
import { computed } from 'vue';
import type { Vector } from '../../core/model/vector.ts';
import type { ScreenPoint } from '../viewer/camera.ts';
import type { Hit } from '../viewer/picking.ts';
import type { Scene } from '../viewer/scene.ts';
import { lineOf } from '../viewer/wireframe.ts';
import type { Snap } from './snapping.ts';
import { useTool } from './tool-store.ts';

const props = defineProps<{
  scene: Scene;
  toScreen: (point: Vector) => ScreenPoint;
  hit: Hit | undefined;
  snap: Snap | undefined;
}>();
const tool = useTool();

/** The usual signs of CAD, each drawn from the point itself. */
const SIGNS = {
  node: 'm-6 -6h12v12h-12z',
  midpoint: 'm0 -8l7 12h-14z',
  member: 'm-5 -5l10 10m0 -10l-10 10',
  plane: 'm-6 0h12m-6 -6v12',
  ring: 'm-6 0a6 6 0 0 0 12 0a6 6 0 0 0 -12 0',
};

function path(points: readonly Vector[], sign: string = ''): string {
  const seen = points.map(props.toScreen);
  return seen.some(({ x }) => Number.isNaN(x))
    ? ''
    : `M${seen.map(({ x, y }) => `${x} ${y}`).join('L')}${sign}`;
}

const paths = computed(() => {
  const { scene, hit, snap } = props;
  if (!tool.drawing) {
    if (hit?.kind === 'node') return { sign: path([scene.points[hit.index]], SIGNS.ring) };
    return { glow: hit && path(lineOf(scene.wireframe, scene.points, hit.index)) };
  }
  const start = tool.tool === 'member' ? tool.last?.point : undefined;
  return {
    sign: [start && path([start], SIGNS.ring), snap && path([snap.point], SIGNS[snap.kind])].join(''),
    band: start && snap && path([start, snap.point]),
  };
});
</script>

<template>
  <g fill="none" stroke="var(--selection)" stroke-width="1.8" stroke-linecap="round">
    <path v-if="paths.glow" :d="paths.glow" stroke-width="8" opacity="0.35" />
    <path v-if="paths.band" :d="paths.band" stroke-dasharray="6 5" />
    <path v-if="paths.sign" :d="paths.sign" />
  </g>
</template>
