<script setup lang="ts">
/** Sets a material of the project to a steel grade. */
import { computed } from 'vue';
import { setGrade } from '../../core/model/edits/design.ts';
import type { Material } from '../../core/model/project.ts';
import { type SteelGrade, STEEL_GRADES, gradeOf } from '../../core/sections/grades.ts';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import UiSelect from '../ui/UiSelect.vue';

const props = defineProps<{ material: Material; label: string }>();
const store = useProject();

const options = Object.entries(STEEL_GRADES).map(([value, { name }]) => ({
  value: value as SteelGrade,
  label: name,
}));
const strengths = computed(() => {
  const { fy, fu, E } = props.material;
  const figures = Object.entries({ Fy: fy, Fu: fu, E });
  return figures.map(([name, value]) => `${name} ${value ? show(value, 'stress') : '–'}`).join(' · ');
});

function choose(grade: SteelGrade | undefined): void {
  if (grade) store.edit('checks.grade', (project) => setGrade(project, props.material.id, grade));
}
</script>

<template>
  <UiSelect
    :label
    :options
    :placeholder="t('checks.ownValues')"
    :hint="strengths"
    :model-value="gradeOf(material)"
    @update:model-value="choose"
  />
</template>
