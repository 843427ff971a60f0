/** Arithmetic in (Z/n)[X]/(X^r − 1): the plain reference and the tuned engine. Internal. */
@NullMarked
package aks.ring;

import org.jspecify.annotations.NullMarked;
