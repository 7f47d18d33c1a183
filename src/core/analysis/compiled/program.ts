/**
 * Records arithmetic instead of doing it. A `Value` names the result of a step, and a step on a value that is
 * zero in every design is never recorded, which is how sparsity drops out of the compiled code.
 */
export type Value = number;
export const ZERO: Value = -1;

export type BinaryOperation = 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max' | 'greater' | 'and';
export type UnaryOperation = 'abs' | 'neg' | 'sqrt';
/** A `cell` is a number that is in memory before the program runs: an input or a constant. */
export type Operation = BinaryOperation | UnaryOperation | 'cell';

export class Program {
  /** Step s is operation[s] on left[s] and right[s], which are ZERO where there is no operand. */
  readonly operation: Operation[] = [];
  readonly left: Value[] = [];
  readonly right: Value[] = [];
  readonly inputs: Value[] = [];
  readonly constants = new Map<number, Value>();

  input(): Value {
    const value = this.record('cell');
    this.inputs.push(value);
    return value;
  }

  constant(number: number): Value {
    return number === 0 ? ZERO : this.stored(number);
  }

  /** The value itself or, for ZERO, a cell that holds 0. */
  explicit(value: Value): Value {
    return value === ZERO ? this.stored(0) : value;
  }

  add(a: Value, b: Value): Value {
    return a === ZERO ? b : b === ZERO ? a : this.record('add', a, b);
  }

  sub(a: Value, b: Value): Value {
    return a === ZERO ? this.unary('neg', b) : b === ZERO ? a : this.record('sub', a, b);
  }

  mul(a: Value, b: Value): Value {
    return a === ZERO || b === ZERO ? ZERO : this.record('mul', a, b);
  }

  unary(operation: UnaryOperation, a: Value): Value {
    return a === ZERO ? ZERO : this.record(operation, a);
  }

  binary(operation: BinaryOperation, a: Value, b: Value): Value {
    return this.record(operation, this.explicit(a), this.explicit(b));
  }

  /** The least or greatest of the values, or ZERO if there are none. */
  extreme(operation: 'min' | 'max', values: Value[]): Value {
    const distinct = [...new Set(values)];
    return distinct.length === 0 ? ZERO : distinct.reduce((a, b) => this.binary(operation, a, b));
  }

  /** `value` where a > b, and 0 elsewhere. */
  whereGreater(a: Value, b: Value, value: Value): Value {
    return value === ZERO ? ZERO : this.binary('and', value, this.binary('greater', a, b));
  }

  /** Σ coefficient × value. Values whose coefficients differ only in sign share one multiplication. */
  combine(terms: Iterable<[value: Value, coefficient: number]>): Value {
    const parts: [value: Value, coefficient: number][] = [];
    for (const [value, coefficient] of terms) {
      if (value === ZERO || coefficient === 0) continue;
      const part = parts.find(([, other]) => Math.abs(other) === Math.abs(coefficient));
      if (!part) parts.push([value, coefficient]);
      else part[0] = part[1] === coefficient ? this.add(part[0], value) : this.sub(part[0], value);
    }
    let sum = ZERO;
    for (const [value, coefficient] of parts)
      sum = this.add(sum, coefficient === 1 ? value : this.mul(value, this.constant(coefficient)));
    return sum;
  }

  private stored(number: number): Value {
    let value = this.constants.get(number);
    if (value === undefined) this.constants.set(number, (value = this.record('cell')));
    return value;
  }

  private record(operation: Operation, left: Value = ZERO, right: Value = ZERO): Value {
    this.left.push(left);
    this.right.push(right);
    return this.operation.push(operation) - 1;
  }
}
