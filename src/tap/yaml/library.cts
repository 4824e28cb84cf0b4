/** The YAML library, loaded on first use: it is as large as the rest of the command, and most runs never need it. */
function loadYaml(): typeof import('yaml') {
  return require('yaml');
}

export = loadYaml;
