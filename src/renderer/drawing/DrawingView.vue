<script setup lang="ts">
import { useResults } from '../stores/results.ts';
import ModelView from '../viewer/ModelView.vue';

const results = useResults();
</script>

<template>
  <ModelView :project="results.shown" :loads="results.shown.loadCases[0]" />
</template>
