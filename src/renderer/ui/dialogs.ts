import { type Component, shallowRef } from 'vue';

interface OpenDialog {
  id: number;
  component: Component;
  props: Record<string, unknown>;
  close: (result?: unknown) => void;
}

let lastId = 0;
export const openDialogs = shallowRef<OpenDialog[]>([]);

/**
 * Shows a component whose root is a `UiDialog`. Resolves with what it emits as `close`, or with
 * undefined when the user cancels.
 */
export function openDialog<Result = void>(
  component: Component,
  props: Record<string, unknown> = {},
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (result?: unknown): void => {
      openDialogs.value = openDialogs.value.filter((each) => each.id !== id);
      resolve(result as Result | undefined);
    };
    openDialogs.value = [...openDialogs.value, { id, component, props, close }];
  });
}
