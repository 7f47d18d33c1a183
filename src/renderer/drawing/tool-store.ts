import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { addMembers, addNodes } from '../../core/model/edits/add.ts';
import { withDefaultGroup } from '../../core/model/edits/groups.ts';
import { splitAtNodes } from '../../core/model/edits/split.ts';
import type { Edited } from '../../core/model/part.ts';
import type { Project } from '../../core/model/project.ts';
import type { Vector } from '../../core/model/vector.ts';
import { useLayout } from '../stores/layout.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { axesOf, axisAlong } from '../viewer/camera.ts';
import { applyEdit } from './apply-edit.ts';
import { useView } from './view-store.ts';

export type Tool = 'select' | 'box' | 'node' | 'member';

/** A point to draw at. If it was snapped to a member, drawing there splits that member. */
export interface Spot {
  point: Vector;
  member?: string;
}

function joinedAt(spots: Spot[], added: Edited): Edited {
  const members = spots.flatMap(({ member }) => member ?? []);
  if (members.length === 0) return added;
  const { project, notes } = splitAtNodes(added.project, members);
  return { project, notes, created: added.created };
}

/** What the pointer does, and the state of a drawing in progress. */
export const useTool = defineStore('tool', () => {
  const [store, layout, view] = [useProject(), useLayout(), useView()];
  const tool = ref<Tool>('select');
  const drawing = computed(() => tool.value === 'node' || tool.value === 'member');
  /** The last point drawn. For a member, the next one starts there. */
  const last = shallowRef<Spot>();
  const snap = ref(true);
  /** Undefined: the grid follows the zoom. */
  const gridStep = ref<number>();
  const chosen = ref<{ axis?: number; offset?: number; group?: string }>({});

  const axis = computed(() => {
    const facing = view.camera.perspective ? undefined : axisAlong(axesOf(view.camera).back);
    return facing ?? chosen.value.axis ?? view.modelAxis ?? 2;
  });
  /** The plane on which clicks land: the one faced, or the model's own, or the ground. */
  const plane = computed(() => ({
    axis: axis.value,
    offset: chosen.value.offset ?? (axis.value === view.modelAxis ? view.wireframe.low[axis.value] : 0),
  }));

  function groupIn({ groups }: Project): string | undefined {
    return (groups.find(({ id }) => id === chosen.value.group) ?? groups.at(0))?.id;
  }

  function drawMember(from: Spot, to: Spot): void {
    applyEdit('drawing.tool.member', (start) => {
      const project = withDefaultGroup(start);
      const added = addMembers(project, [[from.point, to.point]], groupIn(project) ?? '');
      return added.created.members.length > 0 ? joinedAt([from, to], added) : { ...added, project: start };
    });
  }

  function draw(spot: Spot): void {
    if (tool.value === 'node')
      applyEdit('drawing.tool.node', (project) => joinedAt([spot], addNodes(project, [spot.point])));
    else if (last.value) drawMember(last.value, spot);
    else return void (last.value = spot);
    last.value = { point: spot.point };
  }

  function choose(next: Tool): void {
    const { item, clear } = useSelection();
    tool.value = next;
    last.value = undefined;
    if (!drawing.value) return;
    if (item?.kind === 'group') chosen.value.group = item.id;
    layout.workspace = 'model';
    clear();
  }

  /** Ends the chain of members, or else puts the tool down. */
  function stop(): void {
    if (tool.value === 'member' && last.value) last.value = undefined;
    else choose('select');
  }

  // After an undo, the chain must not go on from a node that is gone.
  watch(
    () => store.project.members,
    () => (last.value = undefined),
    { flush: 'sync' },
  );
  // What a command puts out of the plane would be hidden behind the rest.
  watch(
    () => view.modelAxis,
    (now) => now === undefined && view.flat && !drawing.value && view.setFlat(false),
  );
  watch(axis, () => (chosen.value.offset = undefined));
  watch(
    () => layout.workspace,
    (workspace) => workspace === 'model' || choose('select'),
  );
  watch(
    () => store.generation,
    () => {
      [tool.value, last.value, chosen.value, gridStep.value] = ['select', undefined, {}, undefined];
    },
    { flush: 'sync' },
  );

  return {
    tool,
    drawing,
    last,
    snap,
    gridStep,
    chosen,
    plane,
    group: computed(() => groupIn(store.project)),
    draw,
    choose,
    stop,
  };
});
