/** Elliptic curves of known order, by complex multiplication. No proof rests on it. Internal. */
@NullMarked
package aks.proof.cm;

import org.jspecify.annotations.NullMarked;
