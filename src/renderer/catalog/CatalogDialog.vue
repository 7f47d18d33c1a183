<script setup lang="ts">
import { shallowRef } from 'vue';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import CatalogBrowser from './CatalogBrowser.vue';

defineEmits<{ close: [] }>();
const current = shallowRef<CatalogEntry>();
</script>

<template>
  <UiDialog :title="t('catalog.title')" :width="1140" :height="680" flush>
    <CatalogBrowser v-model="current" :start="{ catalog: 'mexico' }" />
    <template #footer>
      <span class="grow small muted">{{ t('catalog.credit') }}</span>
      <UiButton variant="primary" @click="$emit('close')">{{ t('common.close') }}</UiButton>
    </template>
  </UiDialog>
</template>
