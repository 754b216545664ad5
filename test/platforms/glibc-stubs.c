// Bun for musl needs a libstdc++, and Debian's is built for glibc. These are the names that it takes
// from glibc and that musl lacks. kollect's addon uses none of them.
#include <stdlib.h>

char __libc_single_threaded = 0;

// A thread's destructors do not run, which a short test does not miss.
int __cxa_thread_atexit_impl(void) { return 0; }

void __strftime_l(void) { abort(); }
void _dl_find_object(void) { abort(); }
unsigned arc4random(void) { abort(); }
