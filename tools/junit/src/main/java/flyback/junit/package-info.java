/**
 * The JUnit 5 kit. {@link FlybackExtension} gives each test a {@link TestMachine} to run and examine, and {@link
 * Golden} compares pictures with stored ones.
 */
package flyback.junit;
