/** Exact integer arithmetic that knows nothing of verdicts. Internal. */
@NullMarked
package aks.math;

import org.jspecify.annotations.NullMarked;
