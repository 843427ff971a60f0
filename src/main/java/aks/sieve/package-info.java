/** Lists and counts the primes of a range. Internal. */
@NullMarked
package aks.sieve;

import org.jspecify.annotations.NullMarked;
