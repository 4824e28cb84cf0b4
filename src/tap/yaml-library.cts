/** The YAML library, evaluated on first use: that takes a fifth of our start-up, and most runs never need it. */
function loadYaml(): typeof import('yaml') {
  return require('yaml');
}

export = loadYaml;
