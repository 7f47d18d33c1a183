import { createProject } from '../../src/core/model/project.ts';

/** A generated frame with 1000 mm² bars under its own weight, and no catalog. */
export function bareProject(frame, changes = {}) {
  return createProject({
    nodes: frame.nodes,
    members: frame.members,
    supports: frame.supports,
    materials: [{ id: 'steel', name: 'Steel', kind: 'steel', E: 200e9, density: 7850 }],
    groups: frame.groups.map(({ id, name }) => ({
      id,
      name: name.en,
      material: 'steel',
      size: { area: 1e-3 },
      sizing: { type: 'fixed' },
      stressLimit: { tension: 150e6, compression: 150e6 },
    })),
    selfWeight: true,
    ...changes,
  });
}
