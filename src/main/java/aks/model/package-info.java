/** Verdicts with their evidence, the test interface, events and cancellation. Public API. */
@NullMarked
package aks.model;

import org.jspecify.annotations.NullMarked;
