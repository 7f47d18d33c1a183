<script setup lang="ts">
/** What some design rules need to know beyond the section. */
import { withOptional } from '../../core/model/edits/groups.ts';
import type { Group } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import { inUnits, unitOf } from '../i18n/quantities.ts';
import { useSelection } from '../stores/selection.ts';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import UiSelect from '../ui/UiSelect.vue';
import { ofGroups, optionalOfGroups } from './group-editing.ts';

const CONNECTIONS = {
  concentric: undefined,
  'planar-long': { truss: 'planar', leg: 'long' },
  'planar-short': { truss: 'planar', leg: 'short' },
  'space-long': { truss: 'space', leg: 'long' },
  'space-short': { truss: 'space', leg: 'short' },
} satisfies Record<string, Group['angleConnection']>;
type Connection = keyof typeof CONNECTIONS;

const selection = useSelection();
const optionsOf = <Value extends string>(values: readonly Value[]): { value: Value; label: string }[] =>
  values.map((value) => ({ value, label: t(`inspector.fastening.${value}`) }));
const connectionOf = ({ angleConnection: each }: Group): Connection =>
  each ? `${each.truss}-${each.leg}` : 'concentric';

function space(group: Group, spacing: number | undefined): Group {
  return withOptional(
    group,
    'connectors',
    spacing ? { type: 'welded', ...group.connectors, spacing } : undefined,
  );
}

/** In r = a·Aᵇ, a has units. This turns the stored a into the one for the project's units. */
const gyrationScale = (b: number): number => inUnits(1, 'dimension') / inUnits(1, 'area') ** b;
const coefficientOf = ({ gyration }: Group): number | undefined =>
  gyration && gyration.a * gyrationScale(gyration.b);

function withGyration(group: Group, a: number | undefined, b: number = group.gyration?.b ?? 0.5): Group {
  return withOptional(group, 'gyration', a ? { a: a / gyrationScale(b), b } : undefined);
}
</script>

<template>
  <UiSection :title="t('inspector.details')" folded>
    <UiNumber
      v-bind="
        optionalOfGroups(
          ({ netAreaRatio }) => netAreaRatio,
          (group, ratio) => withOptional(group, 'netAreaRatio', ratio),
          '1',
        )
      "
      :label="t('inspector.netArea')"
      :max="1"
      positive
      optional
    />
    <UiSelect
      v-bind="
        ofGroups(connectionOf, (group, key) => withOptional(group, 'angleConnection', CONNECTIONS[key]))
      "
      layout="above"
      :label="t('inspector.angleConnection')"
      :options="optionsOf(Object.keys(CONNECTIONS) as Connection[])"
    />
    <UiNumber
      v-bind="optionalOfGroups(({ connectors }) => connectors?.spacing, space)"
      :label="t('inspector.connectorSpacing')"
      quantity="length"
      positive
      optional
    />
    <UiSelect
      v-if="selection.groups.some(({ connectors }) => connectors)"
      v-bind="
        ofGroups(
          ({ connectors }) => connectors?.type,
          (group, type) =>
            withOptional(group, 'connectors', group.connectors && { ...group.connectors, type }),
        )
      "
      :label="t('inspector.connectors')"
      :options="optionsOf(['welded', 'snug'] as const)"
    />
    <template
      v-if="
        selection.groups.some(
          ({ size, sizing }) => 'area' in size || sizing.type === 'range' || sizing.type === 'areas',
        )
      "
    >
      <p class="small muted">
        {{ t('inspector.gyration', { r: unitOf('dimension'), area: unitOf('area') }) }}
      </p>
      <UiNumber v-bind="optionalOfGroups(coefficientOf, withGyration)" label="a" positive optional />
      <UiNumber
        v-bind="
          ofGroups(
            ({ gyration }) => gyration?.b,
            (group, b) => withGyration(group, coefficientOf(group), b),
          )
        "
        label="b"
        :min="0"
        :max="2"
        :disabled="!selection.groups.some(({ gyration }) => gyration)"
      />
    </template>
  </UiSection>
</template>
