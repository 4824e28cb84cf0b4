#line 2 "(eval 0) in tap-harness"
# Under that name, Devel::Cover leaves this file out of a project's coverage.
#
# Installed as TAP/Harness.pm in a folder at the front of @INC. It loads the real module, and then has every harness,
# whatever its class, hand its tests over to be run. A subclass named in HARNESS_SUBCLASS would not reach a project's own
# harness class, and would break a command that keeps that variable but drops PERL5LIB, as `sudo -E` does.
#
# A call is one connection. We send a line of JSON that says who calls and, once that is taken, another that says how to
# start each test. An answer is a line of words, the last of which is the length of the bytes that follow it:
#   take 0, or leave 0                  hand the tests over, or run them here after all
#   stderr N                            what some test is printing
#   tap N                               a piece of the output of the test that ends next
#   end INDEX WAIT SECONDS N            that test has ended; the bytes say why it failed, if it did
#   done N                              nothing more runs; the bytes say why, if that is too early
# Wherever the tests ran, our last line is what the harness's own summary will say.
#
# It must run on Perl 5.8.
package TAP::Harness;
use strict;

# Installers find a module's version by running this line alone.
our $VERSION = do { require TAP::Object; TAP::Object->VERSION };

{
    my ($folder) = $INC{'TAP/Harness.pm'} =~ m{([^\\/]+)[\\/]+TAP[\\/]Harness\.pm\z};
    local @INC = grep { ref or index( $_, $folder ) < 0 } @INC;
    delete $INC{'TAP/Harness.pm'};
    require TAP::Harness;
}

package TapHarness::Wrap;

my $run_here = \&TAP::Harness::aggregate_tests;
{
    no warnings 'redefine';
    *TAP::Harness::aggregate_tests = \&aggregate_tests;
}

sub aggregate_tests {
    my ( $harness, $aggregate, @tests ) = @_;
    my ( $port, $token ) = split /:/, $ENV{TAP_HARNESS_WRAP} || '';

    # A harness that one of these tests starts is that test's own business.
    local $ENV{TAP_HARNESS_WRAP} = '';
    my $channel = $token && connect_to($port) or return $run_here->(@_);

    my @jobs = $harness->make_scheduler(@tests)->get_all;
    send_line(
        $channel,
        {   token        => $token,
            cwd          => Cwd::getcwd(),
            env          => {%ENV},
            program      => $0,
            hasTest2     => $INC{'Test2/API.pm'},
            surroundings => surroundings(),
            names        => [ map { $_->description } @jobs ],
        }
    );
    if ( ( receive($channel) )[1] ne 'take' ) {
        $run_here->(@_);
        return sum_up( $channel, $aggregate );
    }

    local $ENV{HARNESS_IS_VERBOSE} = 1 if $harness->formatter->verbosity > 0;
    my ( @prepared, $trouble );
    for my $job (@jobs) {
        my $test = eval { prepare( $harness, $job ) };
        if ( !$test ) { $trouble = $@ || "Cannot start a test.\n"; last }
        push @prepared, $test;
    }
    send_line(
        $channel,
        {   jobs    => $harness->jobs,
            rules   => $harness->rules,
            env     => {%ENV},
            perl    => $ENV{HARNESS_PERL} || $^X,
            stdin   => join( ':', ( stat STDIN )[ 0, 1 ] ),
            tests   => [ map { $_->{start} } @prepared ],
            trouble => $trouble && "$trouble",
        }
    );
    $harness->formatter->prepare( map { $_->description } @jobs );
    follow( $channel, $harness, $aggregate, \@prepared );
    die $trouble if $trouble;
    return;
}

# Has the harness make its parser as ever, with all its callbacks and source handlers, but starts no process.
sub prepare {
    my ( $harness, $job ) = @_;
    my %start  = ( name => $job->filename, description => $job->description );
    my $replay = bless { lines => [] }, 'TapHarness::Wrap::Replay';
    require TAP::Parser::Iterator::Process;

    no strict 'refs';
    no warnings qw(redefine once);
    local *TAP::Harness::_open_spool = sub {undef};
    local *{ ref( $harness->formatter ) . '::open_test' } = sub { };
    local *TAP::Parser::Iterator::Process::new = sub {
        my $args    = $_[1];
        my @command = @{ $args->{command} };
        $args->{setup}->(@command) if $args->{setup};
        @start{qw(command merge env)} = ( \@command, $args->{merge} ? 1 : undef, {%ENV} );
        $args->{teardown}->(@command) if $args->{teardown};
        return $replay;
    };
    my ($parser) = $harness->make_parser($job);

    # Only what sets its variables apart is sent.
    if ( my $env = $start{env} ) {
        $env->{$_} = undef for grep { !exists $env->{$_} } keys %ENV;
        delete @$env{ grep { defined $env->{$_} and defined $ENV{$_} and $env->{$_} eq $ENV{$_} } keys %$env };
    }

    # A source that is no process, such as a .tap file, is read here.
    if ( !$start{command} ) {
        my $iterator = $parser->can('_iterator') || $parser->can('_stream');    # as it was called before 3.18
        my $source   = $parser->$iterator;
        $start{tap} = '';
        while ( defined( my $line = $source->next_raw ) ) { $start{tap} .= "$line\n" }
        $start{wait} = $source->wait || 0;
        $parser->$iterator($replay);
    }
    @start{qw(ignoreExit version)} = ( $parser->ignore_exit ? 1 : undef, $parser->version );
    return { job => $job, parser => $parser, replay => $replay, start => \%start };
}

sub follow {
    my ( $channel, $harness, $aggregate, $prepared ) = @_;
    my ( $tap, $bail_out ) = ('');
    while (1) {
        my ( $bytes, $word, $index, $wait, $seconds ) = receive($channel);
        if ( $word eq 'stderr' ) { local ( $\, $, ); print STDERR $bytes }
        elsif ( $word eq 'tap' ) { $tap .= $bytes }
        elsif ( $word eq 'end' ) {
            my $test = $prepared->[$index];
            @{ $test->{replay} }{qw(lines wait)} = ( [ split /\r?\n/, $tap ], $wait );
            $tap = '';
            my $reason = report( $harness, $aggregate, $test, $seconds, $bytes );
            $bail_out = $reason if !defined $bail_out;
        }
        else {
            sum_up( $channel, $aggregate );
            die 'FAILED--Further testing stopped' . ( $bail_out ? ": $bail_out\n" : ".\n" ) if defined $bail_out;
            die "$bytes\n" if $word ne 'done' or $bytes;
            return;
        }
    }
}

# Shows an ended test to the formatter, the callbacks and the aggregate. It gives the reason of a bail-out.
sub report {
    my ( $harness, $aggregate, $test, $seconds, $failure ) = @_;
    my ( $job, $parser ) = @$test{qw(job parser)};
    my $bail_out;
    $parser->_spool( $harness->_open_spool( $job->filename ) ) if $ENV{PERL_TEST_HARNESS_DUMP_TAP};
    $parser->start_time( $parser->get_time - $seconds );
    my $session = $harness->formatter->open_test( $job->description, $parser );
    while ( defined( my $result = $parser->next ) ) {
        next if defined $bail_out;
        $session->result($result);
        $bail_out = $result->explanation if $result->is_bailout;
    }

    # Such as a timeout, or a failing subtest under a passing point.
    $parser->_add_error($failure) if $failure and !$parser->has_problems and !defined $bail_out;
    $harness->finish_parser( $parser, $session );
    $harness->_make_callback( 'after_test', $job->as_array_ref, $parser );
    $aggregate->add( $job->description, $parser );
    return $bail_out;
}

sub sum_up {
    my ( $channel, $aggregate ) = @_;
    my @names  = $aggregate->descriptions;
    my @failed = grep { ( $aggregate->parsers($_) )[0]->has_problems } @names;
    send_line( $channel, { files => scalar @names, tests => $aggregate->total, failed => \@failed } );
    close $channel;
    return;
}

# What a process passes on besides its variables and its folder.
sub surroundings {
    my $limits = '';
    if ( open my $file, '<', '/proc/self/limits' ) { local $/; $limits = <$file> }
    my $mounts = -l '/proc/self/ns/mnt' ? readlink '/proc/self/ns/mnt' : '';
    return { system => $^O, user => $>, umask => umask, limits => $limits, mounts => $mounts };
}

sub connect_to {
    my ($port) = @_;
    local $@;
    return eval {
        require Cwd;
        require Socket;
        socket( my $channel, Socket::PF_INET(), Socket::SOCK_STREAM(), 0 ) or die;
        connect( $channel, Socket::pack_sockaddr_in( $port, Socket::inet_aton('127.0.0.1') ) ) or die;
        binmode $channel;
        select( ( select($_), $| = 1 )[0] ) for $channel, \*STDOUT, \*STDERR;
        $channel;
    };
}

sub send_line {
    my ( $channel, $value ) = @_;
    local ( $\, $, );
    local $SIG{PIPE} = 'IGNORE';
    print {$channel} as_json($value), "\n";
}

# The bytes of the next answer, and its words.
sub receive {
    my ($channel) = @_;
    local $/ = "\n";
    local $.;
    my @words = split ' ', scalar(<$channel>) || '';
    my ( $length, $bytes ) = ( pop @words, '' );
    return ( $bytes, @words ) if @words and ( read( $channel, $bytes, $length ) || 0 ) == $length;
    return ( 'tap-harness, which was running these tests, has gone.', 'lost' );
}

# Every value that is no reference becomes a string of bytes.
sub as_json {
    my ($value) = @_;
    return 'null' if !defined $value;
    return '[' . join( ',', map { as_json($_) } @$value ) . ']' if ref $value eq 'ARRAY';
    return '{' . join( ',', map { as_json($_) . ':' . as_json( $value->{$_} ) } keys %$value ) . '}'
      if ref $value eq 'HASH';
    $value = "$value";
    utf8::encode($value) if utf8::is_utf8($value);
    $value =~ s/([\x00-\x1f"\\])/sprintf '\\u%04x', ord $1/ge;
    return qq{"$value"};
}

# Stands for a test's process, with what that printed.
package TapHarness::Wrap::Replay;
require TAP::Parser::Iterator;
our @ISA = 'TAP::Parser::Iterator';

sub next_raw {
    my ($self) = @_;
    my $line = shift @{ $self->{lines} };
    utf8::decode($line) if defined $line and $self->{is_unicode};
    return $line;
}
sub handle_unicode { $_[0]{is_unicode} = 1 }
sub wait           { $_[0]{wait} }
sub exit           { $_[0]{wait} >> 8 }

1;
