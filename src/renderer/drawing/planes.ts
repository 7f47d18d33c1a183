/** The coordinate planes, each by the axis that is square to it. */
export const PLANE_OPTIONS = [
  { value: 0, label: 'YZ' },
  { value: 1, label: 'XZ' },
  { value: 2, label: 'XY' },
];
