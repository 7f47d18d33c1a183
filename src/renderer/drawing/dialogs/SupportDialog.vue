<script setup lang="ts">
import { computed, ref } from 'vue';
import { type Restraint, setSupports } from '../../../core/model/edits/supports.ts';
import { AXES } from '../../../core/model/schema/basics.ts';
import { t } from '../../i18n/index.ts';
import { useProject } from '../../stores/project.ts';
import { useSelection } from '../../stores/selection.ts';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiDialog from '../../ui/UiDialog.vue';
import UiSelect from '../../ui/UiSelect.vue';

const emit = defineEmits<{ close: [] }>();

/** Each by the directions that it holds. */
const KINDS = { pin: 'xyz', rollerX: 'yz', rollerY: 'xz', vertical: 'z', none: '' };
const holding = (axes: string): Restraint => ({
  x: axes.includes('x'),
  y: axes.includes('y'),
  z: axes.includes('z'),
});

const store = useProject();
const { nodes } = useSelection();
const restraint = ref<Restraint>({
  ...(store.project.supports.find(({ node }) => nodes.has(node)) ?? holding(KINDS.pin)),
});
const kind = computed({
  get: () => AXES.filter((axis) => restraint.value[axis]).join(''),
  set: (axes) => (restraint.value = holding(axes)),
});
const kinds = computed(() =>
  Object.entries(KINDS).map(([name, value]) => ({ value, label: t(`drawing.support.${name}`) })),
);

function confirm(): void {
  store.edit('common.supports', (project) => setSupports(project, [...nodes], restraint.value));
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="`${t('common.supports')}: ${t('common.nodeCount', { n: nodes.size })}`"
    :width="400"
    :confirm="t('common.apply')"
    @confirm="confirm"
  >
    <UiSelect
      v-model="kind"
      layout="above"
      :label="t('drawing.support.kind')"
      :options="kinds"
      :placeholder="t('drawing.support.other')"
    />
    <div class="row wrap">
      <UiCheckbox
        v-for="axis in AXES"
        :key="axis"
        v-model="restraint[axis]"
        class="grow"
        :label="t('drawing.support.held', { axis: axis.toUpperCase() })"
      />
    </div>
  </UiDialog>
</template>
