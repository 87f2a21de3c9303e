/** What a result holds. Testing `ok` narrows it. */
export type Outcome<T, E> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: E };

/** The value type of a result, or of a union of results. */
export type ValueOf<R> = R extends Either<infer T, unknown> ? T : never;

/** The error type of a result, or of a union of results. */
export type ErrorOf<R> = R extends Either<unknown, infer E> ? E : never;

type Either<T, E> = Result<T, E> | AsyncResult<T, E>;
type Eventually<T> = T | PromiseLike<T>;

/** A success. For a `Result<void, E>`, leave the value out. */
export function ok<T = void>(
  // One signature, since overloads would lose `T` in `values.map(ok)`.
  ...[value]: [value: T, ...ignored: unknown[]] | (void extends T ? [] : never)
): Result<T, never> {
  return new Result<T, never>({ ok: true, value: value as T });
}

/** Any value. Naming arrays here stops `const` from making them readonly. */
type Anything = Defined | null | undefined | void | Anything[] | AnyFields;
type Defined = NonNullable<unknown>;
type AnyFields = { [field: string]: Anything };

/** A failure. Its literal types are kept, so that errors can be told apart. */
export function err<const E extends Anything>(error: E): Result<never, E> {
  return new Result<never, E>({ ok: false, error });
}

/** Runs code that may throw. `toError` turns what it throws into an error. */
export function attempt<T, E>(
  action: () => T,
  toError: (thrown: unknown) => E,
): Result<T, E> {
  try {
    return ok(action());
  } catch (thrown) {
    return err(toError(thrown));
  }
}

/** Like `attempt`, for code that may throw or reject. */
export function attemptAsync<T, E>(
  action: () => Eventually<T>,
  toError: (thrown: unknown) => E,
): AsyncResult<T, E> {
  const value = new Promise<T>((resolve) => resolve(action()));
  return new AsyncResult<T, E>(
    value.then(ok, (thrown) => err(toError(thrown))),
  );
}

/**
 * A value or an error. No method is named `then`, so `await` and async
 * functions pass a result along untouched.
 */
export class Result<T, E> {
  readonly outcome: Outcome<T, E>;

  constructor(outcome: Outcome<T, E>) {
    this.outcome = outcome;
  }

  /** Changes the value. An error passes through. */
  map<U>(transform: (value: T) => U): Result<U, E> {
    return this.match<Result<U, E>, Result<U, E>>({
      ok: (value) => ok(transform(value)),
      err,
    });
  }

  /** Changes the error. A value passes through. */
  mapError<F>(transform: (error: E) => F): Result<T, F> {
    return this.match<Result<T, F>, Result<T, F>>({
      ok,
      err: (error) => err(transform(error)),
    });
  }

  /** Goes on to a step that can fail too. The error types add up. */
  andThen<R extends Result<unknown, Anything>>(
    next: (value: T) => R,
  ): Result<ValueOf<R>, E | ErrorOf<R>>;
  andThen(next: (value: T) => Result<unknown, unknown>) {
    return this.match({ ok: next, err });
  }

  /** Recovers from an error, with a step that can fail too. */
  orElse<R extends Result<unknown, Anything>>(
    recover: (error: E) => R,
  ): Result<T | ValueOf<R>, ErrorOf<R>>;
  orElse(recover: (error: E) => Result<unknown, unknown>) {
    return this.match({ ok, err: recover });
  }

  /** Ends the chain by handling both cases. */
  match<A, B>(cases: { ok: (value: T) => A; err: (error: E) => B }): A | B {
    const { outcome } = this;
    return outcome.ok ? cases.ok(outcome.value) : cases.err(outcome.error);
  }

  /** Ends the chain with the value, or with `fallback` after an error. */
  unwrapOr<U>(fallback: U): T | U {
    return this.outcome.ok ? this.outcome.value : fallback;
  }

  /** Lets the steps that follow be async. */
  toAsync(): AsyncResult<T, E> {
    return new AsyncResult(Promise.resolve(this));
  }
}

/**
 * A result that is still on its way, with steps that may be async. It has no
 * `then` either: end the chain with `match`, `unwrapOr` or `toPromise`.
 */
export class AsyncResult<T, E> {
  readonly #result: Promise<Result<T, E>>;

  constructor(result: PromiseLike<Result<T, E>>) {
    this.#result = Promise.resolve(result);
  }

  map<U>(transform: (value: T) => U): AsyncResult<Awaited<U>, E> {
    return this.andThen(async (value) => ok(await transform(value)));
  }

  mapError<F>(transform: (error: E) => F): AsyncResult<T, Awaited<F>> {
    return this.orElse(async (error) => err(await transform(error)));
  }

  andThen<R extends Eventually<Either<unknown, Anything>>>(
    next: (value: T) => R,
  ): AsyncResult<ValueOf<Awaited<R>>, E | ErrorOf<Awaited<R>>>;
  andThen(next: (value: T) => Eventually<Either<unknown, unknown>>) {
    return flatten(this.match({ ok: next, err }));
  }

  orElse<R extends Eventually<Either<unknown, Anything>>>(
    recover: (error: E) => R,
  ): AsyncResult<T | ValueOf<Awaited<R>>, ErrorOf<Awaited<R>>>;
  orElse(recover: (error: E) => Eventually<Either<unknown, unknown>>) {
    return flatten(this.match({ ok, err: recover }));
  }

  async match<A, B>(cases: {
    ok: (value: T) => A;
    err: (error: E) => B;
  }): Promise<Awaited<A | B>> {
    return await (await this.#result).match(cases);
  }

  async unwrapOr<U>(fallback: U): Promise<T | U> {
    return (await this.#result).unwrapOr(fallback);
  }

  /** Ends the chain with a plain `Result`. */
  toPromise(): Promise<Result<T, E>> {
    return this.#result;
  }
}

function flatten(
  pending: Promise<Either<unknown, unknown>>,
): AsyncResult<unknown, unknown> {
  return new AsyncResult(
    pending.then((next) =>
      next instanceof AsyncResult ? next.toPromise() : next,
    ),
  );
}
