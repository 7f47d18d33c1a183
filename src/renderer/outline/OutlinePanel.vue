<script setup lang="ts">
import { computed } from 'vue';
import { addGroup } from '../../core/model/edits/groups.ts';
import { addMaterial } from '../../core/model/edits/materials.ts';
import { formatFixed } from '../../core/model/format-quantity.ts';
import type { Project } from '../../core/model/project.ts';
import { runCommand } from '../app/commands.ts';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import { useResults } from '../stores/results.ts';
import { type Item, useSelection } from '../stores/selection.ts';
import { groupColour } from '../../core/model/group-colours.ts';
import OutlineList, { type OutlineEntry } from './OutlineList.vue';

const store = useProject();
const results = useResults();

const groups = computed(() =>
  results.shown.groups.map(({ id, name, size }, g): OutlineEntry => {
    const check = results.assessment?.groups[g];
    const worst = check && results.assessment?.members[check.member];
    return {
      id,
      name,
      detail: 'section' in size ? size.section : show(size.area, 'area'),
      colour: groupColour(g),
      figure: worst && formatFixed(worst.utilisation, 2),
      fails: check?.passes === false,
    };
  }),
);
const combinations = computed(() =>
  store.project.combinations.map(({ id, name, use }) => ({ id, name, figure: t(`outline.use.${use}`) })),
);

function add(
  kind: Item['kind'],
  label: string,
  make: (project: Project) => { project: Project; id: string },
): void {
  const { project, id } = make(store.project);
  store.edit(label, () => project);
  useSelection().selectItem({ kind, id });
}
</script>

<template>
  <OutlineList
    kind="group"
    :title="t('common.groups')"
    :entries="groups"
    :add-label="t('outline.addGroup')"
    :empty="t('outline.noGroups')"
    @add="add('group', 'outline.addGroup', addGroup)"
  />
  <OutlineList
    kind="loadCase"
    :title="t('common.loadCases')"
    :entries="store.project.loadCases"
    :add-label="t('outline.addCase')"
    :empty="t('outline.noCases')"
    @add="runCommand('loads.addCase')"
  />
  <OutlineList
    kind="combination"
    :title="t('common.combinations')"
    :entries="combinations"
    :add-label="t('outline.editCombinations')"
    :empty="t('outline.noCombinations')"
    @add="runCommand('loads.combinations')"
    @choose="results.combinationId = $event"
  />
  <OutlineList
    kind="material"
    :title="t('common.materials')"
    :entries="store.project.materials"
    :add-label="t('outline.addMaterial')"
    :empty="t('outline.noMaterials')"
    @add="add('material', 'outline.addMaterial', addMaterial)"
  />
</template>
