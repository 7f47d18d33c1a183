import { IMPORT_EXTENSIONS } from '../../core/formats/import/contract.ts';
import { PROJECT_EXTENSION } from '../../core/formats/project-file.ts';
import type { IncomingFile } from '../../shared/files.ts';
import { pickFiles } from '../api/index.ts';
import { t } from '../i18n/index.ts';

export function chooseFiles(): Promise<IncomingFile[]> {
  return pickFiles({
    label: t('import.kind'),
    extensions: [...IMPORT_EXTENSIONS, PROJECT_EXTENSION],
    multiple: true,
  });
}
