/** Okabe and Ito's hues, then darker and lighter kin. They show on both themes and on paper. */
export const GROUP_COLOURS = [
  '#2a84c6',
  '#e69f00',
  '#12a37a',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#8470d6',
  '#a3a635',
  '#8b98a8',
  '#a8704a',
  '#5cc8b8',
  '#b5487f',
];

/** The CSS colour of the group at this position of the project. */
export function groupColour(index: number): string {
  return GROUP_COLOURS[Math.max(index, 0) % GROUP_COLOURS.length];
}
