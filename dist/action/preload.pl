# Makes the launcher load modules once, and turn each child into a Perl test. It must run on Perl 5.8.
#
# Perl is started on an empty script, and serve() runs before the first line of it is read. Each child puts its test in
# the script's place and returns, so the test is compiled as the main program: caller, __DATA__, END and the rest work.
package TapHarness::Preload;

use strict;

my ( $SCRIPT_FD, $HIGHEST_FD ) = ( 4, 255 );

# The letters A and L of Perl's switch -C.
my ( $UNICODE_ARGUMENTS, $UNICODE_BY_LOCALE ) = ( 32, 64 );
my ( $title, $command_bytes, @copies );

# The arguments are modules, and folders as "lib=FOLDER", in the order of loading.
sub serve {
    delete @INC{ grep { /\.pl\z/ && $INC{$_} eq $_ } keys %INC };
    $command_bytes = length command_line();
    $title         = take_title();

    # FindBin dies unless this is a file.
    $0 = __FILE__;
    load_modules( splice @ARGV );
    TapHarness::Launcher::borrow(qw(Fcntl POSIX));
    if ( my $obstacle = obstacle() ) {
        TapHarness::Launcher::answer("unfit $obstacle\n");
        POSIX::_exit(0);
    }
    @copies = copies_of_streams();
    TapHarness::Launcher::serve( \&become_test );
    ( $!, $?, $@ ) = ( 0, 0, '' );
    return;
}

sub load_modules {
    my @steps = @_;
    my $hook  = hold_back_test2();
    my $own_folders;
    for my $step (@steps) {
        if ( my ($folder) = $step =~ /\Alib=(.*)/s ) {
            $own_folders ||= [@INC];
            require lib;
            lib->import($folder);
            unshift @INC, $hook;
        }
        elsif ( !eval "package main; require $step; 1" ) {
            ( my $error = $@ ) =~ s/ \Q$hook\E//g;
            print STDERR "$step: $error";
            require POSIX;
            POSIX::_exit(1);
        }
    }

    # The test adds those folders itself.
    @INC = grep { !ref || $_ != $hook } @{ $own_folders || \@INC };

    # Or every child would print it again.
    for my $stream ( \*STDOUT, \*STDERR ) {
        my $selected = select $stream;
        { local $| = 1 }
        select $selected;
    }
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
        my @source = ('1;');
        return sub { $_ = shift(@source) || ''; return length };
    };
    unshift @INC, $hook;
    return $hook;
}

sub obstacle {
    return "this version of Test::More cannot be forked. Any from Perl 5.28's on can" if !can_reset_test_library();

    # Some systems package it apart from Perl.
    return 'this Perl lacks Filter::Util::Call' if !eval { TapHarness::Launcher::borrow('Filter::Util::Call'); 1 };
    return;
}

sub can_reset_test_library {
    return Test2::API->can('test2_start_preload') if $INC{'Test2/API.pm'};
    return !$INC{'Test/Builder.pm'} || Test::Builder->can('reset');
}

# Loggers, and Test::Builder before Test2, copy STDOUT and STDERR as they load.
sub copies_of_streams {
    my %stream_of = map { identity_of($_) => $_ } 1, 2;
    my @found;
    for my $fd ( $SCRIPT_FD + 2 .. $HIGHEST_FD ) {
        my $stream = $stream_of{ identity_of($fd) || next } or next;
        push @found, [ $fd, $stream ];
    }
    return @found;
}

sub renew_copy {
    my ( $fd, $stream ) = @_;
    open my $handle, '>&=', $fd or return;
    redirect( $stream, $handle );

    # A daemon must be able to close the copy. This leaves it to the module's own handle, unless C code made it.
    close $handle;
    POSIX::dup2( $stream, $fd ) if !identity_of($fd);
    return;
}

sub identity_of {
    my ($fd) = @_;
    open my $copy, '>&', $fd or return '';
    return join ':', ( stat $copy )[ 0, 1 ];
}

sub become_test {
    my ( undef, $mark, undef, undef, $file, @arguments ) = @_;
    replace_script($file);
    renew_copy(@$_) for @copies;
    ( $0, $^T, @ARGV ) = ( $file, time, @arguments );
    if ( ( ${^UNICODE} || 0 ) & $UNICODE_ARGUMENTS && ( !( ${^UNICODE} & $UNICODE_BY_LOCALE ) || ${^UTF8LOCALE} ) ) {
        utf8::decode($_) for @ARGV;
    }
    show_mark( $mark, $^X, $file, @arguments );
    TapHarness::Launcher::hide_borrowed();
    srand;
    FindBin::again() if defined &FindBin::again;
    if    ( $INC{'Test2/API.pm'} )    { release_test2() }
    elsif ( $INC{'Test/Builder.pm'} ) { Test::Builder->new->reset }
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
    my ($name) = @_;
    open my $script, '<',   $name      or die "cannot read $name: $!\n";
    open my $empty,  '<&=', $SCRIPT_FD or die "cannot read $name: $!\n";
    redirect( fileno $script, $empty );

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

sub redirect {
    my ( $fd, $handle ) = @_;
    POSIX::dup2( $fd, fileno $handle );
    fcntl $handle, Fcntl::F_SETFD(), Fcntl::FD_CLOEXEC();
    return;
}

# Others see only the variables that a process was started with, so a daemon that a test forks would lack its mark.
# They lie behind the command line, where a long enough title overwrites them.
sub show_mark {
    my ( $mark, @command ) = @_;
    $$title = pack( "Z$command_bytes", join "\0", @command ) . "$mark\0";
    return;
}

# Gives the variable that sets the title, and puts a new $0 in its place. On Perl 5.8 only the old one can do that.
sub take_title {
    my ( $first, $glob ) = ( \$0, \*0 );
    delete $::{0};
    my $second = do { no strict 'refs'; \${'main::0'} };
    delete $::{0};
    $::{0} = *$glob;
    *$glob = $second;
    return $first;
}

sub command_line {
    open my $file, '<:raw', '/proc/self/cmdline' or return "\0" x 256;
    local $/;
    return scalar <$file>;
}

1;
