/** What the driver offers to other firmware, such as {@code flyback.gks}, without making it public. */
package flyback.firmware.services;
