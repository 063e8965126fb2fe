/** A JUnit extension that shortens the mutation tests. */
package flyback.mutation;
