/** Every symbol of a worked calculation: what it means and what it measures. */
import type { Quantity } from '../../model/units.ts';
import { type Text, text } from '../../text.ts';

/** A warping constant is a length to the sixth power, which no unit system lists. */
export type Measure = Quantity | 'warping';

export interface SymbolEntry {
  meaning: Text;
  /** Absent for a pure number. */
  quantity?: Measure;
  /** How it is printed, where that differs from its name in formulas. */
  shown?: string;
}

const measured =
  (quantity?: Measure) =>
  (en: string, es: string, shown?: string): SymbolEntry => ({ meaning: text(en, es), quantity, shown });
const number = measured();
const stress = measured('stress');
const force = measured('force');
const area = measured('area');
const length = measured('length');
const dimension = measured('dimension');

export const SYMBOLS = {
  E: stress('Modulus of elasticity', 'Módulo de elasticidad'),
  G: stress('Shear modulus', 'Módulo de cortante'),
  Fy: stress('Yield stress', 'Esfuerzo de fluencia'),
  Fu: stress('Tensile strength', 'Esfuerzo de ruptura'),
  Fksi: number('Yield stress in ksi', 'Esfuerzo de fluencia en ksi', 'Fy,ksi'),
  A: area('Gross area', 'Área total'),
  L: length('Member length', 'Longitud de la barra'),
  r: dimension('Least radius of gyration', 'Radio de giro mínimo'),
  rx: dimension('Radius of gyration about x', 'Radio de giro respecto a x'),
  ry: dimension('Radius of gyration about y', 'Radio de giro respecto a y'),
  rw: dimension('Greatest radius of gyration', 'Radio de giro máximo'),
  ri: dimension('Least radius of one angle', 'Radio mínimo de un ángulo'),
  ra: dimension('Radius about the axis parallel to the fastened leg', 'Radio paralelo al ala conectada'),
  rg: dimension('Lesser radius about x or y', 'Menor de los radios respecto a x y a y', 'rxy'),
  ro: dimension('Polar radius about the shear centre', 'Radio polar respecto al centro de cortante'),
  x0: dimension('Shear centre along x', 'Centro de cortante según x'),
  y0: dimension('Shear centre along y', 'Centro de cortante según y'),
  w0: dimension('Shear centre along w', 'Centro de cortante según w'),
  z0: dimension('Shear centre along z', 'Centro de cortante según z'),
  J: measured('inertia')('Torsion constant', 'Constante de torsión'),
  Cw: measured('warping')('Warping constant', 'Constante de alabeo'),
  bl: dimension('Long leg', 'Ala larga'),
  bs: dimension('Short leg', 'Ala corta'),
  D: dimension('Outside diameter', 'Diámetro exterior'),
  b: dimension('Width', 'Ancho'),
  t: dimension('Thickness', 'Espesor'),
  a: length('Spacing of connectors', 'Separación de conectores'),
  amax: length('Largest spacing of connectors', 'Separación máxima de conectores', 'a,max'),

  K: number('Effective length factor', 'Factor de longitud efectiva'),
  Lb: length('Unbraced length', 'Longitud libre'),
  Kx: number('Length factor about x', 'Factor de longitud efectiva en x'),
  Ky: number('Length factor about y', 'Factor de longitud efectiva en y'),
  Lx: length('Unbraced length about x', 'Longitud libre respecto a x'),
  Ly: length('Unbraced length about y', 'Longitud libre respecto a y'),
  Lc: length('Buckling length', 'Longitud efectiva'),
  Lcz: length('Length free to twist', 'Longitud libre a torsión'),
  sx: number('Slenderness about x', 'Esbeltez respecto a x', '(KL/r)x'),
  sy: number('Slenderness about y', 'Esbeltez respecto a y', '(KL/r)y'),
  sm: number('Slenderness about y with connectors', 'Esbeltez respecto a y con conectores', '(KL/r)m'),
  sa: number('Slenderness when fastened by one leg', 'Esbeltez con un ala conectada', '(KL/r)a'),
  se: number('Slenderness equivalent to twisting', 'Esbeltez equivalente por torsión', '(KL/r)e'),
  s: number('Slenderness in flexure', 'Esbeltez por flexión', 'KL/r'),
  sg: number('Governing slenderness', 'Esbeltez que rige', '(KL/r)max'),

  Fe: stress('Elastic buckling stress', 'Esfuerzo de pandeo elástico'),
  Fs: stress('Euler stress about the axis of symmetry', 'Esfuerzo de Euler en el eje de simetría'),
  Few: stress('Euler stress about the strongest axis', 'Esfuerzo de Euler en el eje más fuerte'),
  Fev: stress('Euler stress about the weakest axis', 'Esfuerzo de Euler en el eje más débil'),
  Fez: stress('Torsional buckling stress', 'Esfuerzo de pandeo por torsión'),
  Fet: stress('Flexural-torsional buckling stress', 'Esfuerzo de pandeo por flexotorsión'),
  H: number('Flexural constant', 'Constante de flexotorsión'),
  FS: number('Safety factor', 'Factor de seguridad'),

  bt: number('Width over thickness', 'Relación ancho/grueso', 'b/t'),
  Dt: number('Diameter over thickness', 'Relación diámetro/grueso', 'D/t'),
  λr: number('Limit for a slender element', 'Límite de elemento esbelto'),
  be: dimension('Effective width', 'Ancho efectivo'),
  ΔA: area('Area lost', 'Área que se pierde'),
  ΣΔA: area('Area lost in all elements', 'Área que se pierde en total'),
  Ae: area('Effective area', 'Área efectiva'),
  U: number('Effective net area over gross area', 'Área neta efectiva entre área total', 'Ae/A'),

  y: number('Slenderness of the element', 'Esbeltez del elemento'),
  f: number('Working stress in ksi', 'Esfuerzo de trabajo en ksi'),
  Qs: number('Factor for unstiffened elements', 'Factor de elementos no atiesados'),
  Qa: number('Factor for stiffened elements', 'Factor de elementos atiesados'),
  Q: number('Local buckling factor', 'Factor de pandeo local'),
  Cc: number('Slenderness at which buckling turns elastic', 'Esbeltez que inicia el pandeo elástico'),
  x: number('Relative slenderness', 'Esbeltez relativa'),
  Fa: stress('Allowable compressive stress', 'Esfuerzo permisible en compresión'),
  Fal: stress('Allowable stress for local buckling', 'Esfuerzo permisible por pandeo local'),
  Fl: stress("The group's allowable stress", 'Esfuerzo permisible del grupo', 'F'),

  Fn: stress('Nominal stress', 'Esfuerzo nominal'),
  Fel: stress('Elastic local buckling stress', 'Esfuerzo de pandeo local elástico'),
  Pn: force('Nominal strength', 'Resistencia nominal'),
  Pnt: force('Nominal strength in twisting', 'Resistencia nominal por flexotorsión'),

  λ: number('Non-dimensional slenderness', 'Parámetro de esbeltez'),
  λ1: number('Slenderness at which the Euler stress is Fy', 'Esbeltez con esfuerzo de Euler igual a Fy'),
  λp: number('Slenderness of the plate', 'Esbeltez de la placa'),
  Rf: force('Strength in flexural buckling', 'Resistencia al pandeo por flexión'),
  Rft: force('Strength in twisting', 'Resistencia al pandeo por torsión o flexotorsión'),
  ε: number('Steel factor', 'Factor del acero'),
  ρ: number('Reduction for plate buckling', 'Reducción por pandeo de la placa'),
  α: number('Imperfection factor', 'Factor de imperfección'),
  Φ: number('Value that determines χ', 'Valor para obtener χ'),
  χ: number('Reduction for buckling', 'Reducción por pandeo'),
  χmin: number('Lowest reduction for buckling', 'Reducción por pandeo que rige', 'χ,min'),
  γM0: number('Partial factor for the section', 'Factor parcial de la sección'),
  γM1: number('Partial factor for buckling', 'Factor parcial de pandeo'),
  γM2: number('Partial factor for rupture', 'Factor parcial de ruptura'),

  Ty: force('Strength in yielding', 'Resistencia por fluencia'),
  Tu: force('Strength in rupture', 'Resistencia por ruptura'),
  Rt: force('Available strength in tension', 'Resistencia disponible en tensión'),
  Rc: force('Available strength in compression', 'Resistencia disponible en compresión'),
  Nt: force('Largest tension', 'Tensión máxima'),
  Nc: force('Largest compression', 'Compresión máxima'),
  ut: number('Ratio in tension', 'Relación en tensión', 'u'),
  uc: number('Ratio in compression', 'Relación en compresión', 'u'),
  ust: number('Slenderness over its limit in tension', 'Esbeltez entre su límite en tensión', 'u'),
  usc: number('Slenderness over its limit in compression', 'Esbeltez entre su límite en compresión', 'u'),
  umax: number("The group's cap on force ratios", 'Tope del grupo para las relaciones de fuerza', 'u,max'),
} satisfies Record<string, SymbolEntry>;

export type SymbolName = keyof typeof SYMBOLS;
