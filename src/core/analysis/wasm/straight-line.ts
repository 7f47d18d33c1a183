/** Writes long runs of f64x2 instructions on the first locals and on fixed addresses, faster than nested `Code` would. */
import { type Code, VECTOR_OPCODES, unsignedLeb } from './instructions.ts';

const [GET, SET, I32_CONSTANT, SIMD, LOAD, STORE] = [0x20, 0x21, 0x41, 0xfd, 0, 11];

export class StraightLine {
  private bytes: number[] = [];

  load(target: number, address: number): void {
    this.bytes.push(I32_CONSTANT, 0, SIMD, LOAD, 0);
    unsignedLeb(address, this.bytes).push(SET, target);
  }

  store(address: number, source: number): void {
    this.bytes.push(I32_CONSTANT, 0, GET, source, SIMD, STORE, 0);
    unsignedLeb(address, this.bytes);
  }

  /** `right` is −1 for an operation with one operand. */
  compute(target: number, operation: keyof typeof VECTOR_OPCODES, left: number, right: number): void {
    if (right < 0) this.bytes.push(GET, left, SIMD);
    else this.bytes.push(GET, left, GET, right, SIMD);
    unsignedLeb(VECTOR_OPCODES[operation], this.bytes).push(SET, target);
  }

  /** What has been written since the last call. */
  take(): Code {
    const code = [new Uint8Array(this.bytes)];
    this.bytes = [];
    return code;
  }
}
