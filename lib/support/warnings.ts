type WarningCode =
  | 'KOLLECT_IDENTITY_KEY'
  | 'KOLLECT_KEY_TYPES'
  | 'KOLLECT_PRECISION'
  | 'KOLLECT_JSON_ARRAY'
  | 'KOLLECT_SUSPICIOUS_CALL';

const emitted = new Set<string>();

/** Warns once per thread for each `cause`. Neither `cause` nor `message` may contain user data. */
export function warnOnce(code: WarningCode, cause: string, method: string, message: string): void {
  if (emitted.size < emitted.add(`${code} ${cause}`).size) warn(code, method, message);
}

export function warn(code: WarningCode, method: string, message: string): void {
  process.emitWarning(`${method}: ${message}`, { type: 'KollectWarning', code });
}
