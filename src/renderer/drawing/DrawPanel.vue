<script setup lang="ts">
/** Typed coordinates and the settings of the drawing tools. */
import { useEventListener } from '@vueuse/core';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { type Vector, add } from '../../core/model/vector.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import UiSelect from '../ui/UiSelect.vue';
import { VIEW_ALONG } from '../viewer/camera.ts';
import { PLANE_OPTIONS } from './planes.ts';
import { useTool } from './tool-store.ts';
import VectorField from './VectorField.vue';
import { useView } from './view-store.ts';

const [store, tool, view] = [useProject(), useTool(), useView()];
const form = useTemplateRef<HTMLFormElement>('form');
const typed = ref<Vector>([0, 0, 0]);
const relative = ref(false);
const groups = computed(() =>
  store.project.groups.map(({ id, name }) => ({ value: id as string | undefined, label: name })),
);

function focusFirst(): void {
  const field = form.value?.querySelector('input');
  field?.focus();
  field?.select();
}

async function submit(): Promise<void> {
  await nextTick();
  const invalid = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (invalid) return invalid.focus();
  const point = relative.value && tool.last ? add(tool.last.point, typed.value) : typed.value;
  const [x, y, z] = view.flat ? point.with(tool.plane.axis, tool.plane.offset) : point;
  tool.draw({ point: [x, y, z] });
  focusFirst();
}

function choosePlane(axis: number): void {
  tool.chosen.axis = axis;
  if (tool.plane.axis !== axis) view.lookFrom(VIEW_ALONG[axis]);
}

// A number typed over the view goes to the first coordinate, and not to the shortcut of that key.
useEventListener(
  'keydown',
  (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const idle =
      target instanceof Element &&
      target.matches('body, canvas, button:not([role])') &&
      !target.closest('[role="dialog"]');
    if (!idle || !/^[\d.,-]$/.test(key) || ctrlKey || metaKey || altKey) return;
    event.stopPropagation();
    focusFirst();
  },
  { capture: true },
);
</script>

<template>
  <UiSection :title="t(`drawing.tool.${tool.tool}`)">
    <template #actions>
      <UiButton @click="tool.choose('select')">{{ t('drawing.panel.done') }}</UiButton>
    </template>
    <form ref="form" class="stack" @submit.prevent="submit" @keydown.esc="tool.stop">
      <VectorField
        v-model="typed"
        :label="
          t(tool.tool === 'node' ? 'common.node' : tool.last ? 'drawing.panel.to' : 'drawing.panel.from')
        "
        :without="view.flat ? tool.plane.axis : undefined"
      />
      <div class="row">
        <UiCheckbox
          v-model="relative"
          class="grow"
          :label="t('drawing.panel.relative')"
          :disabled="!tool.last"
        />
        <UiButton type="submit" variant="primary">{{ t('common.add') }}</UiButton>
      </div>
    </form>
    <UiSelect
      v-if="tool.tool === 'member' && groups.length > 0"
      :label="t('common.group')"
      :options="groups"
      :model-value="tool.group"
      @update:model-value="tool.chosen.group = $event"
    />
    <UiSelect
      :label="t('drawing.panel.plane')"
      :options="PLANE_OPTIONS"
      :model-value="tool.plane.axis"
      @update:model-value="choosePlane"
    />
    <UiNumber
      :label="t('drawing.panel.planeAt', { axis: 'XYZ'[tool.plane.axis] })"
      quantity="length"
      :model-value="tool.plane.offset"
      @update:model-value="tool.chosen.offset = $event"
    />
    <UiNumber
      v-model="tool.gridStep"
      :label="t('drawing.panel.gridStep')"
      :placeholder="t('drawing.panel.automatic')"
      quantity="length"
      :min="0.002"
      optional
    />
    <UiCheckbox v-model="tool.snap" :label="t('drawing.panel.snap')" />
  </UiSection>
</template>
