/** The general tests other than AKS, from trial division to BPSW. Internal. */
@NullMarked
package aks.classic;

import org.jspecify.annotations.NullMarked;
