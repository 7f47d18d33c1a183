/**
 * The two-bar truss's exact front: the least volume (m³) for a stress (kPa). With both bars equally stressed
 * the volume is (400 + 100 y²) / (y σ), least at y = 2, until the area of BC reaches its bound of 0.01 m².
 */
export function twoBarVolume(stress: number): number {
  const y = Math.max(2, 1 / Math.sqrt((stress / 8000) ** 2 - 1));
  return (400 + 100 * y * y) / (y * stress);
}
