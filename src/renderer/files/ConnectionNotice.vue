<script setup lang="ts">
import { PROJECT_EXTENSION, writeProject } from '../../core/formats/project-file.ts';
import { disconnected, download } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiButton from '../ui/UiButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import { useDocument } from './document.ts';

const store = useProject();

function rescue(): void {
  const suffix = `.${PROJECT_EXTENSION}`;
  const name = useDocument().name();
  download({ name: name.endsWith(suffix) ? name : name + suffix, bytes: writeProject(store.project) });
  store.markSaved(store.project);
}
</script>

<template>
  <UiNotice v-if="disconnected" severity="error">
    {{ t('files.disconnected') }}
    <template v-if="store.isOpen" #actions>
      <UiButton @click="rescue">{{ t('files.rescue') }}</UiButton>
    </template>
  </UiNotice>
</template>
