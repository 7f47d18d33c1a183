<script setup lang="ts">
/** The fronts that the project keeps, newest first. */
import { Eye, EyeOff, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatNumber } from '../../core/model/format-quantity.ts';
import type { SavedFront } from '../../core/model/project.ts';
import { METHOD_NAMES } from '../../core/sizing/saved-front.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import UiSection from '../ui/UiSection.vue';
import UiText from '../ui/UiText.vue';
import { useFronts } from './fronts-store.ts';
import { objectiveName } from './wording.ts';

const fronts = useFronts();
const rows = computed(() =>
  fronts.all.toReversed().map((front) => ({
    front,
    active: front.id === fronts.active?.id,
    comparable: fronts.comparable.includes(front),
    overlaid: fronts.overlaid.includes(front),
  })),
);

function origin({ settings, evaluations, appVersion }: SavedFront): string {
  const values = {
    method: t(METHOD_NAMES[settings.method]),
    seed: settings.seed,
    evaluations: formatNumber(evaluations),
    version: appVersion,
  };
  return `${objectiveName(settings.objective)}\n${t('optimise.origin', values)}`;
}
</script>

<template>
  <UiSection v-if="rows.length > 0" :title="t('optimise.fronts')">
    <ul>
      <li
        v-for="{ front, active, comparable, overlaid } in rows"
        :key="front.id"
        class="row"
        :class="{ active }"
      >
        <div class="grow" :title="origin(front)">
          <UiText
            v-if="active"
            layout="bare"
            :label="t('optimise.frontName')"
            :model-value="front.name"
            @update:model-value="fronts.rename(front, $event)"
          />
          <button v-else type="button" class="plain truncate name" @click="fronts.activeId = front.id">
            {{ front.name }}
          </button>
          <p class="small muted truncate">
            <span v-if="fronts.isOutOfDate(front)" class="warning">{{ t('common.outOfDate') }} · </span>
            {{ t('optimise.designCount', { n: front.points.length }) }} ·
            {{ t('optimise.seedOf', { seed: front.settings.seed }) }}
          </p>
        </div>
        <UiButton
          v-if="!active"
          variant="quiet"
          :icon="overlaid ? Eye : EyeOff"
          :label="t(comparable ? 'optimise.overlay' : 'optimise.notComparable', { name: front.name })"
          :pressed="overlaid"
          :disabled="!comparable"
          @click="fronts.overlayChoices.set(front.id, !overlaid)"
        />
        <UiButton
          variant="quiet"
          :icon="Trash2"
          :label="t('optimise.deleteNamed', { name: front.name })"
          @click="fronts.remove(front.id)"
        />
      </li>
    </ul>
  </UiSection>
</template>

<style scoped>
ul {
  margin: 0 -6px;
  padding: 0;
}
li {
  gap: 0;
  padding: 2px;
  border-radius: var(--radius);
}
.active {
  background: var(--accent-soft);
}
.name,
li :deep(input) {
  display: block;
  width: 100%;
  height: 24px;
  padding: 0 4px;
  border: 1px solid transparent;
  background: none;
}
li :deep(input) {
  font-weight: 600;
}
li :deep(input:is(:hover, :focus)) {
  border-color: var(--border-strong);
  background: var(--surface);
}
p {
  padding: 0 5px;
}
</style>
