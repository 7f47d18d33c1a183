<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiSection from '../ui/UiSection.vue';
import GradeSelect from './GradeSelect.vue';

const store = useProject();
const selection = useSelection();
const material = computed(() => store.project.materials.find(({ id }) => id === selection.item?.id));
</script>

<template>
  <UiSection v-if="material" :title="t('checks.grade')">
    <GradeSelect :material :label="t('checks.preset')" />
  </UiSection>
</template>
