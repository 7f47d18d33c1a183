<script setup lang="ts">
/** Small notes over the view: why it shows no results, what is hidden, and the scales. */
import { computed } from 'vue';
import { NOTHING } from '../../core/model/part.ts';
import CommandButton from '../app/CommandButton.vue';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';
import { useLayout } from '../stores/layout.ts';
import { useResults } from '../stores/results.ts';
import UiButton from '../ui/UiButton.vue';
import UiNumber from '../ui/UiNumber.vue';
import { useShownResults } from './shown-results.ts';
import { useTool } from './tool-store.ts';
import { useView } from './view-store.ts';

defineProps<{ gridStep: number | undefined }>();
const [layout, results, shown, tool, view] = [
  useLayout(),
  useResults(),
  useShownResults(),
  useTool(),
  useView(),
];

const hint = computed(() => {
  if (tool.drawing) return tool.tool === 'node' ? 'node' : tool.last ? 'next' : 'first';
  return view.flat || tool.tool === 'box' ? 'box' : 'orbit';
});
</script>

<template>
  <div class="notes small">
    <p v-if="shown.needed && results.outOfDate" class="note late warning">{{ t('drawing.updating') }}</p>
    <p v-else-if="shown.needed && results.problems.length > 0" class="note">
      <span class="danger">{{ t('drawing.noResults') }}</span>
      <UiButton @click="layout.showTab('problems')">{{ t('drawing.seeWhy') }}</UiButton>
    </p>
    <div v-if="shown.deformation && !view.motion" class="note">
      <UiNumber
        v-model="view.deformationScale"
        class="scale"
        layout="inline"
        :label="t('drawing.deformedBy')"
        :placeholder="String(shown.deformation.scale)"
        positive
        :max="1e9"
        optional
      />
      <span class="muted truncate">
        {{
          t('drawing.largest', {
            value: show(shown.deformation.largest, 'displacement'),
            name: shown.deformation.name,
          })
        }}
      </span>
    </div>
    <p v-if="view.hidden !== NOTHING" class="note">
      {{ t('drawing.someHidden') }} <CommandButton command="view.showAll" labelled />
    </p>
  </div>
  <div v-if="results.shown.nodes.length === 0 && !tool.drawing" class="blank stack">
    <p class="muted">{{ t('drawing.empty') }}</p>
    <div class="row wrap">
      <CommandButton
        v-for="command in ['model.generate', 'file.import', 'tool.member']"
        :key="command"
        :command
        labelled
      />
    </div>
  </div>
  <p class="foot row small muted">
    <span class="grow truncate">{{ layout.workspace === 'model' ? t(`drawing.hint.${hint}`) : '' }}</span>
    <span v-if="view.grid && gridStep">{{ t('drawing.gridOf', { step: show(gridStep, 'length') }) }}</span>
  </p>
</template>

<style scoped>
.notes {
  --control: 20px;
  position: absolute;
  top: var(--gap);
  left: var(--gap);
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: 4px;
  max-width: calc(100% - 190px);
  pointer-events: none;
}
.note,
.blank {
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface);
  pointer-events: auto;
}
.note {
  display: flex;
  align-items: center;
  gap: var(--gap);
  max-width: 100%;
  padding: 2px 8px;
  white-space: nowrap;
}
/* Most analyses end before this shows, so the view does not flicker. It comes last, and moves nothing. */
.late {
  order: 1;
  animation: appear 0.4s step-end;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
.note .scale {
  flex: none;
  grid-template-columns: auto 54px;
  column-gap: 4px;
}
.blank {
  position: absolute;
  top: 42%;
  left: 50%;
  align-items: center;
  gap: 10px;
  width: max-content;
  max-width: 94%;
  padding: 14px 18px;
  translate: -50% -50%;
}
.foot {
  position: absolute;
  inset: auto var(--gap) 4px 84px;
  white-space: nowrap;
  pointer-events: none;
}
</style>
