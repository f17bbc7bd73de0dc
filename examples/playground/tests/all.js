// Runs every test in one process, so that they share a build, a server and a browser.

import "./files.test.js";
import "./page.test.js";
