type WarningCode =
  | 'KOLLECT_IDENTITY_KEY'
  | 'KOLLECT_KEY_TYPES'
  | 'KOLLECT_PRECISION'
  | 'KOLLECT_JSON_ARRAY'
  | 'KOLLECT_SUSPICIOUS_CALL';

const given = new Set<string>();

/** Warns once in this thread for each `cause`. Neither that nor the message may hold a user's data. */
export function warnOnce(code: WarningCode, cause: string, method: string, message: string): void {
  if (given.size < given.add(`${code} ${cause}`).size) warn(code, method, message);
}

export function warn(code: WarningCode, method: string, message: string): void {
  process.emitWarning(`${method}: ${message}`, { type: 'KollectWarning', code });
}
