// npm runs this twice when it installs from a git URL, and one build is enough.
import { ensureBuilt } from './lib/project.mjs';

ensureBuilt();
