<script setup lang="ts">
defineProps<{ label: string; disabled?: boolean; mixed?: boolean; layout?: 'bare' }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="checkbox" :class="{ muted: disabled }">
    <input v-model="checked" type="checkbox" :disabled :indeterminate="mixed" />
    <span :class="{ 'visually-hidden': layout === 'bare' }">{{ label }}</span>
  </label>
</template>

<style scoped>
.checkbox {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: 6px;
  min-height: 24px;
}
input {
  flex: none;
  margin: 0;
  outline-offset: 1px;
}
</style>
