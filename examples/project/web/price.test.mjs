import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatPrice } from './price.mjs';

test('shows dollars and cents', () => {
  assert.equal(formatPrice(2499), '$24.99');
});

test('groups thousands', () => {
  assert.equal(formatPrice(129_950), '$1,299.50');
});

test('pads the cents', () => {
  assert.equal(formatPrice(1205), '$12.05');
});
