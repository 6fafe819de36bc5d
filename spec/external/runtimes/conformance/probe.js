// Imported before the library, which takes the engine's methods once.
import { countBackendCalls } from '../../../support/probe.js';

countBackendCalls();
