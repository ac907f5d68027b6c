/* On Linux the build puts this before every source file. It asks for POSIX 2008 only. */
#pragma once

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
/* The flags of ncurses define both. */
#undef _DEFAULT_SOURCE
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
