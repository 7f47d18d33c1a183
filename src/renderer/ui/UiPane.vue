<script setup lang="ts">
/** A pane of a flex row or column with a splitter on one edge. Its size is remembered under `name`. */
import { computed, useTemplateRef } from 'vue';
import { usePreferences } from '../stores/preferences.ts';

const {
  name,
  edge,
  initial,
  min = 140,
} = defineProps<{
  name: string;
  label: string;
  edge: 'left' | 'right' | 'top';
  /** Pixels. */
  initial: number;
  min?: number;
}>();

const LARGEST_SHARE = 0.8;
const KEY_STEP = 16;
const preferences = usePreferences();
const pane = useTemplateRef<HTMLElement>('pane');
const size = computed(() => preferences.panes[name] ?? initial);
const upright = computed(() => edge !== 'top');

function resize(to: number): void {
  const room = pane.value?.parentElement?.[upright.value ? 'clientWidth' : 'clientHeight'] ?? Infinity;
  preferences.panes[name] = Math.round(Math.max(min, Math.min(to, LARGEST_SHARE * room)));
}

function drag(event: PointerEvent): void {
  const box = pane.value?.getBoundingClientRect();
  if (!box || !(event.target as HTMLElement).hasPointerCapture(event.pointerId)) return;
  resize({ left: box.right - event.x, right: event.x - box.left, top: box.bottom - event.y }[edge]);
}

function step(event: KeyboardEvent): void {
  const keys = { left: ['Right', 'Left'], right: ['Left', 'Right'], top: ['Down', 'Up'] }[edge];
  const sense = keys.indexOf(event.key.replace('Arrow', ''));
  if (sense < 0) return;
  event.preventDefault();
  resize(size.value + (2 * sense - 1) * KEY_STEP);
}
</script>

<template>
  <section ref="pane" class="pane" :class="edge" :aria-label="label" :style="{ flexBasis: `${size}px` }">
    <div class="inside"><slot /></div>
    <div
      class="splitter"
      role="separator"
      tabindex="0"
      :aria-label="label"
      :aria-orientation="upright ? 'vertical' : 'horizontal'"
      :aria-valuenow="size"
      :aria-valuemin="min"
      :aria-valuemax="Math.max(size, 2000)"
      @pointerdown.prevent="($event.target as HTMLElement).setPointerCapture($event.pointerId)"
      @pointermove="drag"
      @keydown="step"
      @dblclick="resize(initial)"
    />
  </section>
</template>

<style scoped>
.pane {
  position: relative;
  display: flex;
  flex: 0 1 auto;
  min-width: 0;
  min-height: 0;
  border: 0 solid var(--border);
  background: var(--surface);
}
.inside {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  overflow: auto;
}
.splitter {
  position: absolute;
  z-index: 5;
  cursor: col-resize;
  touch-action: none;
}
.splitter:is(:hover, :focus-visible) {
  background: var(--accent);
}
.left {
  border-left-width: 1px;
}
.right {
  border-right-width: 1px;
}
.top {
  border-top-width: 1px;
}
.left > .splitter {
  inset: 0 auto 0 -3px;
  width: 5px;
}
.right > .splitter {
  inset: 0 -3px 0 auto;
  width: 5px;
}
.top > .splitter {
  inset: -3px 0 auto;
  height: 5px;
  cursor: row-resize;
}
</style>
