// Installs what the bot needs and brings dist/ up to date. With --dev it installs the test tools too.
// This file and build/*.js are plain JavaScript, because they run before anything is installed.
import '../bin/node-version.js';

// An old Node would fail to parse a static import before it could say that it is too old.
void import('./build/main.js');
