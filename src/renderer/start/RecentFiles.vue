<script setup lang="ts">
import { X } from '@lucide/vue';
import { api } from '../api/index.ts';
import { useDocument } from '../files/document.ts';
import { openRecent } from '../files/open.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import { when } from './when.ts';

const file = useDocument();
</script>

<template>
  <section v-if="file.recent.length > 0" class="stack" :aria-label="t('start.recent')">
    <h2>{{ t('start.recent') }}</h2>
    <ul>
      <li v-for="{ id, name, folder, usedAt, trouble } in file.recent" :key="id" class="row">
        <button
          type="button"
          class="plain grow"
          :title="folder ?? t('start.keptCopy')"
          @click="openRecent(id)"
        >
          <span class="truncate">{{ name }}</span>
          <span v-if="trouble" class="small danger">{{ t(trouble) }}</span>
          <span v-else class="small muted truncate"
            >{{ when(usedAt) }} · {{ folder ?? t('start.copy') }}</span
          >
        </button>
        <UiButton
          variant="quiet"
          :icon="X"
          :label="t('start.forget')"
          @click="api.project.forgetRecent(id).then(file.refreshRecent)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  margin: 0 -8px;
  padding: 0;
}
li {
  border-radius: 6px;
}
li:hover {
  background: var(--hover);
}
.plain {
  display: grid;
  padding: 4px 8px;
}
</style>
