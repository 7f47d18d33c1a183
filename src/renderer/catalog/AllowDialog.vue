<script setup lang="ts">
/** Chooses the sections that the optimiser may give to groups, with a depth limit and a utilisation cap. */
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import { withOptional } from '../../core/model/edits/groups.ts';
import { allowSections } from '../../core/model/edits/sections.ts';
import { idsOf } from '../../core/model/lookup.ts';
import type { Group, Project } from '../../core/model/project.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { withinDepth } from '../../core/sections/section.ts';
import { SUBSETS, byMass } from '../../core/sections/subsets.ts';
import { shortList } from '../../core/text.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiNumber from '../ui/UiNumber.vue';
import { keyOf, useCatalogs } from './catalog-store.ts';
import CatalogBrowser from './CatalogBrowser.vue';
import { allowedEntries, currentEntry, groupsTitle, subsetEqualTo, viewOf } from './group-context.ts';
import type { Filters } from './use-filters.ts';

const { groups } = defineProps<{ groups: readonly Group[] }>();
const emit = defineEmits<{ close: [] }>();
const store = useProject();
const catalogs = useCatalogs();

const [first] = groups;
const before = allowedEntries(first);
const browser = useTemplateRef<InstanceType<typeof CatalogBrowser>>('browser');
const current = shallowRef(currentEntry(first));
const ticked = shallowRef<ReadonlySet<string>>(new Set(before.map(keyOf)));
const maxDepth = ref(first.sizing.type === 'catalog' ? first.sizing.maxDepth : undefined);
const cap = ref(first.maxUtilisation);
const everyGroup = ref(false);
const start = { ...viewOf(before), maxDepth: maxDepth.value };

const chosen = computed(() => catalogs.entries.filter((entry) => ticked.value.has(keyOf(entry))));
const usable = computed(
  () => chosen.value.filter(({ section }) => withinDepth(section, maxDepth.value)).length,
);
const targets = computed(() => (everyGroup.value ? store.project.groups : groups));

function allowOnly(entries: readonly CatalogEntry[]): void {
  ticked.value = new Set(entries.map(keyOf));
}

function tick(entries: readonly CatalogEntry[], on: boolean): void {
  const keys = new Set(entries.map(keyOf));
  ticked.value = new Set(on ? [...ticked.value, ...keys] : [...ticked.value].filter((key) => !keys.has(key)));
}

function follow(change: Partial<Filters>): void {
  if ('maxDepth' in change) maxDepth.value = change.maxDepth;
  if (change.subset) allowOnly(catalogs.entries.filter(SUBSETS[change.subset].includes));
}

function label(): string {
  const same =
    before.length === chosen.value.length && before.every((entry) => ticked.value.has(keyOf(entry)));
  if (same && first.sizing.type === 'catalog') return first.sizing.label;
  const subset = subsetEqualTo(chosen.value);
  if (subset) return t(SUBSETS[subset].name);
  const names = chosen.value.map(
    ({ catalog, section }) => catalogs.own.find(({ id }) => id === catalog)?.name ?? section.family,
  );
  return shortList([...new Set(names)], 4).slice(0, 500);
}

function edited(project: Project): Project {
  const ids = idsOf(targets.value);
  const sections = chosen.value.map(({ section }) => section).sort(byMass);
  const next = allowSections(project, ids, { label: label(), sections, maxDepth: maxDepth.value });
  // Groups keep their own caps unless this one was changed.
  if (cap.value === first.maxUtilisation) return next;
  const capped = (group: Group): Group =>
    ids.includes(group.id) ? withOptional(group, 'maxUtilisation', cap.value) : group;
  return { ...next, groups: next.groups.map(capped) };
}

function apply(): void {
  if (usable.value > 0 && store.edit('catalog.allowEdit', edited)) emit('close');
}
</script>

<template>
  <UiDialog
    :title="t('catalog.allowedOf', { name: groupsTitle(targets) })"
    :width="1140"
    :height="680"
    :confirm="t('catalog.allow', { n: usable })"
    :disabled="usable === 0"
    flush
    @confirm="apply"
  >
    <CatalogBrowser
      ref="browser"
      v-model="current"
      :start
      :ticked
      @tick="tick"
      @filter="follow"
      @activate="apply"
    />
    <template #footer>
      <UiButton @click="allowOnly(browser?.entries ?? [])">{{ t('catalog.allowShown') }}</UiButton>
      <UiButton :disabled="ticked.size === 0" @click="allowOnly([])">{{ t('catalog.allowNone') }}</UiButton>
      <span class="grow" />
      <UiCheckbox
        v-if="groups.length < store.project.groups.length"
        v-model="everyGroup"
        :label="t('catalog.everyGroup')"
      />
      <UiNumber
        v-model="cap"
        class="cap"
        layout="inline"
        :label="t('catalog.cap')"
        placeholder="1"
        :max="1"
        positive
        optional
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.cap {
  grid-template-columns: auto 64px;
  margin: 0 16px;
}
</style>
