/** Primality certificates: their steps, their text formats, and the verifier. Internal. */
@NullMarked
package aks.certificate;

import org.jspecify.annotations.NullMarked;
