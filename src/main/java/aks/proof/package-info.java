/** Provers that search for a certificate, which the verifier must then accept. Internal. */
@NullMarked
package aks.proof;

import org.jspecify.annotations.NullMarked;
