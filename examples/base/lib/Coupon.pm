package Coupon;

use strict;
use warnings;

# The percentage that a code such as SAVE15 takes off, or 0.
sub percent_off {
    my ($code) = @_;
    return $code =~ /\ASAVE([1-9]\d?)\z/i ? $1 : 0;
}

1;
