import { regionalDecimalMark, writeCsv } from '../../core/formats/csv.ts';
import { frontRows } from '../../core/formats/front-table.ts';
import { api } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { toast } from '../ui/toasts.ts';
import { useFronts } from './fronts-store.ts';

const LONGEST_NAME = 120;

async function save(extension: string, bytes: Uint8Array): Promise<void> {
  const words = [useProject().project.name, useFronts().active?.name].filter(Boolean).join(' - ');
  const stem = words.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').slice(0, LONGEST_NAME);
  const name = await api.files.save({ name: `${stem}.${extension}`, bytes });
  if (name) toast(t('optimise.exported', { name }), 'success');
}

export async function exportCsv(): Promise<void> {
  const { active, outOfDate } = useFronts();
  if (active)
    await save('csv', writeCsv(frontRows(useProject().project, active, outOfDate), regionalDecimalMark()));
}

export async function exportPng(dataAddress: string): Promise<void> {
  const content = atob(dataAddress.slice(dataAddress.indexOf(',') + 1));
  await save(
    'png',
    Uint8Array.from(content, (character) => character.charCodeAt(0)),
  );
}
