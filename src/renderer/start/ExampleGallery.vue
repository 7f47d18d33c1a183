<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue';
import type { Example } from '../../shared/project.ts';
import { api } from '../api/index.ts';
import { openWith } from '../files/open.ts';
import { language, t } from '../i18n/index.ts';
import ExampleSketch from './ExampleSketch.vue';

const FEATURED = ['dome', 'roof-truss', 'shallow-dome'];

const examples = shallowRef<Example[]>([]);
watchEffect(async () => (examples.value = await api.project.examples(language())));

const featured = computed(() => examples.value.filter(({ id }) => FEATURED.includes(id)));
/** A name such as "72-bar tower: stress" is a structure and one of its cases. */
const structures = computed(() => {
  const others = examples.value.filter(({ id }) => !FEATURED.includes(id));
  return [...Map.groupBy(others, ({ name }) => name.split(': ')[0])];
});

function caseOf({ name }: Example): string {
  const words = name.split(': ')[1] ?? t('start.continuous');
  return words[0].toUpperCase() + words.slice(1);
}

const open = ({ id }: Example): Promise<void> =>
  openWith(() => api.project.openExample({ id, language: language() }));
</script>

<template>
  <h2>{{ t('start.examples') }}</h2>
  <ul class="featured">
    <li v-for="example in featured" :key="example.id">
      <button type="button" class="plain card" :title="example.description" @click="open(example)">
        <ExampleSketch :lines="example.lines" class="sketch" />
        <strong>{{ example.name }}</strong>
        <span class="small muted description">{{ example.description }}</span>
        <span class="small muted counts">
          {{ t('common.memberCount', { n: example.members }) }} ·
          {{ t('start.groups', { n: example.groups }) }}
        </span>
      </button>
    </li>
  </ul>
  <h2 class="second">{{ t('start.papers') }}</h2>
  <ul>
    <li v-for="[structure, cases] in structures" :key="structure" class="card">
      <ExampleSketch :lines="cases[0].lines" class="sketch" />
      <strong>{{ structure }}</strong>
      <button
        v-for="example in cases"
        :key="example.id"
        type="button"
        class="plain case"
        :title="example.description"
        @click="open(example)"
      >
        <span class="visually-hidden">{{ structure }}: </span>{{ caseOf(example) }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: 10px;
  max-width: 1300px;
  padding: 0;
  list-style: none;
}
.second {
  margin-top: 10px;
}
.card {
  position: relative;
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  padding: 12px 12px 10px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface);
  line-height: 1.3;
}
button.card:hover {
  border-color: var(--accent);
}
strong {
  margin-bottom: 4px;
  font-weight: 600;
}
.sketch {
  width: 100%;
  height: 70px;
  margin-bottom: 10px;
}
.featured .sketch {
  height: 110px;
}
.description {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}
.counts {
  margin-top: auto;
  padding-top: 6px;
}
.case {
  padding: 4px 0;
  color: var(--accent);
  font-size: 12px;
  line-height: 16px;
}
/* A card with one case opens it from anywhere. */
.case:only-of-type::after {
  content: '';
  position: absolute;
  inset: 0;
}
.case:hover {
  text-decoration: underline;
}
</style>
