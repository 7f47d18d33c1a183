<script setup lang="ts">
/** A titled block of a side panel, which folds. */
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { ref } from 'vue';

const props = defineProps<{ title: string; folded?: boolean }>();
const open = ref(!props.folded);
</script>

<template>
  <section class="section">
    <div class="row heading">
      <h2 class="grow">
        <button type="button" class="plain row" :aria-expanded="open" @click="open = !open">
          <component :is="open ? ChevronDown : ChevronRight" class="muted" aria-hidden="true" />
          <span class="truncate">{{ title }}</span>
        </button>
      </h2>
      <slot name="actions" />
    </div>
    <div v-if="open" class="stack content"><slot /></div>
  </section>
</template>

<style scoped>
.section {
  flex: none;
  border-bottom: 1px solid var(--border);
}
.heading {
  gap: 2px;
  padding: 2px 6px 2px 4px;
}
h2 button {
  gap: 3px;
  width: 100%;
  height: var(--control);
}
.content {
  padding: 0 10px 10px;
}
</style>
