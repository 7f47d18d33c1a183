<script setup lang="ts">
import PanelStack from '../app/PanelStack.vue';
</script>

<template>
  <footer class="toolbar"><PanelStack place="status" /></footer>
</template>
