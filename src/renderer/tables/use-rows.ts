import { type Ref, computed, ref, shallowRef, watch } from 'vue';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { type Sorting, sortedRows } from '../ui/table-column.ts';
import { filteredRows } from './filter.ts';
import { type GridModel, span } from './grid-model.ts';

export interface Rows {
  /** The model's row at each place on screen. */
  order: Ref<readonly number[]>;
  sorting: Ref<Sorting | undefined>;
  query: Ref<string>;
  onlySelected: Ref<boolean>;
  isSelected(row: number): boolean;
  /** Makes these rows the shared selection. */
  select(rows: readonly number[]): void;
  /** Runs an edit made in this table: rows stay where they are, and new ones go last. */
  keepingOrder(edit: () => void, positions?: readonly number[]): void;
  /** Calls back when something other than this table changes the selection. */
  onOutsideSelection(react: () => void): void;
}

export function useRows(model: Ref<GridModel>): Rows {
  const store = useProject();
  const selection = useSelection();
  const order = shallowRef<readonly number[]>([]);
  const sorting = ref<Sorting>();
  const query = ref('');
  const onlySelected = ref(false);
  let ownProject: unknown;
  let ownSelection: unknown;

  const selected = computed(() => {
    const { kind } = model.value;
    if (kind === 'nodes' || kind === 'members') return selection[kind];
    return selection.item?.kind === kind ? selection.item : undefined;
  });

  function isSelected(row: number): boolean {
    const id = model.value.idOf(row);
    return !!selected.value && ('has' in selected.value ? selected.value.has(id) : selected.value.id === id);
  }

  function select(rows: readonly number[]): void {
    const { kind, idOf } = model.value;
    if (rows.length === 0) return;
    if (kind === 'nodes' || kind === 'members') selection.select({ [kind]: rows.map(idOf) });
    else selection.selectItem({ kind, id: idOf(rows[0]) });
    ownSelection = selected.value;
  }

  function arrange(): void {
    const { count, columns } = model.value;
    const rows = span(0, count - 1).filter((row) => !onlySelected.value || isSelected(row));
    order.value = sortedRows(filteredRows(rows, columns, query.value, store.units), columns, sorting.value);
  }

  function keepingOrder(edit: () => void, positions?: readonly number[]): void {
    const before = model.value.count;
    edit();
    ownProject = store.project;
    order.value = order.value
      .concat(span(before, model.value.count - 1))
      .map((row) => positions?.[row] ?? row);
  }

  function onOutsideSelection(react: () => void): void {
    watch(selected, () => selected.value === ownSelection || react());
  }

  watch([sorting, query, onlySelected], arrange, { immediate: true });
  watch([() => store.project, () => model.value.sheet === undefined && model.value], ([project]) => {
    if (project !== ownProject) arrange();
    ownProject = undefined;
  });
  onOutsideSelection(() => onlySelected.value && arrange());

  return { order, sorting, query, onlySelected, isSelected, select, keepingOrder, onOutsideSelection };
}
