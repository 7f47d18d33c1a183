/** Options of the load editors' lists, in the window's language. */
import { COMBINATION_PRESETS, type CombinationPreset } from '../../core/model/loads/presets.ts';
import type { Text } from '../../core/text.ts';
import { t } from '../i18n/index.ts';

export function optionsOf<Value extends string>(
  names: Record<Value, Text>,
): { value: Value; label: string }[] {
  return (Object.keys(names) as Value[]).map((value) => ({ value, label: t(names[value]) }));
}

export function presetOptions(): { value: CombinationPreset; label: string }[] {
  return COMBINATION_PRESETS.map((value) => ({ value, label: t(`loads.presets.${value}`) }));
}
