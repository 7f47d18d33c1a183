import { t } from '../i18n/index.ts';

/** The value that every item has, or undefined if they differ. */
export function sharedValue<T, Value>(items: readonly T[], get: (item: T) => Value): Value | undefined {
  const first = items.length > 0 ? get(items[0]) : undefined;
  return items.every((item) => get(item) === first) ? first : undefined;
}

export interface Binding<Value> {
  modelValue: Value | undefined;
  placeholder: string | undefined;
  'onUpdate:modelValue': (value: Value | undefined) => void;
}

/** The props of a field that edits one property of several items at once. */
export function binding<T, Value>(
  items: readonly T[],
  get: (item: T) => Value | undefined,
  set: (value: Value | undefined) => unknown,
  placeholder?: string,
): Binding<Value> {
  const modelValue = sharedValue(items, get);
  const mixed = modelValue === undefined && items.some((item) => get(item) !== undefined);
  return { modelValue, placeholder: mixed ? t('inspector.mixed') : placeholder, 'onUpdate:modelValue': set };
}
