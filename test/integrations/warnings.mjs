import { vi } from 'vitest';

/** What `action` gives, and the warnings that it draws, each as `CODE message`. */
export function watched(action) {
  const warnings = [];
  const spy = vi
    .spyOn(process, 'emitWarning')
    .mockImplementation((message, { code }) => void warnings.push(`${code} ${message}`));
  try {
    return { result: action(), warnings };
  } finally {
    spy.mockRestore();
  }
}
