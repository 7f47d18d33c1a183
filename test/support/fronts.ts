/** A benchmark's reference front in SI. Both are in kilograms and centimetres. */
export const referenceFront = (file) =>
  file.front.points.map(({ weight, displacement }) => ({ mass: weight, displacement: displacement / 100 }));

/** How far a front is from a reference one, each figure as a share and at its worst. */
export function frontErrors(front, reference) {
  const apart = (a, b) => Math.abs(a / b - 1);
  // Ours is the denser front, so it is the one to interpolate.
  const massAt = (displacement) => {
    const k = front.findIndex((point) => point.displacement < displacement);
    const [a, b] = [front[k - 1], front[k]];
    const share = Math.log(displacement / a.displacement) / Math.log(b.displacement / a.displacement);
    return a.mass * (b.mass / a.mass) ** share;
  };
  const range = Math.log(reference[0].displacement / reference.at(-1).displacement);
  return {
    ends: Math.max(
      ...[0, -1].flatMap((end) =>
        ['mass', 'displacement'].map((key) => apart(front.at(end)[key], reference.at(end)[key])),
      ),
    ),
    mass: Math.max(
      ...reference.slice(1, -1).map(({ mass, displacement }) => apart(massAt(displacement), mass)),
    ),
    gap: Math.max(
      ...front.slice(1).map((point, k) => Math.log(front[k].displacement / point.displacement) / range),
    ),
  };
}
