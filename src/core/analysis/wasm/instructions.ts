/**
 * The WebAssembly instructions that the solvers use, as functions from operands to code
 * (WebAssembly Core Specification 2.0, §5.4). Addresses are in bytes, and a plain number is an i32 constant.
 * Arithmetic is strict IEEE 754 with no fused multiply-add, so every thread and processor gives the same bits.
 */

/** Bytes, nested as the expression is. */
export type Code = readonly (number | Uint8Array | Code)[];
export type Integer = Code | number;

export function unsignedLeb(value: number, bytes: number[] = []): number[] {
  for (; value >= 0x80; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

function integer(value: Integer): Code {
  if (typeof value !== 'number') return value;
  const bytes = [0x41];
  for (; value < -0x40 || value >= 0x40; value >>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value & 0x7f);
  return bytes;
}

type Load = (address: Integer, offset?: number) => Code;
type Store = (address: Integer, offset: number, value: Code) => Code;

const simd = (opcode: number): Code => [0xfd, ...unsignedLeb(opcode)];
const unary =
  (opcode: Code) =>
  (a: Code): Code => [a, opcode];
const binary =
  (opcode: Code) =>
  (a: Code, b: Code): Code => [a, b, opcode];
const onIntegers =
  (opcode: number) =>
  (a: Integer, b: Integer): Code => [integer(a), integer(b), opcode];
const load =
  (opcode: Code): Load =>
  (address, offset = 0) => [integer(address), opcode, 0, unsignedLeb(offset)];
const store =
  (opcode: Code): Store =>
  (address, offset, value) => [integer(address), value, opcode, 0, unsignedLeb(offset)];
const bytesOf = (...values: number[]): Code => [new Uint8Array(Float64Array.from(values).buffer)];

export const i32 = {
  load: load([0x28]),
  less: onIntegers(0x48),
  add: onIntegers(0x6a),
  sub: onIntegers(0x6b),
  mul: onIntegers(0x6c),
  and: onIntegers(0x71),
  min: (a: Code, b: Code): Code => [a, b, a, b, 0x48, 0x1b],
};

export const f64 = {
  constant: (value: number): Code => [0x44, bytesOf(value)],
  load: load([0x2b]),
  store: store([0x39]),
  sub: binary([0xa1]),
  mul: binary([0xa2]),
  div: binary([0xa3]),
};

/**
 * Arithmetic on two doubles side by side. `greater` sets every bit of a lane where a > b, as a mask for `and`.
 * `min` is b < a ? b : a, and `max` is a < b ? b : a.
 */
export const VECTOR_OPCODES = {
  greater: 74,
  and: 78,
  abs: 236,
  neg: 237,
  sqrt: 239,
  add: 240,
  sub: 241,
  mul: 242,
  div: 243,
  min: 246,
  max: 247,
} as const;

export const f64x2 = {
  zero: [simd(12), bytesOf(0, 0)] as Code,
  load: load(simd(0)),
  loadIntoBoth: load(simd(10)),
  store: store(simd(11)),
  both: unary(simd(20)),
  lane: (a: Code, lane: number): Code => [a, simd(33), lane],
  add: binary(simd(VECTOR_OPCODES.add)),
  sub: binary(simd(VECTOR_OPCODES.sub)),
  mul: binary(simd(VECTOR_OPCODES.mul)),
};

/** A parameter or local variable. As code, it reads its value. */
export type Variable = readonly [get: 0x20, index: Code];

export function variable(index: number): Variable {
  return [0x20, unsignedLeb(index)];
}

export function set(target: Variable, value: Integer): Code {
  return [integer(value), 0x21, target[1]];
}

export function increase(target: Variable, step: Integer): Code {
  return set(target, i32.add(target, step));
}

export function when(condition: Code, ...body: Code[]): Code {
  return [condition, 0x04, 0x40, body, 0x0b];
}

export function repeatWhile(condition: Code, ...body: Code[]): Code {
  return when(condition, [0x03, 0x40, body, condition, 0x0d, 0, 0x0b]);
}

/** for (counter = from; counter < to; counter += step) body */
export function forRange(
  counter: Variable,
  from: Integer,
  to: Integer,
  step: Integer,
  ...body: Code[]
): Code {
  return [set(counter, from), repeatWhile(i32.less(counter, to), body, increase(counter, step))];
}

/** Calls a routine by its position in the module. */
export function call(routine: number, ...operands: Integer[]): Code {
  return [operands.map(integer), 0x10, unsignedLeb(routine)];
}
