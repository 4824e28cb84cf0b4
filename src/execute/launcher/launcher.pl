# Forks for each test, which is much quicker from here than from Node. It must run on Perl 5.8.
#
# A request is a line with a verb and its fields in hex:
#   env NAME VALUE ...                            the variables of the tests that follow
#   start ID MARK STDOUT STDERR DETAILS ...       the streams are paths; without STDERR it is the harness's
#   watch PID MARK, forget PID                    a test that the harness has started itself
# The answers are "ready", "started ID PID", "failed ID ERRNO" and "ended ID WAIT_STATUS".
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
    my $line = "@_\n";
    1 until defined syswrite $control, $line or $! != POSIX::EINTR();
    return;
}

sub run_programs {
    borrow('POSIX');
    POSIX::close($EMPTY_SCRIPT_FD);

    # Out of the way of whoever removes a folder, or ends every "perl".
    chdir '/';
    $0 = 'tap-harness launcher';
    return serve( \&become_program );
}

sub become_program {
    my ( $id, undef, $cwd, $stdin, @command ) = @_;
    if ( $stdin eq 'ignore' ) { open STDIN, '<', '/dev/null' or POSIX::_exit(1) }
    make_blocking( \*STDIN );
    answer( 'started', $id, $$ );
    chdir $cwd and exec { $command[0] } @command;
    answer( 'failed', $id, $! + 0 );
    return POSIX::_exit(1);
}

# Returns only in a child, after $become has been called there with the id, the mark and the details.
sub serve {
    my ($become) = @_;
    borrow(qw(Fcntl POSIX));
    my ( $unread, $wait ) = ('');
    local $SIG{CHLD} = sub { $wait = 0 };
    local $SIG{PIPE} = sub { };
    local @SIG{@PASSED_ON} = ( \&pass_on ) x @PASSED_ON;
    answer('ready');
    while (1) {
        $wait = %id_of ? $LONGEST_WAIT_SECONDS : undef;
        reap();
        vec( my $readable = '', $CONTROL_FD, 1 ) = 1;
        next if select( $readable, undef, undef, $wait ) < 1;
        leave() if !sysread $control, $unread, 65536, length $unread;
        while ( $unread =~ s/\A(\w+) ?(.*)\n// ) {
            my ( $verb, @fields ) = ( $1, map { pack 'H*', $_ } split / /, "$2", -1 );
            if    ( $verb eq 'env' )    { set_variables(@fields) }
            elsif ( $verb eq 'watch' )  { $mark_of{ $fields[0] } = $fields[1] }
            elsif ( $verb eq 'forget' ) { delete $mark_of{ $fields[0] } }
            elsif ( fork_test( \@fields ) ) {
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
        answer( 'ended', delete $id_of{$pid}, $? );
    }
    return;
}

# True in the child, which then has its own session, streams and mark. The streams are taken out of the fields.
sub fork_test {
    my ($fields) = @_;
    my ( $stdout, $stderr ) = splice @$fields, 2, 2;
    my ( $id, $mark ) = @$fields;
    borrow('Socket') if -S $stdout;
    my $pid = fork;
    if ($pid) { ( $id_of{$pid}, $mark_of{$pid} ) = ( $id, $mark ) }
    elsif ( !defined $pid ) { answer( 'ended', $id, 0 ) }
    return 0 if $pid || !defined $pid;

    POSIX::setsid();
    POSIX::dup2( fileno open_stream($stdout), 1 );
    POSIX::dup2( $stderr eq $stdout ? 1 : fileno( length $stderr ? open_stream($stderr) : $harness_stderr ), 2 );
    make_blocking($harness_stderr) if !length $stderr;
    my ( $name, $value ) = split /=/, $mark, 2;
    $ENV{$name} = $value;
    return 1;
}

sub open_stream {
    my ($path) = @_;
    my $stream;
    return $stream if !-S $path && sysopen $stream, $path, Fcntl::O_WRONLY();

    # The harness greets us, for not every system keeps a connection that ends before it is accepted.
    return $stream
      if -S _
      && socket( $stream, Socket::AF_UNIX(), Socket::SOCK_STREAM(), 0 )
      && connect( $stream, Socket::pack_sockaddr_un($path) )
      && binmode($stream)
      && sysread( $stream, my $greeting, 1 );
    return POSIX::_exit(1);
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
        delete $INC{$file};
        no strict 'refs';
        delete @{"${module}::"}{ keys %{"${module}::"} };
    }
    return;
}

caller or run_programs();
1;
