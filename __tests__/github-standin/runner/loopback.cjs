// Loaded into an action that is given a host name, so that every name is this machine and no name server is asked.
const dns = require('node:dns');

const { lookup } = dns;
dns.lookup = (_name, ...rest) => lookup('127.0.0.1', ...rest);
