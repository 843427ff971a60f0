/**
 * The AKS test: its stages, and the parameter rule of each variant. {@link aks.core.AksTest} is
 * public API; the rest is internal.
 *
 * <p>Throughout, lg is the base-2 logarithm, and "congruence a" is (X + a)^n = X^n + a in the ring
 * (Z/n)[X]/(X^r − 1). A prime satisfies every congruence.
 */
@NullMarked
package aks.core;

import org.jspecify.annotations.NullMarked;
