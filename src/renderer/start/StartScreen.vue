<script setup lang="ts">
import { runCommand } from '../app/commands.ts';
import { allCommands } from '../app/features.ts';
import { t } from '../i18n/index.ts';
import { useSession } from '../stores/session.ts';
import UiProblems from '../ui/UiProblems.vue';
import ExampleGallery from './ExampleGallery.vue';
import RecentFiles from './RecentFiles.vue';
import RecoveryOffers from './RecoveryOffers.vue';

const session = useSession();
session.noticesSeen = true;
const actions = allCommands().flatMap(({ start, ...command }) => (start ? [{ ...command, start }] : []));
</script>

<template>
  <div class="start">
    <div class="side">
      <div>
        <h1>Armadura</h1>
        <p class="muted">{{ t('start.tagline') }}</p>
      </div>
      <div class="actions">
        <button
          v-for="{ id, label, icon, start } in actions"
          :key="id"
          type="button"
          class="plain action"
          @click="runCommand(id)"
        >
          <component :is="icon" v-if="icon" class="icon" aria-hidden="true" />
          <strong>{{ t(label) }}</strong>
          <span class="small muted">{{ t(start) }}</span>
        </button>
      </div>
      <RecentFiles />
    </div>
    <div class="gallery stack">
      <UiProblems :problems="session.problems" />
      <RecoveryOffers />
      <ExampleGallery />
    </div>
  </div>
</template>

<style scoped>
.start {
  display: grid;
  flex: 1;
  grid-template-columns: 320px minmax(0, 1fr);
  min-height: 0;
}
.side {
  display: flex;
  flex-direction: column;
  gap: 20px;
  overflow-y: auto;
  padding: 24px;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
h1 {
  font-size: 24px;
  font-weight: 600;
}
.actions {
  display: grid;
  margin: 0 -8px;
}
.action {
  display: grid;
  grid-template-columns: 32px 1fr;
  align-items: center;
  padding: 7px 8px;
  border-radius: 6px;
}
.action:hover {
  background: var(--hover);
}
.action > :not(.icon) {
  grid-column: 2;
}
.icon {
  grid-row: span 2;
  width: 20px;
  height: 20px;
  color: var(--accent);
}
strong {
  font-weight: 600;
}
.gallery {
  gap: 10px;
  overflow-y: auto;
  padding: 24px;
}
</style>
