# Forks for each test, which is much quicker from here than from Node. It must run on Perl 5.8.
#
# A request is its length in four bytes, and then a verb and its fields with a NUL between each two:
#   env NAME VALUE ...                        the variables of the tests that follow
#   start ID MARK STDOUT STDERR DETAILS ...   the streams are paths; without STDERR it is the harness's
#   watch PID MARK, forget PID                a test that the harness has started itself
# The answers are the lines
#   "ready" or "unfit REASON", "started ID PID", "failed ID ERRNO" and "ended ID WAIT_STATUS".
# A test that ends before it has started has not run at all, and is left to the harness.
package TapHarness::Launcher;

use strict;

my ( $CONTROL_FD, $EMPTY_SCRIPT_FD, $HARNESS_STDERR_FD ) = ( 3, 4, 5 );

# Perl may notice a signal only after the wait that it should have cut short.
my $LONGEST_WAIT_SECONDS = 0.05;

# A test that signals its parent means the harness.
my @PASSED_ON = qw(HUP INT QUIT ABRT USR1 USR2 ALRM TERM);

my ( $control, $harness_stderr, %id_of, %mark_of, @borrowed );
my ( $harness, $launcher ) = ( getppid, $$ );

# The process's own handles, taken before any module could start a program that would inherit them.
open $control,        '+<&=', $CONTROL_FD        or die "cannot reach the harness: $!\n";
open $harness_stderr, '>&=',  $HARNESS_STDERR_FD or die "cannot reach the harness: $!\n";
binmode $control;

sub answer {
    1 until defined syswrite $control, $_[0] or $! != POSIX::EINTR();
    return;
}

sub run_programs {
    require POSIX;
    POSIX::close($EMPTY_SCRIPT_FD);
    open my $nothing, '<', '/dev/null' or die "cannot open /dev/null: $!\n";
    my $nothing_fd = fileno $nothing;

    # Out of the way of whoever removes a folder, or ends every "perl".
    chdir '/';
    $0 = 'tap-harness launcher';

    # The details are the folder, "inherit" or "ignore" for standard input, and the command.
    return serve(
        sub {
            my ( $id, $cwd, $stdin ) = ( splice @_, 0, 6 )[ 0, 4, 5 ];
            POSIX::dup2( $nothing_fd, 0 ) if $stdin eq 'ignore';
            chdir $cwd and exec { $_[0] } @_;
            answer( "failed $id " . ( $! + 0 ) . "\n" );
            POSIX::_exit(1);
        }
    );
}

# Returns only in a child, after $become has been called there with the fields of the request.
sub serve {
    my ($become) = @_;
    borrow(qw(Fcntl POSIX));
    my ( $unread, $wait, $watched ) = ( '', undef, '' );
    vec( $watched, $CONTROL_FD, 1 ) = 1;
    local $SIG{CHLD} = sub { $wait = 0 };
    local $SIG{PIPE} = sub { };
    local @SIG{@PASSED_ON} = ( \&pass_on ) x @PASSED_ON;
    answer("ready\n");
    while (1) {
        $wait = %id_of ? $LONGEST_WAIT_SECONDS : undef;
        reap();
        next if select( my $readable = $watched, undef, undef, $wait ) < 1;
        leave() if !sysread $control, $unread, 65536, length $unread;
        while ( length($unread) >= 4 && length($unread) >= 4 + ( my $length = unpack 'N', $unread ) ) {
            my ( $verb, @fields ) = split /\0/, substr( substr( $unread, 0, 4 + $length, '' ), 4 ), -1;
            if    ( $verb eq 'env' )    { set_variables(@fields) }
            elsif ( $verb eq 'watch' )  { $mark_of{ $fields[0] } = $fields[1] }
            elsif ( $verb eq 'forget' ) { delete $mark_of{ $fields[0] } }
            elsif ( fork_test(@fields) ) {
                $become->(@fields);
                close $_ for $control, $harness_stderr;
                return;
            }
        }
    }
}

sub pass_on {
    my ($signal) = @_;
    $SIG{$signal} = 'DEFAULT' if $$ != $launcher;
    kill $signal, $$ != $launcher ? $$ : getppid == $harness ? $harness : ();
    return;
}

sub set_variables {
    %ENV = ();
    while ( my ( $name, $value ) = splice @_, 0, 2 ) { $ENV{$name} = $value }
    return;
}

sub reap {
    while ( ( my $pid = waitpid -1, POSIX::WNOHANG() ) > 0 ) {
        next if !exists $id_of{$pid};
        delete $mark_of{$pid};
        answer( 'ended ' . delete( $id_of{$pid} ) . " $?\n" );
    }
    return;
}

# True in the child, which then has its own session, streams and mark.
# Each page of memory that the child touches is copied, which is most of a start's cost: it does as little as it can.
sub fork_test {
    my ( $id, $mark, $stdout, $stderr ) = @_;
    my $equals = index $mark, '=';
    $ENV{ substr $mark, 0, $equals } = substr $mark, $equals + 1;
    make_blocking($_) for \*STDIN, length $stderr ? () : $harness_stderr;
    my $out = open_stream($stdout);
    my $err = $out && (
          $stderr eq ''      ? POSIX::dup($HARNESS_STDERR_FD)
        : $stderr eq $stdout ? POSIX::dup($out)
        :                      open_stream($stderr)
    );
    my $pid = $err ? fork : undef;
    if ( defined $pid && !$pid ) {
        POSIX::setsid();
        POSIX::dup2( $out, 1 );
        POSIX::dup2( $err, 2 );
        POSIX::close($out);
        POSIX::close($err);
        answer("started $id $$\n");
        return 1;
    }
    POSIX::close($_) for $out || (), $err || ();
    if ($pid) { ( $id_of{$pid}, $mark_of{$pid} ) = ( $id, $mark ) }
    else      { answer("ended $id 0\n") }
    return 0;
}

# Gives a descriptor, or nothing.
sub open_stream {
    my ($path) = @_;
    return POSIX::open( $path, Fcntl::O_WRONLY() ) if !-S $path;
    borrow('Socket');
    socket my $socket, Socket::AF_UNIX(), Socket::SOCK_STREAM(), 0 or return;
    connect $socket, Socket::pack_sockaddr_un($path) or return;

    # The harness greets us, for not every system keeps a connection that ends before it is accepted.
    my $greeting;
    1 until defined POSIX::read( fileno $socket, $greeting, 1 ) or $! != POSIX::EINTR();
    return $greeting && POSIX::dup( fileno $socket );
}

# As Node does for the streams that a child inherits.
sub make_blocking {
    my ($stream) = @_;
    my $flags = fcntl( $stream, Fcntl::F_GETFL(), 0 ) || 0;
    fcntl $stream, Fcntl::F_SETFL(), $flags & ~Fcntl::O_NONBLOCK() if $flags & Fcntl::O_NONBLOCK();
    return;
}

# Tests are still running only if the harness was killed. The END blocks of preloaded modules belong to the tests.
sub leave {
    kill 'KILL', map { ( -$_, $_ ) } keys %mark_of;
    my $marks = join '|', map { quotemeta "$_\0" } values %mark_of;
    local $/;
    if ( $marks && opendir my $processes, '/proc' ) {
        for my $pid ( grep { /\A\d+\z/ } readdir $processes ) {
            open my $variables, '<:raw', "/proc/$pid/environ" or next;
            kill 'KILL', $pid if ( <$variables> || '' ) =~ $marks;
        }
    }

    # Whatever preloaded modules have started.
    $SIG{TERM} = 'IGNORE';
    kill 'TERM', -$$;
    return POSIX::_exit(0);
}

# Loads modules for our use alone: a forked test that forgets to load one must still fail.
sub borrow {
    my @modules = @_;
    for my $module (@modules) {
        ( my $file = "$module.pm" ) =~ s{::}{/}g;
        next if $INC{$file};
        require $file;
        push @borrowed, [ $module, $file ];
    }
    return;
}

# What has been compiled, as this file has, keeps its hold on the functions.
sub hide_borrowed {
    for ( splice @borrowed ) {
        my ( $module, $file ) = @$_;

        # Old Perls load some functions from files of their own.
        delete @INC{ $file, grep { m{/auto/$module/} } keys %INC };
        no strict 'refs';
        delete @{"${module}::"}{ keys %{"${module}::"} };
    }
    return;
}

caller or run_programs();
1;
