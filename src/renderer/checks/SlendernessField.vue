<script setup lang="ts">
import { computed } from 'vue';
import { DESIGN_RULES } from '../../core/checks/codes/index.ts';
import { type Sense, slendernessLimit } from '../../core/checks/strength.ts';
import type { Design } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import UiNumber from '../ui/UiNumber.vue';

const props = defineProps<{ design: Design; sense: Sense }>();
const emit = defineEmits<{ change: [limit: number | null | undefined] }>();
const codeLimit = computed(() => DESIGN_RULES[props.design.code].slenderness[props.sense]?.limit);

/** The code's own limit is stored as absent, so that it follows a change of code. */
function change(limit: number | undefined): void {
  emit('change', limit === codeLimit.value ? undefined : (limit ?? null));
}
</script>

<template>
  <UiNumber
    :label="t(`checks.slenderness.${sense}`)"
    :placeholder="t('checks.noLimit')"
    :model-value="slendernessLimit(design, sense)"
    positive
    optional
    @update:model-value="change"
  />
</template>
