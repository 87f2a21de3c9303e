export interface Result<T, E> {
  andThen<U, F>(next: (value: T) => Result<U, F>): Result<U, E | F>;
  match<R>(onValue: (value: T) => R, onError: (error: E) => R): R;
}

export class Ok<T> implements Result<T, never> {
  constructor(readonly value: T) {}

  andThen<U, F>(next: (value: T) => Result<U, F>): Result<U, F> {
    return next(this.value);
  }

  match<R>(onValue: (value: T) => R): R {
    return onValue(this.value);
  }
}

export class Err<const E> implements Result<never, E> {
  constructor(readonly error: E) {}

  // Ignores the next step, and passes itself along.
  andThen(): this {
    return this;
  }

  match<R>(_: unknown, onError: (error: E) => R): R {
    return onError(this.error);
  }
}
