/* The <io.h> of the PC's compilers: files by descriptor. No file is translated, so the two modes are the same. */
#ifndef FLYBACK_IO_H
#define FLYBACK_IO_H

#include <fcntl.h>
#include <unistd.h>

#ifndef O_BINARY
#define O_BINARY 0
#define O_TEXT 0
#endif

long filelength(int file);
#define tell(file) lseek(file, 0, SEEK_CUR)

#endif
