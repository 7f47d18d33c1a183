<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Snapshot } from '../../shared/recovery.ts';
import { api } from '../api/index.ts';
import { openWith } from '../files/open.ts';
import { t } from '../i18n/index.ts';
import { ask } from '../ui/ask.ts';
import UiButton from '../ui/UiButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import { when } from './when.ts';

const snapshots = shallowRef<Snapshot[]>([]);

async function refresh(): Promise<void> {
  snapshots.value = await api.recovery.list();
}
void refresh();

async function discard({ id, name }: Snapshot): Promise<void> {
  if (!(await ask(t('files.unsaved'), t('start.discardQuestion', { name }), { yes: t('start.discard') })))
    return;
  await api.recovery.discard(id);
  await refresh();
}
</script>

<template>
  <UiNotice v-for="snapshot in snapshots" :key="snapshot.id" severity="warning">
    {{ t('start.recoverable', { name: snapshot.name, when: when(snapshot.takenAt) }) }}
    <template #actions>
      <UiButton @click="discard(snapshot)">{{ t('start.discard') }}</UiButton>
      <UiButton variant="primary" @click="openWith(() => api.recovery.restore(snapshot.id)).then(refresh)">
        {{ t('start.recover') }}
      </UiButton>
    </template>
  </UiNotice>
</template>
