import { afterAll } from 'vitest';
import { setSizes, SMALL_SIZES } from './sizes.mjs';

// Files are not isolated, so each puts the sizes back for whatever its process runs next.
afterAll(setSizes(SMALL_SIZES));
