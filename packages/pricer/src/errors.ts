import { InputError } from '@gmxb/model';

export class MethodError extends InputError {
  readonly method: string;

  constructor(method: string, message: string) {
    super(message);
    this.method = method;
  }
}

/** A method does not price a scenario, and says why. */
export class Unsupported extends MethodError {
  readonly reason: string;

  constructor(method: string, reason: string, advice = '') {
    super(method, `${method} cannot price this: ${reason} ${advice}`.trimEnd());
    this.reason = reason;
  }
}

/** A user's own solver crashed, hung or gave no usable answer. */
export class SolverFailure extends MethodError {
  constructor(method: string, what: string) {
    super(method, `The solver ${method} ${what}`);
  }
}
