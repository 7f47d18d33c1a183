/** Commands that select, draw and change geometry. */
import {
  CircleDot,
  Columns3,
  Copy,
  Group,
  Merge,
  MousePointer2,
  Move,
  PenLine,
  RotateCw,
  Scissors,
  SquareDashedMousePointer,
  Trash,
  Triangle,
  TrianglesCenterlineDashedVertical,
} from '@lucide/vue';
import type { Component } from 'vue';
import { deletePart } from '../../core/model/edits/delete.ts';
import type { Command } from '../app/features.ts';
import { useLayout } from '../stores/layout.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { openDialog } from '../ui/dialogs.ts';
import { applyEdit, selectedPart } from './apply-edit.ts';
import GroupDialog from './dialogs/GroupDialog.vue';
import MergeDialog from './dialogs/MergeDialog.vue';
import SplitDialog from './dialogs/SplitDialog.vue';
import SupportDialog from './dialogs/SupportDialog.vue';
import TransformDialog from './dialogs/TransformDialog.vue';
import { allBut } from './hiding.ts';
import { type Tool, useTool } from './tool-store.ts';
import { hasSelection } from './view-commands.ts';
import { useView } from './view-store.ts';

function toolCommand(
  tool: Tool,
  icon: Component,
  shortcut: string,
  menu: Command['menu'],
  order: number,
): Command {
  const checked = (): boolean => useTool().tool === tool;
  const run = (): void => useTool().choose(checked() ? 'select' : tool);
  return { id: `tool.${tool}`, label: `drawing.tool.${tool}`, icon, shortcut, menu, order, checked, run };
}

/** Geometry is changed only where the user can see it, and is not comparing designs. */
function editable(): boolean {
  return ['model', 'analyse'].includes(useLayout().workspace);
}

function dialogCommand(
  name: string,
  dialog: Component,
  order: number,
  rest: Partial<Command>,
  props?: Record<string, unknown>,
): Command {
  const { enabled = hasSelection } = rest;
  const run = (): unknown => openDialog(dialog, props);
  return {
    id: `model.${name}`,
    label: `drawing.command.${name}`,
    menu: 'model',
    order,
    run,
    ...rest,
    enabled: () => editable() && enabled(),
  };
}

const transform = (kind: string, icon: Component, shortcut?: string): Command =>
  dialogCommand(kind, TransformDialog, 300, { icon, shortcut }, { kind });
const hasMembers = (): boolean => useProject().project.members.length > 0;

function cancel(): void {
  const [tool, view] = [useTool(), useView()];
  if (tool.drawing) return tool.stop();
  view.motion = undefined;
  useSelection().clear();
}

export const EDIT_COMMANDS: Command[] = [
  toolCommand('select', MousePointer2, 'S', 'edit', 200),
  toolCommand('box', SquareDashedMousePointer, 'B', 'edit', 200),
  {
    id: 'edit.selectAll',
    label: 'drawing.command.selectAll',
    shortcut: 'Mod+A',
    menu: 'edit',
    order: 200,
    run: () => useSelection().select(allBut(useProject().project, useView().hidden)),
  },
  {
    id: 'edit.cancel',
    label: 'drawing.command.selectNone',
    shortcut: 'Escape',
    menu: 'edit',
    order: 200,
    run: cancel,
  },
  {
    id: 'edit.delete',
    label: 'common.delete',
    icon: Trash,
    shortcut: ['Delete', 'Backspace'],
    menu: 'edit',
    order: 300,
    enabled: () => editable() && hasSelection(),
    run: () => applyEdit('common.delete', (project) => deletePart(project, selectedPart())),
  },
  toolCommand('member', PenLine, 'L', 'model', 200),
  toolCommand('node', CircleDot, 'N', 'model', 200),
  dialogCommand('supports', SupportDialog, 200, {
    icon: Triangle,
    shortcut: 'U',
    enabled: () => useSelection().nodes.size > 0,
  }),
  transform('move', Move, 'M'),
  transform('copy', Copy, 'C'),
  transform('mirror', TrianglesCenterlineDashedVertical),
  transform('linearArray', Columns3),
  transform('polarArray', RotateCw),
  dialogCommand('split', SplitDialog, 400, {
    icon: Scissors,
    enabled: () => useSelection().members.size > 0,
  }),
  dialogCommand('merge', MergeDialog, 400, { icon: Merge, enabled: hasMembers }),
  dialogCommand('group', GroupDialog, 400, { icon: Group, shortcut: 'G', enabled: hasMembers }),
];
