/** Factoring with bounded effort, for Pratt certificates. No proof rests on it. Internal. */
@NullMarked
package aks.proof.factor;

import org.jspecify.annotations.NullMarked;
