<script setup lang="ts">
import { t } from '../i18n/index.ts';
import { useSession } from '../stores/session.ts';
import UiDialog from '../ui/UiDialog.vue';

const { version } = useSession();
</script>

<template>
  <UiDialog :title="t('help.about')">
    <p>
      <strong>Armadura {{ version }}</strong>
    </p>
    <p>{{ t('start.tagline') }}</p>
    <p class="muted">{{ t('help.scope') }}</p>
  </UiDialog>
</template>
