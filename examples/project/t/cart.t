use strict;
use warnings;
use Test::More;
use Cart;

subtest items => sub {
    my $cart = Cart->new;
    is $cart->count, 0, 'starts empty';
    is $cart->add(tea => 450)->add(tea => 450)->count, 2, 'counts repeats';
};

subtest totals => sub {
    my $cart = Cart->new(tax_percent => 7)->add(teapot => 2499);
    is $cart->subtotal, 2499, 'sums the prices';
    is $cart->total, 2674, 'rounds tax to the nearest cent';
};

done_testing;
