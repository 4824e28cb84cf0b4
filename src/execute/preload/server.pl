# Loads modules once, and forks for each test.
#
# Perl is started on an empty script, and serve() runs before the first line of it is read. Each child puts its test in
# the script's place and returns, so the test is compiled as the main program: caller, __DATA__, END and the rest work.
#
# A request is a line of hex fields: id, stdout, stderr, variable, value, file, arguments.
# The answers are "ready", "started ID PID", "refused ID REASON" and "ended PID WAIT_STATUS".
package TapHarness::Preload;

use strict;
use warnings;
use Fcntl              ();
use Filter::Util::Call ();
use POSIX              ();

my ( $CONTROL_FD, $SCRIPT_FD, $HARNESS_STDERR_FD ) = ( 3, 4, 5 );

# Perl may notice a signal only after the wait that it should have cut short.
my $LONGEST_WAIT_SECONDS = 0.05;

sub serve {
    open my $control, '+<&=:raw', $CONTROL_FD or die "cannot reach the harness: $!\n";

    # FindBin dies unless this is a file.
    $0 = __FILE__;
    load_modules( splice @ARGV );
    syswrite $control, "ready\n";

    my $request = fork_for_each_request($control);
    close $control;
    become_test($request);
    return;
}

sub load_modules {
    my @modules = @_;
    my $hook    = hold_back_test2();
    for my $module (@modules) {
        next if eval "package main; require $module; 1";
        print STDERR "$module: $@";
        POSIX::_exit(1);
    }
    @INC = grep { !ref || $_ != $hook } @INC;
    return;
}

# Test2, and so Test::More, must be told before it binds itself to this process and its handles.
sub hold_back_test2 {
    my $is_loaded;
    my $hook = sub {
        my ( undef, $file ) = @_;
        return if $file ne 'Test2/API.pm' || $is_loaded++;
        require Test2::API;
        Test2::API::test2_start_preload() if Test2::API->can('test2_start_preload');
        return \'1;';
    };
    unshift @INC, $hook;
    return $hook;
}

# Returns only in a child.
sub fork_for_each_request {
    my ($control) = @_;
    local $SIG{CHLD} = sub { };
    my $unread = '';
    while (1) {
        while ( ( my $pid = waitpid -1, POSIX::WNOHANG() ) > 0 ) { syswrite $control, "ended $pid $?\n" }
        vec( my $readable = '', $CONTROL_FD, 1 ) = 1;
        next if select( $readable, undef, undef, $LONGEST_WAIT_SECONDS ) < 1;

        # The modules' END blocks belong to the tests.
        POSIX::_exit(0) if !sysread $control, $unread, 65536, length $unread;
        while ( $unread =~ s/\A(.*)\n// ) {
            my ( $id, @fields ) = map { pack 'H*', $_ } split / /, $1, -1;
            my $request = eval { open_request(@fields) };
            my $pid     = $request && fork;
            return $request if defined $pid && $pid == 0;

            # The child does the same. Whoever is first, the group exists before the harness hears of it.
            POSIX::setpgid( $pid, $pid ) if $pid;
            syswrite $control, $pid ? "started $id $pid\n" : "refused $id " . unpack( 'H*', $@ || $! ) . "\n";
        }
    }
}

sub open_request {
    my ( $stdout, $stderr, $variable, $value, $file, @arguments ) = @_;
    my %request = ( variable => $variable, value => $value, file => $file, arguments => \@arguments );
    open $request{script}, '<', $file   or die "$!\n";
    open $request{stdout}, '>', $stdout or die "$!\n";
    open $request{stderr}, '>', $stderr or die "$!\n" if length $stderr;
    return \%request;
}

sub become_test {
    my ($request) = @_;
    POSIX::setpgid( 0, 0 );
    POSIX::dup2( fileno $request->{stdout},                                           1 );
    POSIX::dup2( $request->{stderr} ? fileno $request->{stderr} : $HARNESS_STDERR_FD, 2 );
    POSIX::close($HARNESS_STDERR_FD);
    replace_script( $request->{script}, $request->{file} );

    $ENV{ $request->{variable} } = $request->{value};
    ( $0, $^T, @ARGV ) = ( $request->{file}, time, @{ $request->{arguments} } );
    srand;
    FindBin::again() if $INC{'FindBin.pm'};
    release_test2() if Test2::API->can('test2_start_preload');
    ( $!, $?, $@ ) = ( 0, 0, '' );
    return;
}

# The reset forgets the formatters that the modules chose, Test::More's among them.
sub release_test2 {
    my @formatters = Test2::API::test2_formatters();
    Test2::API::test2_stop_preload();
    Test2::API::test2_post_preload_reset();
    Test2::API::test2_formatter_add($_) for reverse @formatters;
    return;
}

sub replace_script {
    my ( $script, $name ) = @_;
    POSIX::dup2( fileno $script, $SCRIPT_FD );
    open my $same, '<&=', $SCRIPT_FD or die "cannot read $name: $!\n";
    fcntl $same, Fcntl::F_SETFD(), Fcntl::FD_CLOEXEC();

    # The filter gives one line, which names the file, and then steps aside.
    Filter::Util::Call::filter_add(
        sub {
            Filter::Util::Call::filter_del();
            $_ = qq{#line 1 "$name"\n};
            return 1;
        }
    );
    return;
}

1;
