<script setup lang="ts">
/** Each change is an edit of its own, made at once. */
import { ref } from 'vue';
import { visiblePanels } from '../app/features.ts';
import PanelTabs from '../app/PanelTabs.vue';
import { t } from '../i18n/index.ts';
import { useLayout } from '../stores/layout.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const props = defineProps<{ panel?: string }>();
defineEmits<{ close: [] }>();
const chosen = ref(props.panel);
const layout = useLayout();
</script>

<template>
  <UiDialog :title="t('settings.title')" :width="720" :height="560" flush>
    <PanelTabs
      v-model="chosen"
      :label="t('settings.title')"
      :panels="visiblePanels('settings', layout.workspace)"
      vertical
    />
    <template #footer>
      <span class="grow small muted">{{ t('settings.immediate') }}</span>
      <UiButton variant="primary" @click="$emit('close')">{{ t('settings.done') }}</UiButton>
    </template>
  </UiDialog>
</template>
