import { useRafFn } from '@vueuse/core';
import { type Ref, ref, watch } from 'vue';

const PERIOD_MS = 1500;
/** It stops at a crest, so the shape stays on show and the view goes back to drawing nothing. */
const SWINGS = 3.25;

/** An amplitude that swings between −1 and 1 for a few seconds whenever `motion` changes, then rests at 1. */
export function useSwing(motion: () => unknown): {
  amplitude: Ref<number>;
  playing: Readonly<Ref<boolean>>;
  toggle: () => void;
} {
  const amplitude = ref(1);
  let start = 0;
  const { pause, resume, isActive } = useRafFn(
    () => {
      const swings = (performance.now() - start) / PERIOD_MS;
      if (swings >= SWINGS) rest();
      else amplitude.value = Math.sin(2 * Math.PI * swings);
    },
    { immediate: false, fpsLimit: 30 },
  );

  function rest(): void {
    pause();
    amplitude.value = 1;
  }

  function play(): void {
    start = performance.now();
    resume();
  }

  watch(motion, (now) => (now && !matchMedia('(prefers-reduced-motion: reduce)').matches ? play() : rest()), {
    immediate: true,
  });
  return { amplitude, playing: isActive, toggle: () => (isActive.value ? rest() : play()) };
}
