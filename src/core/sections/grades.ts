/** Steel grades as presets of a material. */
import type { Material } from '../model/project.ts';
import { UNIT_FACTORS } from '../model/units.ts';
import { STEEL_DENSITY } from './geometry.ts';

const { MPa, ksi, 'kgf/cm²': kgfcm2 } = UNIT_FACTORS.stress;

/** The moduli that each family of codes prescribes. */
export const STEEL_MODULI = {
  mexico: { E: 2_039_000 * kgfcm2, G: 784_000 * kgfcm2 },
  aisc: { E: 29_000 * ksi, G: 11_200 * ksi },
  europe: { E: 210_000 * MPa, G: 81_000 * MPa },
};

type Region = keyof typeof STEEL_MODULI;

const STRESS_UNITS: Record<Region, number> = { mexico: kgfcm2, aisc: ksi, europe: MPa };

function grade(
  region: Region,
  name: string,
  fy: number,
  fu: number,
): { region: Region; name: string; fy: number; fu: number } {
  return { region, name, fy: fy * STRESS_UNITS[region], fu: fu * STRESS_UNITS[region] };
}

/** Mexican grades are those of the AHMSA manual's Table 1.3. European ones hold up to 40 mm thick. */
export const STEEL_GRADES = {
  'B-254': grade('mexico', 'A36 (NMX B-254)', 2530, 4080),
  'B-284': grade('mexico', 'A572 Gr. 50 (NMX B-284)', 3515, 4570),
  'B-177': grade('mexico', 'A53 Gr. B (NMX B-177)', 2460, 4220),
  'B-199': grade('mexico', 'A500 (NMX B-199)', 3235, 4360),
  'B-200': grade('mexico', 'A501 (NMX B-200)', 2530, 4080),
  A36: grade('aisc', 'ASTM A36', 36, 58),
  'A572-50': grade('aisc', 'ASTM A572 Gr. 50', 50, 65),
  A992: grade('aisc', 'ASTM A992', 50, 65),
  'A53-B': grade('aisc', 'ASTM A53 Gr. B', 35, 60),
  'A500-B-round': grade('aisc', 'ASTM A500 Gr. B, 42 ksi', 42, 58),
  'A500-B': grade('aisc', 'ASTM A500 Gr. B, 46 ksi', 46, 58),
  'A500-C': grade('aisc', 'ASTM A500 Gr. C', 50, 62),
  S235: grade('europe', 'S235', 235, 360),
  S275: grade('europe', 'S275', 275, 430),
  S355: grade('europe', 'S355', 355, 490),
  S460: grade('europe', 'S460', 460, 540),
};

export type SteelGrade = keyof typeof STEEL_GRADES;

export function steelMaterial(id: string, grade: SteelGrade = 'B-254'): Material {
  const { region, name, fy, fu } = STEEL_GRADES[grade];
  const { E, G } = STEEL_MODULI[region];
  return { id, name, kind: 'steel', E, G, density: STEEL_DENSITY, fy, fu, thermalExpansion: 12e-6 };
}

/** The preset that a material's strengths and stiffness are those of, preferring one of its name. */
export function gradeOf({ name, E, fy, fu }: Material): SteelGrade | undefined {
  const same = (Object.keys(STEEL_GRADES) as SteelGrade[]).filter((key) => {
    const preset = steelMaterial('', key);
    return preset.E === E && preset.fy === fy && preset.fu === fu;
  });
  return same.find((key) => STEEL_GRADES[key].name === name) ?? same[0];
}
