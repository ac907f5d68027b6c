/* The installer behind ./run, against stand-ins for the four package managers. */
#include "tests/support/support.h"

#include <string.h>

/* Nothing but these is on the path. Only meson counts as installed. */
static int install_with(const char *manager, const char *behaviour)
{
    assert_int_equal(
        shell(&output,
              "rm -rf $T/bin $T/calls; mkdir -p $T/bin $T/brewed/opt/meson; cd $T/bin; ln -s "
              "$(command -v env) .;"
              "tool() { printf '#!/bin/sh\\n%%s\\n' \"$2\" > $1; chmod +x $1; };"
              "tool id 'echo 1000'; tool sudo 'exec \"$@\"'; tool rpm '[ $2 = meson ]';"
              "tool dpkg-query '[ $4 = meson ] && echo installed';"
              "tool %s 'case $1 in -Q) [ $2 = meson ]; exit;; --prefix) echo $T/brewed; exit;; "
              "esac; echo \"$*\" >> $T/calls; %s'",
              manager, behaviour),
        0);
    return shell(&output, "PATH=$T/bin ../tools/install-packages --for-building groff-base 2>&1");
}

static void each_manager_gets_its_own_names_for_what_is_missing(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"apt-get", "sudo apt-get: gcc libc6-dev ninja-build", "libutf8proc-dev groff-base\n"},
        {"dnf", "sudo dnf: gcc glibc-devel ninja-build", "expat-devel utf8proc-devel\n"},
        {"pacman", "sudo pacman: gcc ninja", "expat libutf8proc\n"},
        {"brew", "with brew: ninja", "expat utf8proc\n"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(install_with(cases[i][0], "echo much chatter"), 0);
        assert_contains(output.bytes, cases[i][1]);
        assert_ptr_equal(strchr(output.bytes, '\n'), output.bytes + output.length - 1);
        shell(&output, "cat $T/calls");
        assert_contains(output.bytes, cases[i][2]);
    }
}

static void a_failure_shows_the_installers_output(void **state)
{
    (void)state;
    assert_int_equal(install_with("dnf", "echo no such package; exit 1"), 1);
    assert_contains(output.bytes, "no such package");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_manager_gets_its_own_names_for_what_is_missing),
        cmocka_unit_test(a_failure_shows_the_installers_output)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
