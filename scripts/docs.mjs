import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.mjs';
import { referenceText } from './lib/reference.mjs';

writeFileSync(join(root, 'docs/reference.md'), referenceText());
