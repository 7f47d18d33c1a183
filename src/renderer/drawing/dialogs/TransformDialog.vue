<script setup lang="ts">
import { computed, ref } from 'vue';
import { copyPart, linearArray, polarArray } from '../../../core/model/edits/copy.ts';
import { addGroup } from '../../../core/model/edits/groups.ts';
import { type Transform, movePart, reflection } from '../../../core/model/edits/transform.ts';
import { type Edited, NOTHING, nodesOfPart } from '../../../core/model/part.ts';
import type { Project } from '../../../core/model/project.ts';
import { UNIT_VECTORS, type Vector, norm, scale } from '../../../core/model/vector.ts';
import { t } from '../../i18n/index.ts';
import { useProject } from '../../stores/project.ts';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiNumber from '../../ui/UiNumber.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { boundsOf, numbersOf } from '../../viewer/wireframe.ts';
import { selectedPart } from '../apply-edit.ts';
import { PLANE_OPTIONS } from '../planes.ts';
import VectorField from '../VectorField.vue';
import { useView } from '../view-store.ts';
import EditDialog from './EditDialog.vue';

const { kind } = defineProps<{ kind: 'move' | 'copy' | 'mirror' | 'linearArray' | 'polarArray' }>();

const AXIS_OPTIONS = ['X', 'Y', 'Z'].map((label, value) => ({ value, label }));
const MOST_COPIES = 1000;
const { wireframe } = useView();
const part = selectedPart();
const nodes = nodesOfPart(useProject().project, part);
const { low, high } = boundsOf(numbersOf(nodes, wireframe.nodeNumbers).map((n) => wireframe.points[n]));

// The first guesses put a copy end to end with the part, and mirror it about its far end.
const lengthwise = high[0] > low[0] || high[1] === low[1] ? 0 : 1;
const offset = ref<Vector>(
  kind === 'move' ? [0, 0, 0] : scale(UNIT_VECTORS[lengthwise], high[lengthwise] - low[lengthwise]),
);
const mirror = ref({ axis: lengthwise, at: high[lengthwise] });
const turn = ref<{ axis: number; centre: Vector; degrees?: number }>({ axis: 2, centre: [0, 0, 0] });
const copies = ref(kind === 'polarArray' ? 5 : 3);
const options = ref({ supports: true, loads: true, link: false });
const fullCircleStep = computed(() => 360 / (copies.value + 1));

function transforms(): Transform[] {
  if (kind === 'mirror') {
    const normal = UNIT_VECTORS[mirror.value.axis];
    return [reflection(scale(normal, mirror.value.at), normal)];
  }
  if (kind !== 'polarArray') return linearArray(offset.value, kind === 'copy' ? 1 : copies.value);
  const { centre, axis, degrees = fullCircleStep.value } = turn.value;
  return polarArray(centre, UNIT_VECTORS[axis], (degrees * Math.PI) / 180, copies.value);
}

function edit(project: Project): Edited {
  const unchanged = { project, created: NOTHING, notes: [] };
  if (kind === 'move')
    return norm(offset.value) > 0
      ? { ...unchanged, project: movePart(project, part, offset.value) }
      : unchanged;
  const { supports, loads, link } = options.value;
  const linked = link ? addGroup(project, { name: t('drawing.dialog.links') }) : undefined;
  const copied = copyPart(linked?.project ?? project, part, transforms(), {
    supports,
    loads,
    linkGroup: linked?.id,
  });
  return copied.created.nodes.length + copied.created.members.length > 0 ? copied : unchanged;
}

const moving = (): string => t('drawing.dialog.moves', { nodes: t('common.nodeCount', { n: nodes.size }) });
</script>

<template>
  <EditDialog
    :title="`drawing.edit.${kind}`"
    :edit
    v-bind="kind === 'move' ? { marked: part, summary: moving } : {}"
  >
    <template v-if="kind === 'mirror'">
      <UiSelect
        :label="t('drawing.dialog.mirrorPlane')"
        :options="PLANE_OPTIONS"
        :model-value="mirror.axis"
        @update:model-value="mirror = { axis: $event, at: high[$event] }"
      />
      <UiNumber
        v-model="mirror.at"
        :label="t('drawing.panel.planeAt', { axis: 'XYZ'[mirror.axis] })"
        quantity="length"
        :min="-1e8"
        :max="1e8"
        live
      />
    </template>
    <template v-else-if="kind === 'polarArray'">
      <VectorField v-model="turn.centre" :label="t('drawing.dialog.centre')" :without="turn.axis" live />
      <UiSelect v-model="turn.axis" :label="t('drawing.dialog.axis')" :options="AXIS_OPTIONS" />
      <UiNumber
        v-model="turn.degrees"
        :label="t('drawing.dialog.angle')"
        :placeholder="String(Number(fullCircleStep.toFixed(3)))"
        suffix="°"
        :min="-360"
        :max="360"
        optional
        live
      />
    </template>
    <VectorField
      v-else
      v-model="offset"
      :label="t(`drawing.dialog.${kind === 'linearArray' ? 'step' : 'offset'}`)"
      live
    />
    <UiNumber
      v-if="kind.endsWith('Array')"
      v-model="copies"
      :label="t('drawing.dialog.copies')"
      integer
      :min="1"
      :max="MOST_COPIES"
      live
    />
    <template v-if="kind !== 'move'">
      <UiCheckbox v-model="options.supports" :label="t('drawing.dialog.withSupports')" />
      <UiCheckbox v-model="options.loads" :label="t('drawing.dialog.withLoads')" />
      <UiCheckbox v-if="kind !== 'mirror'" v-model="options.link" :label="t('drawing.dialog.link')" />
      <p class="small muted">{{ t('drawing.dialog.copyNote') }}</p>
    </template>
  </EditDialog>
</template>
