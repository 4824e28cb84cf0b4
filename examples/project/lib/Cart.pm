package Cart;

# A shopping cart. All amounts are in cents.

use strict;
use warnings;
use List::Util qw(sum0);

sub new {
    my ($class, %options) = @_;
    return bless { tax_percent => 0, %options, items => {} }, $class;
}

sub add {
    my ($self, $name, $price, $quantity) = @_;
    my $item = $self->{items}{$name} //= { price => $price, quantity => 0 };
    $item->{quantity} += $quantity // 1;
    return $self;
}

sub count {
    my ($self) = @_;
    return sum0 map { $_->{quantity} } values %{ $self->{items} };
}

sub subtotal {
    my ($self) = @_;
    return sum0 map { $_->{price} * $_->{quantity} } values %{ $self->{items} };
}

sub total {
    my ($self) = @_;
    my $subtotal = $self->subtotal;
    my $tax = int($subtotal * $self->{tax_percent} / 100);
    return $subtotal + $tax;
}

1;
