use strict;
use warnings;
use Test::More;
use Coupon;

is Coupon::percent_off('SAVE15'),  15, 'reads the percentage';
is Coupon::percent_off('save5'),   5,  'ignores case';
is Coupon::percent_off('SAVE100'), 0,  'gives nothing away';

TODO: {
    local $TODO = 'codes are not trimmed yet';
    is Coupon::percent_off(' SAVE15 '), 15, 'ignores spaces around a code';
}

done_testing;
