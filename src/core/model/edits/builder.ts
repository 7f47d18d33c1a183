import { idSource, idsOf } from '../lookup.ts';
import { type Edited, endsKey } from '../part.ts';
import type { Member, Node, Project } from '../project.ts';
import { SpatialHash } from '../spatial-hash.ts';
import { type Vector, positionOf } from '../vector.ts';

/** Adds geometry to a project without ever doubling a node or a member. */
export class GeometryBuilder {
  private readonly project: Project;
  private readonly nodes: Node[] = [];
  private readonly members: Member[] = [];
  private readonly joints = new SpatialHash<string>();
  private readonly spans: Set<string>;
  private readonly nextNodeId: () => string;
  private readonly nextMemberId: () => string;

  constructor(project: Project) {
    this.project = project;
    for (const node of project.nodes) this.joints.add(positionOf(node), node.id);
    this.spans = new Set(project.members.map(endsKey));
    this.nextNodeId = idSource(project.nodes);
    this.nextMemberId = idSource(project.members);
  }

  /** The node at a point, which is made if there is none. */
  nodeAt(point: Vector): { id: string; isNew: boolean } {
    const existing = this.joints.find(point);
    if (existing !== undefined) return { id: existing, isNew: false };
    const id = this.nextNodeId();
    // Adding zero turns the −0 of a reflection into 0, which is what a saved file would hold.
    this.nodes.push({ id, x: point[0] + 0, y: point[1] + 0, z: point[2] + 0 });
    this.joints.add(point, id);
    return { id, isNew: true };
  }

  /** The id of the new member, or nothing if its ends are one node or are joined already. */
  join(member: Omit<Member, 'id'>): string | undefined {
    const key = endsKey(member);
    if (member.i === member.j || this.spans.has(key)) return undefined;
    this.spans.add(key);
    const id = this.nextMemberId();
    this.members.push({ ...member, id });
    return id;
  }

  finish(): Edited {
    const { project, nodes, members } = this;
    return {
      project: {
        ...project,
        nodes: nodes.length > 0 ? project.nodes.concat(nodes) : project.nodes,
        members: members.length > 0 ? project.members.concat(members) : project.members,
      },
      created: { nodes: idsOf(nodes), members: idsOf(members) },
      notes: [],
    };
  }
}
