/* The PC's compilers declare exit and abort here as well. No other program can be started. */
#include <stdlib.h>
