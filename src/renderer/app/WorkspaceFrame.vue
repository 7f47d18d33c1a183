<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import { useLayout } from '../stores/layout.ts';
import UiPane from '../ui/UiPane.vue';
import { type Panel, visiblePanels } from './features.ts';
import PanelStack from './PanelStack.vue';
import PanelTabs from './PanelTabs.vue';

const layout = useLayout();
const has = (place: Panel['place']): boolean => visiblePanels(place, layout.workspace).length > 0;
const bottom = computed(() => visiblePanels('bottom', layout.workspace));
/** The front gets as much room as the model. */
const bottomHeight = computed(() =>
  Math.round(window.innerHeight * (layout.workspace === 'optimise' ? 0.46 : 0.32)),
);
</script>

<template>
  <div v-if="has('page')" class="column page"><PanelStack place="page" /></div>
  <!-- Hidden, not removed, so that the 3D view keeps its camera. -->
  <div v-show="!has('page')" class="line">
    <UiPane v-if="has('outline')" name="outline" edge="right" :initial="240" :label="t('app.outline')">
      <PanelStack place="outline" />
    </UiPane>
    <div class="column">
      <div class="line">
        <div class="column view"><PanelStack place="view" /></div>
        <UiPane
          v-if="has('inspector')"
          name="inspector"
          edge="left"
          :initial="310"
          :min="240"
          :label="t('app.inspector')"
        >
          <PanelStack place="inspector" />
        </UiPane>
      </div>
      <UiPane
        v-if="bottom.length > 0"
        :name="`bottom-${layout.workspace}`"
        edge="top"
        :initial="bottomHeight"
        :min="31"
        :label="t('app.bottom')"
      >
        <PanelTabs v-model="layout.bottomTabs[layout.workspace]" :panels="bottom" :label="t('app.bottom')">
          <!-- The tab in front may teleport its tools here. -->
          <div id="bottom-tools"
        /></PanelTabs>
      </UiPane>
    </div>
  </div>
</template>

<style scoped>
.line,
.column {
  display: flex;
  flex: 1 1 0;
  min-width: 200px;
  min-height: 100px;
}
.column {
  flex-direction: column;
}
.view {
  position: relative;
  overflow: hidden;
  background: var(--canvas);
}
.page {
  overflow: auto;
  background: var(--surface);
}
</style>
