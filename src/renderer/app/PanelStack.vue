<script setup lang="ts">
import { useLayout } from '../stores/layout.ts';
import { type Panel, visiblePanels } from './features.ts';

defineProps<{ place: Panel['place'] }>();
const layout = useLayout();
</script>

<template>
  <component
    :is="panel.component"
    v-for="panel in visiblePanels(place, layout.workspace)"
    :key="panel.id"
    v-bind="panel.props"
  />
</template>
