// Installs what the bot needs and brings dist/ up to date. With --dev it installs the test tools too.
// It is plain JavaScript, as are its parts, because it runs before anything is installed.
import '../bin/node-version.js';

// An old Node would fail to parse a static import before it could say that it is too old.
void import('./build/main.js');
