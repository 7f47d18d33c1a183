import type { Service, ServiceName } from '../../shared/api.ts';
import { analysisService } from './analysis.ts';
import type { Context } from './context.ts';
import { filesService } from './files.ts';

export const services: { [S in ServiceName]: (context: Context) => Service<S> } = {
  analysis: analysisService,
  files: filesService,
};
