// Ends the process with a message if Node is too old. The check runs when this file is imported.
// It is plain JavaScript, in old syntax, so that any Node can run it before anything is built.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `Wordz needs Node 20.19 or later, and this is Node ${process.versions.node}. Install the current LTS release from https://nodejs.org, then try again.`,
  );
  process.exit(1);
}
