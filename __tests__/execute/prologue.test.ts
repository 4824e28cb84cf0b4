import { describe, expect, test } from 'vitest';
import { planServers } from '../../src/execute/preload/plan.js';
import { prologueOf } from '../../src/execute/preload/prologue.js';
import { project } from '../support/project.js';

describe('what a test loads before any code of its own', () => {
  const MODULES = {
    'lib/Shop.pm': 'package Shop;\nuse strict;\nuse Moose;\nuse Shop::Cart;\nuse DateTime;',
    'lib/Shop/Cart.pm': 'package Shop::Cart; use Shop;',
    'own/Moo.pm': 'package Moo; use Encode; our $pid = $$;',
    'own/Try/Tiny.pm': 'package Try::Tiny; $ENV{FAKE} = 1;',
    'local/lib/perl5/Moo.pm': 'package Moo; our $pid = $$;',
    't/lib/Shop.pm': 'package Shop; BEGIN { $ENV{FAKE} = 1 } use Moose;',
  };
  test.each([
    ['#!perl -w\n# a comment; use Moose;\nuse v5.10; use strict;\nno warnings "once";\nuse Test::More;', 'Test::More'],
    ['\ufeffuse 5.008_001;\r\n\r\n=head1 use Moose;\r\n\r\n=cut\r\n\r\npackage main;\r\nuse Test::More;', 'Test::More'],
    ['use Test::More 0.88 tests => 3; use List::Util qw(sum); use Test::Deep;', 'Test::More Test::Deep'],
    ['use Test::More tests => count(); use Test::Deep;', 'Test::More'],
    ['use Test::More tests => do { BEGIN { $ENV{A} = 1 } 3 };', ''],
    ['use Test::More skip_all => "@{[ run() ]}"; use Test::Deep;', 'Test::More'],
    ['use Test::More; plan tests => 1; use Test::Deep;', 'Test::More'],
    ['use Test::More; use Test::NoWarnings; use Test::Deep;', 'Test::More'],
    ['use Test2::V0; use Test::More;', 'Test2::V0'],
    ['BEGIN { *CORE::GLOBAL::time = sub { 0 } }\nuse Test::More;', ''],
    ['use constant NOW => set_up(); use Test::More;', ''],
    ['use threads; use Test::More;', ''],
    ['use open ":std", ":utf8"; use Test::More;', ''],
    ['use Test::More::UTF8;', ''],
    ['my $text = "\nuse Test::More;\n";', ''],
    ['__END__\nuse Test::More;', ''],
    ['=pod\n\nuse Test::More;', ''],
    ["use lib 'a', qw(b c); use Test::More; use lib 'd';", 'lib=c lib=b lib=a Test::More'],
    ['use FindBin qw($Bin); use lib "$Bin/lib"; use Test::More;', 'lib=CWD/t/lib Test::More'],
    ['use lib "$ENV{EXTRA}"; use Test::More;', ''],
    ['use Test::More; use Shop; use Test::Deep;', 'Test::More Moose'],
    ["use Test::More; use lib 't/lib'; use Shop;", 'Test::More'],
    ["use lib 'own'; use Test::More; use Moo;", 'lib=own Test::More Encode'],
    ["use lib 'own'; use Try::Tiny; use Test::More;", ''],
    ["use lib 'local/lib/perl5'; use Moo;", 'lib=local/lib/perl5 Moo'],
    ['use Test::More; use Trusted; use Test::Deep;', 'Test::More Trusted Test::Deep'],
  ])('%j', (text, steps) => {
    const cwd = project(MODULES);
    const prologue = prologueOf('t/a.t', text, { cwd, folders: ['lib'], trusted: ['Trusted'] });
    expect(prologue.join(' ')).toBe(steps.replace('CWD', cwd));
  });
});

test.each([
  ['one file alone gets none', { A: 1, B: 1 }, []],
  ['two share all that they have in common', { 'A B C': 1, 'A B D': 1 }, ['2: A B']],
  ['a few that load more stay with the others', { A: 2, 'A B': 4 }, ['6: A']],
  ['many get their own', { A: 2, 'A B': 5 }, ['5: A B', '2: A']],
  ['order and folders set files apart', { 'A B': 2, 'B A': 3, 'lib=x A': 1 }, ['3: B A', '2: A B']],
])('of servers, %s', (_, counts, expected) => {
  const prologues = Object.entries(counts).flatMap(([steps, count]) => Array(count).fill(steps.split(' ')));
  const plans = planServers(new Map(prologues.map((steps, index) => [`${index}.t`, steps])));
  expect(plans.map(({ files, steps }) => `${files.length}: ${steps.join(' ')}`)).toEqual(expected);
});
