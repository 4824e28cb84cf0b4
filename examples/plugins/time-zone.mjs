// A module that sets a variable for every test: -M ./time-zone.mjs=Asia/Tokyo

/** @param {import('tap-harness-action').PluginCall} call */
export function load({ command, args: [zone = 'UTC'] }) {
  command.settings.variables.TZ = zone;
}
