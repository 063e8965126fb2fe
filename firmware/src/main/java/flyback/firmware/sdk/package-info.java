/** What a C program is built with: headers, start-up code, a small library and a linker script. They are resources,
 * listed in {@code files.txt}, but for those that are written from the hardware's own tables. */
package flyback.firmware.sdk;
