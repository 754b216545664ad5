// The checks of `validated`: type guards and Standard Schemas, and the errors that they lead to.
import { describe, failure, wrongType } from '../support/errors.js';
import { isArray, isObject } from '../support/kinds.js';
import type { Schema, SchemaIssue } from './schema-types.js';

const MAX_ISSUES_SHOWN = 5;

export class Check {
  /** Runs the check. The result may be a promise. */
  readonly ask: (value: unknown, key: unknown) => unknown;
  private readonly isSchema: boolean;

  constructor(
    method: string,
    readonly source: unknown,
  ) {
    // Some schemas are functions too, but do not return a boolean, so test for a schema first.
    const standard = (source as Partial<Schema<unknown>> | null | undefined)?.['~standard'];
    this.isSchema = standard !== undefined;
    if (standard?.version === 1 && typeof standard.validate === 'function') {
      this.ask = (value) => standard.validate(value);
    } else if (standard === undefined && typeof source === 'function') {
      this.ask = (value, key) => (source as Check['ask'])(value, key);
    } else {
      throw wrongType(method, 'check', 'a function or a Standard Schema (version 1)', source);
    }
  }

  /** Throws unless `answer`, the result of `ask` for `value`, means that it is valid. */
  judge(method: string, answer: unknown, value: unknown, key: unknown, isKeyed: boolean): void {
    if (answer === true && !this.isSchema) return;
    if (typeof (answer as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function') {
      // Nobody will wait for it, so its rejection must not count as unhandled.
      Promise.resolve(answer).catch(() => undefined);
      const cause = this.isSchema ? 'the schema is async, or threw' : 'the function is async';
      const message = `check must be synchronous, received a promise for ${subject(key, isKeyed)}: ${cause}`;
      throw failure('ERR_KOLLECT_INVALID_TYPE', method, message);
    }
    const issues = this.isSchema ? issuesIn(method, answer) : undefined;
    if (this.isSchema ? issues === undefined : answer) return;
    const message = `${subject(key, isKeyed)} must pass the check, received ${describe(value)}`;
    throw issues === undefined
      ? failure('ERR_KOLLECT_VALIDATION', method, message)
      : failure('ERR_KOLLECT_VALIDATION', method, message + listed(issues), { cause: issues });
  }
}

/** All the checks of one collection. It is immutable, so copies of the collection share it. */
export class Validator {
  constructor(private readonly checks: readonly Check[]) {}

  and(check: Check): Validator {
    const isKnown = this.checks.some(({ source }) => source === check.source);
    return isKnown ? this : new Validator(this.checks.concat(check));
  }

  check(method: string, value: unknown, key: unknown, isKeyed: boolean): void {
    for (const check of this.checks) {
      check.judge(method, check.ask(value, key), value, key, isKeyed);
    }
  }

  /** Without `keys`, the values are a list's. */
  checkAll(method: string, keys: ArrayLike<unknown> | undefined, values: ArrayLike<unknown>): void {
    for (let i = 0; i < values.length; i++) {
      this.check(method, values[i], keys === undefined ? i : keys[i], keys !== undefined);
    }
  }
}

function subject(key: unknown, isKeyed: boolean): string {
  return `the value ${isKeyed ? 'with key' : 'at position'} ${describe(key)}`;
}

function issuesIn(method: string, result: unknown): readonly SchemaIssue[] | undefined {
  if (isObject(result)) {
    const { issues } = result as { issues?: unknown };
    if (!issues) return undefined;
    if (isArray(issues)) return issues as readonly SchemaIssue[];
  }
  throw wrongType(method, 'the result of check', '{ value } or { issues: [...] }', result);
}

function listed(issues: readonly SchemaIssue[]): string {
  const texts = Array.from({ length: Math.min(issues.length, MAX_ISSUES_SHOWN) }, (_, i) => {
    const { message, path } = issues[i];
    const steps = Array.from(path ?? [], (step) => stepText(isObject(step) ? step.key : step));
    return steps.length === 0 ? message : `${steps.join('.')}: ${message}`;
  });
  if (issues.length > texts.length) texts.push(`and ${issues.length - texts.length} more`);
  return texts.length === 0 ? '' : ` (${texts.join('; ')})`;
}

// A step into a Map can be any value.
function stepText(step: unknown): string {
  return typeof step === 'string' ? step : describe(step);
}
