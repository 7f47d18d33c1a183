import { z } from 'zod';
import { projectSchema } from '../core/model/project.ts';
import { id } from '../core/model/schema/basics.ts';
import { takes } from './contract.ts';

export const loadsContract = {
  /** The faces of the roof as node ids, of the whole model or `among` some nodes. */
  roofFaces: takes(
    projectSchema
      .pick({ nodes: true, members: true, supports: true })
      .extend({ among: z.array(id).optional() }),
  ).gives<string[][]>(),
};
